"""Raw text and the editing of a glossary, in searches."""

import sys
from itertools import count
from random import Random
from tempfile import mkdtemp

import pytest

from bench.inputs import plain_terms
from bench.processes import annotate, best, run
from spejdpy.polish.loading import load_polish
from spejdpy.polish.words.priors import FREQUENCIES

SENTENCE = "Zarząd spółki akcyjnej składa sprawozdanie finansowe za rok obrotowy w urzędzie skarbowym."
SEJFEK_TERMS = 11_106
RELEASED_SEARCHES = 9
"""What the default run took in release 0.1.0."""


@pytest.fixture
def plain_list(forms, out):
    (out / "one.txt").write_text(SENTENCE, "utf-8")
    (path := out / "terms.txt").write_text(plain_terms(forms, SEJFEK_TERMS), "utf-8")
    return path


@pytest.fixture
def in_searches(forms, raw_statutes, out):
    """`in_searches(job)` gives the job's best time in searches, and its cost in words."""

    def measure(job, rounds):
        command = [sys.executable, "-m", "bench.search_peer", forms, raw_statutes, out / "search.jsonl"]
        search, cost, again = best(lambda: run(command), job, lambda: run(command), rounds=rounds)
        seconds = min(search.seconds, again.seconds)
        return cost.seconds / seconds, f"{cost.seconds:.1f} s, {cost.megabytes:.0f} MB; a search {seconds:.2f} s"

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

    (cold, cold_words), (edited, words) = in_searches(with_an_empty_cache, 3), in_searches(after_an_edit, 3)
    try:
        record("The plain list, compiled cold", cold, "searches", cold_words, most=6)
    finally:
        record("The plain list after one line changes, on one sentence", edited, "searches", words, most=2)


@pytest.mark.parametrize("option", ["", "--fix-spelling", "--preprocess"])
def test_plain_list(record, in_searches, plain_list, raw_statutes, out, option):
    annotate([out / "one.txt"], plain_list, out / "out.jsonl", *option.split())
    searches, words = in_searches(
        lambda: annotate([raw_statutes], plain_list, out / "out.jsonl", *option.split()), 1 if option else 3
    )
    assert (out / "out.jsonl").read_bytes().count(b"\n") > 15_000
    measure = f"The same with {option}" if option else "SEJFEK's lemmas as a plain list over the raw statutes"
    record(measure, searches, "searches", words, most=3 * RELEASED_SEARCHES if option else 3)


def test_memory_of_a_cold_compile(record, forms, plain_list, out):
    plain_list.write_text(plain_terms(forms, 30_000), "utf-8")
    cost = annotate([out / "one.txt"], plain_list, out / "out.jsonl", SPEJDPY_CACHE=mkdtemp(dir=out))
    record("Cold compile of 30,000 plain terms: memory", cost.megabytes, "MB", f"{cost.seconds:.0f} s", most=400)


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
    detail = f"{ten.seconds:.1f} against {one.seconds:.1f} s, {ten.megabytes:.0f} against {one.megabytes:.0f} MB; "
    detail += f"{distinct[1]:,} against {distinct[0]:,} distinct words"
    record("Ten times the raw text, with a growing vocabulary: time", ten.seconds / one.seconds, "×", detail, most=11)
