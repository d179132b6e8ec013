"""The generated references say what the code says."""

import pytest

from tools.references import FOLDER, PAGES


@pytest.mark.parametrize("columns", ["40", "200"])
@pytest.mark.parametrize("name", PAGES)
def test_a_reference_is_current_in_any_terminal(name, columns, monkeypatch):
    monkeypatch.setenv("COLUMNS", columns)
    assert (FOLDER / name).read_text("utf-8") == PAGES[name](), "run: make docs"
