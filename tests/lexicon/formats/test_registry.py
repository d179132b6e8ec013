"""The registry of lexicon formats, by which every command tells a file."""

import subprocess
import sys
from pathlib import Path

import pytest

from spejdpy.lexicon.formats.registry import FORMATS, WRITABLE, format_for_suffix, format_of
from tests.support.helpers import COMPANY, ROOT

EXPORT = "spółka(spółka:subst:sg:nom:f) akcyjna(akcyjny:adj:sg:nom:f:pos),subst(NC-O_O)\n"
GAZETTEER = "Warszawie | GTYPE:gaz_city | G_LEMMA:Warszawa | G_CASE:loc\n"
TERMS = ["spółka akcyjna", "środek trwały", "księga wieczysta", "podatek dochodowy", "rada nadzorcza"]
GLOSSARY = "".join(f"{term}\n" for term in TERMS)


@pytest.mark.parametrize(
    ("start", "name", "is_surely_lexicon"),
    [
        ("PK\x03\x04", "workbook", False),
        ('<?xml version="1.0"?><!-- x --><LexicalResource>', "lmf", True),
        ("<martif>", "tbx", True),
        ('<?xml version="1.0"?><html>', "html-glossary", False),
        ('<?xml version="1.0"?><tmx>', "xml", False),
        (GAZETTEER, "gazetteer", True),
        (COMPANY, "dic", True),
        ("z pewnością\tz pewnością(adv)", "dic", True),
        (EXPORT, "multiflex", True),
        ("pranie(pranie.N5:Mns) mózgu,NC-NXNgen", "delac", True),
        (GLOSSARY, "csv", False),
        (GLOSSARY + GAZETTEER, "csv", False),
        (GLOSSARY * 5 + COMPANY, "csv", False),
        ("", "csv", False),
    ],
)
def test_a_format_is_told_by_its_start(start, name, is_surely_lexicon):
    lexicon_format = format_of(start.encode())
    assert (lexicon_format.name, lexicon_format.is_surely_lexicon) == (name, is_surely_lexicon)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_the_start_may_end_inside_a_character(encoding):
    assert format_of((EXPORT + "ż").encode(encoding)[:-1]).name == "multiflex"


def test_look_ups():
    assert tuple(WRITABLE) == ("dic", "multiflex", "lmf", "tbx", "csv")
    assert set(WRITABLE) == {row.name for row in FORMATS if row.write}
    assert all(format_for_suffix(f".{name}") is WRITABLE[name] for name in WRITABLE)
    assert format_for_suffix(".xml") is WRITABLE["lmf"]
    assert format_for_suffix(".txt") is None


def test_telling_a_format_imports_no_reader():
    code = "import sys, spejdpy.lexicon.formats.registry as registry; registry.format_of(b'a'); print(*sys.modules)"
    run = subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True, check=True, timeout=60)
    assert not {"spejdpy.lexicon.formats.dic", "spejdpy.lexicon.formats.lmf"} & set(run.stdout.split())


def test_a_line_like_the_gazetteers_does_not_cost_a_glossary_its_terms(cli):
    Path("terms.txt").write_text(GLOSSARY + GAZETTEER, "utf-8")
    assert cli("convert", "terms.txt", "--to", "lmf", "-o", "terms.xml").status == 0
    forms = cli("inflect", "terms.xml").stdout
    assert "spółkami akcyjnymi\tspółka akcyjna\t" in forms
    assert forms == cli("inflect", "terms.txt").stdout


def test_lint_tells_a_dictionary_as_the_reader_does(cli):
    header = "# <https://example.org/terms>\n"
    Path("a.dic").write_text(header + COMPANY + COMPANY, "utf-8")
    assert cli("lint", "a.dic", "--fix", "-o", "b.dic").status == 0
    assert Path("b.dic").read_text("utf-8") == header + COMPANY
