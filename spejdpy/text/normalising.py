"""Respelling a run of characters as the dictionary would have it, without losing their offsets."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

SOFT_HYPHEN = "\xad"
_INVISIBLE = SOFT_HYPHEN + "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\ufe0f"
_LOOKALIKES = str.maketrans({"‐": "-", "‑": "-", "ʼ": "’", "ﬁ": "fi", "ﬂ": "fl", "ﬀ": "ff"})
_CONTROLS_AND_SURROGATES = ("Cc", "Cs")
_ALREADY_NORMAL = re.compile("[!-~À-ž§„”–]+")
# What is respelled as a whole: a soft hyphen with its line break, a space, or a character with its accents.
_UNIT = re.compile(r"\xad\s+|\s+|.[\u0300-\u036f]*", re.DOTALL)
_UNIT_OF_BROKEN_WORD = re.compile(r"-\s+|" + _UNIT.pattern, re.DOTALL)


class NormalisedRun(NamedTuple):
    """`offsets` says where each character of `text` starts in the original, and last where the original ends."""

    text: str
    offsets: Sequence[int]


def is_normal(run: str) -> bool:
    """A quick test that most runs pass. `normalised` would change nothing in one that does."""
    return bool(_ALREADY_NORMAL.fullmatch(run))


def normalised(run: str, *, is_broken_word: bool) -> NormalisedRun:
    """The run respelled. If it `is_broken_word`, a hyphen at the end of a line is dropped with the break."""
    text = ""
    offsets: list[int] = []
    for unit in (_UNIT_OF_BROKEN_WORD if is_broken_word else _UNIT).finditer(run):
        spelling = _respelled(unit[0])
        text += spelling
        offsets += [unit.start()] * len(spelling)
    return NormalisedRun(text, [*offsets, len(run)])


def _respelled(unit: str) -> str:
    first, others = unit[0], unit[1:]
    if first in _INVISIBLE or (first == "-" and others.isspace()):
        return ""
    if unit.isspace() or unicodedata.category(first) in _CONTROLS_AND_SURROGATES:
        return " "
    return unicodedata.normalize("NFC", unit).translate(_LOOKALIKES)
