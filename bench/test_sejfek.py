"""The main jobs as whole processes, beside their peers."""

import sys
import time
from tempfile import mkdtemp

import pytest

from bench.measures import Result, beside
from bench.processes import SPEJDPY, annotate, best, run
from bench.self_recognition import analysed
from spejdpy.core.model import Token
from spejdpy.grammar.macros import expanded_rules
from spejdpy.grammar.parser import parse
from spejdpy.tags.tagset_file import built_in
from tests.support.reference import Interpreter, from_tokens

SENTENCE = "Zarząd spółki akcyjnej składa sprawozdanie finansowe za rok obrotowy w urzędzie skarbowym."


def with_speed(result, corpus):
    return result._replace(detail=f"{corpus.read_bytes().count(b'<tok>') / result.seconds:,.0f} tokens/s")


@pytest.fixture
def spacy_peer(forms, out):
    """`spacy_peer(kind, text)` is a job. The forms and spaCy's bytecode are prepared beforehand."""
    run([sys.executable, "-c", "import spacy; spacy.blank('pl')"])
    return lambda kind, text: run([sys.executable, "-m", "bench.spacy_peer", kind, forms, text, out / "spacy.jsonl"])


def test_xces(in_copies, record, corpus, sejfek, out):
    record(xces=with_speed(in_copies(lambda: annotate([corpus], sejfek, out / "out.xml")), corpus))


@pytest.mark.parametrize("is_plain", [False, True])
def test_polish_grammar(in_copies, record, shared_data, ipipan_corpus, out, is_plain):
    grammar, tagset = shared_data / "spejd" / "polish.sr", shared_data / "spejd" / "ipipan.cfg"
    (out / "warm.txt").write_text(SENTENCE, "utf-8")

    def job(corpus):
        return annotate([corpus], grammar, out / "out.xml", "--tagset", tagset, SPEJDPY_PLAIN="1" * is_plain)

    job(out / "warm.txt")
    result = in_copies(lambda: job(ipipan_corpus), 2 if is_plain else 3)
    record(**{"polish_plain" if is_plain else "polish": with_speed(result, ipipan_corpus)})


def test_flexible_beside_default(record, raw_statutes, lexicon, out):
    (out / "warm.txt").write_text(SENTENCE, "utf-8")
    for options in ((), ("--flexible",)):
        annotate([out / "warm.txt"], lexicon, out / "out.jsonl", *options)
    default, flexible = best(
        lambda: annotate([raw_statutes], lexicon, out / "default.jsonl"),
        lambda: annotate([raw_statutes], lexicon, out / "flexible.jsonl", "--flexible"),
        rounds=2,
    )
    assert (out / "flexible.jsonl").stat().st_size > (out / "default.jsonl").stat().st_size
    record(flexible=beside(flexible, default.seconds))


def test_raw_text_beside_phrase_matcher(record, spacy_peer, raw_statutes, sejfek, out):
    (out / "warm.txt").write_text(SENTENCE, "utf-8")
    annotate([out / "warm.txt"], sejfek, out / "out.jsonl")
    ours, theirs = best(
        lambda: annotate([raw_statutes], sejfek, out / "out.jsonl"),
        lambda: spacy_peer("phrases", raw_statutes),
        rounds=2,
    )
    on_text, _, matches = map(float, theirs.output.split())
    terms = (out / "out.jsonl").read_bytes().count(b"\n")
    assert terms and matches
    detail = f"{terms:,} terms; spaCy spent {on_text:.1f} s on the text, for {matches:,.0f} matches"
    record(raw_text=beside(ours, theirs.seconds, detail))


def test_spacy_matcher(record, spacy_peer, raw_statutes, out):
    (out / "sample.txt").write_text(" ".join(raw_statutes.read_text("utf-8").split()[:1000]), "utf-8")
    seconds, tokens, matches = map(float, spacy_peer("patterns", out / "sample.txt").output.split())
    assert matches
    record(spacy_matcher=Result(tokens / seconds, detail=f"{tokens:.0f} tokens, start-up aside"))


def test_plain_interpreter(record, sejfek):
    source, problems = parse(sejfek.read_text("utf-8"), sejfek.name)
    interpreter = Interpreter([rule for rule, _ in expanded_rules(source)], built_in("morfeusz2"))
    tokens = from_tokens([Token(form) for word in SENTENCE.split() for form in analysed(word)])
    start = time.perf_counter()
    result = interpreter.run(tokens)
    rate = len(tokens) / (time.perf_counter() - start)
    assert not problems and len(result) < len(tokens)
    record(interpreter=Result(rate, detail=f"{len(tokens)} tokens, start-up aside"))


def test_one_sentence(in_copies, record, sejfek, out):
    (out / "one.txt").write_text(SENTENCE, "utf-8")
    record(one_sentence=in_copies(lambda: annotate([out / "one.txt"], sejfek, out / "out.jsonl")))


def test_cold_grammar(in_copies, record, one_sentence, sejfek, out):
    def job():
        return annotate([one_sentence], sejfek, out / "out.xml", SPEJDPY_CACHE=mkdtemp(dir=out))

    record(cold_grammar=in_copies(job, 1))


@pytest.mark.usefixtures("sejfek")
def test_compile(in_copies, record, lexicon, out):
    command = [*SPEJDPY, "compile", lexicon, "-o", out / "rules.sr"]
    record(compile=in_copies(lambda: run(command, SPEJDPY_CACHE=mkdtemp(dir=out)), 1))
