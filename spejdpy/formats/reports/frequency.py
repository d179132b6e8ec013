"""How often each term occurs, and in which forms."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import BinaryIO

from spejdpy.core.terms import Passage, Term
from spejdpy.files.sheet import Sheet, header
from spejdpy.formats.reports.base import Glossary, Report
from spejdpy.text.normalising import SOFT_HYPHEN

FIELDS = ("lemma", "count", "documents", "forms")


@dataclass(slots=True)
class TermCount:
    """The occurrences of one lemma. `column_values` has each column's name and value, in the order first seen."""

    lemma: str
    count: int = 0
    documents: int = 0
    last_doc: str | int | None = None
    forms: Counter[str] = field(default_factory=Counter)
    column_values: dict[tuple[str, str], None] = field(default_factory=dict)

    def add(self, term: Term, doc: str | int) -> None:
        self.count += 1
        if doc != self.last_doc:
            self.documents += 1
            self.last_doc = doc
        self.forms[_on_one_line(term.text.replace(SOFT_HYPHEN, ""))] += 1
        self.column_values.update(dict.fromkeys(term.columns.items()))

    def forms_seen(self) -> str:
        return " | ".join(f"{form} ({count})" for form, count in self.forms.most_common())

    def column(self, name: str) -> str:
        """A glossary column's values. There may be several, since several entries can share a lemma."""
        return " | ".join(value for column, value in self.column_values if column == name and value)


class FrequencyList:
    """Counts terms by their lemmas."""

    def __init__(self) -> None:
        self._counts: dict[str, TermCount] = {}

    def add(self, passage: Passage) -> None:
        for term in passage.terms:
            if term.lemma not in self._counts:
                self._counts[term.lemma] = TermCount(term.lemma)
            self._counts[term.lemma].add(term, passage.doc)

    def ranked(self) -> list[TermCount]:
        """The commonest first, and then in alphabetical order."""
        return sorted(self._counts.values(), key=lambda term: (-term.count, term.lemma.casefold()))


class FrequencyReport(Report):
    """A line for each lemma, with tabs between its cells."""

    def __init__(self, stream: BinaryIO, glossary: Glossary, places: Sequence[str] = ()) -> None:
        super().__init__(stream, glossary, places)
        self._frequencies = FrequencyList()
        self._sheet = Sheet(stream, "\t", "\n")

    def add(self, passage: Passage) -> None:
        self._frequencies.add(passage)

    def finish(self) -> None:
        self._row(header(FIELDS, self.columns))
        for term in self._frequencies.ranked():
            self._row([term.lemma, term.count, term.documents, term.forms_seen(), *map(term.column, self.columns)])

    def _row(self, cells: Iterable[object]) -> None:
        # No tabs or line breaks in cells, so that `cut` and `sort` work.
        self._sheet.row(_on_one_line(str(cell)) for cell in cells)


def _on_one_line(text: str) -> str:
    return " ".join(text.split())
