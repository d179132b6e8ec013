"""Linking each nested term to its entries: marked ones, missing ones and ones that nobody marked."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise
from typing import TypeAlias

from msgspec.structs import replace

from spejdpy.compiler.keys import WordKeys
from spejdpy.core.errors import Problem
from spejdpy.lexicon.analysis.plain import analyse_term
from spejdpy.lexicon.model import Entry, Part, fold, frozen_parts, join_parts, pieces
from spejdpy.lexicon.structure import head_of, needs_capitals, noun_phrases
from spejdpy.lexicon.words import Words
from spejdpy.tags.features import ANY, CASES, NUMBERS, Features, allows, constants, is_variable

Key: TypeAlias = tuple[str, ...]
Slots: TypeAlias = set[tuple[str, str]]
"""Pairs of number and case."""
ALL_SLOTS: Slots = {(number, case) for number in NUMBERS for case in CASES}
DEEPEST = 20


def without_cycles(entries: list[Entry]) -> tuple[list[Entry], list[Problem]]:
    """Leave out, and report, the entries by which a term would contain itself."""
    problems = []
    while True:
        graph: dict[Key, dict[Key, Entry]] = defaultdict(dict)
        for entry in entries:
            for part in entry.parts:
                if part.nested:
                    graph[pieces(entry.lemma)][pieces(part.lemma)] = entry
        try:
            TopologicalSorter(graph).prepare()
        except CycleError as error:
            chain = error.args[1][::-1]
            guilty = [graph[outer][inner] for outer, inner in pairwise(chain)]
            path = " contains ".join(f'"{entry.lemma}"' for entry in (*guilty, guilty[0]))
            problems += [entry.problem(f"nested terms form a cycle: {path}") for entry in guilty]
            entries = [entry for entry in entries if entry not in guilty]
        else:
            return entries, problems


class Terms:
    """The lexicon by lemma, with the helper entries made for nested terms that it lacks."""

    def __init__(self, entries: list[Entry], words: Words) -> None:
        self._words = words
        self.variants: dict[Key, list[Entry]] = defaultdict(list)
        for entry in entries:
            if not entry.exact_case:
                self.variants[pieces(entry.lemma)].append(entry)
        self.pinned: dict[Part, list[Entry]] = {}
        """Nested parts that only some entries can fill."""

    def options(self, part: Part) -> list[Entry]:
        return self.pinned.get(part) or self.variants.get(pieces(part.lemma), [])

    def slots(self, entry: Entry, text: Sequence[Part], depth: int = 0) -> Slots:
        """The numbers and cases in which the entry reads as these words and marks."""
        slots, position = set(ALL_SLOTS), 0
        for part in entry.parts:
            width = len(pieces(part.text))
            if part.nested:
                options = self.options(part) if depth < DEEPEST else []
                own = {
                    slot
                    for inner in options
                    for slot in self.slots(inner, text[position : position + width], depth + 1)
                }
            elif position >= len(text):
                return set()
            elif part.lemma:
                found = self._words.readings_as(part, join_parts(text[position : position + width]))
                own = {(tag.number, tag.case) for tag in found}
            else:
                own = ALL_SLOTS if fold(text[position].text) == fold(part.text) else set()
            own = {
                slot for slot in own if allows(part.features.number, slot[0]) and allows(part.features.case, slot[1])
            }
            if not own:
                return set()
            if part.inflects:
                cases = {case for _, case in own}
                slots &= own if is_variable(part.features.number) else {slot for slot in slots if slot[1] in cases}
            position += width
        return {slot for slot in slots if allows(entry.features.number, slot[0])} if position == len(text) else set()

    def link(self, entry: Entry) -> Entry:
        """The entry with every marked nested term able to match what the lemma shows."""
        if not any(part.nested for part in entry.parts):
            return entry
        return replace(entry, parts=tuple(self._link(part, entry) if part.nested else part for part in entry.parts))

    def _link(self, part: Part, outer: Entry) -> Part:
        tag, text = part.features, frozen_parts(part.text)
        listed = self.variants.get(pieces(part.lemma), [])
        if listed and (outer.variant or not tag.case):
            return part
        fixed = bool(constants(tag.case) and constants(tag.number)) and not outer.variant
        freed = [_with_free_number(entry) for entry in listed]
        analysed = [] if listed or fixed else analyse_term(part.lemma, self._words)
        for candidates in (listed, freed, analysed):
            slots = {slot for entry in candidates for slot in self.slots(entry, text)}
            if not slots:
                continue
            if not any(allows(tag.number, number) and allows(tag.case, case) for number, case in slots):
                if candidates is listed and any(self.slots(entry, text) > slots for entry in freed):
                    continue
                part = _retagged(part, slots)
            if candidates is not listed:
                self.pinned[part] = [*listed, *(_helper(entry, outer) for entry in candidates)]
            return part
        # As in the paper: a rule for just the form that the outer term has.
        self.pinned[part] = [*listed, _helper(Entry(part.lemma, tag, tuple(text)), outer)]
        return part


def _helper(entry: Entry, outer: Entry) -> Entry:
    return (
        replace(entry, helper=True, file=outer.file, line=outer.line) if not entry.file else replace(entry, helper=True)
    )


def _with_free_number(entry: Entry) -> Entry:
    """A term listed only in the singular can still be plural inside another."""
    parts = (
        replace(part, features=part.features._replace(number="$n")) if part.inflects else part for part in entry.parts
    )
    return replace(entry, parts=tuple(parts), features=entry.features._replace(number="$n"))


def _retagged(part: Part, slots: Slots) -> Part:
    """A nested part whose tag does not fit its text. Either may be the mistake, so both are allowed."""
    tag = part.features
    number, case = min(
        slots, key=lambda s: (not allows(tag.case, s[1]), s[1] != "gen", not allows(tag.number, s[0]), s)
    )
    numbers = tag.number if allows(tag.number, number) else ANY
    return replace(
        part, features=tag._replace(number=numbers, case=tag.case if allows(tag.case, case) else f"{tag.case}.{case}")
    )


class UnmarkedTerms:
    """Finds terms inside other terms, where the lexicon did not put them in braces."""

    def __init__(self, entries: list[Entry], terms: Terms, keys: WordKeys) -> None:
        self._terms = terms
        self._keys = keys
        self._by_words: dict[Key, list[Entry]] = defaultdict(list)
        for entry in entries:
            # An ellipsis is too weak a sign of its term, but an acronym is not.
            if not entry.exact_case and (not entry.variant or not any(part.lemma for part in entry.parts)):
                self._by_words[self._keys.of_all(entry.parts)].append(entry)

    def nest(self, entry: Entry) -> Entry:
        """The entry with such terms marked, the longest first and then the leftmost."""
        parts = entry.parts
        keys = [self._keys.of_all([part]) for part in parts]
        found: dict[int, tuple[int, Part]] = {}
        taken: set[int] = set()
        for width in range(len(parts) - 1, 0, -1):
            for start in range(len(parts) - width + 1):
                candidates = self._by_words.get(sum(keys[start : start + width], ()), [])
                span = range(start, start + width)
                free = candidates and taken.isdisjoint(span) and _may_be_a_term(parts, span)
                if free and (nested := next(self._nested_parts(entry, span, candidates), None)):
                    found[start] = width, nested
                    taken.update(span)
        if not found:
            return entry
        kept = (
            found[at][1] if at in found else part for at, part in enumerate(parts) if at in found or at not in taken
        )
        return replace(entry, parts=tuple(kept))

    def _nested_parts(self, outer: Entry, span: range, candidates: list[Entry]) -> Iterator[Part]:
        own = outer.parts[span.start : span.stop]
        text = join_parts(own)
        for inner in candidates:
            if pieces(inner.lemma) == pieces(outer.lemma) or not text.startswith(needs_capitals(inner)):
                continue
            if not any(part.lemma for part in own):
                if self._terms.slots(inner, own):
                    part = Part(text, inner.lemma, nested=True, glued=own[0].glued)
                    self._terms.pinned.setdefault(part, [inner])
                    yield part
            elif (head := head_of(inner)) is not None and _inflects_alike(outer, span, inner, head):
                tag = own[head].features
                yield Part(text, inner.lemma, Features(tag.pos, tag.number, tag.case, tag.gender), True, own[0].glued)


def _may_be_a_term(parts: Sequence[Part], span: range) -> bool:
    """Not if it is a nested term already, or starts or ends inside a hyphenated word."""
    if len(span) == 1 and parts[span.start].nested:
        return False
    edges = (parts[at - 1 : at + 1] for at in (span.start, span.stop) if 0 < at < len(parts))
    return not any(after.glued and {fold(before.text), fold(after.text)} & {"-", "'"} for before, after in edges)


def _inflects_alike(outer: Entry, span: range, inner: Entry, head: int) -> bool:
    """Whether the inner term matches every form that this stretch of the outer one takes, and agrees as it does."""
    own = outer.parts[span.start : span.stop]
    if len(own) != len(inner.parts):
        return False
    for ours, theirs in zip(own, inner.parts, strict=True):
        mine, other = ours.features, theirs.features
        if (
            (fold(ours.lemma or ours.text), ours.nested, ours.inflects)
            != (fold(theirs.lemma or theirs.text), theirs.nested, theirs.inflects)
            or (constants(other.number) and other.number != mine.number)
            or (constants(other.case) and other.case != mine.case)
            or (mine.degree, mine.negation, ours.is_noun) != (other.degree, other.negation, theirs.is_noun)
        ):
            return False
    inner_head = span.start + head
    crossing = [phrase for phrase in noun_phrases(outer) if {at in span for at in phrase} == {True, False}]
    return all(inner_head in phrase for phrase in crossing) and head_of(outer) not in set(span) - {inner_head}
