"""The main job with the real SEJFEK lexicon, against its targets."""

from tempfile import mkdtemp

import pytest

from bench.processes import SPEJDPY, run


@pytest.fixture
def compile_command(shared_data, tmp_path):
    return [*SPEJDPY, "compile", shared_data / "lexicons" / "SEJFEK.dic", "-o", tmp_path / "rules.sr"]


def test_compile_cold(measure, compile_command, tmp_path):
    result = measure(lambda: run(compile_command, SPEJDPY_CACHE=mkdtemp(dir=tmp_path)))
    assert result.copies <= 2


def test_annotate_warm(measure, compile_command, corpus, tmp_path):
    cache = tmp_path / "cache"
    run(compile_command, SPEJDPY_CACHE=cache)
    command = [*SPEJDPY, "annotate", corpus, "-g", tmp_path / "rules.sr", "-o", tmp_path / "annotated.xml"]
    result = measure(lambda: run(command, SPEJDPY_CACHE=cache))
    assert result.copies <= 2
    assert result.megabytes < 500
