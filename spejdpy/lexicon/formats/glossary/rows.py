"""What the glossary readers hand on."""

from typing import NamedTuple

from spejdpy.files.sheet import unprotect
from spejdpy.lexicon.formats.lines import tidy


class Record(NamedTuple):
    """A row of a table, before the column of terms is known."""

    line: int
    cells: list[str]

    @property
    def filled(self) -> int:
        return sum(map(bool, self.cells))

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""


class Row(NamedTuple):
    """A term, which is empty if the row lacks one, and the (name, value) pairs that travel with it."""

    term: str
    line: int
    columns: tuple[tuple[str, str], ...] = ()
    sheet: str = ""


def clean(cell: str) -> str:
    """On one line, without stray spaces or the apostrophe that keeps a cell from being a formula."""
    return unprotect(" ".join(tidy(cell).split()))
