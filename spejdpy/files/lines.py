"""Splitting text into lines as an editor numbers them. `str.splitlines` also breaks at form feeds and the like."""

import re
from array import array
from bisect import bisect_right
from collections.abc import Iterable, Iterator

_LINE_END = re.compile(r"\r\n|\r|\n")
_LINE_WITH_END = re.compile(r"[^\r\n]*+(?:\r\n|\r|\n)")


def split_lines(text: str, *, keep_ends: bool = False) -> list[str]:
    """The lines of a text. The last is what follows the last line end, so it may be empty."""
    if not keep_ends:
        return _LINE_END.split(text)
    last_start = max(text.rfind("\n"), text.rfind("\r")) + 1
    return [*_LINE_WITH_END.findall(text, 0, last_start), text[last_start:]]


class LineIndex:
    """Where each line of a text `starts`."""

    def __init__(self, text: str) -> None:
        self.starts = array("i", [0])
        self.starts.extend(found.end() for found in _LINE_END.finditer(text))

    def line_at(self, offset: int) -> int:
        return bisect_right(self.starts, offset)


def stream_lines(blocks: Iterable[str], longest: int, *, keep_ends: bool = False) -> Iterator[str]:
    """The lines of a text that arrives in blocks, in bounded memory.

    As soon as a line is known to be over `longest`, what has been read of it is given and its rest is passed over.
    The caller tells such a line by its length.
    """
    pieces: list[str] = []
    size, is_passed_over = 0, False
    for block in with_whole_line_ends(blocks):
        *finished, unfinished = split_lines(block, keep_ends=keep_ends)
        if finished:
            if not is_passed_over:
                yield "".join([*pieces, finished[0]])
            yield from finished[1:]
            pieces, size, is_passed_over = [], 0, False
        if not is_passed_over:
            pieces.append(unfinished)
            size += len(unfinished)
            if size > longest:
                yield "".join(pieces)
                pieces, is_passed_over = [], True
    if not is_passed_over:
        yield "".join(pieces)


def with_whole_line_ends(blocks: Iterable[str]) -> Iterator[str]:
    """The same text in blocks that never part a CR from its LF."""
    held = ""
    for block in blocks:
        text = held + block
        held = "\r" if text.endswith("\r") else ""
        yield text.removesuffix(held)
    yield held
