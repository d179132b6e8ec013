"""A corpus file in parts that different processes can read."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from spejdpy.core.model import Sentence
from spejdpy.files.streams import BLOCK


class Indivisible(Exception):
    """A part of a file cannot be read apart from the rest."""


class FilePart(NamedTuple):
    """`size` bytes from `offset` on. They stand in the file at `path`, or without one in `content`.

    `context` is what the reader must know of the file's start.
    """

    offset: int
    size: int
    path: str = ""
    content: bytes = b""
    context: bytes = b""

    def blocks(self) -> Iterator[bytes]:
        if not self.path:
            yield self.content
            return
        with Path(self.path).open("rb") as stream:
            stream.seek(self.offset)
            for done in range(0, self.size, BLOCK):
                yield stream.read(min(BLOCK, self.size - done))


class Division:
    """One file as a head, parts and the rest, which must be read in that order.

    The parts are cut unseen, so a cut may prove unsafe. Whatever has not been confirmed is in `rest`.
    """

    def head(self) -> Iterator[Sentence | bytes]:
        raise NotImplementedError

    def parts(self) -> Iterator[FilePart]:
        raise NotImplementedError

    def confirm(self, markup: bytes) -> None:
        """Take the earliest unconfirmed part as read, and check its markup as a part of the whole file."""
        raise NotImplementedError

    def rest(self) -> Iterator[Sentence | bytes]:
        raise NotImplementedError
