"""Dividing a token in which two words have run together, where a term is gained by it."""

from collections.abc import Callable
from typing import NamedTuple

from msgspec.structs import replace

from spejdpy.core.model import NS, Entity, Form, Group, Sentence, SyntacticWord, Token, copied, leaves, walk
from spejdpy.core.terms import term_extents

Halves = tuple[Form, Form]


class _Divided(NamedTuple):
    """A token, and the two that stand for it while the rules run."""

    whole: Token
    left: Token
    right: Token


def useful_divisions(
    sentence: Sentence, offered: dict[int, Halves], run: Callable[[Sentence], None]
) -> dict[int, Halves]:
    """Of the divisions that are `offered` for items, those that put a half into a term when the whole is in none."""
    whole = Sentence(copied(sentence.items), sentence.place)
    tokens = list(whole.items)
    run(whole)
    taken = _in_terms(whole)
    offered = {position: halves for position, halves in offered.items() if tokens[position] not in taken}
    if not offered:
        return {}
    trial = Sentence(copied(sentence.items), sentence.place)
    divided = divide(trial, offered)
    run(trial)
    taken = _in_terms(trial)
    return {position: offered[position] for position, one in divided.items() if {one.left, one.right} & taken}


def _in_terms(sentence: Sentence) -> set[Entity]:
    return set(leaves(extent.entity for extent in term_extents(sentence.items)))


def divide(sentence: Sentence, divisions: dict[int, Halves]) -> dict[int, _Divided]:
    """Put two tokens, with a space between them, in the place of each of these items."""
    divided = {}
    for position in sorted(divisions, reverse=True):
        whole, (left, right) = sentence.items[position], divisions[position]
        assert type(whole) is Token, "only tokens are divided"
        if place := sentence.place:
            number = sum(type(leaf) is Token for leaf in leaves(sentence.items[:position]))
            start, end = place.spans[number]
            cut = start + len(left.orth)
            sentence.place = replace(
                place, spans=[*place.spans[:number], (start, cut), (cut, end), *place.spans[number + 1 :]]
            )
        divided[position] = _Divided(whole, Token(left), Token(right))
        sentence.items[position : position + 1] = divided[position][1:]
    return divided


def close_up(sentence: Sentence, divided: dict[int, _Divided]) -> None:
    """Take the spaces out again. Raw text keeps the halves, but a corpus must have its own tokens back."""
    for one in divided.values():
        if sentence.place:
            _insert_no_space(sentence.items, one)
        else:
            _put_back(sentence, one)


def _insert_no_space(items: list[Entity], one: _Divided) -> None:
    position, holder = next((number, item) for number, item in enumerate(items) if one.right in leaves([item]))
    if isinstance(holder, (SyntacticWord, Group)) and one.left in leaves([holder]):
        _insert_no_space(holder.children, one)
    else:
        items.insert(position, NS)


def _put_back(sentence: Sentence, one: _Divided) -> None:
    """The whole token takes the place of the half that is in a term."""
    kept, dropped = (one.left, one.right) if one.left in _in_terms(sentence) else (one.right, one.left)

    def mended(items: list[Entity]) -> list[Entity]:
        for item in items:
            if isinstance(item, (SyntacticWord, Group)):
                item.children = mended(item.children)
        remaining = (item for item in items if item is not dropped and getattr(item, "children", True))
        return [one.whole if item is kept else item for item in remaining]

    sentence.items = mended(sentence.items)
    present = set(walk(sentence.items))
    for group in present:
        if isinstance(group, Group):
            group.synh, group.semh = (head if head in present else one.whole for head in (group.synh, group.semh))
    for marked in sentence.marked:
        marked.tokens = list(dict.fromkeys(token if token in present else one.whole for token in marked.tokens))
