"""Which words of a text stand free: between spaces and the marks of prose, and in no brackets that a program reads."""

import re
from collections.abc import Iterator

from spejdpy.core.spans import SpanSet
from spejdpy.text.notes import SUPERSCRIPTS

_LONGEST_EDGE = 60
# All that may stand between a free word and the space on each side. A lozenge stands for a translation's inline tag.
_OPENING = re.compile(r"""(?:\A|[\s—–…{])[(„“«"'‚‘◊*]*\Z""")
_CLOSING = re.compile(
    rf"""(?:[)”“»"'’.,;!?…◊*{SUPERSCRIPTS}⁽⁾]|:(?!:)|\[\^[^\s\[\]]+\])*+(?:\Z|[\s—–}}]|[\U0001f300-\U0001faff])"""
)
_OPERATOR = r"(?:[-+*/|&:<>!]?=+>?|->|\|\|?|&&|::|[$%]|--?[A-Za-z][\w-]*)"
_AFTER_OPERATOR = re.compile(rf"(?:(?<!\S){_OPERATOR}[ \t]+[\"']?|(?m:^)[ \t]*(?:\$|>>>) .*)\Z")
_BEFORE_OPERATOR = re.compile(rf"""["']?[ \t]+{_OPERATOR}(?!\S)""")
_LINE_START = re.compile(r"(?:\A|\n)[ \t]*\Z")
_BRACKET = re.compile(r"[{}\[\]]|<(?![\s=-])|(?<![=-])>|\$\$|\n[ \t\r]*\n")
_CLOSERS = {"{": "}", "[": "]", "<": ">", "$$": "$$"}
_CHOICE = re.compile(r"\{\s*\w+\s*,\s*(?:plural|select|selectordinal)\s*,")
_SUBSTITUTION = re.compile(r"[$%]\([^()\n]{1,200}\)|`[^`\n]{1,200}`|(?<![\w$])\$[^\s$\d][^$\n]{0,200}(?<=\S)\$")


class FreeWords:
    """Tells the free words of one text, as a person reads it."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._bracketed = SpanSet([*_bracketed(text), *(found.span() for found in _SUBSTITUTION.finditer(text))])

    def is_free(self, start: int, end: int) -> bool:
        """Whether the words from `start` to `end` are no part of a path, an identifier, an option or a placeholder.

        >>> [FreeWords(text).is_free(2, 6) for text in ("a link, b", "a/link", "a link.md", "{ link }", "--link")]
        [True, False, False, False, False]
        """
        before, after = self._edges(start, end)
        return bool(_OPENING.search(before) and _CLOSING.match(after)) and not self._bracketed.overlaps(start, end)

    def is_operand(self, start: int, end: int) -> bool:
        """Whether the words stand beside an operator or an option, after a prompt, or as the key of a setting."""
        before, after = self._edges(start, end)
        is_key = self._text[start].islower() and after.startswith(":") and _LINE_START.search(before)
        return bool(is_key or _AFTER_OPERATOR.search(before) or _BEFORE_OPERATOR.match(after))

    def _edges(self, start: int, end: int) -> tuple[str, str]:
        return self._text[max(0, start - _LONGEST_EDGE) : start], self._text[end : end + _LONGEST_EDGE]


def _bracketed(text: str) -> Iterator[tuple[int, int]]:
    """The stretches in braces, square or angle brackets, but for the texts that an ICU message chooses among."""
    opened: list[tuple[str, bool]] = []  # Each open bracket's closer, and whether it opens an ICU choice.
    pending: list[list[tuple[int, int]]] = []
    done = 0
    for found in _BRACKET.finditer(text):
        mark = found[0]
        is_branch = len(opened) > 1 and opened[-2][1] and opened[-1] == ("}", False)
        if opened and not is_branch:
            pending[-1].append((done, found.start()))
        done = found.end()
        if opened and mark == opened[-1][0]:
            opened.pop()
            yield from pending.pop()
        elif mark in _CLOSERS:
            opened.append((_CLOSERS[mark], bool(_CHOICE.match(text, found.start()))))
            pending.append([])
        elif mark.isspace() and not any(is_choice for _, is_choice in opened[:1]):
            # A brace that its paragraph leaves open starts code; any other bracket was only a sign.
            yield from (
                span for (closer, _), spans in zip(opened, pending, strict=True) if closer == "}" for span in spans
            )
            opened, pending = [], []
    if opened and opened[-1][0] == "}":
        yield from (*pending[-1], (done, len(text)))
