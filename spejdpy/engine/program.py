"""A grammar as the engine wants it: rules indexed by the words they require, all of it plain data."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import product
from typing import NamedTuple, TypeAlias

from msgspec import Raw, Struct, msgpack
from msgspec.structs import replace

from spejdpy.engine.links import Reach, link_table, reach_of
from spejdpy.grammar.checks import TagsetUse, tagset_uses
from spejdpy.grammar.expressions import spellings
from spejdpy.grammar.macros import expanded_rule
from spejdpy.grammar.notes import facts_of, stops_of
from spejdpy.grammar.syntax import Atom, Boundary, Choice, Define, Item, MacroUse, MarkTerm, Pattern, Rule, TokenSpec

MAX_PAIRS = 64
MAX_REACH = 40
SHORTEST_RARE_WORD = 4
NO_SPACE = Boundary("ns")
FIRST, LAST = 0, -1
_Widths: TypeAlias = dict[MacroUse, tuple[int, int]]


class StoredRule(Struct, array_like=True):
    """A rule and its line. A match starts `nearest` to `furthest` positions before the word that it is filed under."""

    rule: Rule
    line: int
    nearest: int = 0
    furthest: int = 0


class Program(Struct):
    """A grammar's rules with their index. They stay packed until a sentence needs them, so a large one loads at once.

    Attributes:
        singles: For a word, which is a lower-cased orth or base, the numbers of the rules filed under it.
        pairs: The same for a word and the next.
        apart: The same for a word and one that stands anywhere in its sentence. Only rules that mark are filed so.
        macros: Those that the packed rules still use. Many generated rules share a few long ones.
        has_marks: Whether some rule marks terms.
        scanned: The rules that require no word.
        uses: All that a tagset must provide.
        columns: The glossary columns that the rules carry.
        stops: For a word before a full stop inside some term, how the words after that stop start.
        has_lone_words: Whether some rule builds a term of one word that may lose to a homograph.
        links: For a token's word, those that the next token may have within a match of a closed rule.
        open_rules: The rules that are not closed.
        peeking_rules: Those of them that would be, if they did not look at the one entity after their match.
        scanned_words: No scanned rule matches a sentence without one of these. If the rules cannot be bounded so, it is
            None, and the three above are empty.
    """

    file: str
    rules: list[Raw]
    singles: dict[str, list[int]]
    pairs: dict[str, dict[str, list[int]]]
    scanned: list[int]
    uses: list[TagsetUse]
    columns: list[str]
    stops: dict[str, list[str]] = {}
    has_lone_words: bool = False
    apart: dict[str, dict[str, list[int]]] = {}
    macros: dict[str, Choice] = {}
    has_marks: bool = False
    links: dict[str, list[str]] = {}
    open_rules: frozenset[int] = frozenset()
    peeking_rules: frozenset[int] = frozenset()
    scanned_words: frozenset[str] | None = None

    def stored(self, number: int) -> StoredRule:
        stored = _DECODER.decode(self.rules[number])
        stored.rule = expanded_rule(stored.rule, self.macros)
        return stored

    def unpacked(self) -> Iterator[StoredRule]:
        return map(self.stored, range(len(self.rules)))


_DECODER = msgpack.Decoder(StoredRule)


class Anchor(NamedTuple):
    """Words that a match must have side by side, `ns` apart; a single word if `second` is empty."""

    first: tuple[str, ...]
    second: tuple[str, ...]
    nearest: int
    furthest: int


def build_program(rules: Iterable[tuple[Rule, int]], file: str, macros: dict[str, Choice] | None = None) -> Program:
    """Index rules, each given with its line, under the anchor that the fewest others share.

    They may use only the given `macros`.
    """
    widths = {MacroUse(name): _width(Item(body), {}) for name, body in (macros or {}).items()}
    shared: dict[Anchor, Anchor] = {}
    anchored = [
        (rule, line, [shared.setdefault(one, one) for one in _anchors(rule.items, widths)]) for rule, line in rules
    ]
    sharing = Counter((anchor.first, anchor.second) for _, _, anchors in anchored for anchor in anchors)

    def commonness(anchor: Anchor) -> tuple[bool, int, int]:
        return not anchor.second, sharing[anchor.first, anchor.second], -_shortest(anchor)

    program = Program(file, rules=[], singles={}, pairs={}, scanned=[], uses=[], columns=[], macros=macros or {})
    uses = dict.fromkeys(use for name, body in program.macros.items() for use in tagset_uses(Define(name, body)))
    for number, (rule, line, anchors) in enumerate(anchored):
        uses.update(dict.fromkeys(tagset_uses(rule)))
        best = min(anchors, key=commonness, default=None)
        marks = any(isinstance(action, MarkTerm) for action in rule.actions)
        program.has_marks |= marks
        if best and marks and not best.second and (others := _other_words(rule, anchors[0])):
            rarest = min(others, key=lambda words: (sharing[words, ()], -min(map(len, words))))
            for first, second in product(anchors[0].first, rarest):
                program.apart.setdefault(first, {}).setdefault(second, []).append(number)
            stored = StoredRule(rule, line, anchors[0].nearest, anchors[0].furthest)
        elif best is None or _too_common(best, rule):
            program.scanned.append(number)
            stored = StoredRule(rule, line)
        else:
            _file_under(best, number, program)
            stored = StoredRule(rule, line, best.nearest, best.furthest)
        program.rules.append(Raw(msgpack.encode(stored)))
    program.uses = list(uses)
    _gather_notes([rule for rule, _, _ in anchored], program)
    required = [_rarest_required(anchored[number][0]) for number in program.scanned]
    if all(required) and not program.has_marks:
        program.scanned_words = frozenset().union(*required)
        _link([rule for rule, _, _ in anchored], program)
    return program


def _rarest_required(rule: Rule) -> tuple[str, ...]:
    """Words of which every match has one; none if there are no such. Long words are taken to be rare."""
    lists = filter(None, (_edge_words(item, FIRST) for item in rule.items))
    return max(lists, key=lambda words: min(map(len, words)), default=())


def _link(rules: list[Rule], program: Program) -> None:
    open_rules, peeking = [], []

    def reaches() -> Iterator[Reach]:
        for number, rule in enumerate(rules):
            reach = reach_of(rule)
            if not reach:
                open_rules.append(number)
                if _only_peeks(rule) and (reach := reach_of(replace(rule, right=()))):
                    peeking.append(number)
            if reach:
                yield reach

    program.links = link_table(reaches(), program.pairs)
    program.open_rules, program.peeking_rules = frozenset(open_rules), frozenset(peeking)


def _only_peeks(rule: Rule) -> bool:
    """Whether its right context is one entity, which no action can name."""
    if len(rule.right) != 1 or rule.right[0].label or _width(rule.right[0], {}) != (1, 1):
        return False
    named = (getattr(action, "references", ()) for action in rule.actions)
    return not any(reference.isdigit() for references in named for reference in references)


def _gather_notes(rules: list[Rule], program: Program) -> None:
    columns: dict[str, None] = {}
    for facts in filter(None, map(facts_of, rules)):
        columns.update(dict.fromkeys(facts.get("columns", ())))
        program.has_lone_words |= bool(facts.get("lone_word"))
        for before, after in stops_of(facts):
            program.stops.setdefault(before, []).append(after)
    program.columns = list(columns)


def _other_words(rule: Rule, anchor: Anchor) -> list[tuple[str, ...]]:
    """For each item but the anchor's, the words one of which it requires."""
    required = (_edge_words(item, FIRST) for item in rule.items)
    return [words for words in required if words and words != anchor.first]


def _file_under(anchor: Anchor, number: int, program: Program) -> None:
    for first in anchor.first:
        if not anchor.second:
            program.singles.setdefault(first, []).append(number)
        for second in anchor.second:
            program.pairs.setdefault(first, {}).setdefault(second, []).append(number)


def _shortest(anchor: Anchor) -> int:
    return min(map(len, anchor.first + anchor.second))


def _too_common(anchor: Anchor, rule: Rule) -> bool:
    """Whether scanning is cheaper than trying an open-ended pattern at every comma or conjunction."""
    if anchor.second or _shortest(anchor) >= SHORTEST_RARE_WORD:
        return False
    return any(item.atom != NO_SPACE and not _words(item.atom) for item in rule.items)


def _anchors(pattern: Pattern, macro_widths: _Widths) -> Iterator[Anchor]:
    """The words, and the pairs of neighbouring words, that every match has near its start."""
    nearest = furthest = 0
    previous = None
    for item in pattern:
        least, most = _width(item, macro_widths)
        if item.atom != NO_SPACE:
            first, last = _edge_words(item, FIRST), _edge_words(item, LAST)
            if first:
                yield Anchor(first, (), nearest, furthest)
            if previous and first and len(previous.first) * len(first) <= MAX_PAIRS:
                yield previous._replace(second=first)
            previous = None
            if last and most <= MAX_REACH:
                previous = Anchor(last, (), nearest + least - 1, furthest + most - 1)
        nearest, furthest = nearest + least, furthest + most
        if furthest > MAX_REACH:
            return


def _width(item: Item, macro_widths: _Widths) -> tuple[int, int]:
    """The fewest and the most entities that an item matches. Any number over `MAX_REACH` stands for no limit."""
    least, most = macro_widths[item.atom] if isinstance(item.atom, MacroUse) else (1, 1)
    if isinstance(item.atom, Choice):
        options = [[_width(inner, macro_widths) for inner in option] for option in item.atom.options]
        least = min(sum(low for low, _ in widths) for widths in options)
        most = max(sum(high for _, high in widths) for widths in options)
    if item.quantifier in ("?", "*"):
        least = 0
    if item.quantifier in ("*", "+"):
        most = MAX_REACH + 1
    return least, most


def _edge_words(item: Item, edge: int) -> tuple[str, ...]:
    """The words one of which the item's `FIRST` or `LAST` entity must have; none if it is free."""
    if item.quantifier in ("?", "*"):
        return ()
    if not isinstance(item.atom, Choice):
        return _words(item.atom)
    options = [_edge_words(option[edge], edge) for option in item.atom.options]
    return tuple(dict.fromkeys(word for words in options for word in words)) if all(options) else ()


@lru_cache(maxsize=50_000)
def _words(atom: Atom) -> tuple[str, ...]:
    """The words, one of which an entity needs in order to match; none if there is no such list."""
    if isinstance(atom, Choice):
        return _edge_words(Item(atom), FIRST)
    if not isinstance(atom, TokenSpec):
        return ()
    lists = [
        spellings(condition.value)
        for condition in atom.conditions
        if condition.attribute in ("orth", "base") and condition.operator in ("~", "~~") and "x" not in condition.flags
    ]
    shortest: list[str] = min(filter(None, lists), key=len, default=[])
    return tuple(dict.fromkeys(map(str.lower, shortest)))
