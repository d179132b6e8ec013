"""Graph files beside a lexicon: Unitex's NAME.grf, and NAME.graph in our text notation."""

import pathlib
import re
from collections.abc import Iterator
from itertools import islice

from spejdpy.core.errors import SpejdError
from spejdpy.files.decoding import decode
from spejdpy.files.lines import split_lines
from spejdpy.files.streams import digest_of, read_bytes
from spejdpy.lexicon.formats.multiflex.graph import GraphError, Path, parse_stretch
from spejdpy.lexicon.model import BadEntry

MAX_PATHS = 256
MAX_BOXES = 500
NOTATION_VERSION = 1
_GRF_BOX = re.compile(r's?"((?:[^"\\]|\\.)*)"\s+-?\d+\s+-?\d+\s+\d+((?:\s+\d+)*)\s*')


class Neighbours:
    """The files in a lexicon's folder. `consulted` has the digest of each one that was looked for."""

    def __init__(self, lexicon: str, encoding: str | None = None) -> None:
        self._folder = pathlib.Path(lexicon).parent
        self._encoding = encoding
        self._graphs: dict[str, list[Path] | None] = {}
        self.consulted: dict[str, str] = {}

    def text(self, name: str) -> str | None:
        path = str(self._folder / name)
        self.consulted[path] = digest_of(path)
        try:
            return decode(read_bytes(path), path, self._encoding) if self.consulted[path] else None
        except SpejdError as error:
            raise BadEntry(str(error).partition("\n")[0]) from None

    def graph(self, name: str) -> list[Path] | None:
        if name not in self._graphs:
            self._graphs[name] = self._read(name) if re.fullmatch(r"\w[\w.+ -]{0,100}", name) else None
        return self._graphs[name]

    def _read(self, name: str) -> list[Path] | None:
        for suffix, read in ((".graph", read_notation), (".grf", read_grf)):
            if (text := self.text(name + suffix)) is not None:
                try:
                    paths = list(islice(read(text), MAX_PATHS + 1))
                    if not 0 < len(paths) <= MAX_PATHS:
                        raise GraphError(f"a graph must have from 1 to {MAX_PATHS} paths")
                except GraphError as error:
                    raise BadEntry(f"{name}{suffix}:{error.line or 1}: {error}") from None
                return paths
        return None


def _stretch(text: str, line: int) -> Path:
    try:
        return parse_stretch(text)
    except GraphError as error:
        raise GraphError(str(error), line) from None


def read_notation(text: str) -> Iterator[Path]:
    for number, line in enumerate(split_lines(text), 1):
        if version := re.fullmatch(r"\s*version\s+(\d{1,9})\s*", line):
            if int(version[1]) > NOTATION_VERSION:
                raise GraphError(f"version {version[1]} of the notation needs a newer spejdpy", number)
        elif line.strip() and not line.lstrip().startswith("#"):
            yield _stretch(line, number)


def read_grf(text: str) -> Iterator[Path]:
    """Box 0 is the start and box 1 the end. A box on no path between them is a comment."""
    lines = [(number, line) for number, line in enumerate(split_lines(text), 1) if line.strip()]
    start = next((at for at, (_, line) in enumerate(lines[:-1]) if line.strip() == "#"), None)
    if start is None or not lines[start + 1][1].strip().isdecimal():
        raise GraphError('not a Unitex graph: expected a line with "#" and then the count of boxes')
    count, rows = int(lines[start + 1][1]), lines[start + 2 :]
    if not 2 <= count <= min(len(rows), MAX_BOXES):
        raise GraphError(
            f"{count} boxes are announced; there are {len(rows)}, and at most {MAX_BOXES} are allowed",
            lines[start + 1][0],
        )
    boxes = []
    for number, line in rows[:count]:
        found = _GRF_BOX.fullmatch(line.strip())
        if not found or any(int(successor) >= count for successor in found[2].split()):
            raise GraphError("expected a box: its content in quotes, x, y, and its successors", number)
        boxes.append((number, found[1], [int(successor) for successor in found[2].split()]))
    useful = {1}
    while more := {box for box, (_, _, after) in enumerate(boxes) if box not in useful and useful.intersection(after)}:
        useful |= more

    def paths(box: int, visited: frozenset[int]) -> Iterator[Path]:
        line, content, successors = boxes[box]
        if box == 1:
            yield Path((), ())
            return
        if box in visited or content.startswith(":"):
            raise GraphError("loops and calls of other graphs are not supported", line)
        inputs, _, output = re.sub(r'\\+"', '"', content).replace("\\/", "\0").partition("/")
        for option in re.split(r"(?<!\\)\+", inputs):
            own = _stretch(f"{option.replace(chr(0), chr(92) + '/')}/{output}", line)
            for rest in (rest for after in successors if after in useful for rest in paths(after, visited | {box})):
                yield Path(own.boxes + rest.boxes, own.output + rest.output)

    return paths(0, frozenset())
