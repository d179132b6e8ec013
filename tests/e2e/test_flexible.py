"""`--flexible`: terms whose words are shared, apart or reordered."""

import csv
import json
import random
from pathlib import Path

import pytest
from lxml import html

import spejdpy
from tests.support.helpers import CASES, ECONOMY, ROOT, corpus_of, unbracketed, write

FOLDER = CASES / "flexible"
KINDS = [json.loads(line) for line in (FOLDER / "kinds.jsonl").read_text("utf-8").splitlines()]
BLOCKS = [block.splitlines() for block in (FOLDER / "found.txt").read_text("utf-8").split("\n\n") if block[0] != "#"]
GLOSSARY = "spółka akcyjna\nspółka komandytowa\nochrona zdrowia\nzdrowie publiczne\n"
TEXT = "Spółki akcyjne i komandytowe dbają o ochronę zdrowia publicznego."


@pytest.fixture
def annotate(cli):
    write("g.txt", GLOSSARY), write("a.txt", TEXT)
    return lambda *options: cli("annotate", "a.txt", "-g", "g.txt", *options)


@pytest.mark.parametrize("case", KINDS, ids=[case["why"] for case in KINDS])
def test_one_example_of_each_kind(case):
    found = spejdpy.Grammar.from_terms(case["glossary"], flexible=True).find(case["text"])
    assert sorted(term.lemma for term in found) == sorted(case["expect"])


def described(grammar, text):
    manners = []
    for term in grammar.find(text)[:1]:
        for start, end in reversed(term.parts):
            text = f"{text[:start]}[{text[start:end]}]{text[end:]}"
        manners = ["=", *sorted(term.match)]
    return " ".join([text, *manners])


@pytest.mark.parametrize("block", BLOCKS, ids=[block[0] for block in BLOCKS])
def test_what_is_found(block):
    entry, *lines = block
    grammar = spejdpy.Grammar.from_terms([entry], flexible=True)
    assert [described(grammar, unbracketed(line.partition(" =")[0])) for line in lines] == lines


def test_json_lines_say_how_and_where(annotate):
    hits = [json.loads(line) for line in annotate("--flexible", "--to", "jsonl").stdout.splitlines()]
    assert [(hit["text"], hit.get("match"), hit.get("parts")) for hit in hits] == [
        ("Spółki akcyjne", None, None),
        ("Spółki akcyjne i komandytowe", ["coordinated"], [[0, 6], [17, 28]]),
        ("ochronę zdrowia", None, None),
        ("zdrowia publicznego", ["overlapping"], [[45, 64]]),
    ]
    assert hits[1]["tags"] == ["subst:pl:nom:f", "subst:pl:acc:f", "subst:pl:voc:f"]


def test_the_table_and_csv_say_how(annotate):
    assert "(coordinated)" in annotate("--flexible").stdout
    rows = list(csv.DictReader(annotate("--flexible", "--to", "csv").stdout.splitlines()))
    assert (rows[1]["match"], rows[1]["parts"]) == ("coordinated", "[0, 6] [17, 28]")
    assert "match" not in annotate("--to", "csv").stdout


def test_the_report_marks_just_a_terms_own_words(annotate):
    page = html.fromstring(annotate("--flexible", "--to", "html").stdout)
    assert page.find(".//article/p").text_content() == TEXT
    words = {}
    for mark in page.findall(".//mark[@data-hit]"):
        words.setdefault(mark.get("data-hit"), []).append(mark.text_content().strip())
    assert list(words.values()) == [["Spółki", "komandytowe"], ["zdrowia", "publicznego"]]


@pytest.mark.parametrize("to", ["xces", "tei", "ccl", "conllu"])
def test_a_corpus_is_left_as_it_is_and_the_loss_is_reported(cli, to):
    write("g.txt", GLOSSARY), write("a.xml", corpus_of(TEXT))
    plain, flexible = (cli("annotate", "a.xml", "-g", "g.txt", "--to", to, *more) for more in ((), ("--flexible",)))
    assert flexible.stdout == plain.stdout != ""
    assert "keep them): 2" in flexible.stderr and "keep them" not in plain.stderr


def test_a_compiled_grammar_gives_the_same_hits_and_has_no_findings(cli, annotate):
    assert cli("compile", "g.txt", "--flexible").status == 0
    # A copy is not in the cache, and so is parsed.
    write("copy.sr", Path("rules.sr").read_text("utf-8") + "\n")
    assert cli("annotate", "a.txt", "-g", "copy.sr").stdout == annotate("--flexible").stdout
    assert cli("lint", "copy.sr")[:2] == (0, "")
    assert cli("compile", "g.txt", "--flexible", "--portable").status == 2


def test_explain_knows_what_the_option_would_find(cli, annotate):
    command = "explain", TEXT, "-g", "g.txt", "--term", "spółka komandytowa"
    found = '"Spółki akcyjne i komandytowe" (coordinated)'
    assert f"--flexible would find it as {found}" in cli(*command).stdout
    assert f"was found as {found}" in cli(*command, "--flexible").stdout
    assert "--flexible" not in cli("explain", "Spółki upadły", *command[2:]).stdout


def test_evaluate_counts_the_hits(cli, annotate):
    write("gold.jsonl", json.dumps({"text": TEXT, "terms": [{"start": 0, "end": 28}]}))
    outcomes = (cli("evaluate", "gold.jsonl", "-g", "g.txt", "--json", *more) for more in ((), ("--flexible",)))
    assert [json.loads(outcome.stdout)["recall"] for outcome in outcomes] == [0, 1]


def test_a_grammar_writer_can_mark_terms(cli):
    write("g.sr", 'Rule "r" Match: A[base~"kot"] G[]* B[base~"pies"]; Eval: mark("zwierzęta", A, B; apart=G);')
    hit = json.loads(cli("annotate", write("a.txt", "kot goni psa"), "-g", "g.sr", "--to", "jsonl").stdout)
    assert (hit["lemma"], hit["match"], hit["parts"]) == ("zwierzęta", ["apart"], [[0, 3], [9, 12]])


def test_every_default_hit_is_still_there():
    plain, flexible = spejdpy.load(ECONOMY), spejdpy.load(ECONOMY, flexible=True)
    words = (ROOT / "corpora" / "sample.txt").read_text("utf-8").split()
    chance, further = random.Random(0), 0
    for _ in range(150):
        start = chance.randrange(len(words))
        stretch = words[start : start + 12]
        stretch.insert(chance.randrange(len(stretch) + 1), chance.choice(["i", "nowej", "tego", "oraz"]))
        if chance.random() < 0.5:
            stretch.reverse()
        found = flexible.find(" ".join(stretch))
        assert [term for term in found if not term.match] == plain.find(" ".join(stretch))
        further += sum(bool(term.match) for term in found)
    assert further > 20
