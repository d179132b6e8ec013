"""The terms of the lexicon that were never found."""

from collections.abc import Sequence
from typing import BinaryIO

from spejdpy.core.terms import Passage
from spejdpy.files.sheet import Sheet, header
from spejdpy.formats.reports.base import Glossary, Report

FIELDS = ("lemma", "file", "line")


class UnusedReport(Report):
    """A line for each such term, with tabs between its cells."""

    def __init__(self, stream: BinaryIO, glossary: Glossary, places: Sequence[str] = ()) -> None:
        super().__init__(stream, glossary, places)
        self._found: set[str] = set()

    def add(self, passage: Passage) -> None:
        self._found.update(candidate.lemma for term in passage.terms for candidate in term.candidates)

    def finish(self) -> None:
        sheet = Sheet(self.stream, "\t", "\n")
        sheet.row(header(FIELDS, self.columns))
        for term in self.glossary.listed_terms():
            if term.lemma not in self._found:
                sheet.row([term.lemma, term.file, term.line, *(term.columns.get(name, "") for name in self.columns)])
