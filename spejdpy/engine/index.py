"""Finding which indexed rules a sentence calls for, at a cost that ignores the size of the grammar."""

from heapq import heappush
from typing import TypeAlias

from spejdpy.core.memo import Memo
from spejdpy.core.model import AnyForm, Entity, Form
from spejdpy.engine.program import Program

Postings: TypeAlias = tuple[frozenset[str], tuple[int, ...], tuple[dict[str, list[int]], ...]]
"""A form's words, the rules filed under one of them, and the tables of words that may follow."""
NO_POSTINGS: Postings = (frozenset(), (), ())


class Agenda:
    """The rules still to be tried on a sentence: a heap of numbers, and for each the entities that called for it."""

    __slots__ = ("anchors", "queue")

    def __init__(self) -> None:
        self.queue: list[int] = []
        self.anchors: dict[int, list[Entity]] = {}

    def add(self, numbers: list[int] | tuple[int, ...], anchor: Entity, after: int) -> None:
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
        self._postings: Memo[AnyForm, Postings | None] = Memo(self._look_up)

    def _look_up(self, form: AnyForm) -> Postings | None:
        if type(form) is not Form:
            return None if form == "ns" else NO_POSTINGS
        # Deleted readings count too: a rule may bring one back.
        words = frozenset(map(str.lower, {form.orth, *dict(form.readings)}))
        singles = tuple(number for word in words for number in self._singles.get(word, ()))
        return words, singles, tuple(self._pairs[word] for word in words if word in self._pairs)

    def schedule(self, entities: list[Entity], agenda: Agenda, after: int = -1) -> None:
        """Put on the agenda each rule later than `after` whose words occur in this stretch of a sentence."""
        known = self._postings
        tables: tuple[dict[str, list[int]], ...] = ()
        previous = entities[0]
        for entity in entities:
            postings = known[entity.form]
            if postings is None:
                continue
            for table in tables:
                for word in postings[0]:
                    if word in table:
                        agenda.add(table[word], previous, after)
            if postings[1]:
                agenda.add(postings[1], entity, after)
            tables = postings[2]
            previous = entity
