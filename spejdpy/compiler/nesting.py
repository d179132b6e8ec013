"""Linking each nested term to its entries: the listed ones, or else one made for it."""

from collections import defaultdict
from collections.abc import Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise
from typing import TypeAlias

from msgspec.structs import replace

from spejdpy.core.errors import Problem
from spejdpy.language.entries import Capitals, Entry, Part, fold, frozen_parts, join_parts, pieces
from spejdpy.language.words import Words
from spejdpy.tags.features import ANY, CASES, NUMBERS, Case, allows, constants, is_variable

Key: TypeAlias = tuple[str, ...]
"""A term as a row of words: the `pieces` of its lemma, or their `WordKeys`."""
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
            if entry.capitals is not Capitals.DISTINCTIVE and not entry.is_whole_cell:
                self.variants[pieces(entry.lemma)].append(entry)
        self.pinned: dict[Part, list[Entry]] = {}
        """Nested parts that only some entries can fill."""

    def options(self, part: Part) -> list[Entry]:
        """The entries that can fill a nested part."""
        return self.pinned.get(part) or self.variants.get(pieces(part.lemma), [])

    def slots(self, entry: Entry, text: Sequence[Part], depth: int = 0) -> Slots:
        """The numbers and cases in which the entry reads as these words and marks."""
        slots, position = set(ALL_SLOTS), 0
        for part in entry.parts:
            width, tag = len(pieces(part.text)), part.features
            possible = self._slots_of_part(part, text[position : position + width], depth)
            fitting = {
                (number, case) for number, case in possible if allows(tag.number, number) and allows(tag.case, case)
            }
            if not fitting:
                return set()
            if part.inflects and is_variable(tag.number):
                slots &= fitting
            elif part.inflects:
                cases = {case for _, case in fitting}
                slots = {(number, case) for number, case in slots if case in cases}
            position += width
        if position != len(text):
            return set()
        return {(number, case) for number, case in slots if allows(entry.features.number, number)}

    def _slots_of_part(self, part: Part, text: Sequence[Part], depth: int) -> Slots:
        if part.nested:
            options = self.options(part) if depth < DEEPEST else []
            return {slot for inner in options for slot in self.slots(inner, text, depth + 1)}
        if not text:
            return set()
        if part.lemma:
            return {tag.number_and_case for tag in self._words.readings_as(part, join_parts(text))}
        return ALL_SLOTS if fold(text[0].text) == fold(part.text) else set()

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
        analysed = [] if listed or fixed else self._words.analyse(part.lemma)
        # The entries as listed, then in either number, then an analysis of a term that the lexicon lacks.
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
    """The entry as a helper. One that no line gave takes the line of the term that needs it."""
    if entry.file:
        return replace(entry, helper=True)
    return replace(entry, helper=True, file=outer.file, line=outer.line)


def _with_free_number(entry: Entry) -> Entry:
    """The entry in either number. A term listed only in the singular can still be plural inside another."""
    parts = (
        replace(part, features=part.features._replace(number="$n")) if part.inflects else part for part in entry.parts
    )
    return replace(entry, parts=tuple(parts), features=entry.features._replace(number="$n"))


def _retagged(part: Part, slots: Slots) -> Part:
    """The nested part with a tag that allows both what was written and what its text shows."""
    tag = part.features

    def distance(slot: tuple[str, str]) -> tuple[bool, bool, bool, tuple[str, str]]:
        number, case = slot
        return not allows(tag.case, case), case != Case.GENITIVE, not allows(tag.number, number), slot

    number, case = min(slots, key=distance)
    numbers = tag.number if allows(tag.number, number) else ANY
    cases = tag.case if allows(tag.case, case) else f"{tag.case}.{case}"
    return replace(part, features=tag._replace(number=numbers, case=cases))
