"""A glossary that is compiled after an edit, from what was stored before it, gives the rules of a cold compile."""

import os
from random import Random

import pytest

from spejdpy.compiler.rules import RuleWriter
from spejdpy.pipeline import cache
from spejdpy.pipeline.building import build, compile_lexicons
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.sources import RuleFile

ROWS = [
    "spółka;company",
    "spółka akcyjna;joint-stock company",
    "spółka akcyjna;plc",
    "zarząd spółki akcyjnej;board",
    "członek zarządu spółki akcyjnej;director",
    "członek zarządu;member",
    "Spółka Akcyjna;Inc.",
    "fizyk;physicist",
    "fizyka;physics",
    "blorf morski;sea blorf",
    "połów blorfa morskiego;blorfing",
    "ogłosić upadłość;declare bankruptcy",
    "upadłość (bankructwo);bankruptcy",
    "prawo jazdy kat. B;licence",
    "runda Kennedy'ego;round",
    "rezerwa techniczno-ubezpieczeniowa;provision",
    "VAT;VAT",
]


@pytest.fixture(autouse=True)
def small_tables(monkeypatch, tmp_path):
    monkeypatch.setenv("SPEJDPY_CACHE", str(tmp_path))
    monkeypatch.setattr("spejdpy.pipeline.stored_table.FEWEST_STORED", 1)


def glossary(rows):
    return [RuleFile("g.csv", "\n".join(["termin;English", *rows]).encode())]


def test_any_series_of_edits(monkeypatch, tmp_path):
    random = Random(0)
    for _ in range(25):
        files = glossary(random.sample(ROWS, random.randint(5, len(ROWS))))
        options = random.choice([Options(), Options(), Options(flexible=True), Options(portable=True, min_words=2)])
        edited = build(files, options, [], None).program
        with monkeypatch.context() as cold:
            cold.setenv("SPEJDPY_CACHE", str(tmp_path / "unused"))
            cold.setattr(cache, "store", lambda key, value: None)
            expected = compile_lexicons(files, options).program("g.csv")
        assert list(edited.unpacked()) == list(expected.unpacked())
        assert edited == expected


def test_only_the_new_terms_rule_is_written_though_every_line_moves(monkeypatch):
    build(glossary(ROWS), Options(), [], None)
    written, write = [], RuleWriter.rules

    def watched(writer, entry, surroundings):
        written.append(entry.lemma)
        return write(writer, entry, surroundings)

    monkeypatch.setattr(RuleWriter, "rules", watched)
    build(glossary(["kara umowna;penalty", *ROWS]), Options(), [], None)
    # The rule of several rows has their lines in its note.
    assert sorted(written) == ["kara umowna", "spółka akcyjna"]


def test_what_is_in_use_outlasts_what_is_newer(monkeypatch, tmp_path):
    monkeypatch.setattr(cache, "MAX_FILES", 2)
    used, unused, new = (cache.key_of([name]) for name in (b"used", b"unused", b"new"))
    for time, key in enumerate((used, unused)):
        cache.store(key, time)
        os.utime(tmp_path / (key + cache.SUFFIX), (time, time))
    cache.load(used, int)
    cache.store(new, 2)
    assert [cache.load(key, int) for key in (used, unused, new)] == [0, None, 2]
