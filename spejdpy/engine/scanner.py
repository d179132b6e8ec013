"""Finding where the rules that require no word can start, for all positions of a sentence at once.

Each form has a row of "0" and "1", one column for each set of specifications that the rules test. The rows
of a sentence, joined, are a matrix; one strided slice of it, read as a binary number, is the set of positions
where that column holds. A pattern is then run backwards over such sets with a few integer operations an item.
Bit `n - p` stands for position `p` of `n`, and a column's bit for the entity just before that position.
"""

from collections.abc import Callable, Iterable, Iterator
from itertools import count
from typing import Any, TypeAlias

from spejdpy.core.memo import Memo
from spejdpy.core.model import AnyForm, Entity
from spejdpy.engine.table import SpecTable
from spejdpy.grammar.syntax import Atom, Choice, Item, MacroUse, Pattern, Spec, atoms
from spejdpy.tags.tagset import Tagset

StartFinder: TypeAlias = Callable[[bytes, int], int]
"""From a sentence's matrix and the set of all its positions to the set where a match can start."""
MAX_NESTED_LOOPS = 8
_ZERO, _ONE = b"01"


class Scanner:
    """Has a `StartFinder` for each pattern, in `finders`, and makes the matrices that they read."""

    def __init__(self, patterns: Iterable[Pattern], tagset: Tagset) -> None:
        patterns = list(patterns)
        specs = [atom for pattern in patterns for atom in atoms(pattern) if not isinstance(atom, Choice | MacroUse)]
        self._bit = {spec: 1 << number for number, spec in enumerate(dict.fromkeys(specs))}
        self._columns: dict[int, int] = {}
        sources = {pattern: "\n".join(self._function(pattern)) for pattern in patterns}
        self.needs = [self._needs(pattern) for pattern in patterns]
        """For each pattern, the columns that must hold somewhere in a sentence that it matches."""
        self.finders = [self._compile(sources[pattern]) for pattern in patterns]
        bits = SpecTable(list(self._bit), tagset).bits
        rows = Memo[int, tuple[bytes, int]](self._row)
        self._rows = Memo[AnyForm, tuple[bytes, int]](lambda form: rows[bits[form]])

    def _row(self, held: int) -> tuple[bytes, int]:
        """The row of a form that meets these specifications, as digits and as a set of columns."""
        row = bytes(_ONE if held & column else _ZERO for column in self._columns)
        return row, int(row[::-1], 2)

    def survey(self, items: list[Entity]) -> tuple[bytes, int]:
        """A sentence's matrix, and the columns that hold nowhere in it."""
        known, rows, present = self._rows, [], 0
        for entity in items:
            row, held = known[entity.form]
            rows.append(row)
            present |= held
        return b"".join(rows), ~present

    def _needs(self, pattern: Pattern) -> int:
        options = (_options(item.atom) for item in pattern if item.quantifier in ("", "+"))
        return sum({1 << self._column_of(singles) for singles, longer in options if not longer})

    def _compile(self, source: str) -> StartFinder:
        # Generated code is several times faster than closures. It holds only numbers, never a grammar's text.
        scope: dict[str, Any] = {"width": len(self._columns)}
        exec(source, scope)
        finder: StartFinder = scope["starts"]
        return finder

    def _function(self, pattern: Pattern) -> Iterator[str]:
        """The source of a pattern's `StartFinder`."""
        yield "def starts(matrix, ends):"
        for item in reversed(pattern):
            yield from _indented(self._item(item, "ends", count(), 0))
            if item.quantifier in ("", "+"):
                yield "    if not ends: return 0"
        yield "    return ends"

    def _column_of(self, specs: list[Spec]) -> int:
        """The number of the column that holds where any of these specifications does."""
        return self._columns.setdefault(sum({self._bit[spec] for spec in specs}), len(self._columns))

    def _column(self, specs: list[Spec]) -> str:
        return f"int(matrix[{self._column_of(specs)}::width], 2)"

    def _item(self, item: Item, ends: str, names: Iterator[int], loops: int) -> Iterator[str]:
        """Code that replaces the set `ends` with the positions from which the item reaches one of them."""
        singles, longer = _options(item.atom)
        fresh = f"set{next(names)}"
        if not longer:
            yield f"{fresh} = {self._column(singles)}"
            if item.quantifier in ("", "+", "?"):
                yield f"{ends} {'|=' if item.quantifier == '?' else '='} ({ends} & {fresh}) << 1"
            if item.quantifier in ("*", "+"):
                # The carry of an addition runs through a whole run of ones.
                yield f"{ends} |= (({ends} & {fresh}) + {fresh}) ^ {fresh}"
        elif item.quantifier in ("", "?"):
            yield from self._choice(singles, longer, ends, fresh, names, loops)
            yield f"{ends} {'|=' if item.quantifier else '='} {fresh}"
        elif loops == MAX_NESTED_LOOPS:
            yield f"{ends} = (2 << len(matrix) // width) - 1"  # Python limits nesting; the matcher decides.
        else:
            frontier = f"set{next(names)}"
            yield f"{frontier} = {ends}"
            if item.quantifier == "+":
                yield f"{ends} = 0"
            yield f"while {frontier}:"
            yield from _indented(self._choice(singles, longer, frontier, fresh, names, loops + 1))
            yield f"    {frontier} = {fresh} & ~{ends}"
            yield f"    {ends} |= {fresh}"

    def _choice(
        self, singles: list[Spec], longer: list[Pattern], ends: str, result: str, names: Iterator[int], loops: int
    ) -> Iterator[str]:
        """Code that sets `result` to the positions from which one of the options reaches `ends`."""
        yield f"{result} = ({ends} & {self._column(singles)}) << 1" if singles else f"{result} = 0"
        for option in longer:
            reached = f"set{next(names)}"
            yield f"{reached} = {ends}"
            for item in reversed(option):
                yield f"if {reached}:"
                yield from _indented(self._item(item, reached, names, loops))
            yield f"{result} |= {reached}"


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


def _indented(lines: Iterable[str]) -> Iterator[str]:
    return ("    " + line for line in lines)


def positions(starts: int, length: int) -> list[int]:
    """A set of positions as a list, from left to right."""
    found = []
    while starts:
        bit = starts.bit_length() - 1
        found.append(length - bit)
        starts ^= 1 << bit
    return found
