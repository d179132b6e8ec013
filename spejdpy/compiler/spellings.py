"""Patterns for literal text, however a corpus divided it into tokens."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from spejdpy.grammar.expressions import escape
from spejdpy.grammar.syntax import Boundary, Choice, Condition, Item, Pattern, TokenSpec
from spejdpy.language.entries import APOSTROPHES, HYPHENS, PIECE, QUOTES
from spejdpy.language.morphology import Morphology
from spejdpy.text.normalising import SUBSCRIPTS_AS_DIGITS

MAYBE_NO_SPACE = Item(Boundary("ns"), "?")
NO_SPACE = Item(Boundary("ns"))
_USUAL_MARKS = {HYPHENS: "-‑–—", APOSTROPHES: "'’", QUOTES: '"„”“'}
# For each mark, a character class of the usual marks of its kind and of itself.
_KINDS_OF_MARK = {
    mark: f"[{usual}]" if mark in usual else f"[{usual}{mark}]"
    for marks, usual in _USUAL_MARKS.items()
    for mark in marks
}
_MARK = re.compile(f"[{HYPHENS}{APOSTROPHES}{QUOTES}]")


def expression(text: str) -> str:
    """An expression for the text with any kind of hyphen, apostrophe or quotation mark."""
    return _MARK.sub(lambda found: _KINDS_OF_MARK[found[0]], escape(text))


def phrase_expression(text: str) -> str:
    """An expression for the text as a syntactic word's orth, which may have spaces around its marks."""
    found = PIECE.findall(text)
    gaps = (" " if left.isalnum() and right.isalnum() else " ?" for left, right in pairwise(found))
    return "".join(expression(piece) + gap for piece, gap in zip(found, [*gaps, ""], strict=True))


def any_of(attribute: str, texts: Iterable[str], flags: str = "i") -> Condition:
    """A condition that the attribute is one of these texts."""
    distinct = {text.lower() if flags else text: text for text in texts}
    return Condition(attribute, "~", "|".join(map(expression, distinct.values())), flags)


def tokens(texts: Sequence[str], joint: Item, flags: str = "i") -> Pattern:
    """A pattern for tokens spelt so, with `joint` between each two."""
    items = [item for text in texts for item in (joint, Item(TokenSpec((any_of("orth", [text], flags),))))]
    return tuple(items[1:])


def literal(text: str, morphology: Morphology, flags: str = "i") -> Pattern:
    """A pattern for a run of frozen text with no space in it."""
    if text.isalpha() and morphology.readings(text):
        return tokens([text], MAYBE_NO_SPACE, flags)
    # Raw text has plain digits for subscripts, but a corpus may keep them.
    spellings = dict.fromkeys((text, text.translate(SUBSCRIPTS_AS_DIGITS)))
    divisions = [list(filter(None, division)) for one in spellings for division in _divisions(one, morphology)]
    options = dict.fromkeys(tokens(division, MAYBE_NO_SPACE, flags) for division in divisions if division)
    return (Item(Choice(tuple(options))),) if len(options) > 1 else next(iter(options))


def _divisions(text: str, morphology: Morphology) -> Iterator[list[str]]:
    """The ways in which tokenisers divide such a text, from the finest to the coarsest."""
    edges = re.fullmatch(r"(\W*)(.*?)(\W*)", text)
    assert edges, "the expression matches any line"
    opening, inner, closing = edges.groups()
    ends_in_dot = closing.startswith(".")
    yield PIECE.findall(text)
    yield [segment.orth for segment in morphology.split(text)]
    yield [*opening, *re.split(f"([{HYPHENS}])", inner), *closing]
    if ends_in_dot:
        yield [*opening, *re.findall(r"[^.]+\.?|\.", inner + "."), *closing[1:]]
    yield [*opening, inner, *closing]
    if inner and set(opening + closing).isdisjoint(QUOTES + "(),"):
        yield [text]
    if ends_in_dot:
        yield [*opening, inner + ".", *closing[1:]]
