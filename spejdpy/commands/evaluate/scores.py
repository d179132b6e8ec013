"""Comparing hits with gold terms. docs/evaluation.md defines each score."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from operator import itemgetter
from typing import TypeAlias

from spejdpy.commands.evaluate.gold import GoldDocument, Span, cut_words
from spejdpy.core.errors import Problem

Find: TypeAlias = Callable[[GoldDocument], Iterable[Span]]
CONTEXT = 30


@dataclass
class Share:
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
        shares = {name: share.value for name, share in vars(self).items() if isinstance(share, Share)}
        return shares | {"f1": Share(2 * self.recall.count, self.precision.total + self.recall.total).value}


def score(documents: Iterable[GoldDocument], find: Find) -> Scores:
    """`find` gives the spans of a document's hits, at every depth."""
    scores = Scores()
    for document in documents:
        terms = document.terms
        hits = set(find(document)) - (document.tolerated - terms)
        outer_terms, outer_hits = _outermost(terms), _outermost(hits)
        wrong = {hit for hit in hits if not any(_holds(term, hit) for term in _overlapping(outer_terms, hit))}
        scores.documents += 1
        scores.warnings += cut_words(document)
        scores.correctness.add(term in _overlapping(outer_hits, term) for term in outer_terms)
        scores.weak_correctness.add(_tag_matches(document.words, outer_terms, outer_hits))
        scores.false_positives.add(not _overlapping(outer_terms, hit) for hit in outer_hits)
        scores.partly_found.add(bool(_overlapping(outer_hits, term)) for term in terms)
        scores.precision.add(hit in terms for hit in (hits & terms) | wrong)
        scores.recall.add(term in hits for term in terms)
        # Each error is listed once: a wrong hit on a missed term appears as that term's boundary error.
        missed = _outermost(terms - hits)
        for span in sorted((terms - hits) | {hit for hit in wrong if not _overlapping(missed, hit)}):
            others = _overlapping(outer_hits if span in terms else outer_terms, span)
            scores.errors.append(_error(document, span, others))
    return scores


def _holds(outer: Span, inner: Span) -> bool:
    return outer[0] <= inner[0] and inner[1] <= outer[1]


def _outermost(spans: Iterable[Span]) -> list[Span]:
    kept: list[Span] = []
    for span in sorted(spans, key=lambda span: (span[0], -span[1])):
        if not kept or span[1] > kept[-1][1]:
            kept.append(span)
    return kept


def _reach(spans: Sequence[Span], span: Span) -> tuple[int, int]:
    """The slice of `spans` that overlaps `span`. They are in order, and none holds another."""
    return bisect_right(spans, span[0], key=itemgetter(1)), bisect_left(spans, span[1], key=itemgetter(0))


def _overlapping(spans: Sequence[Span], span: Span) -> Sequence[Span]:
    return spans[slice(*_reach(spans, span))]


def _tags(words: Sequence[Span], spans: list[Span]) -> dict[int, str]:
    reaches = [_reach(words, span) for span in spans]
    return {index: "I" if index > first else "B" for first, end in reaches for index in range(first, end)}


def _tag_matches(words: Sequence[Span], terms: list[Span], hits: list[Span]) -> Iterator[bool]:
    gold, found = _tags(words, terms), _tags(words, hits)
    for first, end in (_reach(words, term) for term in terms):
        yield from (gold.get(index) == found.get(index) for index in range(max(0, first - 1), min(len(words), end + 1)))


def _error(document: GoldDocument, span: Span, others: Sequence[Span]) -> Problem:
    text, (start, end), is_gold = document.text, span, span in document.terms
    kind = "boundary" if others else "missed" if is_gold else "wrong"
    message = f"{kind}: {text[max(0, start - CONTEXT) : start]}[{text[start:end]}]{text[end : end + CONTEXT]}"
    if others:
        message += f" | {'found' if is_gold else 'gold'}: " + ", ".join(f"[{text[a:b]}]" for a, b in others)
    line = document.word_lines[_reach(document.words, span)[0]] if document.word_lines else document.line
    printable = "".join(char if char.isprintable() else " " for char in message.replace("\xad", ""))
    return Problem(" ".join(printable.split()), document.file, line)
