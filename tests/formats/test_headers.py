"""The one vocabulary of column headers."""

import json

import pytest

from spejdpy.formats.headers import ENGLISH_HEADERS, HEADERS, ColumnRole, HeaderVocabulary
from tests.support.glossaries import placed, terms
from tests.support.helpers import write


@pytest.mark.parametrize(
    ("name", "role"),
    [
        ("Status terminu", ColumnRole.STATUS),
        ("Nie używać (PL)", ColumnRole.FORBIDDEN),
        ("Synonimy 2", ColumnRole.VARIANTS),
        ("case_sensitive", ColumnRole.CASE),
        ("ID pojęcia", ColumnRole.CONCEPT),
        ("definicja PL", ColumnRole.OTHER),
        ("L.p.", ColumnRole.OTHER),
        ("forma zalecana", ColumnRole.PREFERRED),
        ("termin PL", ColumnRole.POLISH),
        ("baseForm", ColumnRole.TERM),
        ("klucz", ColumnRole.UNKNOWN),
        ("1" * 90 + "x", ColumnRole.UNKNOWN),
    ],
)
def test_roles(name, role):
    assert HEADERS.role_of(name) is role


def test_a_vocabulary_knows_only_the_files_that_it_is_given():
    english = HeaderVocabulary(ENGLISH_HEADERS)
    assert [english.role_of(name) for name in ("term", "hasło")] == [ColumnRole.TERM, ColumnRole.UNKNOWN]
    assert not english.translate_each_other(["name", "nazwa"])


@pytest.mark.parametrize(
    "header", ["oryginał;przekład", "src;tgt", "msgid;msgstr", "źródło;odpowiednik", "po angielsku;po polsku"]
)
def test_a_glossary_and_a_table_of_translations_know_the_same_headers(cli, header):
    glossary = f"{header}\nfile;plik\n"
    assert placed(glossary) == [(2, "plik", {header.partition(";")[0]: "file"})]
    table = write("t.csv", f"L.p.;{header};uwagi\n7;Open the file;Otwórz zbiór;pilne\n")
    outcome = cli("check", table, "-g", write("g.csv", glossary), "--to", "jsonl")
    assert [(found["unit"], found["term"]) for found in map(json.loads, outcome.stdout.splitlines())] == [("7", "plik")]


def test_a_column_of_variants_is_never_taken_for_the_terms():
    assert terms("akronim;rozwinięcie\nPKB;produkt krajowy brutto\n") == ["produkt krajowy brutto"]


@pytest.mark.parametrize("first", ["original;oryginał", "acronym;akronim", "alias;pseudonim", "key;klucz"])
def test_a_first_entry_made_of_a_headers_words_is_kept(first):
    assert terms(f"{first}\ndeed;akt notarialny\nlease;umowa najmu\n")[0] == first.partition(";")[2]
