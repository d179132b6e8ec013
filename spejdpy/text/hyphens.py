"""Telling a hyphen that divides a word at the end of a line from one that belongs to it."""

import re

from spejdpy.morphology.analyser import Morphology
from spejdpy.text.normalising import LINE_END_HYPHEN
from spejdpy.text.notes import SUPERSCRIPTS

DIVIDING, REAL, HANGING = "", "-", "- "
"""How each kind is spelt once the lines are joined. A hanging one is that of `krótko- i długoterminowy`."""

_CONJUNCTIONS = frozenset({"i", "a", "lub", "albo", "oraz", "czy", "bądź", "ani", "jak"})
_LOOK_AROUND = 100
_LETTER = rf"[^\W_{SUPERSCRIPTS}]"
_LAST_WORD = re.compile(f"{_LETTER}*+")
_FIRST_WORD = re.compile(f"{_LETTER}*+(?:{LINE_END_HYPHEN.pattern}{_LETTER}++)*+")
# Two adjectives of equal rank keep their hyphen. Colours and adjectives made from nouns form such pairs.
_OF_EQUAL_RANK = re.compile(r"biało|czerwono|żółto|szaro|złoto|.+(?:owo|[sc]ko|czo|no)")
_QUALIFYING = re.compile(
    "ogólno|wolno|równo|różno|wąsko|nisko|blisko|płasko|nowo|własno|pełno|drobno|jasno|ciemno|górno|dolno|późno|wczesno"
    "|jedno|dawno|cienko|trudno|bezpośrednio"
)
_DIRECTION = re.compile("północno|południowo|środkowo")


def line_end_hyphen(morphology: Morphology, run: str, start: int, end: int) -> str:
    """The spelling of the hyphen and line break that stand in the run from `start` to `end`."""
    if not run[end - 1].isspace():
        return REAL
    before = LINE_END_HYPHEN.sub("", run[max(0, start - _LOOK_AROUND) : start])
    first = _matched(_LAST_WORD, before[::-1])[::-1]
    second = LINE_END_HYPHEN.sub("", _matched(_FIRST_WORD, run[end : end + _LOOK_AROUND]))
    knows = morphology.readings
    if not (first.isalpha() and second.isalpha()) or len(first) == 1 or first[-1].isupper() != second[0].isupper():
        return HANGING if second in _CONJUNCTIONS else REAL
    if knows(first + second):
        return REAL if _are_of_equal_rank(first.lower(), second.lower(), morphology) else DIVIDING
    if second in _CONJUNCTIONS:
        return HANGING
    is_compound = _is_word(first, morphology) and _is_word(second, morphology)
    return REAL if is_compound or knows(f"{first}-{second}") else DIVIDING


def _are_of_equal_rank(first: str, second: str, morphology: Morphology) -> bool:
    """`komandytowo-akcyjna`, but not `krótkoterminowa`. Morfeusz accepts both with and without a hyphen."""
    if _DIRECTION.fullmatch(first):
        return second.startswith(("wschod", "zachod"))
    if not _OF_EQUAL_RANK.fullmatch(first) or _QUALIFYING.fullmatch(first) or not _is_first_half(first, morphology):
        return False
    return any(tag.startswith(("adj:", "ppas", "pact")) for _, tag in morphology.readings(second))


def _matched(pattern: re.Pattern[str], text: str) -> str:
    found = pattern.match(text)
    return found[0] if found else ""


def _is_word(half: str, morphology: Morphology) -> bool:
    return bool(morphology.readings(half)) or _is_first_half(half, morphology)


def _is_first_half(half: str, morphology: Morphology) -> bool:
    """Morfeusz knows `komandytowo` only before a hyphen and an adjective."""
    return any(tag == "adja" for _, tag in morphology.split(f"{half}-polski")[0].readings)
