"""The scores, and the three kinds of gold."""

import json
import runpy
from pathlib import Path

import pytest

from bench.disambiguation import measure
from spejdpy.commands.evaluate.gold import GoldDocument, words_of
from spejdpy.commands.evaluate.iob import iob_gold
from spejdpy.commands.evaluate.scores import score
from tests.support.helpers import COMPANY, ECONOMY, ROOT, SAMPLE, tok, write, xces

KEYS = ["correctness", "weak_correctness", "false_positives", "partly_found", "precision", "recall", "f1"]
PERFECT = dict.fromkeys(KEYS, 1) | {"false_positives": 0}
PAPER, TERM = "niedawna krajowa akcja kredytowa była", "krajowa akcja kredytowa"


def scored(terms, hits, tolerated=(), text=PAPER):
    def spans(phrases):
        return frozenset((text.index(phrase), text.index(phrase) + len(phrase)) for phrase in phrases)

    document = GoldDocument(text, words_of(text, spans(terms)), spans(terms), tolerated=spans(tolerated))
    return score([document], lambda _: spans(hits))


def evaluated(cli, gold, rules=COMPANY):
    outcome = cli("evaluate", write("gold", gold), "-g", write("rules", rules), "--json")
    assert outcome.status == 0, outcome.stderr
    return json.loads(outcome.stdout)


@pytest.mark.parametrize(
    ("terms", "hits", "expected"),
    [
        ([TERM], [TERM, "akcja kredytowa"], [1, 1, 0, 1, 1, 1, 1]),
        ([TERM], ["krajowa akcja"], [0, 4 / 5, 0, 1, 0, 0, 0]),
        ([TERM], ["niedawna krajowa akcja"], [0, 2 / 5, 0, 1, 0, 0, 0]),
        ([TERM], [], [0, 2 / 5, 0, 0, 0, 0, 0]),
        (["akcja kredytowa"], [TERM, "akcja kredytowa"], [0, 2 / 4, 0, 1, 1 / 2, 1, 2 / 3]),
        ([TERM, "akcja kredytowa"], [TERM], [1, 1, 0, 1, 1, 1 / 2, 2 / 3]),
        (["niedawna krajowa"], ["niedawna krajowa", "kredytowa była"], [1, 1, 1 / 2, 1, 1 / 2, 1, 2 / 3]),
        (["niedawna krajowa", "akcja kredytowa"], ["niedawna krajowa"], [1 / 2, 4 / 7, 0, 1 / 2, 1, 1 / 2, 2 / 3]),
        ([], [TERM], [0, 0, 1, 0, 0, 0, 0]),
        ([], [], [0] * 7),
    ],
)
def test_definitions(terms, hits, expected):
    assert scored(terms, hits).values() == dict(zip(KEYS, expected, strict=True))


def test_tolerated_hit_is_set_aside_unless_it_is_gold():
    both = [TERM, "akcja kredytowa"]
    assert scored(["akcja kredytowa"], both, tolerated=both).values() == PERFECT


@pytest.mark.parametrize("tags", ["B I B O B", "I-X I-X I-Y O I-X", "B-T L-T U-T O U-T", "b e s 0 s", "B E I O I"])
def test_tag_schemes(tags):
    rows = "".join(f"{word} x {tag}\n" for word, tag in zip("abc#e", tags.split(), strict=True))
    (document,) = iob_gold(f"-DOCSTART- O\n\n# text = witamina B\n{rows}", "")
    assert (document.text, document.terms) == ("a b c # e", {(0, 3), (4, 5), (8, 9)})


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1250", "iso8859-2"])
def test_columns_in_any_encoding(cli, encoding):
    gold = "token\ttag\r\nZe\tO\r\nspółką\tB\r\nakcyjną\tI\r\n.\tO\r\n\t\r\nSpółki\tI\r\nakcyjne\tI"
    assert evaluated(cli, gold.encode(encoding)) == PERFECT


def test_columns_from_a_spreadsheet(cli):
    assert evaluated(cli, 'Spółka;B\nakcyjna;I\n";";O\n;\nspółki;B\nakcyjne;I\n') == PERFECT


def test_shifted_offsets_get_a_warning(cli):
    gold = write("gold", '{"text": "spółka akcyjna", "terms": [{"start": 0, "end": 13}]}')
    assert "gold:1: the gold term at 0-13 starts or ends inside a word" in cli("evaluate", gold).stderr


def test_errors_are_listed_in_context(cli):
    gold = "Ta O\nspółka O\nakcyjna O\n\nJest O\nzysk B\nnetto I\n. O\n\nprosta B\nspółka I\nakcyjna I\n"
    arguments = "evaluate", write("g.iob", gold), "-g", write("rules", COMPANY), "--errors"
    lines = cli(*arguments).stdout.splitlines()
    assert lines[:3] == [
        "g.iob:2: wrong: Ta [spółka akcyjna]",
        "g.iob:6: missed: Jest [zysk netto].",
        "g.iob:10: boundary: [prosta spółka akcyjna] | found: [spółka akcyjna]",
    ]
    assert "false positives 50.00% 1 of 2 outermost hits" in [" ".join(line.split()) for line in lines]
    assert list(json.loads(cli(*arguments, "--json").stdout)) == KEYS


def test_annotated_corpus_is_unwrapped(cli):
    assert cli("annotate", SAMPLE, "-g", ECONOMY, "-o", "out.xml").status == 0
    gold = Path("out.xml").read_bytes()
    assert evaluated(cli, gold, ECONOMY.read_bytes()) == PERFECT
    assert evaluated(cli, gold)["recall"] < 0.5


def test_deleted_readings_come_back_and_helpers_are_not_gold(cli):
    def word(content, attributes=""):
        return f"<syntok{attributes}><orth>x</orth><lex><base>x</base><ctag>ign</ctag></lex>{content}</syntok>"

    noun = tok("spółka", 'spółka subst:sg:nom:f disamb="0"', "spółka ign")
    gold = xces(word(noun + tok("akcyjna", "akcyjny adj:sg:nom:f:pos")) + word(tok("x", "x ign"), ' helper="1"'))
    assert evaluated(cli, gold) == PERFECT


@pytest.mark.parametrize(
    ("gold", "message"),
    [
        ('\n{"text": "a b"}', 'gold:2: gold needs a list under "terms"'),
        ('{"text": "a b", "terms": [{"start": 0, "end": 4}]}', 'gold:1: item 1 of "terms" is 0-4, which is no span'),
        ('{"text": "a b", "terms": [{"start": true, "end": 3}]}', "whole numbers"),
        ('{"text": "a b", "terms": [{"start": 1, "end": 3}]}', "a space at its edge"),
        ('{"text": "a b", "terms": [{"start": 0, "end": 1, "text": "b"}]}', 'differs from its "text"'),
        ('{"text": "a b", "terms": [], "tolerated": [[2]]}', 'item 1 of "tolerated"'),
        ("a O\nb X\n", "gold:2: expected a token and then a B/I/O tag"),
        ("", "gold: the gold file has no text"),
    ],
)
def test_bad_gold(cli, gold, message):
    status, stdout, stderr = cli("evaluate", write("gold", gold), "-g", write("rules", COMPANY))
    assert (status, stdout) == (1, "")
    assert message in stderr


def test_bundled_gold_goes_beyond_the_bundled_lexicon(cli):
    assert 0.3 < json.loads(cli("evaluate", ROOT / "corpora" / "gold.jsonl", "--json").stdout)["recall"] < 1


@pytest.mark.parametrize(("name", "lexicon"), [("terms", "lexicons/SEJFEK.dic"), ("names", "gold/names-glossary.txt")])
def test_agrees_with_the_independent_scorer(cli, shared_data, name, lexicon):
    gold, rules = shared_data / "gold" / f"{name}.jsonl.gz", shared_data / lexicon
    assert cli("annotate", gold, "-g", rules, "--min-words", 2, "-o", "hits.jsonl").status == 0
    tool = runpy.run_path(str(shared_data.parent / "tools" / "score_spans.py"))
    theirs = tool["score"](tool["records"](gold), tool["records"](Path("hits.jsonl")))
    ours = json.loads(cli("evaluate", gold, "-g", rules, "--min-words", 2, "--json").stdout)
    assert (ours["precision"], ours["recall"]) == (theirs.precision, theirs.recall)


def test_terms_keep_the_treebanks_case_and_number(shared_data):
    result = measure(shared_data / "lexicons" / "SEJFEK.dic", shared_data / "corpora" / "pud.conllu.gz")
    assert result.total > 50
    assert result.kept / result.total >= 0.99, result.lost + result.never_offered
    assert result.readings["after"] < result.readings["before"]
