"""CSV for spreadsheets, and the care that any cell of user text needs."""

import csv
import re
from collections.abc import Iterable, Sequence
from typing import BinaryIO

from spejdpy.core.terms import Passage, Term
from spejdpy.report.base import Report

FIELDS = ("doc", "sentence", "start", "end", "text", "lemma", "tags", "depth", "rule", "variant", "group", "context")
CONTEXT = 60

# Polish Excel splits at semicolons. It then meets our quotes in mid-cell and ignores them, so a cell can also start
# after any semicolon or line break in ours, and quotes there are dropped.
_FORMULA = re.compile(
    r"""^(?=[\t\r])
    | (?:^|(?<=[;\t\r\n])) (?= (?:[^\S\t\r\n]|["\0\u200b\ufeff])*+ [-=+@＝＋－＠﹦﹢﹣﹫] )""",
    re.VERBOSE,
)


def protect(cell: str) -> str:
    """Puts an apostrophe wherever a spreadsheet could see the start of a formula.

    >>> print(protect("=1+1;@A1; a-b"))
    '=1+1;'@A1; a-b
    """
    return _FORMULA.sub("'", cell)


def header(own: Sequence[str], columns: Iterable[str]) -> list[str]:
    """A report's own column names, then the glossary's, renamed where they clash."""
    names = list(own)
    for name in columns:
        while name.casefold() in map(str.casefold, names):
            name = f"glossary {name}"
        names.append(name)
    return names


class Sheet:
    """Writes rows of protected cells as UTF-8."""

    def __init__(self, stream: BinaryIO, delimiter: str, line_end: str) -> None:
        self._stream = stream
        self._writer = csv.writer(self, delimiter=delimiter, lineterminator=line_end)

    def write(self, line: str) -> None:
        self._stream.write(line.encode(errors="backslashreplace"))

    def row(self, cells: Iterable[object]) -> None:
        self._writer.writerow(protect(str(cell)) for cell in cells)


def _context(passage: Passage, term: Term) -> str:
    start, end = term.start - passage.start, term.end - passage.start
    before, after = passage.text[max(start - CONTEXT, 0) : start], passage.text[end : end + CONTEXT]
    if start > CONTEXT:
        before = "…" + before.split(" ", 1)[-1]
    if end + CONTEXT < len(passage.text):
        after = after.rsplit(" ", 1)[0] + "…"
    return " ".join((before + term.text + after).split())


class CsvReport(Report):
    def __init__(self, stream: BinaryIO, columns: Sequence[str]) -> None:
        super().__init__(stream, columns)
        self._sheet = Sheet(stream, ",", "\r\n")
        self._sheet.write("\ufeff")  # Without it Excel assumes the local code page.
        self._sheet.row(header(FIELDS, columns))

    def add(self, passage: Passage) -> None:
        for term in passage.terms:
            where = passage.doc, term.sentence, term.start, term.end
            what = term.text, term.lemma, " ".join(term.tags), term.depth, term.rule, term.variant, term.group
            self._sheet.row([*where, *what, _context(passage, term), *(term.columns.get(c, "") for c in self.columns)])
