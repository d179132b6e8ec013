"""Fixtures for running the command line as a user would."""

import io
import sys
from pathlib import Path
from typing import NamedTuple

import pytest

from bench.data import data_or_skip
from spejdpy.cli.main import run


class Outcome(NamedTuple):
    status: int
    stdout: str
    stderr: str


@pytest.fixture(scope="session")
def shared_data():
    return data_or_skip()


@pytest.fixture(scope="session", autouse=True)
def private_cache(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        # The workers of one parallel run share it, so that a large lexicon is compiled once.
        base = tmp_path_factory.getbasetemp()
        patch.setenv("SPEJDPY_CACHE", str((base.parent if base.name.startswith("popen-") else base) / "cache"))
        yield


@pytest.fixture
def cli(tmp_path, monkeypatch, capsysbinary):
    """`cli("annotate", path, stdin=b"…")` runs a command in this process, in an empty working folder."""
    monkeypatch.chdir(tmp_path)

    def call(*arguments, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(io.BytesIO(stdin)), "utf-8"))
        capsysbinary.readouterr()
        try:
            status = run([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        return Outcome(status, *(stream.decode() for stream in capsysbinary.readouterr()))

    return call


@pytest.fixture
def annotate(cli):
    """`annotate(corpus, rules, *options)` gives the output for the content of two files. It must succeed."""

    def call(corpus, rules, *options):
        for name, content in (("corpus.xml", corpus), ("given", rules)):
            Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())
        outcome = cli("annotate", "corpus.xml", "-g", "given", *options)
        assert outcome.status == 0, outcome.stderr
        return outcome.stdout

    return call
