"""Unpacking gzip, unless it expands absurdly."""

import io
from collections.abc import Iterator
from typing import BinaryIO

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import DOCUMENT_BYTES, EXPANSION


class _CountedStream(io.RawIOBase):
    """Counts the bytes that are read, which a pipe cannot tell."""

    def __init__(self, stream: BinaryIO) -> None:
        self._stream = stream
        self.taken = 0

    def read(self, size: int = -1) -> bytes:
        data = self._stream.read(size)
        self.taken += len(data)
        return data


def unpacked_blocks(raw: BinaryIO, size: int, file: str) -> Iterator[bytes]:
    """The content in blocks. Those that expand suspiciously are held back, so that a refusal wastes no work."""
    import gzip

    packed = _CountedStream(raw)
    held: list[bytes] = []
    allowance = 0
    with gzip.GzipFile(fileobj=packed, mode="rb") as stream:
        while block := stream.read(size):
            allowance = min(allowance + packed.taken * EXPANSION, DOCUMENT_BYTES // 2) - len(block)
            packed.taken = 0
            held.append(block)
            if allowance >= 0:
                yield from held
                held.clear()
            elif len(held) * size > DOCUMENT_BYTES:
                message = f"over {DOCUMENT_BYTES >> 20} MB of it unpacks to over {EXPANSION} times its size"
                raise SpejdError(Problem(message, file, hint="if it really is your data, unpack it first"))
    yield from held
