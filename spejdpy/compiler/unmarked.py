"""Terms inside other terms, where the lexicon did not put them in braces."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from msgspec.structs import replace

from spejdpy.compiler.keys import WordKeys
from spejdpy.compiler.nesting import Key, Terms
from spejdpy.language.entries import Capitals, Entry, Part, fold, frozen_parts, join_parts, pieces
from spejdpy.language.lists import WordClasses
from spejdpy.language.words import Words
from spejdpy.lexicon.structure import head_of, needs_capitals, noun_phrases
from spejdpy.tags.features import Case, Features, Pos, constants

MOST_OCCASIONAL = 3
"""Each term that is nested in only some forms of an entry doubles the entry's rules."""


class _Nesting(NamedTuple):
    """A term at some place in another.

    Attributes:
        part: What stands for the `span` of the outer term's parts.
        is_occasional: Some forms of the outer term do not hold it.
        number: The one number in which they do, if that is why.
    """

    span: range
    part: Part
    is_occasional: bool = False
    number: str = ""


class UnmarkedTerms:
    """Finds the terms that stand in an entry without braces."""

    def __init__(self, entries: list[Entry], terms: Terms, keys: WordKeys, words: Words) -> None:
        self._terms = terms
        self._keys = keys
        self._words = words
        self._by_words: dict[Key, list[Entry]] = defaultdict(list)
        for entry in entries:
            # An ellipsis is too weak a sign of its term, but an acronym is not.
            is_weak = entry.variant and any(part.lemma for part in entry.parts)
            if entry.capitals is not Capitals.DISTINCTIVE and not entry.is_whole_cell and not is_weak:
                self._by_words[self._keys.of_all(entry.parts)].append(entry)

    def versions(self, entry: Entry) -> list[Entry]:
        """The entry with inner terms marked: first with all of them, and last with those that every form holds."""
        found = list(self._nestings(entry, certain_only=False))
        occasional = [nesting for nesting in found if nesting.is_occasional][:MOST_OCCASIONAL]
        if not occasional:
            return [_marked(entry, found)]
        certain = [nesting for nesting in found if not nesting.is_occasional]
        choices = (some for size in range(len(occasional), 0, -1) for some in combinations(occasional, size))
        versions = [_marked(entry, [*certain, *some]) for some in choices]
        return [*versions, _marked(entry, list(self._nestings(entry, certain_only=True)))]

    def _nestings(self, entry: Entry, *, certain_only: bool) -> Iterator[_Nesting]:
        """The inner terms that do not overlap, the longest first and then the leftmost."""
        parts = entry.parts
        keys = list(map(self._keys.of, parts))
        taken: set[int] = set()
        for width in range(len(parts) - 1, 0, -1):
            for start in range(len(parts) - width + 1):
                candidates = self._by_words.get(sum(keys[start : start + width], ()))
                if not candidates:
                    continue
                span = range(start, start + width)
                if not taken.isdisjoint(span) or not _may_be_a_term(parts, span):
                    continue
                fitting = filter(None, (self._nesting(entry, span, inner) for inner in candidates))
                best = min(fitting, key=lambda nesting: nesting.is_occasional, default=None)
                if best and not (certain_only and best.is_occasional):
                    taken.update(span)
                    yield best

    def _nesting(self, outer: Entry, span: range, inner: Entry) -> _Nesting | None:
        """How the inner term stands for this stretch of the outer one, if it does."""
        stretch = outer.parts[span.start : span.stop]
        text, glued = join_parts(stretch), stretch[0].glued
        if pieces(inner.lemma) == pieces(outer.lemma) or (inner.is_verbal and not outer.is_verbal):
            return None
        lacks_capitals = not text.startswith(needs_capitals(inner))
        if lacks_capitals and not any(part.lemma for part in inner.parts):
            return None  # "po" is not the acronym PO.
        needs_more = lacks_capitals or (inner.capitals.are_required and not _keeps_the_capitals_of(inner, outer, text))
        # A term in braces may have variants and numbers that the inner term does not allow for.
        needs_more |= _flattened(stretch) != list(stretch) and not _has_the_same_nested_terms(inner, stretch)
        if not any(part.lemma for part in _flattened(stretch)):
            if inner.is_verbal or not self._terms.slots(inner, _flattened(stretch)):
                return None
            part = Part(text, inner.lemma, nested=True, glued=glued)
            self._terms.pinned.setdefault(part, [inner])
            return _Nesting(span, part, needs_more)
        head = head_of(inner)
        if head is None:
            return None
        if self._is_its_gerund(inner, stretch):
            return _Nesting(span, Part(text, inner.lemma, Features(Pos.GERUND), nested=True, glued=glued), True)
        as_listed, inner = inner, self._with_lemmas_of(stretch, inner)
        needs_more |= inner != as_listed
        if (position := _place_of_head(outer, span, inner, head, self._words.lists.classes)) is None:
            return None
        tag, limit = outer.parts[position].features, inner.parts[head].features.number
        part = Part(text, inner.lemma, Features(tag.pos, *tag.agreement), nested=True, glued=glued)
        number = limit if constants(limit) and limit != tag.number else ""
        return _Nesting(span, part, needs_more or bool(number), number)

    def _with_lemmas_of(self, stretch: Sequence[Part], inner: Entry) -> Entry:
        """The inner term with the stretch's lemma for a noun that shares its forms: `warunek` and `warunki`."""
        parts = list(inner.parts)
        for position, (theirs, ours) in enumerate(zip(inner.parts, stretch, strict=False)):
            are_nouns = all(part.inflects and part.is_noun and not part.nested for part in (theirs, ours))
            if are_nouns and any(tag.case == Case.NOMINATIVE for tag in self._words.readings_as(theirs, ours.text)):
                parts[position] = (
                    theirs if fold(theirs.lemma) == fold(ours.lemma) else replace(theirs, lemma=ours.lemma)
                )
        return replace(inner, parts=tuple(parts))

    def _is_its_gerund(self, inner: Entry, stretch: Sequence[Part]) -> bool:
        """Whether the stretch is a verb, and the inner term the noun that is its gerund."""
        if len(stretch) != 1 or not stretch[0].is_verb or inner.is_verbal or len(inner.parts) != 1:
            return False
        return any(
            tag.pos == Pos.GERUND and tag.case == Case.NOMINATIVE
            for tag in self._words.readings_as(stretch[0], inner.text)
        )


def _marked(entry: Entry, nestings: list[_Nesting]) -> Entry:
    """The entry with these terms nested, and in the number that they ask for."""
    if not nestings:
        return entry
    nested_at = {nesting.span.start: nesting.part for nesting in nestings}
    taken = {position for nesting in nestings for position in nesting.span}
    kept = [position for position in range(len(entry.parts)) if position in nested_at or position not in taken]
    parts = [nested_at.get(position, entry.parts[position]) for position in kept]
    for nesting in nestings:
        if nesting.number:
            variable = nesting.part.features.number
            parts = [
                replace(part, features=part.features._replace(number=nesting.number))
                if part.features.number == variable
                else part
                for part in parts
            ]
    return replace(entry, parts=tuple(parts))


def _keeps_the_capitals_of(inner: Entry, outer: Entry, text: str) -> bool:
    """Whether every text that the outer term matches has, in this stretch, the capitals that the inner one needs."""
    pairs = zip(inner.text.split(), text.split(), strict=False)
    return outer.capitals.are_required and all(found[0].isupper() for word, found in pairs if word[0].isupper())


def _may_be_a_term(parts: Sequence[Part], span: range) -> bool:
    """False if the stretch is a nested term already, or starts or ends inside a hyphenated word."""
    if len(span) == 1 and parts[span.start].nested:
        return False
    neighbours = (parts[edge - 1 : edge + 1] for edge in (span.start, span.stop) if 0 < edge < len(parts))
    return not any(after.glued and {fold(before.text), fold(after.text)} & {"-", "'"} for before, after in neighbours)


def _is_fixed_term(part: Part) -> bool:
    return part.nested and not part.inflects and not part.is_verb


def _flattened(parts: Sequence[Part]) -> list[Part]:
    """The parts, with each nested term that does not inflect as the frozen words that it has in the base form."""
    spelt = (frozen_parts(part.text, glued=part.glued) if _is_fixed_term(part) else [part] for part in parts)
    return [piece for its_pieces in spelt for piece in its_pieces]


def _has_the_same_nested_terms(inner: Entry, stretch: Sequence[Part]) -> bool:
    return len(stretch) == len(inner.parts) and all(map(_covers, inner.parts, stretch))


def _place_of_head(outer: Entry, span: range, inner: Entry, head: int, classes: WordClasses) -> int | None:
    """Where the inner term's head is in the outer one; None unless this stretch has its words and agrees as it does."""
    ours, theirs = _flattened(outer.parts[span.start : span.stop]), _flattened(inner.parts)
    if len(ours) != len(theirs) or not all(map(_covers, theirs, ours)) or _is_fixed_term(inner.parts[head]):
        return None
    varying = [
        position for position in span if outer.parts[position].lemma and not _is_fixed_term(outer.parts[position])
    ]
    inner_head = varying[sum(bool(part.lemma) for part in _flattened(inner.parts[:head]))]
    # Once nested, the stretch agrees with the rest only through the inner term's head.
    for phrase in noun_phrases(outer, classes):
        inside = [position for position in phrase if position in span]
        if 0 < len(inside) < len(phrase) and inner_head not in phrase:
            return None
    return None if head_of(outer) in set(span) - {inner_head} else inner_head


def _covers(inner: Part, outer: Part) -> bool:
    """Whether a part of the inner term is the same word as this part of the outer one, in a form that both allow."""

    def identity(part: Part) -> tuple[object, ...]:
        tag = part.features
        return (
            fold(part.lemma or part.text),
            part.nested,
            part.inflects,
            part.is_noun,
            part.is_verb,
            tag.degree,
            tag.negation,
        )

    limits, wanted = inner.features, outer.features
    return (
        identity(inner) == identity(outer)
        and (not constants(limits.number) or not constants(wanted.number) or limits.number == wanted.number)
        and (not constants(limits.case) or limits.case == wanted.case)
    )
