"""The parts of a job, in this process, on every tenth sentence. Each round starts with empty memos."""

import io

import pytest

from bench.data import BUILD
from bench.measures import Result
from spejdpy.engine.cascade import Cascade
from spejdpy.formats.base import Document, ReadOptions, WriteOptions
from spejdpy.formats.corpora.xces.file_writer import FOOTER, HEADER, rewrite, shared_writer
from spejdpy.formats.corpora.xces.reader import XcesReader
from spejdpy.formats.corpora.xces.skeleton import Skeleton
from spejdpy.formats.registry import DEFAULT_CORPUS
from spejdpy.grammar.parser import parse
from spejdpy.pipeline.loading import load_rules
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.sources import read_rule_files
from spejdpy.polish.loading import new_polish
from spejdpy.tags.tagset_file import built_in
from spejdpy.text.tokens import Tokeniser

TAGSET = built_in("morfeusz2")


@pytest.fixture
def part(benchmark, record):
    """`part(name, job, prepare)` times `job(prepare())` without the preparation."""

    def measure(name, job, prepare=lambda: None):
        result = benchmark.pedantic(job, setup=lambda: ((prepare(),), {}), rounds=3)
        record(**{name: Result(benchmark.stats["min"] * 1000)})
        return result

    return measure


@pytest.fixture
def read(sentences):
    data = b"".join([HEADER, *sentences[::10], FOOTER])
    return lambda _=None: list(XcesReader(TAGSET, ReadOptions()).pieces(iter([data]), Skeleton("sample"), True))


@pytest.fixture
def cascade(sejfek, monkeypatch):
    monkeypatch.setenv("SPEJDPY_CACHE", str(BUILD / "cache"))
    programs = load_rules(read_rule_files([sejfek]), Options()).programs

    def run(pieces):
        rules = Cascade(programs, TAGSET)
        return [piece if isinstance(piece, bytes) else rules.run(piece) for piece in pieces]

    return run


def test_part_read(part, read):
    part("part_read", read)


def test_part_cascade(part, read, cascade):
    pieces = part("part_cascade", cascade, read)
    assert any(getattr(piece, "changed", False) for piece in pieces)


def test_part_write(part, read, cascade):
    def prepare():
        shared_writer.cache_clear()
        return Document("sample", DEFAULT_CORPUS, TAGSET, iter(cascade(read())))

    part("part_write", lambda document: rewrite(document, io.BytesIO(), WriteOptions()), prepare)


def test_part_tokenise(part, raw_statutes):
    lines = raw_statutes.read_text("utf-8").splitlines()[::10]
    part(
        "part_tokenise",
        lambda tokeniser: list(map(tokeniser.tokenise, lines)),
        lambda: Tokeniser(new_polish(()), TAGSET),
    )


def test_part_parse(benchmark, record, shared_data):
    """One round: the parser remembers what it has seen."""
    text = (shared_data / "spejd" / "polish.sr").read_text("utf-8")
    _, problems = benchmark.pedantic(parse, (text, "polish.sr"), rounds=1)
    assert not problems
    record(part_parse=Result(benchmark.stats["min"] * 1000))
