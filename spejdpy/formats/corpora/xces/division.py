"""Cutting a large XCES file after `</chunk>` tags, without reading it.

A worker takes its part straight from the file where it can, and sends back the markup to be checked here. If a cut
was inside a comment, or a part has any fault, the rest of the file is read in the usual way, which gives the exact
error.
"""

from collections import deque
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import BinaryIO, Protocol

from spejdpy.files.streams import BLOCK, STANDARD_STREAM
from spejdpy.formats.base import Piece, Source
from spejdpy.formats.corpora.xces.segments import header_size
from spejdpy.formats.corpora.xces.skeleton import Skeleton
from spejdpy.formats.division import Division, FilePart

PART_BYTES = 4 * BLOCK
_SEARCH_BYTES = 1 << 16
_CUT = b"</chunk>"


class ReadPieces(Protocol):
    """`XcesReader.pieces`."""

    def __call__(self, blocks: Iterator[bytes], skeleton: Skeleton, to_the_end: bool) -> Iterator[Piece]: ...


class XcesDivision(Division):
    """An XCES file in parts. The head ends with <chunkList>; a file with chunks before that tag is not divided."""

    def __init__(self, source: Source, first: bytes, others: Iterator[bytes], read: ReadPieces) -> None:
        self._read = read
        self._skeleton = Skeleton(source.name)
        self._head = first[: header_size(first)]
        self._unconfirmed: deque[FilePart] = deque()
        size = len(self._head)
        if _is_on_disk_as_read(source, first):
            self._parts = _parts_in_file(source, size)
        else:
            self._parts = _parts_in_stream(chain([first[size:]], others), size)

    def head(self) -> Iterator[Piece]:
        if self._head:
            yield from self._read(iter([self._head]), self._skeleton, to_the_end=False)

    def parts(self) -> Iterator[FilePart]:
        if not self._head:
            return
        context = self._skeleton.opening()
        for part in self._parts:
            self._unconfirmed.append(part)
            yield part._replace(context=context)

    def confirm(self, markup: bytes) -> None:
        self._skeleton.add(markup, self._unconfirmed.popleft().size)
        self._skeleton.flush()

    def rest(self) -> Iterator[Piece]:
        blocks = (block for part in chain(self._unconfirmed, self._parts) for block in part.blocks())
        return self._read(blocks, self._skeleton, to_the_end=True)


def _is_on_disk_as_read(source: Source, first: bytes) -> bool:
    """False for a pipe, and for a file that had to be unpacked or transcoded."""
    if source.path == STANDARD_STREAM or not Path(source.path).is_file():
        return False
    with Path(source.path).open("rb") as stream:
        return stream.read(len(first)) == first


def _parts_in_file(source: Source, offset: int) -> Iterator[FilePart]:
    """Parts that a worker reads from the file itself."""
    total = Path(source.path).stat().st_size
    with Path(source.path).open("rb") as stream:
        while offset < total:
            size = _next_cut(stream, offset + PART_BYTES, total) - offset
            yield FilePart(offset, size, source.path)
            source.on_progress(size)
            offset += size


def _next_cut(stream: BinaryIO, start: int, total: int) -> int:
    """The offset after a `</chunk>` that follows `start`, or else the end of the file."""
    for offset in range(start, total, _SEARCH_BYTES):
        stream.seek(offset)
        cut = stream.read(_SEARCH_BYTES).find(_CUT)
        if cut >= 0:
            return min(offset + cut + len(_CUT), total)
    return total


def _parts_in_stream(blocks: Iterator[bytes], offset: int) -> Iterator[FilePart]:
    """Parts that carry their content."""
    held = bytearray()
    for block in blocks:
        held += block
        if len(held) >= PART_BYTES:
            cut = held.rfind(_CUT)
            size = cut + len(_CUT) if cut >= 0 else len(held)
            yield FilePart(offset, size, content=bytes(held[:size]))
            offset += size
            del held[:size]
    yield FilePart(offset, len(held), content=bytes(held))
