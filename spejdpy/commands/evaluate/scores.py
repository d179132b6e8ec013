"""Comparing hits with gold terms. docs/find-terms/evaluation.md defines each score."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from spejdpy.commands.evaluate.gold import GoldDocument, Span, cut_words
from spejdpy.commands.evaluate.overlap import holds, outermost, overlapping, overlapping_indices
from spejdpy.core.errors import Problem
from spejdpy.text.normalising import SOFT_HYPHEN

Find: TypeAlias = Callable[[GoldDocument], Iterable[Span]]
"""Gives the spans of a document's hits, at every depth."""

CONTEXT_CHARACTERS = 30
"""How much text is shown on each side of an error."""


@dataclass
class Share:
    """So many out of so many."""

    count: int = 0
    total: int = 0

    def add(self, outcomes: Iterable[bool]) -> None:
        for outcome in outcomes:
            self.count += outcome
            self.total += 1

    @property
    def value(self) -> float:
        return self.count / self.total if self.total else 0.0


@dataclass
class Scores:
    """One method's results. `errors` lists its mistakes, and `warnings` the doubtful places in the gold."""

    correctness: Share = field(default_factory=Share)
    weak_correctness: Share = field(default_factory=Share)
    false_positives: Share = field(default_factory=Share)
    partly_found: Share = field(default_factory=Share)
    precision: Share = field(default_factory=Share)
    recall: Share = field(default_factory=Share)
    documents: int = 0
    errors: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)

    def values(self) -> dict[str, float]:
        """Each score from 0 to 1, by name."""
        shares = {name: share.value for name, share in vars(self).items() if isinstance(share, Share)}
        f1 = Share(2 * self.recall.count, self.precision.total + self.recall.total)
        return shares | {"f1": f1.value}


def score(documents: Iterable[GoldDocument], find: Find) -> Scores:
    """How well `find` does on all the documents together."""
    scores = Scores()
    for document in documents:
        _HitsAgainstGold(document, find(document)).add_to(scores)
    return scores


class _HitsAgainstGold:
    """One document's hits beside its gold terms."""

    def __init__(self, document: GoldDocument, hits: Iterable[Span]) -> None:
        self._document = document
        self._terms = document.terms
        self._hits = set(hits) - (document.tolerated - document.terms)
        self._outer_terms = outermost(self._terms)
        self._outer_hits = outermost(self._hits)
        # A hit inside a gold term is neither right nor wrong, since the gold need not mark nested terms.
        self._wrong_hits = {hit for hit in self._hits if not self._is_within_gold(hit)}

    def add_to(self, scores: Scores) -> None:
        terms, hits, outer_terms, outer_hits = self._terms, self._hits, self._outer_terms, self._outer_hits
        scores.documents += 1
        scores.correctness.add(term in overlapping(outer_hits, term) for term in outer_terms)
        scores.weak_correctness.add(self._tag_agreements())
        scores.false_positives.add(not overlapping(outer_terms, hit) for hit in outer_hits)
        scores.partly_found.add(bool(overlapping(outer_hits, term)) for term in terms)
        scores.precision.add(hit in terms for hit in (hits & terms) | self._wrong_hits)
        scores.recall.add(term in hits for term in terms)
        scores.warnings += cut_words(self._document)
        scores.errors += self._errors()

    def _is_within_gold(self, hit: Span) -> bool:
        return any(holds(term, hit) for term in overlapping(self._outer_terms, hit))

    def _tag_agreements(self) -> Iterator[bool]:
        """For each word of a gold term, and one on either side, whether the hits give it the gold's B/I/O tag."""
        words = self._document.words
        gold_tags, hit_tags = _tags(words, self._outer_terms), _tags(words, self._outer_hits)
        for term in self._outer_terms:
            inside = overlapping_indices(words, term)
            for index in range(max(0, inside.start - 1), min(len(words), inside.stop + 1)):
                yield gold_tags.get(index) == hit_tags.get(index)

    def _errors(self) -> Iterator[Problem]:
        """The missed terms and wrong hits in text order. A wrong hit on a missed term is only that term's error."""
        missed = self._terms - self._hits
        outer_missed = outermost(missed)
        stray_hits = {hit for hit in self._wrong_hits if not overlapping(outer_missed, hit)}
        for span in sorted(missed | stray_hits):
            yield Problem(_printable(self._message(span)), self._document.file, self._line_of(span))

    def _message(self, span: Span) -> str:
        text = self._document.text
        if span in self._terms:
            mistake, other_side, rivals = "missed", "found", overlapping(self._outer_hits, span)
        else:
            mistake, other_side, rivals = "wrong", "gold", overlapping(self._outer_terms, span)
        if not rivals:
            return f"{mistake}: {_in_context(text, span)}"
        listed = ", ".join(f"[{text[start:end]}]" for start, end in rivals)
        return f"boundary: {_in_context(text, span)} | {other_side}: {listed}"

    def _line_of(self, span: Span) -> int:
        document = self._document
        if not document.word_lines:
            return document.line
        return document.word_lines[overlapping_indices(document.words, span).start]


def _tags(words: Sequence[Span], spans: list[Span]) -> dict[int, str]:
    """B or I for the index of each word that is in one of the spans."""
    tags = {}
    for span in spans:
        inside = overlapping_indices(words, span)
        for index in inside:
            tags[index] = "B" if index == inside.start else "I"
    return tags


def _in_context(text: str, span: Span) -> str:
    start, end = span
    before, after = text[max(0, start - CONTEXT_CHARACTERS) : start], text[end : end + CONTEXT_CHARACTERS]
    return f"{before}[{text[start:end]}]{after}"


def _printable(message: str) -> str:
    """The message on one line, with nothing that a terminal would obey."""
    printable = "".join(char if char.isprintable() else " " for char in message.replace(SOFT_HYPHEN, ""))
    return " ".join(printable.split())
