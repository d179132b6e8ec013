"""Respelling a run of characters as the dictionary would have it, without losing their offsets."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from typing import NamedTuple

from spejdpy.text.notes import NOTE_MARK

SOFT_HYPHEN = "\xad"
_INVISIBLE = SOFT_HYPHEN + "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\ufe0f"
_INVISIBLE_CHARACTER = re.compile(f"[{_INVISIBLE}]")
_LOOKALIKES = str.maketrans({"‐": "-", "‑": "-", "ʼ": "’", "ﬁ": "fi", "ﬂ": "fl", "ﬀ": "ff", "ﬃ": "ffi", "ﬄ": "ffl"})
SUBSCRIPTS_AS_DIGITS = {ord(low): digit for low, digit in zip("₀₁₂₃₄₅₆₇₈₉", "0123456789", strict=True)}
_LOOKALIKES |= SUBSCRIPTS_AS_DIGITS
_CONTROLS_AND_SURROGATES = ("Cc", "Cs")
_ALREADY_NORMAL = re.compile("[!-~À-ž§„”–]+")
LINE_END_HYPHEN = re.compile(r"[-‐][ \t]*+(?>\r\n|\r|\n)[ \t]*+[-‐]?")
"""Polish typesetters repeat a real hyphen on the next line."""
# What is respelled as a whole: a hyphen with its line break, a space, or a character with its accents.
_UNIT = re.compile(rf"\xad\s+|{LINE_END_HYPHEN.pattern}|\s+|{NOTE_MARK.pattern}|.[\u0300-\u036f]*", re.DOTALL)


class NormalisedRun(NamedTuple):
    """`offsets` says where each character of `text` starts in the original, and last where the original ends."""

    text: str
    offsets: Sequence[int]


def is_normal(run: str) -> bool:
    """A quick test that most runs pass. `normalised` would change nothing in one that does."""
    return bool(_ALREADY_NORMAL.fullmatch(run))


def composed(text: str) -> str:
    """The text with its accents joined to their letters and without invisible characters. Offsets are lost."""
    return _INVISIBLE_CHARACTER.sub("", unicodedata.normalize("NFC", text))


def normalised(run: str, line_end_hyphen: Callable[[str, int, int], str]) -> NormalisedRun:
    """The run respelled. `line_end_hyphen` says how to spell one that stands in the run from a start to an end."""
    text = ""
    offsets: list[int] = []
    for unit in _UNIT.finditer(run):
        if LINE_END_HYPHEN.match(unit[0]):
            spelling = line_end_hyphen(run, *unit.span())
            offsets += range(unit.start(), unit.start() + len(spelling))
        else:
            spelling = " " if NOTE_MARK.match(run, unit.start()) else _respelled(unit[0])
            offsets += [unit.start()] * len(spelling)
        text += spelling
    return NormalisedRun(text, [*offsets, len(run)])


def _respelled(unit: str) -> str:
    if unit[0] in _INVISIBLE:
        return ""
    if unit.isspace() or unicodedata.category(unit[0]) in _CONTROLS_AND_SURROGATES:
        return " "
    return unicodedata.normalize("NFC", unit).translate(_LOOKALIKES)
