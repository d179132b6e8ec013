"""The files that a command's INPUT arguments stand for, and what kind each is."""

import json
import os
import re
from collections.abc import Callable, Collection, Iterator, Sequence
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from spejdpy.core.decoding import rough_text
from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.files import STANDARD_STREAM, display_name, read_blocks

RAW_KINDS = ("text", "jsonl", "docx")
_UNREADABLE = {
    b"%PDF": "a PDF",
    b"\xd0\xcf\x11\xe0": "an old or locked Office",
    b"{\\rtf": "an RTF",
    b"\x89PNG": "an image",
    b"\xff\xd8\xff": "an image",
}
_SAMPLE = 16_384
_XML = re.compile(r"\s*<(?:\?xml|!DOCTYPE|!--|cesAna|chunkList)")
_HTML = re.compile(r"\s*<(?:!doctype\s+)?html", re.IGNORECASE)


class Input(NamedTuple):
    """`relative` is the name that its result takes inside an output folder."""

    path: str
    relative: Path


class Source:
    """An input that has been opened. Its `kind` is told by its content, and `blocks` can be read once."""

    def __init__(self, path: str, kind: str | None = None, on_progress: Callable[[int], None] | None = None) -> None:
        self.path = path
        self.name = display_name(path)
        blocks = read_blocks(path, on_progress)
        self.first = next(blocks, b"")
        self.blocks: Iterator[bytes] = chain([self.first], blocks) if self.first else iter(())
        self.kind = kind or _kind(self.first, path)

    @staticmethod
    def kind_of(path: str) -> str:
        return _kind(next(read_blocks(path, size=_SAMPLE), b""), path)


def _kind(start: bytes, path: str) -> str:
    text = rough_text(start[:_SAMPLE])
    unreadable = "an HTML" if _HTML.match(text) else ""
    if unreadable := next((kind for magic, kind in _UNREADABLE.items() if start.startswith(magic)), unreadable):
        raise SpejdError(
            Problem(f"this is {unreadable} file", display_name(path), hint="save its text as .txt or .docx")
        )
    if start.startswith(b"PK\x03\x04"):
        return "docx"
    suffix = Path(path.lower().removesuffix(".gz")).suffix
    if _XML.match(text) or (suffix == ".xml" and text.lstrip()[:1] in ("<", "")):
        return "xces"
    if suffix in (".jsonl", ".ndjson", ".json") or (suffix != ".txt" and re.match(r'\s*\{\s*"\w+"\s*:', text)):
        return "jsonl"
    return "jsonl" if _is_json_document(text.lstrip().partition("\n")[0]) else "text"


def _is_json_document(line: str) -> bool:
    try:
        return line.startswith("{") and "text" in json.loads(line)
    except (ValueError, RecursionError):
        return False


def expand(paths: Sequence[str], leave_out: Collection[str] = ()) -> list[Input]:
    """Each file, and the files in each folder in name order, but for hidden ones and those in `leave_out`."""
    excluded = {Path(path).resolve() for path in leave_out}
    inputs = []
    for path in paths:
        if path == STANDARD_STREAM or not Path(path).is_dir():
            inputs.append(Input(path, Path("stdin" if path == STANDARD_STREAM else Path(path).name)))
            continue
        found = [Input(file, Path(file).relative_to(path)) for file in _walk(path, excluded)]
        if not found:
            raise SpejdError(Problem("the folder has no files", display_name(path)))
        inputs += found
    return inputs


def _walk(folder: str, excluded: set[Path]) -> Iterator[str]:
    with os.scandir(folder) as entries:
        # Word keeps a lock file, ~$name.docx, beside an open document.
        shown = [
            entry
            for entry in entries
            if not entry.name.startswith((".", "~$")) and entry.name not in ("Thumbs.db", "desktop.ini")
        ]
    for entry in sorted(shown, key=lambda entry: entry.name):
        if Path(entry.path).resolve() in excluded:
            continue
        if entry.is_dir(follow_symlinks=False):
            yield from _walk(entry.path, excluded)
        elif not entry.is_dir():
            yield entry.path
