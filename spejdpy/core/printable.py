"""Keeping users' text from being obeyed by a terminal."""

import re

# The controls but for tabs and line ends, and the marks that reverse the direction of writing.
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]|\r(?!\n)")
_LAYOUT = re.compile("[\t\n\r]")


def without_controls(text: str) -> str:
    r"""The text with U+FFFD for each control character other than a tab or a line end.

    >>> without_controls("a\x1b[2J\tb")
    'a�[2J\tb'
    """
    return text if text.isprintable() else _CONTROL.sub(_replacement, text)


def _replacement(control: re.Match[str]) -> str:
    return "\n" if control[0] == "\r" else " " if control[0].isspace() else "\ufffd"


def printable_name(name: str) -> str:
    """A file's name on one line, so that it cannot pose as a message of its own."""
    return without_controls(_LAYOUT.sub("\ufffd", name))
