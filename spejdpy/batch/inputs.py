"""The files that a command's INPUT arguments stand for."""

import os
from collections.abc import Callable, Collection, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.streams import STANDARD_STREAM, display_name, read_blocks
from spejdpy.formats.base import DocumentFormat, InputFormat, Source
from spejdpy.formats.registry import DEFAULT_INPUT, INPUTS, SAMPLE_BYTES, input_format, open_source

# Word keeps a lock file, ~$name.docx, beside an open document.
_HIDDEN_PREFIXES = (".", "~$")
_SYSTEM_FILES = ("Thumbs.db", "desktop.ini")


class Input(NamedTuple):
    """A file of which only the start has been read. A pipe cannot be, and counts as an empty text.

    Attributes:
        relative: The name that its result takes inside an output folder.
        format: None if the file cannot be read; opening it then says why.
        text_size: Roughly how many characters of text it holds.
        folder: Where a remote worker looks for `path`.
        is_format_given: Whether the user named its format, so that its content has no say.
    """

    path: str
    relative: Path
    format: InputFormat | None = DEFAULT_INPUT
    size: int = 0
    text_size: int = 0
    folder: str = ""
    is_format_given: bool = False

    @property
    def is_raw_text(self) -> bool:
        return isinstance(self.format, DocumentFormat)

    def open(self, on_progress: Callable[[int], None] = lambda _: None) -> Source:
        path = str(Path(self.folder, self.path)) if self.folder else self.path
        source = open_source(path, on_progress, name=self.path)
        return source._replace(format=self.format) if self.format and self.is_format_given else source


def expand(paths: Sequence[str], leave_out: Collection[str] = ()) -> list[Input]:
    """Each file, and the files in each folder in name order, but for hidden ones and those in `leave_out`."""
    excluded = {Path(path).resolve() for path in leave_out}
    inputs = []
    for path in paths:
        if path == STANDARD_STREAM:
            inputs.append(Input(path, Path("stdin")))
        elif not Path(path).is_dir():
            inputs.append(_sampled(path, Path(Path(path).name)))
        elif files := list(_walk(path, excluded)):
            inputs += [_sampled(file, Path(file).relative_to(path)) for file in files]
        else:
            raise SpejdError(Problem("the folder has no files", display_name(path)))
    return inputs


def common_format(inputs: Sequence[Input]) -> InputFormat:
    """The format that decides how a joint result is written: a corpus's only if all the inputs are corpora."""
    formats = [given.format for given in inputs if given.format]
    if not formats or any(given.is_raw_text for given in inputs):
        return DEFAULT_INPUT
    return formats[0]


def _sampled(path: str, relative: Path) -> Input:
    if not Path(path).is_file():
        return Input(path, relative)
    try:
        found = input_format(next(read_blocks(path, size=SAMPLE_BYTES), b""), path)
    except SpejdError:
        return Input(path, relative, format=None)
    size = Path(path).stat().st_size
    return Input(path, relative, found, size, found.text_size(size, is_gzipped=path.endswith(".gz")))


def _walk(folder: str, excluded: set[Path]) -> Iterator[str]:
    with os.scandir(folder) as listing:
        entries = {entry.name: entry for entry in listing if not _is_hidden(entry.name)}
    companions = {name for row in INPUTS.values() for name in row.companions_among(entries)}
    for name in sorted(entries.keys() - companions):
        entry = entries[name]
        if Path(entry.path).resolve() in excluded:
            continue
        if entry.is_dir(follow_symlinks=False):
            yield from _walk(entry.path, excluded)
        elif not entry.is_dir():
            yield entry.path


def _is_hidden(name: str) -> bool:
    return name.startswith(_HIDDEN_PREFIXES) or name in _SYSTEM_FILES
