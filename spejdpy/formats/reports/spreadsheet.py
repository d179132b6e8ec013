"""CSV for spreadsheets."""

from collections.abc import Sequence
from typing import BinaryIO

from spejdpy.core.terms import Passage, excerpt
from spejdpy.files.sheet import Sheet, header
from spejdpy.formats.reports.base import Report

FIELDS = ("doc", "sentence", "start", "end", "text", "lemma", "tags", "depth", "rule", "variant", "group")
FIELDS_AFTER = ("corrected", "context")
CONTEXT = 60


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
            context = excerpt(passage.text, term.start - passage.start, term.end - passage.start, CONTEXT)
            after = "yes" * term.corrected, context
            self._sheet.row([*where, *what, *after, *(term.columns.get(c, "") for c in self.columns)])
