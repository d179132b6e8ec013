"""Which words can stand side by side in one match. A text may be cut between any others without changing a result.

That is known only of a *closed* rule: one whose every item names its words, and which gives only constant bases.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import TypeAlias

from msgspec import Struct

from spejdpy.grammar.expressions import spellings
from spejdpy.grammar.syntax import (
    Addition,
    Atom,
    Base,
    Boundary,
    BuildGroup,
    BuildWord,
    Choice,
    Item,
    MarkTerm,
    Rule,
    TokenSpec,
)

WordList: TypeAlias = tuple[str, ...]
WordPairs: TypeAlias = tuple[tuple[WordList, WordList], ...]


class Edges(Struct, gc=False):
    """The words that a pattern's first and last entity have, those that meet in it, and whether it may be empty."""

    first: WordList = ()
    last: WordList = ()
    pairs: WordPairs = ()
    may_be_empty: bool = True


class Reach(Struct, array_like=True, gc=False):
    """What a closed rule can match and make. Each product is a base, with the words of its first and last token."""

    pairs: WordPairs
    products: tuple[tuple[str, WordList, WordList], ...]


def reach_of(rule: Rule) -> Reach | None:
    """What the rule can match and make; None if it is not closed."""
    whole = _edges(rule.items)
    if whole is None:
        return None
    products = []
    for action in rule.actions:
        if isinstance(action, (BuildGroup, MarkTerm)):
            return None
        for base, edges in _made(action, rule, whole):
            if len(base) != 1 or not isinstance(base[0], str):
                return None
            products.append((base[0].lower(), edges.first, edges.last))
    return Reach(whole.pairs, tuple(dict.fromkeys(products)))


def _made(action: object, rule: Rule, whole: Edges) -> Iterator[tuple[Base, Edges]]:
    if isinstance(action, BuildWord):
        edges = (_edges(rule.match) or whole) if rule.left or rule.right else whole
        yield from ((part.base, edges) for part in action.parts)
    elif isinstance(action, Addition):
        words = (*whole.first, *(word for _, second in whole.pairs for word in second))
        yield action.base, Edges(words, words)


def _edges(pattern: Iterable[Item]) -> Edges | None:
    first: WordList = ()
    last: WordList = ()
    pairs: WordPairs = ()
    may_be_empty = True
    for item in pattern:
        edges = _of_atom(item.atom)
        if edges is None:
            return None
        is_optional = edges.may_be_empty or item.quantifier in ("?", "*")
        pairs += edges.pairs
        if last and edges.first:
            pairs += ((last, edges.first),)
        if item.quantifier in ("*", "+"):
            pairs += ((edges.last, edges.first),)
        first += edges.first if may_be_empty else ()
        last = last + edges.last if is_optional else edges.last
        may_be_empty &= is_optional
    return Edges(first, last, pairs, may_be_empty)


@lru_cache(maxsize=50_000)
def _of_atom(atom: Atom) -> Edges | None:
    if isinstance(atom, TokenSpec):
        words = _listed_words(atom)
        return Edges(words, words, (), may_be_empty=False) if words else None
    if isinstance(atom, Choice):
        options = [edges for edges in map(_edges, atom.options) if edges]
        if len(options) < len(atom.options):
            return None
        first = tuple(dict.fromkeys(word for edges in options for word in edges.first))
        last = tuple(dict.fromkeys(word for edges in options for word in edges.last))
        pairs = tuple(pair for edges in options for pair in edges.pairs)
        return Edges(first, last, pairs, any(edges.may_be_empty for edges in options))
    return Edges() if atom == Boundary("ns") else None


def _listed_words(spec: TokenSpec) -> WordList:
    """The bases that a specification names, or else its orths. An orth with a space could be that of any built word."""
    for attribute in ("base", "orth"):
        for condition in spec.conditions:
            if condition.attribute == attribute and condition.operator in ("~", "~~") and "x" not in condition.flags:
                words = spellings(condition.value) or ()
                if words and (attribute == "base" or " " not in "".join(words)):
                    return tuple(map(str.lower, words))
    return ()


def link_table(reaches: Iterable[Reach], anchors: dict[str, dict[str, list[int]]]) -> dict[str, list[str]]:
    """For a token's word, those that the next token may have within one match, or within the `anchors` of any rule.

    A word may be listed twice.
    """
    starts: dict[str, set[str]] = defaultdict(set)
    ends: dict[str, set[str]] = defaultdict(set)
    followers: dict[str, set[str]] = defaultdict(set, {word: set(table) for word, table in anchors.items()})
    for reach in reaches:
        for base, first, last in reach.products:
            starts[base].update(first)
            ends[base].update(last)
        for lefts, rights in reach.pairs:
            for left in lefts:
                followers[left].update(rights)
    links: dict[str, list[str]] = {}
    while followers:  # Sets take several times the memory of lists, so each goes as soon as it can.
        word, seconds = followers.popitem()
        of_tokens = _on_tokens(seconds, starts)
        for left in _on_tokens({word}, ends):
            links.setdefault(left, []).extend(of_tokens)
    return links


def _on_tokens(words: set[str], made_of: dict[str, set[str]]) -> list[str]:
    """The words, and those that rules make them of. A word with a space is no token's."""
    found, waiting = set(words), {word for word in words if word in made_of}
    while waiting:
        new = made_of[waiting.pop()] - found
        found |= new
        waiting.update([word for word in new if word in made_of])
    return [word for word in found if " " not in word]
