"""Looking past the list markers and emphasis in a cell, to judge its words. The cell itself keeps them."""

import re

LIST_MARKER = re.compile(r"(?:[-–—*+•◦▪·]|\(?(?:\d{1,4}(?:\.\d{1,3})*[.)]|[a-z]{1,2}\)))(?:\s+|$)")
_EMPHASIS = re.compile(r"[*`]+|(?<!\w)_+|(?<!_)_+(?!\w)")
_BRACKET = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_WORD = re.compile(r"[^\W\d_]+(?:[-'’][^\W\d_]+)*")
_JUDGED_CHARACTERS = 1000


def without_emphasis(text: str) -> str:
    """The text without Markdown's asterisks, backticks and underscores.

    >>> without_emphasis("**term_pl** _akt_")
    'term_pl akt'
    """
    return _EMPHASIS.sub("", text)


def unmarked(text: str) -> str:
    """The start of the text, without its list marker and emphasis."""
    marker = LIST_MARKER.match(text)
    start = marker.end() if marker else 0
    return without_emphasis(text[start : start + _JUDGED_CHARACTERS])


def words_of(text: str) -> list[str]:
    """The words at the start of the text, but for those in brackets.

    >>> words_of("a) **adres e-mail** (pot.)")
    ['adres', 'e-mail']
    """
    return _WORD.findall(_BRACKET.sub(" ", unmarked(text)))
