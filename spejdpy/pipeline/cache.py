"""Compiled grammars kept in the user's cache folder, as data. Whatever is damaged or stale is rebuilt."""

import hashlib
import os
import zlib
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TypeVar

import msgspec

from spejdpy.core.bundled import PACKAGE
from spejdpy.core.errors import SpejdError
from spejdpy.core.version import __version__
from spejdpy.files.streams import write_whole
from spejdpy.polish.words.analyser import dictionary_id

MAX_BYTES = 500 * 2**20
MAX_FILES = 200
SUFFIX = ".msgpack"
KEY_LENGTH = 40
CHECKSUM_BYTES = 4
_MAP_32 = b"\xdf"
"""What starts a MessagePack map whose size takes four bytes."""

Stored = TypeVar("Stored")


def folder() -> Path:
    if chosen := os.environ.get("SPEJDPY_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("spejdpy", appauthor=False)


@cache
def _stamp() -> bytes:
    """A stamp that changes with any file of this package and with Morfeusz's dictionary."""
    return repr((__version__, dictionary_id(), sorted(_file_states(str(PACKAGE))))).encode()


def _file_states(folder: str) -> Iterator[tuple[str, int, int]]:
    with os.scandir(folder) as entries:
        for entry in entries:
            if not entry.is_dir():
                yield entry.name, entry.stat().st_size, entry.stat().st_mtime_ns
            elif entry.name != "__pycache__":
                yield from _file_states(entry.path)


def key_of(inputs: Iterable[bytes]) -> str:
    """The name under which the result of these inputs is stored."""
    digest = hashlib.sha256(_stamp())
    for data in inputs:
        digest.update(b"%d:" % len(data))
        digest.update(data)
    return digest.hexdigest()[:KEY_LENGTH]


def load(key: str, kind: type[Stored]) -> Stored | None:
    """What was stored under the key; None if nothing was, or it is damaged."""
    with suppress(OSError, msgspec.MsgspecError):
        content = (file := folder() / (key + SUFFIX)).read_bytes()
        with suppress(OSError):
            os.utime(file)  # What is in use is pruned last.
        packed, checksum = memoryview(content)[:-CHECKSUM_BYTES], content[-CHECKSUM_BYTES:]
        if checksum == zlib.crc32(packed).to_bytes(CHECKSUM_BYTES):
            return msgspec.msgpack.decode(packed, type=kind)
    return None


def store(key: str, value: object) -> None:
    """Keep a value if the cache folder allows it. A run never fails because of the cache."""
    with suppress(OSError, SpejdError):
        folder().mkdir(parents=True, exist_ok=True)
        with write_whole(str(folder() / (key + SUFFIX))) as stream:
            checksum = 0
            for piece in _packed(value):
                stream.write(piece)
                checksum = zlib.crc32(piece, checksum)
            stream.write(checksum.to_bytes(CHECKSUM_BYTES))
        _prune()


def _packed(value: object) -> Iterator[bytes]:
    """The value as MessagePack. A table comes item by item, so that it is never in memory twice."""
    encode = msgspec.msgpack.Encoder().encode
    if isinstance(value, dict):
        yield _MAP_32 + len(value).to_bytes(4)
        yield from (encode(key) + encode(item) for key, item in value.items())
    else:
        yield encode(value)


def _prune() -> None:
    """Delete the files beyond the limits that have been unused longest. The newest stays, however large."""
    total = 0
    files = sorted(folder().glob("[0-9a-f]" * KEY_LENGTH + SUFFIX), key=lambda file: file.stat().st_mtime, reverse=True)
    for number, file in enumerate(files):
        total += file.stat().st_size
        if number and (total > MAX_BYTES or number >= MAX_FILES):
            file.unlink()
