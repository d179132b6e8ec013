"""Finding which indexed rules a sentence calls for, at a cost that ignores the size of the grammar."""

from collections.abc import Callable, Iterable
from heapq import heappush
from typing import TypeAlias

from spejdpy.core.memo import Memo
from spejdpy.core.model import AnyForm, Entity, Form
from spejdpy.engine.program import Program

Followers: TypeAlias = dict[str, list[int]]
Postings: TypeAlias = tuple[tuple[str, ...], list[int], Followers, Callable[[Iterable[str]], bool]]
"""A form's words that end some pair, the rules filed under one of its words, the words that may follow it, and
a test that none of those is among the given words."""
_NO_FOLLOWERS: Followers = {}
NO_POSTINGS: Postings = ((), [], _NO_FOLLOWERS, _NO_FOLLOWERS.keys().isdisjoint)
NO_SPACE: Postings = ((), [], {}, NO_POSTINGS[3])


class Agenda:
    """The rules still to be tried on a sentence, as a heap of numbers.

    For each, `anchors` has the entities that called for it, with the positions that they had then.
    """

    __slots__ = ("anchors", "queue")

    def __init__(self) -> None:
        self.queue: list[int] = []
        self.anchors: dict[int, list[tuple[Entity, int]]] = {}

    def add(self, numbers: Iterable[int], anchor: tuple[Entity, int], after: int) -> None:
        for number in numbers:
            if number in self.anchors:
                self.anchors[number].append(anchor)
            elif number > after:
                self.anchors[number] = [anchor]
                heappush(self.queue, number)


class RuleIndex:
    def __init__(self, program: Program) -> None:
        self._singles = program.singles
        self._pairs = program.pairs
        self._seconds = set[str]().union(*program.pairs.values())
        self._words = self._seconds.union(program.pairs, program.singles)
        self._postings: Memo[AnyForm, Postings] = Memo(self._look_up)
        self._shared: Memo[frozenset[str], Postings] = Memo(self._gather)

    def _look_up(self, form: AnyForm) -> Postings:
        if type(form) is not Form:
            return NO_SPACE if form == "ns" else NO_POSTINGS
        # Deleted readings count too: a rule may bring one back.
        words = self._words.intersection(map(str.lower, [form.orth, *form.other_orths, *dict(form.readings)]))
        return self._shared[frozenset(words)] if words else NO_POSTINGS

    def _gather(self, words: frozenset[str]) -> Postings:
        tables = [self._pairs[word] for word in words if word in self._pairs]
        followers = tables[0] if len(tables) == 1 else {}
        for table in tables if len(tables) > 1 else ():
            followers |= table | {word: followers[word] + table[word] for word in followers.keys() & table.keys()}
        singles = [number for word in words for number in self._singles.get(word, ())]
        return tuple(words & self._seconds), singles, followers, followers.keys().isdisjoint

    def schedule(self, entities: list[Entity], agenda: Agenda, first: int = 0, after: int = -1) -> None:
        """Put on the agenda each rule later than `after` whose words occur in this stretch, which starts at `first`."""
        # `get` is faster than subscripting a subclass of dict.
        known, before, before_at = self._postings.get, NO_POSTINGS, 0
        for at, entity in enumerate(entities):
            postings = known(entity.form) or self._postings[entity.form]
            if postings is NO_POSTINGS:
                before = postings
            elif postings is not NO_SPACE:
                if before is not NO_POSTINGS and not before[3](postings[0]):
                    for word in postings[0]:
                        agenda.add(before[2].get(word, ()), (entities[before_at], first + before_at), after)
                if postings[1]:
                    agenda.add(postings[1], (entity, first + at), after)
                before, before_at = postings, at
