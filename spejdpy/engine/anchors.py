"""The words that every match of a pattern must have, under which its rule can be filed."""

from collections.abc import Iterator
from functools import lru_cache
from typing import TypeAlias
from zlib import crc32

from msgspec import Struct

from spejdpy.engine.links import WordList
from spejdpy.grammar.expressions import spellings
from spejdpy.grammar.syntax import Atom, Boundary, Choice, Item, MacroUse, Pattern, TokenSpec

MAX_PAIRS = 64
MAX_REACH = 40
SHORTEST_RARE_WORD = 4
NO_SPACE = Boundary("ns")
FIRST, LAST = 0, -1
Widths: TypeAlias = dict[MacroUse, tuple[int, int]]


class Anchor(Struct, array_like=True, gc=False):
    """Words that a match must have side by side, `ns` apart; a single word if `second` is empty.

    The match starts `nearest` to `furthest` positions before the first.
    """

    first: WordList
    second: WordList
    nearest: int
    furthest: int

    @property
    def digest(self) -> int:
        """What anchors with the same words have in common. It serves only to count them, so a collision is harmless."""
        return crc32(("|".join(self.first) + "\n" + "|".join(self.second)).encode(errors="replace"))

    @property
    def shortest(self) -> int:
        return min(map(len, self.first + self.second))


def is_too_common(anchor: Anchor, pattern: Pattern) -> bool:
    """Whether scanning is cheaper than trying an open-ended pattern at every comma or conjunction."""
    if anchor.second or anchor.shortest >= SHORTEST_RARE_WORD:
        return False
    return any(item.atom != NO_SPACE and not _words(item.atom) for item in pattern)


def required_words(pattern: Pattern) -> list[WordList]:
    """For each item that has such, the words one of which it requires."""
    return [words for item in pattern if (words := edge_words(item, FIRST))]


def anchors_of(pattern: Pattern, macro_widths: Widths) -> Iterator[Anchor]:
    """The words, and the pairs of neighbouring words, that every match has near its start."""
    nearest = furthest = 0
    previous = None
    for item in pattern:
        least, most = width_of(item, macro_widths)
        if item.atom != NO_SPACE:
            first = edge_words(item, FIRST)
            last = edge_words(item, LAST) if type(item.atom) is Choice else first
            if first:
                yield Anchor(first, (), nearest, furthest)
            if previous and first and len(previous.first) * len(first) <= MAX_PAIRS:
                yield Anchor(previous.first, first, previous.nearest, previous.furthest)
            previous = None
            if last and most <= MAX_REACH:
                previous = Anchor(last, (), nearest + least - 1, furthest + most - 1)
        nearest, furthest = nearest + least, furthest + most
        if furthest > MAX_REACH:
            return


def width_of(item: Item, macro_widths: Widths) -> tuple[int, int]:
    """The fewest and the most entities that an item matches. Any number over `MAX_REACH` stands for no limit."""
    least, most = macro_widths[item.atom] if isinstance(item.atom, MacroUse) else (1, 1)
    if isinstance(item.atom, Choice):
        options = [[width_of(inner, macro_widths) for inner in option] for option in item.atom.options]
        least = min(sum(low for low, _ in widths) for widths in options)
        most = max(sum(high for _, high in widths) for widths in options)
    if item.quantifier in ("?", "*"):
        least = 0
    if item.quantifier in ("*", "+"):
        most = MAX_REACH + 1
    return least, most


def edge_words(item: Item, edge: int) -> WordList:
    """The words one of which the item's `FIRST` or `LAST` entity must have; none if it is free."""
    if item.quantifier in ("?", "*"):
        return ()
    if not isinstance(item.atom, Choice):
        return _words(item.atom)
    options = [edge_words(option[edge], edge) for option in item.atom.options]
    return tuple(dict.fromkeys(word for words in options for word in words)) if all(options) else ()


@lru_cache(maxsize=50_000)
def _words(atom: Atom) -> WordList:
    """The words, one of which an entity needs in order to match; none if there is no such list."""
    if isinstance(atom, Choice):
        return edge_words(Item(atom), FIRST)
    if not isinstance(atom, TokenSpec):
        return ()
    lists = [
        spellings(condition.value)
        for condition in atom.conditions
        if condition.attribute in ("orth", "base") and condition.operator in ("~", "~~") and "x" not in condition.flags
    ]
    shortest: list[str] = min(filter(None, lists), key=len, default=[])
    return tuple(dict.fromkeys(map(str.lower, shortest)))
