"""What every reader gives and every writer takes."""

from collections.abc import Iterator
from typing import NamedTuple

from spejdpy.core.model import Sentence


class WriteOptions(NamedTuple):
    """With `ignore_disamb` the input's choice of readings is left alone. `discard_deleted` omits what is deleted."""

    ignore_disamb: bool = False
    discard_deleted: bool = False


class Document(NamedTuple):
    """`kind` names the format it was read from.

    `pieces` has the sentences and, for a corpus, the markup between them as bytes. It can be read once.
    """

    id: str | int
    kind: str
    pieces: Iterator[Sentence | bytes]

    def sentences(self) -> Iterator[Sentence]:
        return (piece for piece in self.pieces if not isinstance(piece, bytes))
