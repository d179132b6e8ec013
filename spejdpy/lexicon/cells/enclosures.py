"""Telling the text of a cell that stands inside brackets or quotation marks from the rest."""

import re

HIDDEN = "\0"
_BRACKETS = {"(": ")", "[": "]"}
_QUOTATION = re.compile(r"""(?<!\w)(?:[„“"‚][^„“”"\n]+[”“"’]|«[^»\n]+»|»[^«\n]+«|,,[^„“”"\n]+?(?:[”"]|''))(?!\w)""")


def bracket_spans(text: str) -> list[tuple[int, int]]:
    """Where each outermost pair of brackets starts and ends. One that is never closed runs to the end of its line.

    >>> bracket_spans("a (b (c)) d [e")
    [(2, 9), (12, 14)]
    """
    spans = []
    awaited: list[str] = []
    start = 0
    for position, character in enumerate(text):
        if character in _BRACKETS:
            if not awaited:
                start = position
            awaited.append(_BRACKETS[character])
        elif awaited and character == awaited[-1]:
            awaited.pop()
            if not awaited:
                spans.append((start, position + 1))
    if awaited:
        line_end = text.find("\n", start)
        spans.append((start, len(text) if line_end < 0 else line_end))
    return spans


def outside_quotations(text: str) -> str:
    """The text with each quotation `HIDDEN`, so that positions stay the same."""
    return _QUOTATION.sub(lambda quotation: HIDDEN * len(quotation[0]), text)


def top_level(text: str) -> str:
    """The same, with the brackets hidden too."""
    visible = outside_quotations(text)
    for start, end in bracket_spans(visible):
        visible = visible[:start] + HIDDEN * (end - start) + visible[end:]
    return visible


def is_one_quotation(text: str) -> bool:
    return bool(_QUOTATION.fullmatch(text))


def split_at(separator: re.Pattern[str], text: str) -> list[tuple[str, str]]:
    """The text divided where `separator` matches at the top level. Each piece comes with what separated it.

    >>> split_at(re.compile(", "), "a (b, c), d")
    [('', 'a (b, c)'), (', ', 'd')]
    """
    pieces = []
    start, mark = 0, ""
    for found in separator.finditer(top_level(text)):
        pieces.append((mark, text[start : found.start()]))
        start, mark = found.end(), found[0]
    return [*pieces, (mark, text[start:])]


def without_brackets(text: str) -> str:
    for start, end in reversed(bracket_spans(outside_quotations(text))):
        text = text[:start] + text[end:]
    return " ".join(text.split())
