"""Raw text and the editing of a glossary, in searches."""

import sys
from itertools import count
from random import Random
from tempfile import mkdtemp

import pytest

from bench.inputs import plain_terms
from bench.measures import Result, beside
from bench.processes import annotate, best, run
from spejdpy.polish.loading import load_polish
from spejdpy.polish.words.priors import FREQUENCIES

SENTENCE = "Zarząd spółki akcyjnej składa sprawozdanie finansowe za rok obrotowy w urzędzie skarbowym."
SEJFEK_TERMS = 11_106


@pytest.fixture
def plain_list(forms, out):
    (out / "one.txt").write_text(SENTENCE, "utf-8")
    (path := out / "terms.txt").write_text(plain_terms(forms, SEJFEK_TERMS), "utf-8")
    return path


@pytest.fixture
def in_searches(forms, raw_statutes, out):
    """`in_searches(job)` gives the `Result` of the job's best time, in searches."""

    def measure(job, rounds):
        command = [sys.executable, "-m", "bench.search_peer", forms, raw_statutes, out / "search.jsonl"]
        search, cost, again = best(lambda: run(command), job, lambda: run(command), rounds=rounds)
        return beside(cost, min(search.seconds, again.seconds))

    return measure


def test_editing(record, in_searches, plain_list, out):
    caches, numbers = [], count()

    def on_one_sentence():
        return annotate([out / "one.txt"], plain_list, out / "out.jsonl", SPEJDPY_CACHE=caches[-1])

    def with_an_empty_cache():
        caches.append(mkdtemp(dir=out))
        return on_one_sentence()

    def after_an_edit():
        plain_list.write_text(f"działka numer {next(numbers)}\n" + plain_list.read_text("utf-8"), "utf-8")
        return on_one_sentence()

    record(cold_list=in_searches(with_an_empty_cache, 3), edited_list=in_searches(after_an_edit, 3))


@pytest.mark.parametrize(
    ("name", "option"), [("plain_list", ""), ("fix_spelling", "--fix-spelling"), ("preprocess", "--preprocess")]
)
def test_plain_list(record, in_searches, plain_list, raw_statutes, out, name, option):
    annotate([out / "one.txt"], plain_list, out / "out.jsonl", *option.split())
    result = in_searches(
        lambda: annotate([raw_statutes], plain_list, out / "out.jsonl", *option.split()), 1 if option else 3
    )
    assert (out / "out.jsonl").read_bytes().count(b"\n") > 15_000
    record(**{name: result})


def test_memory_of_a_cold_compile(record, forms, plain_list, out):
    plain_list.write_text(plain_terms(forms, 30_000), "utf-8")
    cost = annotate([out / "one.txt"], plain_list, out / "out.jsonl", SPEJDPY_CACHE=mkdtemp(dir=out))
    record(large_list=Result(None, cost.seconds, cost.megabytes))


def test_tenfold_with_a_growing_vocabulary(record, plain_list, raw_statutes, out):
    """In each copy of the statutes, every twentieth word is a random form of a random word of the dictionary."""
    morphology, chance = load_polish().morphology, Random(0)
    lemmas = [word for word in FREQUENCIES.read_text("utf-8").split() if word.isalpha()]
    spellings = sorted({form.text for lemma in lemmas for form in morphology.paradigm(lemma)})
    words = raw_statutes.read_text("utf-8").split(" ")
    copies = [
        " ".join(chance.choice(spellings) if word.isalpha() and chance.random() < 0.05 else word for word in words)
        for _ in range(10)
    ]
    annotate([out / "one.txt"], plain_list, out / "out.jsonl")
    costs, distinct = [], []
    for text in (copies[0], "\n\n".join(copies)):
        (out / "text.txt").write_text(text, "utf-8")
        distinct.append(len(set(text.split())))
        costs.append(annotate([out / "text.txt"], plain_list, out / "out.jsonl"))
    one, ten = costs
    detail = f"{distinct[1]:,} against {distinct[0]:,} distinct words; one copy of the text {one.megabytes:.0f} MB"
    record(tenfold_raw_text=beside(ten, one.seconds, detail))
