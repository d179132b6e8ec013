"""Cutting a large XCES file after `</chunk>` tags, without reading it.

A worker takes its part straight from the file where it can, and sends back the markup to be checked here. If a cut
was inside a comment, or a part has any fault, the rest of the file is read in the usual way, which gives the exact
error.
"""

from collections import deque
from collections.abc import Callable, Iterator
from itertools import chain
from pathlib import Path
from typing import TypeAlias

from spejdpy.files.streams import BLOCK, STANDARD_STREAM
from spejdpy.formats.base import Piece, Source
from spejdpy.formats.corpora.xces.segments import Skeleton, header_size
from spejdpy.formats.division import Division, FilePart

PART_BYTES = 4 * BLOCK
_SEARCH_BYTES = 1 << 16
_CUT = b"</chunk>"

Read: TypeAlias = Callable[[Iterator[bytes], Skeleton, bool], Iterator[Piece]]
"""Reads blocks against a skeleton. The flag says whether they run to the end of the file."""


class XcesDivision(Division):
    """The head ends with <chunkList>. A file that has chunks before that tag is not divided."""

    def __init__(self, source: Source, first: bytes, others: Iterator[bytes], read: Read) -> None:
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
            yield from self._read(iter([self._head]), self._skeleton, False)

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
        return self._read(blocks, self._skeleton, True)


def _is_on_disk_as_read(source: Source, first: bytes) -> bool:
    """False for a pipe, and for a file that had to be unpacked or transcoded."""
    if source.path == STANDARD_STREAM or not Path(source.path).is_file():
        return False
    with Path(source.path).open("rb") as stream:
        return stream.read(len(first)) == first


def _parts_in_file(source: Source, offset: int) -> Iterator[FilePart]:
    total = Path(source.path).stat().st_size
    with Path(source.path).open("rb") as stream:
        while offset < total:
            end, cut = offset + PART_BYTES, -1
            while cut < 0 and end < total:
                stream.seek(end)
                cut = stream.read(_SEARCH_BYTES).find(_CUT)
                end += _SEARCH_BYTES if cut < 0 else cut + len(_CUT)
            size = min(end, total) - offset
            yield FilePart(offset, size, source.path)
            source.on_progress(size)
            offset = end


def _parts_in_stream(blocks: Iterator[bytes], offset: int) -> Iterator[FilePart]:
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
