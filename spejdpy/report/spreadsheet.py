"""CSV for spreadsheets."""

from collections.abc import Sequence
from typing import BinaryIO

from spejdpy.core.sheet import Sheet, header
from spejdpy.core.terms import Passage, Term
from spejdpy.report.base import Report

FIELDS = ("doc", "sentence", "start", "end", "text", "lemma", "tags", "depth", "rule", "variant", "group")
FIELDS_AFTER = ("corrected", "context")
CONTEXT = 60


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
        self._sheet.row(header((*FIELDS, *FIELDS_AFTER), columns))

    def add(self, passage: Passage) -> None:
        for term in passage.terms:
            where = passage.doc, term.sentence, term.start, term.end
            what = term.text, term.lemma, " ".join(term.tags), term.depth, term.rule, term.variant, term.group
            after = "yes" * term.corrected, _context(passage, term)
            self._sheet.row([*where, *what, *after, *(term.columns.get(c, "") for c in self.columns)])
