"""How one cell is read."""

import random

import pytest

from spejdpy.lexicon.cells.reading import CellReader
from spejdpy.polish.loading import load_polish
from tests.support.helpers import CASES

LINES = (CASES / "glossaries" / "cells.tsv").read_text("utf-8").splitlines()
READINGS = dict(line.replace("\\n", "\n").split("\t") for line in LINES if not line.startswith("# "))


@pytest.fixture(scope="module")
def words():
    return load_polish().words()


def shown(content):
    terms = " | ".join(" # ".join([" ~ ".join([term.text, *term.variants]), *term.notes]) for term in content.terms)
    return " # ".join([terms, *content.notes])


@pytest.mark.parametrize(("cell", "expected"), READINGS.items())
def test_a_cell(words, cell, expected):
    assert shown(CellReader([cell, "bank", "weksel"], words).read(cell)) == (cell if expected == "=" else expected)


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["1. zastaw"], "zastaw"),
        (["7. zastaw", "8. weksel", "bank", "czek", "kredyt"], "zastaw"),
        (["7. pułk", "weksel", "bank"], "7. pułk"),
        (["1 zastaw", "2 weksel", "3 bank"], "zastaw"),
        (["3 miesiące", "5 lat", "bank"], "3 miesiące"),
        (["1.1 zastaw", "1.2 weksel", "2.1 bank"], "zastaw"),
        (["a. zastaw", "b. weksel"], "zastaw"),
        (["kod pola (GUI)", "okno dialogowe"], "kod pola ~ GUI"),
        (["kod pola (GUI)", "okno dialogowe (GUI)", "pasek stanu (GUI)"], "kod pola # GUI"),
    ],
)
def test_the_other_cells_show_what_is_a_marker_or_a_label(words, cells, expected):
    assert shown(CellReader(cells, words).read(cells[0])) == expected


def test_another_column_shows_what_an_acronym_stands_for(words):
    reader = CellReader(["prewenter (BOP)"], words)
    assert shown(reader.read("prewenter (BOP)", ["blow-out preventer"])) == "prewenter ~ BOP"
    assert shown(reader.read("prewenter (BOP)", ["preventer"])) == "prewenter (BOP) ~ prewenter"


def test_no_jumble_of_words_and_marks_fails_or_loses_all_its_words(words):
    pieces = [*' ,;/()[]„”"*_.-\n|:', ", ", " / ", " (", ") ", " lub ", " ", " "]
    pieces += ["kosz", "nowa", "pracy", "w", "i", "PKB", "3", "Jan", "który", "xyzzy", "pot.", "się"] * 2
    generator = random.Random(13)
    for _ in range(3000):
        cell = "".join(generator.choices(pieces, k=generator.randint(1, 9))).strip()
        content = CellReader([cell], words).read(cell)
        assert all(term.text == " ".join(term.text.split()) != "" for term in content.terms), cell
        assert content.terms or "kosz" not in cell, cell
