"""How often each term occurs, and in which forms."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import BinaryIO

from spejdpy.core.terms import Passage
from spejdpy.files.sheet import Sheet, header
from spejdpy.formats.reports.base import Report

FIELDS = ("lemma", "count", "documents", "forms")


@dataclass(slots=True)
class TermCount:
    lemma: str
    count: int = 0
    documents: int = 0
    last_doc: str | int | None = None
    forms: Counter[str] = field(default_factory=Counter)
    values: dict[tuple[str, str], None] = field(default_factory=dict)

    def forms_seen(self) -> str:
        return " | ".join(f"{form} ({count})" for form, count in self.forms.most_common())

    def column(self, name: str) -> str:
        """Several entries can share a lemma, so a column can have several values."""
        return " | ".join(value for key, value in self.values if key == name and value)


class FrequencyList:
    def __init__(self) -> None:
        self._tallies: dict[str, TermCount] = {}

    def add(self, passage: Passage) -> None:
        for term in passage.terms:
            tally = self._tallies.get(term.lemma) or self._tallies.setdefault(term.lemma, TermCount(term.lemma))
            tally.count += 1
            tally.documents += tally.last_doc != passage.doc
            tally.last_doc = passage.doc
            tally.forms[" ".join(term.text.replace("\xad", "").split())] += 1
            tally.values.update(dict.fromkeys(term.columns.items()))

    def ranked(self) -> list[TermCount]:
        return sorted(self._tallies.values(), key=lambda tally: (-tally.count, tally.lemma.casefold()))


class FrequencyReport(Report):
    def __init__(self, stream: BinaryIO, columns: Sequence[str]) -> None:
        super().__init__(stream, columns)
        self._frequencies = FrequencyList()

    def add(self, passage: Passage) -> None:
        self._frequencies.add(passage)

    def finish(self) -> None:
        rows: list[Sequence[object]] = [header(FIELDS, self.columns)]
        for tally in self._frequencies.ranked():
            rows.append(
                [tally.lemma, tally.count, tally.documents, tally.forms_seen(), *map(tally.column, self.columns)]
            )
        sheet = Sheet(self.stream, "\t", "\n")
        for row in rows:
            # No tabs or line breaks in cells, so that `cut` and `sort` work.
            sheet.row(" ".join(str(cell).split()) for cell in row)
