"""CSV for spreadsheets."""

from collections.abc import Sequence
from typing import BinaryIO

from spejdpy.core.terms import Passage, excerpt
from spejdpy.files.sheet import Sheet, header
from spejdpy.formats.reports.base import Glossary, Report

_PLACE_FIELDS = ("doc", "sentence", "start", "end")
_TERM_FIELDS = ("text", "lemma", "tags", "depth", "rule", "variant", "group")
FIELDS = (*_PLACE_FIELDS, *_TERM_FIELDS, "corrected", "context")
MARK_FIELDS = ("match", "parts")
"""These follow only if the rules can give them values."""
CONTEXT_CHARACTERS = 60
"""How much of the sentence is shown on each side of a term."""


class CsvReport(Report):
    """A row for each term: the `FIELDS`, its place, the glossary's columns, and its candidates if there are several."""

    def __init__(self, stream: BinaryIO, glossary: Glossary, places: Sequence[str] = ()) -> None:
        super().__init__(stream, glossary, places)
        self._sheet = Sheet(stream, ",", "\r\n")
        self._sheet.write("\ufeff")  # Without it Excel assumes the local code page.
        self._has_marks = glossary.has_marks
        fields = (*FIELDS, *(MARK_FIELDS if self._has_marks else ()), *places)
        self._sheet.row([*header(fields, self.columns), "candidates"])

    def add(self, passage: Passage) -> None:
        for term, read in zip(passage.reported, passage.terms, strict=True):
            row: list[object] = [passage.doc, term.sentence, term.start, term.end]
            row += [term.text, term.lemma, " ".join(term.tags), term.depth, term.rule, term.variant, term.group]
            row.append("yes" if term.corrected else "")
            row.append(excerpt(passage.text, read.start - passage.start, read.end - passage.start, CONTEXT_CHARACTERS))
            if self._has_marks:
                row += [" ".join(term.match), " ".join(f"[{start}, {end}]" for start, end in term.parts)]
            row += [getattr(term, name) or "" for name in self.places]
            row += [term.columns.get(name, "") for name in self.columns]
            row.append(" | ".join(map(str, term.candidates)) if len(term.candidates) > 1 else "")
            self._sheet.row(row)
