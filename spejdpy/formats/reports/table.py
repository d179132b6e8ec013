"""An aligned table for a terminal or a pipe."""

import unicodedata
from collections.abc import Iterator, Sequence
from typing import BinaryIO, NamedTuple

from spejdpy.core.terms import Candidate, Passage, Term
from spejdpy.formats.reports.base import Glossary, Report
from spejdpy.tags.packing import compact_tags

FIELDS = ("text", "lemma", "tags", "position")
BATCH = 200
"""Rows are measured this many at a time, so memory is bounded; columns only ever widen."""
WIDEST = 48
"""A longer cell is printed whole, but does not widen the other rows."""
_INDENT = "  "
_FIRST_COMBINING_MARK = "\u0300"


class _TableRow(NamedTuple):
    doc: str
    cells: list[str]


class TableReport(Report):
    """A row for each term, under its document's name. A nested term is indented, and so are several candidates."""

    def __init__(self, stream: BinaryIO, glossary: Glossary, places: Sequence[str] = ()) -> None:
        super().__init__(stream, glossary, places)
        self._places = [name for name in places if name != "source"]
        self._header = [*FIELDS, *self._places, *map(_printable, self.columns)]
        self._widths = list(map(_width, self._header))
        self._rows: list[_TableRow] = []
        self._last_doc: str | None = None

    def add(self, passage: Passage) -> None:
        for term, read in zip(passage.reported, passage.terms, strict=True):
            self._rows.append(_TableRow(str(passage.doc), self._cells(term, read.text)))
            for candidate in term.candidates if len(term.candidates) > 1 else ():
                self._rows.append(_TableRow(str(passage.doc), self._candidate_cells(candidate, term.depth)))
        if len(self._rows) >= BATCH:
            self._flush()

    def finish(self) -> None:
        self._flush()
        if self._last_doc is None:
            self.stream.write(b"no terms found\n")

    def _cells(self, term: Term, text: str) -> list[str]:
        tags = f"{term.group} {compact_tags(term.tags)}"
        if term.corrected:
            tags += " (corrected)"
        if term.match:
            tags += f" ({', '.join(term.match)})"
        if len(term.candidates) > 1:
            tags += f" ({len(term.candidates)} candidates)"
        others = [term.lemma, tags, f"{term.start}-{term.end}"]
        others += [str(getattr(term, name) or "") for name in self._places]
        others += [term.columns.get(name, "") * (len(term.candidates) < 2) for name in self.columns]
        return [_INDENT * term.depth + _printable(text), *map(_printable, others)]

    def _candidate_cells(self, candidate: Candidate, depth: int) -> list[str]:
        others = [candidate.lemma, f"(line {candidate.line})", "", *[""] * len(self._places)]
        others += [candidate.columns.get(name, "") for name in self.columns]
        return [_INDENT * (depth + 1) + "?", *map(_printable, others)]

    def _flush(self) -> None:
        for row in self._rows:
            for column, cell in enumerate(row.cells):
                self._widths[column] = max(self._widths[column], min(_width(cell), WIDEST))
        self.stream.write("".join(self._lines()).encode())
        self._rows.clear()

    def _lines(self) -> Iterator[str]:
        for row in self._rows:
            if row.doc != self._last_doc:
                yield self._heading() if self._last_doc is None else "\n"
                yield f"# {_printable(row.doc)}\n"
                self._last_doc = row.doc
            yield self._line(row.cells)

    def _heading(self) -> str:
        return self._line(self._header) + self._line(["-" * width for width in self._widths])

    def _line(self, cells: list[str]) -> str:
        padded = (cell + " " * (width - _width(cell)) for cell, width in zip(cells, self._widths, strict=True))
        return "  ".join(padded).rstrip() + "\n"


def _printable(text: str) -> str:
    """One line, with nothing that a terminal would obey. Invisible formatting, such as soft hyphens, is dropped."""
    text = " ".join(text.split())
    if text.isprintable():
        return text
    visible = (char for char in text if unicodedata.category(char) != "Cf")
    return "".join(char if char.isprintable() else "\ufffd" for char in visible)


def _width(text: str) -> int:
    """How many columns of a terminal the text takes."""
    if max(text, default="") < _FIRST_COMBINING_MARK:
        return len(text)
    return sum(map(_character_width, text))


def _character_width(char: str) -> int:
    if unicodedata.combining(char):
        return 0
    return 2 if unicodedata.east_asian_width(char) in ("W", "F") else 1
