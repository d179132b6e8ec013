"""Telling a hyphen that divides a word at the end of a line from one that belongs to it."""

import re

from spejdpy.language.interface import Language
from spejdpy.text.normalising import LINE_END_HYPHEN
from spejdpy.text.notes import SUPERSCRIPTS

DIVIDING, REAL, HANGING = "", "-", "- "
"""How each kind is spelt once the lines are joined. A hanging one is that of `krótko- i długoterminowy`."""

_LOOK_AROUND = 100
_LETTER = rf"[^\W_{SUPERSCRIPTS}]"
_LAST_WORD = re.compile(f"{_LETTER}*+")
_FIRST_WORD = re.compile(f"{_LETTER}*+(?:{LINE_END_HYPHEN.pattern}{_LETTER}++)*+")


def line_end_hyphen(language: Language, run: str, start: int, end: int) -> str:
    """The spelling of the hyphen and line break that stand in the run from `start` to `end`."""
    if not run[end - 1].isspace():
        return REAL
    before = LINE_END_HYPHEN.sub("", run[max(0, start - _LOOK_AROUND) : start])
    first = _matched(_LAST_WORD, before[::-1])[::-1]
    second = LINE_END_HYPHEN.sub("", _matched(_FIRST_WORD, run[end : end + _LOOK_AROUND]))
    classes = language.lists.classes
    may_hang = second in classes.conjunctions or second in classes.correlatives
    if not (first.isalpha() and second.isalpha()) or len(first) == 1 or first[-1].isupper() != second[0].isupper():
        return HANGING if may_hang else REAL
    if may_hang and not language.morphology.readings(first + second):
        return HANGING
    return REAL if language.morphology.keeps_hyphen(first, second) else DIVIDING


def _matched(pattern: re.Pattern[str], text: str) -> str:
    found = pattern.match(text)
    return found[0] if found else ""
