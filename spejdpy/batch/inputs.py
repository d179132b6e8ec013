"""The files that a command's INPUT arguments stand for."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from spejdpy.batch.folders import files_in
from spejdpy.core.errors import FEW_SHOWN, Problem, SpejdError, counted, stop_at
from spejdpy.core.printable import printable_name
from spejdpy.files.sample import Sample
from spejdpy.files.streams import STANDARD_STREAM, display_name, read_blocks
from spejdpy.formats.base import CorpusFormat, DocumentFormat, InputFormat, Source
from spejdpy.formats.registry import DEFAULT_INPUT, SAMPLE_BYTES, input_format, open_source
from spejdpy.formats.reports.recognition import is_own_report


class Input(NamedTuple):
    """A file of which only the start has been read. A pipe cannot be, and counts as an empty text.

    Attributes:
        relative: The name that its result takes inside an output folder.
        format: None if the file cannot be read; opening it then says why.
        text_size: Roughly how many characters of text it holds.
        folder: Where a remote worker looks for `path`.
        is_format_given: Whether the user named its format, so that its content has no say.
        fault: Why it is not to be opened, if that is known already.
    """

    path: str
    relative: Path
    format: InputFormat | None = DEFAULT_INPUT
    size: int = 0
    text_size: int = 0
    folder: str = ""
    is_format_given: bool = False
    fault: Problem | None = None

    @property
    def is_raw_text(self) -> bool:
        return isinstance(self.format, DocumentFormat)

    def open(
        self, on_progress: Callable[[int], None] = lambda _: None, on_fault: Callable[[Problem], None] = stop_at
    ) -> Source:
        if self.fault:
            raise SpejdError(replace(self.fault, file=display_name(self.path)))
        path = str(Path(self.folder, self.path)) if self.folder else self.path
        source = open_source(path, on_progress, self.path, self.format if self.is_format_given else None)
        return source._replace(on_fault=on_fault)


def expand(
    paths: Sequence[str],
    leave_out: Collection[str] = (),
    named: InputFormat | None = None,
    on_results: Callable[[str], None] | None = None,
) -> list[Input]:
    """Each file, and the files in each folder in name order, but for hidden ones and those in `leave_out`.

    All are in the `named` format, if there is one. With `on_results`, our own earlier results in a folder are left out
    too, and it is given a message about them.
    """
    excluded = {str(Path(path).resolve()) for path in leave_out}
    inputs = []
    for path in paths:
        if not Path(path).is_dir() or path == STANDARD_STREAM:
            inputs.append(_sampled(path, Path("stdin" if path == STANDARD_STREAM else Path(path).name), named))
            continue
        found = [
            _faulty(file, Path(file).relative_to(path), fault)
            if fault
            else _sampled(file, Path(file).relative_to(path), named)
            for file, fault in files_in(path, excluded)
        ]
        if on_results:
            found = _without_results(found, on_results)
        inputs += found or [_faulty(path, Path(Path(path).name), "the folder has no files to read")]
    return inputs


def _faulty(path: str, relative: Path, fault: str) -> Input:
    return Input(path, relative if relative.name else Path("folder"), format=None, fault=Problem(fault))


def _without_results(inputs: list[Input], tell: Callable[[str], None]) -> list[Input]:
    documents = {given.path.removesuffix(".gz") for given in inputs if given.is_raw_text}
    results = dict.fromkeys(given.path for given in inputs if _is_result(given, documents))
    if results:
        names = [printable_name(display_name(path)) for path in results]
        listed = ", ".join(names[:FEW_SHOWN]) + (", …" if names[FEW_SHOWN:] else "")
        tell(f"skipped {counted(len(results), 'earlier report')} of spejdpy: {listed}")
    return [given for given in inputs if given.path not in results]


def _is_result(given: Input, documents: set[str]) -> bool:
    """Whether it is a report, or the corpus that was made of one of the `documents` and named after it."""
    if isinstance(given.format, CorpusFormat):
        return given.path.removesuffix(given.format.result_suffix) in documents
    return given.is_raw_text and is_own_report(Sample(_start_of(given.path)))


def _start_of(path: str) -> bytes:
    return next(read_blocks(path, size=SAMPLE_BYTES), b"")


def common_format(inputs: Sequence[Input]) -> InputFormat:
    """The format that decides how a joint result is written: a corpus's only if all the inputs are corpora."""
    formats = [given.format for given in inputs if given.format]
    if not formats or any(given.is_raw_text for given in inputs):
        return DEFAULT_INPUT
    return formats[0]


def _sampled(path: str, relative: Path, named: InputFormat | None) -> Input:
    if path == STANDARD_STREAM or not Path(path).is_file():
        return Input(path, relative, named or DEFAULT_INPUT, is_format_given=bool(named))
    try:
        start = _start_of(path)
        found = named or input_format(start, path)
    except SpejdError:
        return Input(path, relative, format=None)
    size = Path(path).stat().st_size
    text_size = found.text_size(size, is_gzipped=path.endswith(".gz"))
    return Input(path, relative, found, size, text_size, is_format_given=bool(named))
