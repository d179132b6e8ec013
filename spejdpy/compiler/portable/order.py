"""The order of the rules: longer terms first, and each nested term in time for the term that holds it.

These two aims pull apart, because a nested term is shorter. It is moved ahead of its outer term only if it can
take no token from a term that should beat it. Otherwise the outer term gets a copy of the nested term's rule
with the rest of the outer term as its context, and the plain rule keeps its place.
"""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby

from spejdpy.compiler.nesting import Key
from spejdpy.compiler.order import specificity
from spejdpy.compiler.portable.shapes import Shape
from spejdpy.compiler.rules import RuleWriter, Surroundings
from spejdpy.grammar.syntax import Pattern
from spejdpy.language.entries import Entry, pieces

NEVER = -1
"""The position of a rule that has not been written."""
_ALONE = Surroundings()


def ranked(shapes: list[Shape]) -> list[Shape]:
    """The shapes in the order of who wins an overlap: the longer, then the left one, then the more specific."""
    by_length = sorted(shapes, key=lambda shape: (-len(shape.keys), specificity(shape.ranks_as)))
    in_order: list[Shape] = []
    for _, equally_long in groupby(by_length, lambda shape: len(shape.keys)):
        in_order += _left_first(list(equally_long))
    return in_order


def _left_first(shapes: list[Shape]) -> Iterator[Shape]:
    """Each term after those whose end can be its start. In a ring of such terms, one has to give way."""
    alike: dict[Key, list[Shape]] = defaultdict(list)
    for shape in shapes:
        alike[shape.keys].append(shape)
    names = sorted(alike, key=lambda keys: (alike[keys][0].entry.lemma.lower(), keys))
    ending: dict[Key, list[Key]] = defaultdict(list)
    for keys in reversed(names):
        for cut in range(1, len(keys)):
            ending[keys[cut:]].append(keys)
    seen = set()
    for name in names:
        if name in seen:
            continue
        seen.add(name)
        stack = [name]
        while stack:
            keys = stack[-1]
            for cut in range(1, len(keys)):
                if waiting := ending.get(keys[:cut]):
                    if (earlier := waiting.pop()) not in seen:
                        seen.add(earlier)
                        stack.append(earlier)
                    break
            else:
                yield from alike[stack.pop()]


class Rivals:
    """Which terms can claim a token of a nested term without having it nested."""

    def __init__(self, shapes: list[Shape]) -> None:
        self._rank = {shape: rank for rank, shape in enumerate(shapes)}
        # The ranks of the shapes that start or end with some words, or hold a nested term's words unmarked.
        self._starting: dict[Key, list[int]] = defaultdict(list)
        self._ending: dict[Key, list[int]] = defaultdict(list)
        self._holding: dict[tuple[Key, Key], list[int]] = defaultdict(list)
        self._hastened = _hastened_by(shapes)
        nested: dict[Key, set[Key]] = defaultdict(set)
        for child in (child for shape in shapes for child in shape.children):
            nested[child.keys].add(pieces(child.entry.lemma))
        if nested:
            lengths = sorted(set(map(len, nested)))
            for rank, shape in enumerate(shapes):
                self._index(rank, shape, nested, lengths)

    def _index(self, rank: int, shape: Shape, nested: dict[Key, set[Key]], lengths: list[int]) -> None:
        keys = shape.keys
        for cut in range(1, len(keys)):
            self._starting[keys[:cut]].append(rank)
            self._ending[keys[cut:]].append(rank)
        for length in lengths:
            for start in range(len(keys) - length + 1):
                stretch = keys[start : start + length]
                for term in nested.get(stretch, ()):
                    if (start, start + length, term) not in shape.spans:
                        self._holding[stretch, term].append(rank)

    def may_advance(self, shape: Shape, to: int) -> bool:
        """Whether the shape's rule can run at rank `to` without passing a rival."""
        if shape not in self._rank:
            return False
        keys = shape.keys
        lists = [self._holding.get((keys, pieces(shape.entry.lemma)))]
        for cut in range(1, len(keys)):
            lists += self._starting.get(keys[cut:]), self._ending.get(keys[:cut])
        unrivalled = all(bisect_left(ranks, to) >= bisect_left(ranks, self._rank[shape]) for ranks in lists if ranks)
        return unrivalled and all(self.may_advance(outer, to) for outer in self._hastened.get(shape, ()))


def _hastened_by(shapes: list[Shape]) -> dict[Shape, list[Shape]]:
    """For each nested shape, the outer ones that building it early would let run early too.

    The shapes of an entry share one rule, which runs at the rank of the longest.
    """
    hastened: dict[Shape, list[Shape]] = defaultdict(list)
    longest: dict[Entry, int] = {}
    for shape in shapes:
        if len(shape.keys) < longest.setdefault(shape.entry, len(shape.keys)):
            for child in shape.children:
                hastened[child].append(shape)
    return hastened


class Sequencer:
    """Puts the rules of all shapes in the order in which they must run."""

    def __init__(self, shapes: list[Shape], writer: RuleWriter) -> None:
        self._shapes = ranked(shapes)
        self._writer = writer
        self._rivals = Rivals(self._shapes)
        self._fillers: dict[Entry, dict[Shape, None]] = defaultdict(dict)
        for shape in self._shapes:
            self._fillers[shape.entry].update(dict.fromkeys(shape.children))
        self._placed: set[Shape] = set()
        self._sequence: list[tuple[Entry, Surroundings]] = []
        self._written_at: dict[tuple[Entry, Surroundings], int] = {}
        self._built_at: dict[Key, int] = {}

    def sequence(self) -> list[tuple[Entry, Surroundings]]:
        """What the writer is to write rules for."""
        for rank, shape in enumerate(self._shapes):
            self._place(shape, rank)
        return self._sequence

    def _place(self, shape: Shape, rank: int) -> None:
        if shape not in self._placed:
            self._placed.add(shape)
            self._write(shape, rank, _ALONE, shape)

    def _write(self, shape: Shape, rank: int, surroundings: Surroundings, outermost: Shape) -> None:
        """Write a shape's rule at this rank, after whatever it needs to have its nested terms built."""
        entry = shape.entry
        for filler in self._fillers.get(entry, ()):
            if filler not in self._placed and self._rivals.may_advance(filler, rank):
                self._place(filler, rank)
        for number, child in enumerate(shape.children):
            if child not in self._placed:
                unbuilt = [self._unbuilt(other) for other in shape.children]
                self._write(child, rank, self._writer.inside(entry, number, unbuilt, surroundings), outermost)
        # Shapes of one entry share a rule, which must run again only if a word it looks at may have been built since.
        term = pieces(entry.lemma)
        built_at = [self._built_at.get(other, NEVER) for _, _, other in outermost.spans[:-1] if other != term]
        latest = max(built_at) if built_at else NEVER
        if self._written_at.get((entry, surroundings), NEVER) <= latest:
            self._written_at[entry, surroundings] = self._built_at[term] = len(self._sequence)
            self._sequence.append((entry, surroundings))

    def _unbuilt(self, shape: Shape) -> Pattern | None:
        """How a nested term looks before its rule has run; None if it has."""
        if shape in self._placed:
            return None
        return self._writer.context(shape.entry, [self._unbuilt(child) for child in shape.children])
