"""An aligned table for a terminal or a pipe."""

import unicodedata
from collections.abc import Sequence
from itertools import groupby
from typing import BinaryIO

from spejdpy.core.terms import Passage
from spejdpy.formats.reports.base import Report
from spejdpy.tags.packing import compact_tags

FIELDS = ("text", "lemma", "tags", "position")
BATCH = 200  # Rows are measured this many at a time, so memory is bounded; columns only ever widen.
WIDEST = 48  # A longer cell is printed whole, but does not widen the other rows.


def _printable(text: str) -> str:
    """One line, with nothing that a terminal would obey. Invisible formatting, such as soft hyphens, is dropped."""
    text = " ".join(text.split())
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() else "\ufffd" for char in text if unicodedata.category(char) != "Cf")


def _width(text: str) -> int:
    if max(text, default="") < "\u0300":
        return len(text)
    return sum(1 + (unicodedata.east_asian_width(char) in "WF") for char in text if not unicodedata.combining(char))


class TableReport(Report):
    def __init__(self, stream: BinaryIO, columns: Sequence[str]) -> None:
        super().__init__(stream, columns)
        self._header = [*FIELDS, *map(_printable, columns)]
        self._widths = list(map(_width, self._header))
        self._rows: list[tuple[str, list[str]]] = []
        self._doc: str | None = None

    def add(self, passage: Passage) -> None:
        for term in passage.terms:
            tags = f"{term.group} {compact_tags(term.tags)}" + " (corrected)" * term.corrected
            cells = [term.lemma, tags, f"{term.start}-{term.end}", *(term.columns.get(c, "") for c in self.columns)]
            self._rows.append((str(passage.doc), ["  " * term.depth + _printable(term.text), *map(_printable, cells)]))
        if len(self._rows) >= BATCH:
            self._flush()

    def finish(self) -> None:
        self._flush()
        if self._doc is None:
            self.stream.write(b"no terms found\n")

    def _flush(self) -> None:
        for _, cells in self._rows:
            self._widths = [max(old, min(_width(c), WIDEST)) for old, c in zip(self._widths, cells, strict=True)]
        lines: list[str] = []
        for doc, rows in groupby(self._rows, lambda row: row[0]):
            if self._doc is None:
                lines += self._line(self._header), self._line(["-" * width for width in self._widths])
            if doc != self._doc:
                lines.append(("" if self._doc is None else "\n") + f"# {_printable(doc)}\n")
                self._doc = doc
            lines += (self._line(cells) for _, cells in rows)
        self.stream.write("".join(lines).encode())
        self._rows.clear()

    def _line(self, cells: list[str]) -> str:
        padded = (cell + " " * (width - _width(cell)) for cell, width in zip(cells, self._widths, strict=True))
        return "  ".join(padded).rstrip() + "\n"
