"""Unitex's graph files: a header that ends with `#`, the count of boxes, and then a line for each box."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from spejdpy.files.lines import split_lines
from spejdpy.lexicon.formats.multiflex.graph import GraphError, GraphPath, parse_stretch

MAX_BOXES = 500
_START, _END = 0, 1
"""The numbers of the two boxes that every graph has."""
_BOX_LINE = re.compile(r's?"(?P<content>(?:[^"\\]|\\.)*)"\s+-?\d+\s+-?\d+\s+\d+(?P<successors>(?:\s+\d+)*)\s*')
_OUTPUT_SLASH = re.compile(r"(?<!\\)/")
_OPTION_PLUS = re.compile(r"(?<!\\)\+")


class _DrawnBox(NamedTuple):
    """A box as the file has it. Its content may be several options."""

    line: int
    content: str
    successors: list[int]


def read_grf(text: str) -> Iterator[GraphPath]:
    """The paths from the start to the end. A box on none of them is a comment."""
    boxes = _read_boxes(text)
    useful = _leading_to_end(boxes)

    def paths_from(number: int, visited: frozenset[int]) -> Iterator[GraphPath]:
        if number == _END:
            yield GraphPath((), ())
            return
        box = boxes[number]
        if number in visited or box.content.startswith(":"):
            raise GraphError("loops and calls of other graphs are not supported", box.line)
        successors = [successor for successor in box.successors if successor in useful]
        for option in _options(box):
            for successor in successors:
                for onward in paths_from(successor, visited | {number}):
                    yield GraphPath(option.boxes + onward.boxes, option.output + onward.output)

    return paths_from(_START, frozenset())


def _read_boxes(text: str) -> list[_DrawnBox]:
    lines = {number: line.strip() for number, line in enumerate(split_lines(text), 1) if line.strip()}
    count_line = next((following for number, following in pairwise(lines) if lines[number] == "#"), None)
    if count_line is None or not lines[count_line].isdecimal():
        raise GraphError('not a Unitex graph: expected a line with "#" and then the count of boxes')
    count = int(lines[count_line])
    box_lines = [number for number in lines if number > count_line]
    if not _END < count <= min(len(box_lines), MAX_BOXES):
        message = f"{count} boxes are announced; there are {len(box_lines)}, and at most {MAX_BOXES} are allowed"
        raise GraphError(message, count_line)
    return [_read_box(lines[number], number, count) for number in box_lines[:count]]


def _read_box(text: str, line: int, box_count: int) -> _DrawnBox:
    if match := _BOX_LINE.fullmatch(text):
        successors = list(map(int, match["successors"].split()))
        if all(successor < box_count for successor in successors):
            return _DrawnBox(line, match["content"], successors)
    raise GraphError("expected a box: its content in quotes, x, y, and its successors", line)


def _leading_to_end(boxes: list[_DrawnBox]) -> set[int]:
    """The numbers of the boxes from which the end can be reached."""
    reached = {_END}
    while True:
        predecessors = {number for number, box in enumerate(boxes) if reached.intersection(box.successors)}
        if predecessors <= reached:
            return reached
        reached |= predecessors


def _options(box: _DrawnBox) -> Iterator[GraphPath]:
    """The stretches that a box offers. In `a+b/output`, each has the output."""
    content = re.sub(r'\\+"', '"', box.content)
    inputs, *output = _OUTPUT_SLASH.split(content, maxsplit=1)
    for option in _OPTION_PLUS.split(inputs):
        yield parse_stretch(f"{option}/{''.join(output)}", box.line)
