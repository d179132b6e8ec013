"""Raised marks that point to notes, as against the exponents of m² or art. 18³."""

import re

SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾"
NOTE_MARK = re.compile(
    rf"(?=[{SUPERSCRIPTS}])(?:(?<=[^\W\d_{SUPERSCRIPTS}]{{3}})|(?<=[A-Z]{{2}})|(?<![\w{SUPERSCRIPTS}]))"
    rf"[{SUPERSCRIPTS}]++(?:,[{SUPERSCRIPTS}]++)*+"
)
"""A note mark that is written in superscript characters."""
_RAISED_MARK = re.compile(r"\s*[(\[]?(?:\d{1,4}[a-z]?(?:[,–-] ?\d{1,4})*|[a-z]|[ivx]+|[*†‡®™]+|TM)[)\]]?[.,]?\s*")
_TAKES_EXPONENT = re.compile(r"(?:\d|(?<![^\W\d_])[^\W\d_]?[a-z])\Z")
_RAISE = str.maketrans("0123456789()", SUPERSCRIPTS)


def is_note_mark(raised: str, before: str) -> bool:
    """Whether text that is set as a superscript is a note mark. `before` is the text that it follows.

    >>> is_note_mark("2", "dane osobowe"), is_note_mark("2", "15 km"), is_note_mark("3", "art. 18")
    (True, False, False)
    """
    return bool(_RAISED_MARK.fullmatch(raised)) and not _TAKES_EXPONENT.search(before[-3:])


def in_superscript(mark: str) -> str:
    return mark.translate(_RAISE)
