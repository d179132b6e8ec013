"""Finding where the rules that require no word can start: all of them at once, in one step for each entity.

The patterns are one automaton that reads a sentence backwards. Its *places* are the patterns' specifications, one bit
for each, and its states are sets of places. A state and a step are worked out when a sentence first needs them.
"""

from collections import defaultdict
from collections.abc import Iterable
from itertools import accumulate
from operator import and_, attrgetter, getitem
from typing import NamedTuple, TypeAlias

from msgspec import Struct

from spejdpy.core.bits import bit_numbers
from spejdpy.core.memo import Memo
from spejdpy.core.model import AnyForm, Entity
from spejdpy.engine.table import SpecTable
from spejdpy.grammar.syntax import Atom, Choice, Item, MacroUse, Pattern, Spec, atoms
from spejdpy.tags.tagset import Tagset

PLACES_PER_BANK = 200
KEPT_STEPS = 2_000_000
"""How many steps are remembered, counting each once for each bank."""
_FORM, _STARTS = attrgetter("form"), attrgetter("starts")
_Places: TypeAlias = tuple[int, ...]
"""A set of places, bank by bank."""


class _Ends(NamedTuple):
    """The places at which a piece of a pattern can start and end, and whether it can match nothing."""

    first: int = 0
    last: int = 0
    may_be_empty: bool = True


class _Bank:
    """The places of a few patterns. Small sets of places recur far more often than large ones.

    Attributes:
        places: For a set of specifications, the places that take an entity which meets any of them.
        steps: For the places that took an entity, those that may take the one before it, and the patterns that start.
    """

    def __init__(self, bit_of: dict[Spec, int]) -> None:
        self._bit_of = bit_of
        self.before: list[int] = []
        self._starting: list[int] = []
        self._last_places = self._empty_patterns = 0
        self.places: dict[int, int] = defaultdict(int)
        self.steps: Memo[int, tuple[int, int]] = Memo(self._step)

    def add(self, pattern: Pattern, pattern_bit: int) -> None:
        ends = self._sequence(pattern)
        self._last_places |= ends.last
        self._empty_patterns |= pattern_bit if ends.may_be_empty else 0
        for place in bit_numbers(ends.first):
            self._starting[place] = pattern_bit

    def _sequence(self, pattern: Pattern) -> _Ends:
        first, last, may_be_empty = _Ends()
        for ends in map(self._item, pattern):
            self._link(last, ends.first)
            first |= ends.first if may_be_empty else 0
            last = ends.last | last if ends.may_be_empty else ends.last
            may_be_empty &= ends.may_be_empty
        return _Ends(first, last, may_be_empty)

    def _item(self, item: Item) -> _Ends:
        singles, longer = _options(item.atom)
        first = last = self._new_place(singles) if singles else 0
        may_be_empty = item.quantifier in ("?", "*")
        for ends in map(self._sequence, longer):
            first, last, may_be_empty = first | ends.first, last | ends.last, may_be_empty or ends.may_be_empty
        if item.quantifier in ("*", "+"):
            self._link(last, first)
        return _Ends(first, last, may_be_empty)

    def _new_place(self, specs: list[Spec]) -> int:
        place = 1 << len(self.before)
        self.before.append(0)
        self._starting.append(0)
        self.places[sum({self._bit_of[spec] for spec in specs})] |= place
        return place

    def _link(self, earlier: int, later: int) -> None:
        for place in bit_numbers(later):
            self.before[place] |= earlier

    def _step(self, taken: int) -> tuple[int, int]:
        waiting, starts = self._last_places, self._empty_patterns
        for place in bit_numbers(taken):
            waiting |= self.before[place]
            starts |= self._starting[place]
        return waiting, starts


class _Row(Struct, eq=False, gc=False):
    """The places that take some form. Forms that meet the same specifications share a row."""

    places: _Places


class _State(dict[_Row, "_State"]):
    """What is known at one position: the patterns that start there. It maps a row to the state one position back."""

    __slots__ = ("scanner", "starts", "waiting")

    def __init__(self, scanner: "Scanner", waiting: _Places, starts: int) -> None:
        self.scanner = scanner
        self.waiting = waiting
        self.starts = starts

    def __missing__(self, row: _Row) -> "_State":
        state = self[row] = self.scanner.state_after(tuple(map(and_, self.waiting, row.places)))
        return state


class Scanner:
    """Finds where the patterns can start. Bit `i` of a set of patterns stands for pattern `i`."""

    def __init__(self, patterns: Iterable[Pattern], tagset: Tagset) -> None:
        patterns = list(patterns)
        specs = [atom for pattern in patterns for atom in atoms(pattern) if not isinstance(atom, Choice | MacroUse)]
        bit_of = {spec: 1 << number for number, spec in enumerate(dict.fromkeys(specs))}
        self._banks = [_Bank(bit_of)]
        for number, pattern in enumerate(patterns):
            if len(self._banks[-1].before) >= PLACES_PER_BANK:
                self._banks.append(_Bank(bit_of))
            self._banks[-1].add(pattern, 1 << number)
        bits = SpecTable(list(bit_of), tagset).bits
        rows = Memo[int, _Row](self._row)
        self._rows = Memo[AnyForm, _Row](lambda form: rows[bits[form]])
        self._steps = [bank.steps for bank in self._banks]
        self._states: dict[_Places, _State] = {}
        self._steps_kept = 0
        self._at_end = self.state_after((0,) * len(self._banks))

    def _row(self, held: int) -> _Row:
        banks = (bank.places.items() for bank in self._banks)
        return _Row(tuple(sum(places for specs, places in bank if specs & held) for bank in banks))

    def state_after(self, taken: _Places) -> _State:
        self._steps_kept += len(taken)
        state = self._states.get(taken)
        if state is None:
            waiting, starts = zip(*map(getitem, self._steps, taken), strict=True)
            state = self._states[taken] = _State(self, waiting, sum(starts))
        return state

    def survey(self, items: list[Entity]) -> list[int]:
        """For each position, up to the one after the last entity, the patterns that can start there."""
        if self._steps_kept > KEPT_STEPS:
            self._forget()
        rows = map(self._rows.__getitem__, map(_FORM, reversed(items)))
        starts = list(map(_STARTS, accumulate(rows, getitem, initial=self._at_end)))
        starts.reverse()
        return starts

    def _forget(self) -> None:
        for state in (self._at_end, *self._states.values()):
            state.clear()
        self._states.clear()
        self._steps_kept = 0


def _options(atom: Atom) -> tuple[list[Spec], list[Pattern]]:
    """An atom's alternatives: those that are one specification, and the others."""
    assert not isinstance(atom, MacroUse), "macros are expanded before rules are compiled"
    if not isinstance(atom, Choice):
        return [atom], []
    singles: list[Spec] = []
    longer: list[Pattern] = []
    for option in atom.options:
        if len(option) == 1 and not option[0].quantifier:
            inner_singles, inner_longer = _options(option[0].atom)
            singles += inner_singles
            longer += inner_longer
        else:
            longer.append(option)
    return singles, longer
