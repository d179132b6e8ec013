"""What makes a cached grammar stale."""

import pytest

from spejdpy.pipeline import cache


@pytest.fixture
def key(tmp_path, monkeypatch):
    """The key of one input, for a package that is the test's folder."""
    monkeypatch.setattr(cache, "PACKAGE", tmp_path)

    def current():
        cache._stamp.cache_clear()
        return cache.key_of([b"rules"])

    yield current
    cache._stamp.cache_clear()


@pytest.mark.parametrize("name", ["text/tokens.py", "tags/tagsets/nkjp.cfg", "polish/data/weights.toml"])
def test_any_file_of_the_package_changes_the_key(key, tmp_path, name):
    (tmp_path / name).parent.mkdir(parents=True)
    (tmp_path / name).write_text("old")
    before = key()
    assert key() == before
    (tmp_path / name).write_text("newer")
    assert key() != before


def test_byte_code_does_not(key, tmp_path):
    before = key()
    (tmp_path / "__pycache__").mkdir()
    (tmp_path / "__pycache__" / "api.pyc").write_text("code")
    assert key() == before


def test_another_dictionary_changes_the_key(key, monkeypatch):
    before = key()
    monkeypatch.setattr(cache, "dictionary_id", lambda: "pl.sgjp.sgjp-2099.01.01")
    assert key() != before
