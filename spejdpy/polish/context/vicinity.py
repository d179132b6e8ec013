"""The words on either side of a place in a sentence, as they are written."""

import re
from typing import NamedTuple

from spejdpy.text.normalising import LINE_END_HYPHEN, composed

REACH = 7
"""How many words and marks the model sees on each side."""
NO_CAPITAL, CAPITAL, CAPITAL_AFTER_MARK, IDLE_CAPITAL = "no capital", "its capital", "its capital after a mark", ""
"""What a word's first letter says. A capital is idle at the start of a sentence, and among other capitals."""
LONE_CAPITAL = "its capital among words without one"
"""A common word seldom has one, unless it is part of a longer name."""

_CHARACTERS = 16 * REACH
# A dot that ends no sentence belongs to its abbreviation.
_ITEM = re.compile(r"[^\W_]+(?:\.(?=\s*[\w,]|\s*\0))?|[^\s\0]")
_NOT_PLAIN = re.compile("[\xad\u0300-\u036f\u200b-\u200f\u2060\ufeff]")
_DIVISION = re.compile(rf"\xad\s+|(?<=[^\W_]){LINE_END_HYPHEN.pattern}")
_MARKS_WITHIN_A_SENTENCE = ",;("


class Vicinity(NamedTuple):
    """A word with the words and marks around it. Both sides start at the word and lead away from it."""

    left: tuple[str, ...]
    word: str
    right: tuple[str, ...]

    @property
    def capital(self) -> str:
        """What the first letter of its word says."""
        capital = capital_of(self.word, self.left)
        # The capital of a sentence's first word says nothing: "Gmina Sadki".
        sides = (self.left if self.left[1:] else (), self.right)
        is_lone = capital == CAPITAL and not any(side[0][0].isupper() for side in sides if side)
        return LONE_CAPITAL if is_lone else capital


def vicinity_at(text: str, start: int, end: int, word: str = "") -> Vicinity:
    """The vicinity around `text[start:end]` in a sentence. `word` is how to spell it, if not as it stands.

    >>> vicinity_at("Dziś, po kolacji, mamy czas.", 18, 22)
    Vicinity(left=(',', 'kolacji', 'po', ',', 'Dziś'), word='mamy', right=('czas', '.'))
    """
    left = _items(text[max(0, start - _CHARACTERS) : start] + "\0")[: -REACH - 1 : -1]
    right = _items(text[end : end + _CHARACTERS])[:REACH]
    return Vicinity(tuple(left), word or text[start:end], tuple(right))


def _items(text: str) -> list[str]:
    if "\n" in text or "\r" in text:
        text = _DIVISION.sub("", text)
    return _ITEM.findall(composed(text) if _NOT_PLAIN.search(text) else text)


def capital_of(word: str, left: tuple[str, ...]) -> str:
    """What the first letter of a word says, given what stands to its left."""
    if not word[0].isupper():
        return NO_CAPITAL
    if word.isupper() or not left:
        return IDLE_CAPITAL
    if left[0][0].isalpha():
        return CAPITAL
    # Numbers, marks and single letters before the first word are those of a list or a dialogue.
    if not any(len(item) > 1 and item.isalpha() for item in left):
        return IDLE_CAPITAL
    return CAPITAL if left[0].isdigit() or left[0] in _MARKS_WITHIN_A_SENTENCE else CAPITAL_AFTER_MARK
