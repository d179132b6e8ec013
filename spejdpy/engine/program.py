"""A grammar as the engine wants it: rules indexed by the words they require, all of it plain data."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from msgspec import Raw, Struct, msgpack

from spejdpy.grammar.checks import TagsetUse, tagset_uses
from spejdpy.grammar.expressions import spellings
from spejdpy.grammar.notes import label_of
from spejdpy.grammar.syntax import Atom, Boundary, Choice, Item, Pattern, Rule, TokenSpec

MAX_PAIRS = 64
MAX_REACH = 40
SHORTEST_RARE_WORD = 4
NO_SPACE = Boundary("ns")


class StoredRule(Struct, array_like=True):
    """A match starts between `nearest` and `furthest` positions before the word the rule is filed under."""

    rule: Rule
    line: int
    nearest: int = 0
    furthest: int = 0


class Program(Struct):
    """Rules stay packed until a sentence needs them, so a large grammar loads at once.

    `singles[word]` and `pairs[word][next word]` list rule numbers, words being lower-cased orths or bases.
    `scanned` lists the rules that require no word, and `uses` all that a tagset must provide.
    `columns` names the glossary columns that the rules carry.
    """

    file: str
    rules: list[Raw]
    singles: dict[str, list[int]]
    pairs: dict[str, dict[str, list[int]]]
    scanned: list[int]
    uses: list[TagsetUse]
    columns: list[str]

    def stored(self, number: int) -> StoredRule:
        return _DECODER.decode(self.rules[number])

    def unpacked(self) -> Iterator[StoredRule]:
        return map(_DECODER.decode, self.rules)


_DECODER = msgpack.Decoder(StoredRule)


class Anchor(NamedTuple):
    """Words that a match must have side by side, `ns` apart; a single word if `second` is empty."""

    first: tuple[str, ...]
    second: tuple[str, ...]
    nearest: int
    furthest: int


def build_program(rules: Iterable[tuple[Rule, int]], file: str) -> Program:
    """Index macro-free rules, each given with its line, under the anchor that the fewest others share."""
    anchored = [(rule, line, list(_anchors(rule.items))) for rule, line in rules]
    sharing = Counter((anchor.first, anchor.second) for _, _, anchors in anchored for anchor in anchors)
    program = Program(file, [], {}, {}, [], [], [])
    uses: dict[TagsetUse, None] = {}
    for number, (rule, line, anchors) in enumerate(anchored):
        uses.update(dict.fromkeys(tagset_uses(rule)))
        stored = StoredRule(rule, line)
        best = min(anchors, key=lambda a: (not a.second, sharing[a.first, a.second], -_shortest(a)), default=None)
        if best is None or _too_common(best, rule):
            program.scanned.append(number)
        else:
            stored.nearest, stored.furthest = best.nearest, best.furthest
            for first, second in product(best.first, best.second):
                program.pairs.setdefault(first, {}).setdefault(second, []).append(number)
            for word in () if best.second else best.first:
                program.singles.setdefault(word, []).append(number)
        program.rules.append(Raw(msgpack.encode(stored)))
    program.uses = list(uses)
    program.columns = list({name: None for rule, _, _ in anchored for name, _ in label_of(rule).columns})
    return program


def _shortest(anchor: Anchor) -> int:
    return min(map(len, anchor.first + anchor.second))


def _too_common(anchor: Anchor, rule: Rule) -> bool:
    """A scan is cheaper than trying an open-ended pattern at every comma or conjunction."""
    if anchor.second or _shortest(anchor) >= SHORTEST_RARE_WORD:
        return False
    return any(item.atom != NO_SPACE and not _words(item.atom) for item in rule.items)


def _anchors(pattern: Pattern) -> Iterator[Anchor]:
    nearest = furthest = 0
    previous = None
    for item in pattern:
        least, most = _width(item)
        if item.atom != NO_SPACE:
            first, last = _edge_words(item, 0), _edge_words(item, -1)
            if first:
                yield Anchor(first, (), nearest, furthest)
            if previous and first and len(previous.first) * len(first) <= MAX_PAIRS:
                yield previous._replace(second=first)
            previous = (
                Anchor(last, (), nearest + least - 1, furthest + most - 1) if last and most <= MAX_REACH else None
            )
        nearest, furthest = nearest + least, furthest + most
        if furthest > MAX_REACH:
            return


def _width(item: Item) -> tuple[int, int]:
    least = most = 1
    if isinstance(item.atom, Choice):
        options = [[_width(inner) for inner in option] for option in item.atom.options]
        least = min(sum(low for low, _ in widths) for widths in options)
        most = max(sum(high for _, high in widths) for widths in options)
    return 0 if item.quantifier in ("?", "*") else least, MAX_REACH + 1 if item.quantifier in ("*", "+") else most


def _edge_words(item: Item, edge: int) -> tuple[str, ...]:
    """The words one of which the item's first (0) or last (-1) entity must have; none if it is free."""
    if item.quantifier in ("?", "*"):
        return ()
    if not isinstance(item.atom, Choice):
        return _words(item.atom)
    options = [_edge_words(option[edge], edge) for option in item.atom.options]
    return tuple(dict.fromkeys(word for words in options for word in words)) if all(options) else ()


@lru_cache(maxsize=50_000)
def _words(atom: Atom) -> tuple[str, ...]:
    if isinstance(atom, Choice):
        return _edge_words(Item(atom), 0)
    lists = [
        spellings(condition.value)
        for condition in (atom.conditions if isinstance(atom, TokenSpec) else ())
        if condition.attribute in ("orth", "base") and condition.operator in ("~", "~~") and "x" not in condition.flags
    ]
    shortest: list[str] = min(filter(None, lists), key=len, default=[])
    return tuple(dict.fromkeys(map(str.lower, shortest)))
