"""Analyses that are kept term by term, and made on several processes."""

from pathlib import Path

import pytest

from spejdpy.batch import analysing
from tests.support.helpers import write

TERMS = ["Kara umowna", "Spółka akcyjna", "Rada Ministrów", "VAT", "Ogłosić upadłość", "Blorf morski", "Dane osobowe"]


@pytest.fixture
def compiled(cli, monkeypatch, tmp_path):
    monkeypatch.setattr("spejdpy.pipeline.stored_table.FEWEST_STORED", 1)

    def call(terms, cache):
        monkeypatch.setenv("SPEJDPY_CACHE", str(tmp_path / cache))
        assert cli("compile", write("g.txt", "\n".join(terms))).status == 0
        return Path("rules.sr").read_text("utf-8")

    return call


def test_an_edit_analyses_only_the_new_term_and_gives_what_a_cold_run_gives(compiled, monkeypatch):
    edited = ["Akt notarialny", *TERMS[:2], *TERMS[3:]]
    cold = compiled(edited, "cold")
    compiled(TERMS, "warm")
    analysed, analyse = [], analysing.packed_analyses
    monkeypatch.setattr(analysing, "packed_analyses", lambda new, words: analysed.extend(new) or analyse(new, words))
    assert compiled(edited, "warm") == cold
    assert analysed == ["akt notarialny"]


def test_several_processes_give_what_one_gives(compiled, monkeypatch):
    alone = compiled(TERMS, "one")
    monkeypatch.setattr(analysing, "TERMS_A_JOB", 2)
    monkeypatch.setattr(analysing, "TERMS_A_WORKER", 2)
    monkeypatch.setattr("spejdpy.cli.pipelines.usable_cores", lambda: 2)
    assert compiled(TERMS, "two") == alone
