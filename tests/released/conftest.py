import shutil

import pytest

from tests.released.cases import RELEASES


@pytest.fixture
def release(request):
    """The release in whose folder the test is. A test outside those folders takes it as a parameter."""
    return RELEASES[request.path.parent.name]


@pytest.fixture
def released_files(release, tmp_path, monkeypatch):
    """A working folder with copies of the release's sources/ and written/."""
    for name in ("sources", "written"):
        shutil.copytree(release.folder / name, tmp_path / name)
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def spacy():
    """spaCy, knowing the component even where spejdpy is not installed."""
    module = pytest.importorskip("spacy")
    import spejdpy.spacy_component  # noqa: F401

    return module
