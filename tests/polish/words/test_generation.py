"""The word generator."""

from spejdpy.polish.loading import load_polish
from spejdpy.polish.words.generation import Generator
from spejdpy.tags.features import features


def test_a_form_is_the_dictionarys_or_empty():
    generator = Generator(load_polish().morphology)
    assert generator.form("spółka", features("subst:pl:gen:f")) == "spółek"
    assert generator.form("drzwi", features("subst:sg:nom:n")) == ""


def test_a_table_in_one_case_leaves_out_the_cases_that_share_its_forms():
    assert Generator(load_polish().morphology).table_in_case("okno", "nom") == {
        features("subst:sg:nom:n"): ["okno"],
        features("subst:pl:nom:n"): ["okna"],
    }
