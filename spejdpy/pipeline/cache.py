"""Compiled grammars kept in the user's cache folder, as data. Whatever is damaged or stale is rebuilt."""

import hashlib
import os
import zlib
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import TypeVar

import msgspec

from spejdpy.core.bundled import PACKAGE
from spejdpy.core.errors import SpejdError
from spejdpy.core.version import __version__
from spejdpy.files.streams import write_whole

MAX_BYTES = 500 * 2**20
MAX_FILES = 200
SUFFIX = ".msgpack"

Stored = TypeVar("Stored")


def folder() -> Path:
    if chosen := os.environ.get("SPEJDPY_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("spejdpy", appauthor=False)


@cache
def _code_stamp() -> bytes:
    """Changes with this package's code and with Morfeusz, so that a checkout needs no version bump."""
    files = list(PACKAGE.rglob("*.py"))
    if (morfeusz := find_spec("morfeusz2")) and morfeusz.origin:
        files.append(Path(morfeusz.origin))
    return repr(
        (__version__, sorted((file.name, (stat := file.stat()).st_size, stat.st_mtime_ns) for file in files))
    ).encode()


def key_of(inputs: Iterable[bytes]) -> str:
    digest = hashlib.sha256(_code_stamp())
    for data in inputs:
        digest.update(b"%d:" % len(data))
        digest.update(data)
    return digest.hexdigest()[:40]


def load(key: str, kind: type[Stored]) -> Stored | None:
    with suppress(OSError, msgspec.MsgspecError):
        content = (folder() / (key + SUFFIX)).read_bytes()
        if content[:4] == _checksum(content[4:]):
            return msgspec.msgpack.decode(content[4:], type=kind)
    return None


def store(key: str, value: object) -> None:
    content = msgspec.msgpack.encode(value)
    with suppress(OSError, SpejdError):
        folder().mkdir(parents=True, exist_ok=True)
        with write_whole(str(folder() / (key + SUFFIX))) as stream:
            stream.write(_checksum(content) + content)
        _prune()


def _checksum(content: bytes) -> bytes:
    return zlib.crc32(content).to_bytes(4, "big")


def _prune() -> None:
    total = 0
    files = sorted(folder().glob("[0-9a-f]" * 40 + SUFFIX), key=lambda file: file.stat().st_mtime, reverse=True)
    for number, file in enumerate(files):
        total += file.stat().st_size
        if number and (total > MAX_BYTES or number >= MAX_FILES):
            file.unlink()
