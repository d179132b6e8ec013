"""Patterns for literal text, however a corpus divided it into tokens."""

import re
from collections.abc import Iterable, Sequence
from itertools import pairwise

from spejdpy.grammar.expressions import escape
from spejdpy.grammar.syntax import Boundary, Choice, Condition, Item, Pattern, TokenSpec
from spejdpy.lexicon.model import APOSTROPHES, HYPHENS, PIECE, QUOTES
from spejdpy.morphology.analyser import Morphology

MAYBE_NO_SPACE = Item(Boundary("ns"), "?")
NO_SPACE = Item(Boundary("ns"))
_KINDS_OF_MARK = {
    mark: f"[{usual}]" for marks, usual in ((HYPHENS, "-‑–—"), (APOSTROPHES, "'’"), (QUOTES, '"„”“')) for mark in marks
}
_KINDS_OF_MARK.update({mark: kinds[:-1] + mark + "]" for mark, kinds in _KINDS_OF_MARK.items() if mark not in kinds})
_MARK = re.compile(f"[{HYPHENS}{APOSTROPHES}{QUOTES}]")


def expression(text: str) -> str:
    """An expression for the text with any kind of hyphen, apostrophe or quotation mark."""
    return _MARK.sub(lambda found: _KINDS_OF_MARK[found[0]], escape(text))


def phrase_expression(text: str) -> str:
    """The same for a syntactic word's orth, which may have spaces around its marks."""
    found = PIECE.findall(text)
    gaps = (" " if left.isalnum() and right.isalnum() else " ?" for left, right in pairwise(found))
    return "".join(expression(piece) + gap for piece, gap in zip(found, [*gaps, ""], strict=True))


def any_of(attribute: str, texts: Iterable[str], flags: str = "i") -> Condition:
    distinct = {text.lower() if flags else text: text for text in texts}
    return Condition(attribute, "~", "|".join(map(expression, distinct.values())), flags)


def tokens(texts: Sequence[str], joint: Item, flags: str = "i") -> Pattern:
    items = [item for text in texts for item in (joint, Item(TokenSpec((any_of("orth", [text], flags),))))]
    return tuple(items[1:])


def literal(text: str, morphology: Morphology, flags: str = "i") -> Pattern:
    """A run of frozen text with no space in it."""
    if text.isalpha() and morphology.readings(text):
        return tokens([text], MAYBE_NO_SPACE, flags)
    core = re.fullmatch(r"(\W*)(.*?)(\W*)", text)
    assert core, "the expression matches any line"
    opening, inner, closing = core.groups()
    ways = [
        PIECE.findall(text),
        [segment.orth for segment in morphology.split(text)],
        [*opening, *re.split(f"([{HYPHENS}])", inner), *closing],
        [*opening, *re.findall(r"[^.]+\.?|\.", inner + closing[:1]), *closing[1:]] if closing[:1] == "." else [],
        [*opening, inner, *closing],
        [text] if inner and not set(opening + closing) & set(QUOTES + "(),") else [],
        [*opening, inner + ".", *closing[1:]] if closing[:1] == "." else [],
    ]
    options = dict.fromkeys(tokens(list(filter(None, way)), MAYBE_NO_SPACE, flags) for way in ways if any(way))
    return (Item(Choice(tuple(options))),) if len(options) > 1 else next(iter(options))
