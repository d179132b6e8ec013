"""Where the scanned rules can start in one sentence, kept up to date as rules change it."""

from spejdpy.core.model import Entity
from spejdpy.engine.scanner import Scanner, ScanState

NO_RULE = 2**30 - 1
"""A number that is later than any rule's."""


class Chart:
    """The scanner's state at each position of a sentence. After a change, only the states that differ are redone.

    `rows` has what the scanner knows of each entity. Each position, up to the one after the last entity, has a state
    and its upcoming rule.
    """

    def __init__(self, scanner: Scanner, items: list[Entity]) -> None:
        self._row_of = row_of = scanner.rows
        self.rows = [row_of[entity.form] for entity in items]
        self._states: list[ScanState | None] = [None] * len(items)
        self._states.append(at_end := scanner.fresh_start())
        self._upcoming = [_first_after(-1, at_end.starts)] * len(self._states)
        self._changed_up_to = [len(items)]
        self.update(-1)

    def next_rule(self) -> int:
        """The first rule that is not past and can start somewhere, or `NO_RULE`."""
        first = NO_RULE
        for number in self._upcoming:
            if number < first:
                first = number
        return first

    def take(self, number: int) -> list[int]:
        """The positions at which the `next_rule` can start. It is then past."""
        positions = [position for position, upcoming in enumerate(self._upcoming) if upcoming == number]
        for position in positions:
            state = self._states[position]
            assert state is not None, "`update` has followed the last change"
            self._upcoming[position] = _first_after(number, state.starts)
        return positions

    def replace(self, first: int, end: int, entities: list[Entity]) -> None:
        """Note that these entities now stand for positions `first` up to `end`. Changes come from left to right."""
        row_of, size = self._row_of, len(entities)
        self.rows[first:end] = [row_of[entity.form] for entity in entities]
        self._states[first:end] = [None] * size
        del self._upcoming[first + size : end]
        self._changed_up_to.append(first + size)

    def update(self, after: int) -> None:
        """Work out the states that the changes affect, for the rules that are later than `after`."""
        rows, states, upcoming = self.rows, self._states, self._upcoming
        position = len(rows)
        while self._changed_up_to:
            position = min(position, self._changed_up_to.pop())
            state = states[position]
            assert state is not None, "all to the right is up to date"
            while position:
                state = state[rows[position - 1]]
                if state is states[position - 1]:
                    break
                position -= 1
                states[position] = state
                upcoming[position] = _first_after(after, state.starts)


def _first_after(number: int, starts: tuple[int, ...]) -> int:
    for later in starts:
        if later > number:
            return later
    return NO_RULE
