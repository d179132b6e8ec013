"""A file says the same whether it is read as a document, as translations or as a glossary."""

import json

import pytest

from tests.support.glossaries import placed
from tests.support.helpers import write

PENALTY = "kara umowna"
FILE_ENTRY = '\n\nmsgid "file"\nmsgstr "plik"\n'


@pytest.mark.parametrize(
    "entry",
    [
        'msgid"penalty"\nmsgstr"kara umowna"',
        'msgid "penalty"\nmsgstr "kara " "umowna"',
        'msgid "penalty" # law\nmsgstr "kara umowna" # checked',
        'msgid "penalty"\nmsgstr\n"kara umowna"',
        'msgid "penalty"\nmsgstr "kara\\040umown\\x61"',
        'msgid "penalty"\nmsgid_plural "penalties"\nmsgstr[0]"kara umowna"\nmsgstr[10] ""',
        'msgid "penalty"\n# law\nmsgstr "kara umowna"',
    ],
)
def test_po_syntax(hits, entry):
    catalogue = entry + FILE_ENTRY
    assert [hit["lemma"] for hit in hits("a.po", catalogue)] == [PENALTY, "plik"]
    assert [(term, columns["msgid"]) for _, term, columns in placed(catalogue)] == [
        (PENALTY, "penalty"),
        ("plik", "file"),
    ]


@pytest.mark.parametrize("bad", ['msgid "a"\nmsgstr "b', 'msgid "a"\nmsgstr "b"\nmsgstr "c"', 'msgid "a"', "<<<<<<< a"])
def test_a_malformed_po_entry_costs_only_itself(cli, attempt, bad):
    outcome, found = attempt("a.po", bad + FILE_ENTRY)
    assert [hit["lemma"] for hit in found] == ["plik"]
    as_glossary = cli("annotate", write("a.txt", "w pliku"), "-g", "a.po", "--to", "jsonl")
    assert json.loads(as_glossary.stdout)["lemma"] == "plik"
    assert "malformed PO" in outcome.stderr
    assert "malformed PO" in as_glossary.stderr


def test_a_po_header_vouches_for_words_that_the_dictionary_lacks():
    catalogue = 'msgid ""\nmsgstr "Language: pl\\n"\n\nmsgid "rebasing"\nmsgstr "rebejsowanie"\n'
    assert placed(catalogue) == [(4, "rebejsowanie", {"msgid": "rebasing"})]


def test_the_comments_of_an_obsolete_po_entry_stay_with_it():
    assert placed('# old\n#, fuzzy\n#~ msgid "a"\n#~ msgstr "b"' + FILE_ENTRY) == [(6, "plik", {"msgid": "file"})]


@pytest.mark.parametrize(
    "table", ["sep=|\r\nfile|zbiór\r\n", 'en\tpl\nfile\t\xa0"zbiór\tdanych"\n'], ids=["sep", "hard space"]
)
def test_a_table_of_translations_is_split_as_a_glossary_is(cli, table):
    [(_, term, _)] = placed(table)
    outcome = cli("check", write("a.txt", table), "-g", write("g.csv", "en;pl\nfile;plik\n"), "--to", "jsonl")
    [finding] = map(json.loads, outcome.stdout.splitlines())
    assert (finding["source"], finding["target"].split()) == ("file", term.split())
