"""The files in a folder, at any depth."""

import os
from collections.abc import Iterator
from typing import NamedTuple

from spejdpy.formats.registry import INPUTS

# Word keeps a lock file, ~$name.docx, beside an open document.
_HIDDEN_PREFIXES = (".", "~$")
_SYSTEM_FILES = ("Thumbs.db", "desktop.ini")


class Found(NamedTuple):
    """A file, or with a `fault` something in the folder that cannot be read."""

    path: str
    fault: str = ""


def files_in(folder: str, excluded: set[str]) -> Iterator[Found]:
    """The files in name order, but for hidden ones and those whose real path is `excluded`.

    A link to another folder is followed, unless that folder is read anyway.
    """
    top = os.path.realpath(folder)
    yield from _walk(folder, excluded, roots=[top])


def _walk(folder: str, excluded: set[str], roots: list[str]) -> Iterator[Found]:
    try:
        with os.scandir(folder) as listing:
            entries = {entry.name: entry for entry in listing if not _is_hidden(entry.name)}
    except OSError as error:
        yield Found(folder, f"cannot read the folder: {str(error.strerror).lower()}")
        return
    companions = {name for row in INPUTS.values() for name in row.companions_among(entries)}
    for name in sorted(entries.keys() - companions):
        try:
            yield from _entry(entries[name], excluded, roots)
        except OSError as error:
            yield Found(entries[name].path, f"cannot read: {str(error.strerror).lower()}")


def _entry(entry: os.DirEntry[str], excluded: set[str], roots: list[str]) -> Iterator[Found]:
    real = os.path.realpath(entry.path)
    if real in excluded:
        return
    if not entry.is_dir():
        entry.stat()  # A broken link fails here, with its own cause.
        yield Found(entry.path, "" if entry.is_file() else "cannot read: this is a pipe or a device")
    elif not entry.is_symlink():
        yield from _walk(entry.path, excluded, roots)
    elif any(_holds(real, inner) for inner in (os.path.realpath(os.path.dirname(entry.path)), *roots)):  # noqa: PTH120
        yield Found(entry.path, "this link leads back to a folder above it, so it is not followed")
    elif not any(_holds(root, real) for root in roots):
        roots.append(real)
        yield from _walk(entry.path, excluded, roots)


def _holds(outer: str, inner: str) -> bool:
    return inner == outer or inner.startswith(outer.rstrip(os.sep) + os.sep)


def _is_hidden(name: str) -> bool:
    return name.startswith(_HIDDEN_PREFIXES) or name in _SYSTEM_FILES
