"""Calling Morfeusz, and telling which dictionary it has."""

import subprocess
import sys
from importlib.machinery import ModuleSpec

import morfeusz2
import pytest

from spejdpy.polish.words import analyser
from spejdpy.polish.words.analyser import dictionary_id
from spejdpy.polish.words.morfeusz_calls import DirectCalls, WrappedCalls, start_morfeusz
from tests.support.helpers import ROOT


@pytest.fixture
def installation(tmp_path, monkeypatch):
    """An empty folder that Morfeusz's module seems to be in."""
    spec = ModuleSpec("morfeusz2", None, origin=str(tmp_path / "morfeusz2.py"))
    monkeypatch.setattr(analyser, "find_spec", lambda name: spec)
    return tmp_path


def test_the_id_changes_with_the_library_that_holds_the_dictionary(installation):
    library = installation / "libmorfeusz2.so"
    library.write_bytes(b"one dictionary")
    first = dictionary_id()
    (installation / "unrelated.py").touch()
    assert dictionary_id() == first
    library.write_bytes(b"another dictionary")
    assert dictionary_id() != first


def test_morfeusz_is_asked_if_its_library_is_elsewhere(installation):
    assert dictionary_id().startswith("pl.sgjp.")


@pytest.mark.skipif(not analyser._bundled_libraries(), reason="Morfeusz was not installed from a wheel")
def test_the_id_of_a_wheel_does_not_load_morfeusz():
    script = f"import sys, {analyser.__name__} as m; print(m.dictionary_id(), 'morfeusz2' in sys.modules)"
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True, timeout=60)
    assert run.stdout == f"{dictionary_id()} False\n"


@pytest.mark.parametrize("options", [{}, {"praet": "composite"}])
def test_direct_calls_give_what_the_documented_interface_gives(options):
    direct, wrapped = start_morfeusz(**options), WrappedCalls(morfeusz2.Morfeusz(**options))
    assert isinstance(direct, DirectCalls), "this Morfeusz works, but through its slow wrapper"
    words = [*(ROOT / "corpora" / "sample.txt").read_text("utf-8").split(), "zrobiłbym", "blorf", "Nowak", "jam", "a:b"]
    for word in words:
        assert direct.analyse(word) == wrapped.analyse(word)
        assert direct.lemmas(word) == wrapped.lemmas(word)
        assert direct.generate(word) == wrapped.generate(word)
