import shutil

import pytest

from tests.released.cases import FOLDER


@pytest.fixture
def released_files(tmp_path, monkeypatch):
    """A working folder with copies of sources/ and written/."""
    for name in ("sources", "written"):
        shutil.copytree(FOLDER / name, tmp_path / name)
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def spacy():
    """spaCy, knowing the component even where spejdpy is not installed."""
    module = pytest.importorskip("spacy")
    import spejdpy.spacy_component  # noqa: F401

    return module
