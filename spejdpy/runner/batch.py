"""Many inputs to one output or to a folder of them. A bad input is reported and the others are finished."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.files import write_whole
from spejdpy.core.terms import Passage
from spejdpy.corpus.document import Document
from spejdpy.report.formats import REPORTS
from spejdpy.runner.annotator import Annotator
from spejdpy.runner.inputs import Input, Source
from spejdpy.runner.outputs import EXTENSIONS, format_for, passages_for, write_documents, write_report


@dataclass
class Batch:
    """`on_error` is told of each bad input, and `on_progress` of each number of bytes read."""

    annotator: Annotator
    to: str | None
    on_error: Callable[[SpejdError], None]
    on_progress: Callable[[int], None]
    failed: list[Input] = field(default_factory=list)

    def _open(self, given: Input) -> Source:
        return Source(given.path, on_progress=self.on_progress)

    def _fail(self, given: Input, error: SpejdError) -> None:
        self.failed.append(given)
        self.on_error(error)

    def one_file(self, given: Input, output: str | None) -> None:
        source = self._open(given)
        with write_whole(output) as stream:
            write_documents(
                self.annotator.documents(source), format_for(self.to, output, source.kind), stream, self.annotator
            )

    def into_folder(self, inputs: Sequence[Input], folder: Path) -> None:
        taken: set[Path] = set()
        for given in inputs:
            try:
                source = self._open(given)
                to = format_for(self.to, None, source.kind)
                output = folder / result_name(given, source.kind, to)
                if output in taken or (output.exists() and Path(given.path).is_file() and output.samefile(given.path)):
                    raise SpejdError(Problem(f"its result would overwrite {output}", source.name))
                taken.add(output)
                output.parent.mkdir(parents=True, exist_ok=True)
                with write_whole(str(output)) as stream:
                    write_documents(self.annotator.documents(source), to, stream, self.annotator)
            except SpejdError as error:
                self._fail(given, error)

    def into_one(self, inputs: Sequence[Input], output: str | None, to: str) -> None:
        with write_whole(output) as stream:
            if to in REPORTS:
                write_report(self._passages(inputs, to), to, stream, self.annotator.rules.columns)
            else:
                write_documents(self._documents(inputs), to, stream, self.annotator)
            if len(self.failed) == len(inputs):
                raise SpejdError(Problem("no input could be read, so nothing was written"))

    def _passages(self, inputs: Sequence[Input], report: str) -> Iterator[Passage]:
        for given in inputs:
            try:
                # A file counts whole or not at all.
                yield from list(passages_for(self.annotator.documents(self._open(given)), report))
            except SpejdError as error:
                self._fail(given, error)

    def _documents(self, inputs: Sequence[Input]) -> Iterator[Document]:
        for given in inputs:
            try:
                documents = self.annotator.documents(self._open(given))
                yield from [document._replace(pieces=iter(list(document.pieces))) for document in documents]
            except SpejdError as error:
                self._fail(given, error)


def result_name(given: Input, kind: str, to: str) -> Path:
    """A corpus in its own format keeps its name. Any other result adds its extension: umowa.docx.html."""
    if kind == to and to not in REPORTS:
        return given.relative
    return given.relative.with_name(given.relative.name.removesuffix(".gz") + EXTENSIONS[to])
