"""Finding where the rules that require no word can start: all of them at once, in one step for each entity.

The patterns are one automaton that reads a sentence backwards. Its *places* are the patterns' specifications, one bit
for each, and its states are sets of places. A state and a step are worked out when a sentence first needs them.
"""

from collections import defaultdict
from itertools import accumulate, chain, pairwise
from typing import NamedTuple

from msgspec import Struct

from spejdpy.core.bits import bit_numbers
from spejdpy.core.memo import Memo
from spejdpy.core.model import AnyForm
from spejdpy.engine.table import SpecTable
from spejdpy.grammar.syntax import Atom, Choice, Item, MacroUse, Pattern, Spec, atoms
from spejdpy.tags.tagset import Tagset

PLACES_PER_BANK = 200
KEPT_STEPS = 2_000_000
"""How many steps are remembered, counting each once for each bank."""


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
        self.steps: Memo[bytes, tuple[bytes, int]] = Memo(self._step)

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
        number = len(self.before)  # Compiled, a shift by `len` itself would have only 64 bits.
        place = 1 << number
        self.before.append(0)
        self._starting.append(0)
        self.places[sum({self._bit_of[spec] for spec in specs})] |= place
        return place

    def _link(self, earlier: int, later: int) -> None:
        for place in bit_numbers(later):
            self.before[place] |= earlier

    def _step(self, taken: bytes) -> tuple[bytes, int]:
        waiting, starts = self._last_places, self._empty_patterns
        for place in bit_numbers(int.from_bytes(taken, "little")):
            waiting |= self.before[place]
            starts |= self._starting[place]
        return waiting.to_bytes(len(taken), "little"), starts


class ScanRow(Struct, eq=False, gc=False):
    """The specifications that some forms meet, and the places that therefore take them."""

    held: int
    places: int


class ScanState(dict[ScanRow, "ScanState"]):
    """What is known at one position. It maps a row to the state one position back.

    `starts` has the numbers of the rules that can start there, in order.
    """

    __slots__ = ("scanner", "starts", "waiting")

    def __init__(self, scanner: "Scanner", waiting: int, starts: tuple[int, ...]) -> None:
        self.scanner = scanner
        self.waiting = waiting
        self.starts = starts

    def __missing__(self, row: ScanRow) -> "ScanState":
        state = self[row] = self.scanner.state_after(self.waiting & row.places)
        return state


class Scanner:
    """The automaton for some patterns, which are given by their rules' numbers.

    Attributes:
        rows: The row of each form.
        specs: For each rule, the bits that its specifications have in a row's `held`.
    """

    def __init__(self, patterns: dict[int, Pattern], tagset: Tagset) -> None:
        used = {
            number: [atom for atom in atoms(pattern) if not isinstance(atom, Choice | MacroUse)]
            for number, pattern in patterns.items()
        }
        bit_of = {spec: 1 << index for index, spec in enumerate(dict.fromkeys(chain(*used.values())))}
        self.specs = {number: sum({bit_of[spec] for spec in specs}) for number, specs in used.items()}
        self._banks = [_Bank(bit_of)]
        for index, pattern in enumerate(patterns.values()):
            if len(self._banks[-1].before) >= PLACES_PER_BANK:
                self._banks.append(_Bank(bit_of))
            self._banks[-1].add(pattern, 1 << index)
        bits, numbers = SpecTable(list(bit_of), tagset).bits, list(patterns)
        rows = Memo[int, ScanRow](self._row)
        self.rows = Memo[AnyForm, ScanRow](lambda form: rows[bits[form]])
        self._starts = Memo[int, tuple[int, ...]](lambda found: tuple(map(numbers.__getitem__, bit_numbers(found))))
        # In a set of all the places, each bank has whole bytes.
        sizes = [len(bank.before) // 8 + 1 for bank in self._banks]
        self._bytes = [slice(*ends) for ends in pairwise(accumulate(sizes, initial=0))]
        self._after: dict[int, ScanState] = {}
        self._states: dict[tuple[bytes, int], ScanState] = {}
        self._steps_kept = 0
        self._at_end = self.state_after(0)

    def _row(self, held: int) -> ScanRow:
        places = 0
        for bank, its_bytes in zip(self._banks, self._bytes, strict=True):
            places |= sum([taking for specs, taking in bank.places.items() if specs & held]) << 8 * its_bytes.start
        return ScanRow(held, places)

    def state_after(self, taken: int) -> ScanState:
        self._steps_kept += len(self._banks)
        state = self._after.get(taken)
        if state is None:
            state = self._after[taken] = self._new_state(taken.to_bytes(self._bytes[-1].stop, "little"))
        return state

    def _new_state(self, taken: bytes) -> ScanState:
        steps = [bank.steps[taken[its_bytes]] for bank, its_bytes in zip(self._banks, self._bytes, strict=True)]
        key = waiting, starts = b"".join([places for places, _ in steps]), sum([patterns for _, patterns in steps])
        if key not in self._states:
            self._states[key] = ScanState(self, int.from_bytes(waiting, "little"), self._starts[starts])
        return self._states[key]

    def fresh_start(self) -> ScanState:
        """The state after a sentence's last entity. If too many steps are remembered, they are first forgotten."""
        if self._steps_kept > KEPT_STEPS:
            for state in (self._at_end, *self._states.values()):
                state.clear()
            self._after.clear()
            self._states.clear()
            self._steps_kept = 0
        return self._at_end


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
