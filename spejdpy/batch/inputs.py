"""The files that a command's INPUT arguments stand for, and what kind each is."""

import json
import os
import re
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.decoding import decode_blocks, rough_text
from spejdpy.files.streams import STANDARD_STREAM, display_name, read_blocks
from spejdpy.formats.documents.texts import TextDocument, json_documents, word_text
from spejdpy.formats.registry import corpus_kind, layer_of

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
_NKJP_LAYER = re.compile(r"(?:ann_\w+|text|text_structure|header)\.xml(?:\.gz)?")
_HTML = re.compile(r"\s*<(?:!doctype\s+)?html", re.IGNORECASE)


class Input(NamedTuple):
    """A file that has been glanced at. A pipe counts as an empty text, and an unreadable file has no `kind`.

    `relative` is the name that its result takes inside an output folder, and `work` a rough count of the
    characters of text that it holds. A remote worker looks for `path` in `folder`.
    """

    path: str
    relative: Path
    kind: str = "text"
    size: int = 0
    work: int = 0
    folder: str = ""

    def open(self, on_progress: Callable[[int], None] = lambda _: None) -> "Source":
        return Source(str(Path(self.folder, self.path)) if self.folder else self.path, on_progress, name=self.path)


def _glance(path: str, relative: Path) -> Input:
    if path == STANDARD_STREAM or not Path(path).is_file():
        return Input(path, relative)
    try:
        kind = _kind(next(read_blocks(path, size=_SAMPLE), b""), path)
    except SpejdError:
        return Input(path, relative, kind="")
    size = Path(path).stat().st_size
    is_packed = path.endswith(".gz") or kind == "docx"
    return Input(
        path,
        relative,
        kind,
        size,
        size * (4 if is_packed else 1) if kind in RAW_KINDS else size // (2 if is_packed else 30),
    )


class Source:
    """An input that has been opened. Its `kind` is told by its content, and `blocks` can be read once."""

    def __init__(self, path: str, on_progress: Callable[[int], None] = lambda _: None, name: str = "") -> None:
        self.path = path
        self.name = display_name(name or path)
        self.on_progress = on_progress
        blocks = read_blocks(path, on_progress)
        first = next(blocks, b"")
        self.blocks: Iterator[bytes] = chain([first], blocks) if first else iter(())
        self.kind = _kind(first, path)

    def texts(self, encoding: str | None) -> Iterable[TextDocument]:
        """The documents of an input that is one of the `RAW_KINDS`."""
        if self.kind == "docx":
            return [TextDocument(self.name, [word_text(b"".join(self.blocks), self.name)])]
        blocks = decode_blocks(self.blocks, self.name, encoding)
        return json_documents(blocks, self.name) if self.kind == "jsonl" else [TextDocument(self.name, blocks)]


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
    if kind := corpus_kind(text, suffix):
        return kind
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
            inputs.append(_glance(path, Path("stdin" if path == STANDARD_STREAM else Path(path).name)))
            continue
        found = [_glance(file, Path(file).relative_to(path)) for file in _walk(path, excluded)]
        if not found:
            raise SpejdError(Problem("the folder has no files", display_name(path)))
        inputs += found
    return inputs


def other_layers(path: str) -> list[Path]:
    """The files that make one NKJP text with this one, if it is an ann_morphosyntax."""
    found = sorted(Path(path).parent.iterdir()) if layer_of(Path(path).name) == "morphosyntax" else []
    return [own for own in found if _NKJP_LAYER.fullmatch(own.name) and layer_of(own.name) != "morphosyntax"]


def _walk(folder: str, excluded: set[Path]) -> Iterator[str]:
    with os.scandir(folder) as entries:
        # Word keeps a lock file, ~$name.docx, beside an open document.
        shown = [
            entry
            for entry in entries
            if not entry.name.startswith((".", "~$")) and entry.name not in ("Thumbs.db", "desktop.ini")
        ]
    if main := min((entry.name for entry in shown if layer_of(entry.name) == "morphosyntax"), default=""):
        shown = [entry for entry in shown if entry.name == main or not _NKJP_LAYER.fullmatch(entry.name)]
    for entry in sorted(shown, key=lambda entry: entry.name):
        if Path(entry.path).resolve() in excluded:
            continue
        if entry.is_dir(follow_symlinks=False):
            yield from _walk(entry.path, excluded)
        elif not entry.is_dir():
            yield entry.path
