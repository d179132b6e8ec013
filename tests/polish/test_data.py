"""Each class of words has one list, and each data file is used."""

import re

import pytest

import spejdpy
from spejdpy.polish.data import FOLDER, LISTS, Weights
from spejdpy.polish.loading import load_polish
from spejdpy.polish.words.guessers import GUESSERS, Use, guess_readings

CONJUNCTIONS = sorted(LISTS.classes.conjunctions)
DISJUNCTIONS = sorted(LISTS.classes.disjunctions)


def found(terms, text, **options):
    return [(term.text, term.lemma) for term in spejdpy.Grammar.from_terms(terms, **options).find(text)]


# The dictionary also has "a" as a preposition that takes the nominative.
@pytest.mark.parametrize("word", [word for word in CONJUNCTIONS if word != "a"])
def test_both_sides_of_any_conjunction_inflect(word):
    assert f"kupnem {word} sprzedażą" in [form.text for form in spejdpy.inflect(f"kupno {word} sprzedaż")]
    assert spejdpy.lemmatise(f"umową pisemną {word} ustną") == f"umowa pisemna {word} ustna"


@pytest.mark.parametrize("word", CONJUNCTIONS)
def test_a_hyphen_hangs_before_any_conjunction(word):
    term = f"kredyt krótko- {word} długoterminowy"
    assert found([term], f"kredyty krótko-\n{word} długoterminowe", verbatim=True)[0][1] == term


@pytest.mark.parametrize("word", DISJUNCTIONS)
def test_any_disjunction_parts_synonyms(word):
    assert found([f"kara umowna {word} odszkodowanie umowne"], "bez kary umownej") == [("kary umownej", "kara umowna")]


def test_a_name_that_is_spelt_like_a_conjunction_is_none():
    assert spejdpy.lemmatise("koleżanki Ani Kowalskiej") == "koleżanka Ania Kowalska"


def test_the_rules_know_the_same_disjunctions():
    files = sorted(FOLDER.rglob("*.sr"))
    choices = [set(words.split("|")) for file in files for words in re.findall('"(.*?)"', file.read_text("utf-8"))]
    with_albo = [words for words in choices if "albo" in words]
    assert with_albo and all(words.issuperset(DISJUNCTIONS) for words in with_albo)
    assert set(DISJUNCTIONS) < set(CONJUNCTIONS)


def test_the_weights_that_are_listed_are_those_that_are_used():
    sources = (path.read_text("utf-8") for path in FOLDER.parent.rglob("*.py"))
    assert {name for source in sources for name in re.findall(r"\bweights\.([A-Z_]+)", source)} == set(
        vars(Weights("weights"))
    )


@pytest.mark.parametrize(
    "path", [*FOLDER.rglob("*.toml"), *FOLDER.rglob("*.sr"), *FOLDER.rglob("*.txt")], ids=lambda path: path.name
)
def test_a_data_file_starts_by_saying_what_it_holds(path):
    assert path.read_text("utf-8").startswith("# ")


GUESSES = {
    "marked_ending": ("Blorfe'a", Use.TOKEN, ("Blorfe", "subst:sg:gen:m1")),
    "acronym": ("XQZ", Use.TOKEN, ("XQZ", "subst:sg:gen:m3")),
    "model_ending": ("blorfami", Use.TOKEN, ("blorf", "subst:pl:inst:m3")),
    "joined_ending": ("Blordiego", Use.TOKEN, ("Blordi", "subst:sg:gen:m1")),
    "foreign_stem": ("Blorxem", Use.INFLECTED_WORD, ("Blorx", "subst:sg:inst:m1")),
    "infinitive": ("blorfować", Use.BASE_FORM, ("blorfować", "inf:imperf")),
    "nominative": ("blorfowa", Use.BASE_FORM, ("blorfowy", "adj:sg:nom:f:pos")),
}


@pytest.mark.parametrize("name", [guesser.__name__ for guesser, _ in GUESSERS])
def test_each_guesser_gives_a_reading(name):
    word, use, reading = GUESSES[name]
    assert reading in guess_readings(word, load_polish().morphology.analogy, use)


def test_a_text_and_a_phrase_get_the_same_spelling_of_a_guessed_adjective():
    analogy = load_polish().morphology.analogy
    for use in (Use.TOKEN, Use.INFLECTED_WORD):
        assert {base for base, tag in guess_readings("Blorkia", analogy, use) if tag.startswith("adj")} == {"Blorki"}
