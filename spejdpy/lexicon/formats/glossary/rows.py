"""The tables and rows that glossary readers produce, and the cleaning of their cells."""

from typing import NamedTuple, TypeAlias

from spejdpy.files.lines import split_lines
from spejdpy.files.sheet import unprotect
from spejdpy.language.entries import Concept
from spejdpy.lexicon.characters import tidy

NamedCells: TypeAlias = tuple[tuple[str, str], ...]
"""Pairs of a column's name and its cell."""


class TableRecord(NamedTuple):
    """A row of a table, before the column of terms is known. Its last cell is not empty."""

    line: int
    cells: list[str]

    @property
    def filled_count(self) -> int:
        return sum(map(bool, self.cells))

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""


class Table(NamedTuple):
    """The rows of a table. `has_header` is set if the layout says that the first is one; else it is searched for."""

    records: list[TableRecord]
    name: str = ""
    has_header: bool = False


class TermRow(NamedTuple):
    """The cell of terms, which is empty if the row lacks one, and the cells that travel with it."""

    term: str
    line: int
    columns: NamedCells = ()
    sheet: str = ""
    """The name of its table, if the file has several."""
    concept: Concept | None = None
    """Given if the file's structure says which rows belong together. Otherwise the columns do."""
    variants: tuple["TermRow", ...] = ()
    """Given if each variant has cells of its own. Otherwise they are read from a column."""


def clean(cell: str) -> str:
    """The cell on one line, without stray spaces or the apostrophe that keeps it from being a formula."""
    return unprotect(" ".join(tidy(cell).split()))


def clean_lines(cell: str) -> str:
    """The cell cleaned line by line. Each break between lines is kept as one LF, since it may separate synonyms."""
    if cell.isprintable():
        return clean(cell)
    return unprotect("\n".join(filter(None, (" ".join(tidy(line).split()) for line in split_lines(cell)))))


def drop_trailing_blanks(cells: list[str]) -> None:
    while cells and not cells[-1]:
        cells.pop()


def in_sheet(sheet: str, message: str) -> str:
    """A message that names the sheet, if there is one to name."""
    return f'sheet "{sheet}": {message}' if sheet else message
