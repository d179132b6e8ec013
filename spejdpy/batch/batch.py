"""Many inputs to one output or to a folder of them. A bad input is reported and the others are finished."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO, NamedTuple

from spejdpy.batch.inputs import RAW_KINDS, Input, Source
from spejdpy.batch.journal import Journal
from spejdpy.batch.outputs import format_for, passages_for, result_name, write_layers, write_report
from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.terms import Passage
from spejdpy.files.streams import STANDARD_STREAM, display_name, write_whole
from spejdpy.formats.document import Document
from spejdpy.formats.registry import LAYER, LAYERS, layer_of, write_corpus
from spejdpy.formats.reports.formats import REPORTS, report_class
from spejdpy.pipeline.pipeline import Pipeline

if TYPE_CHECKING:
    from spejdpy.batch.workers import Workers

WORK_A_JOB = 100_000
FILES_A_JOB = 50
LARGE_WORK = 500_000


class Order(NamedTuple):
    """One input's result is written to `output`, or without one comes back as passages."""

    given: Input
    to: str
    output: Path | None = None


Outcome = list[Passage] | SpejdError


@dataclass
class Batch:
    """`on_error` is told of each bad input, and `on_progress` of each number of bytes read.

    `losses` counts what a change of format left behind, in the inputs that this process wrote.
    """

    annotator: Pipeline
    to: str | None
    on_error: Callable[[SpejdError], None]
    on_progress: Callable[[int], None]
    workers: "Workers | None" = None
    resume: bool = False
    failed: list[Input] = field(default_factory=list)
    skipped: int = 0
    losses: Counter[str] = field(default_factory=Counter)

    def into_folder(self, inputs: Sequence[Input], folder: Path) -> None:
        journal = Journal(str(folder), self.annotator, self.to)
        if not self.resume:
            journal.start_afresh()
        sources: dict[Path, str] = {}
        orders = []
        for given in inputs:
            to = format_for(self.to, None, given.kind or "text")
            output = (folder / result_name(given, to, len(inputs) == 1 and len(given.relative.parts) == 1)).absolute()
            if output in sources or (output.exists() and given.size and output.samefile(given.path)):
                self._fail(given, SpejdError(Problem(f"its result would overwrite {output}", display_name(given.path))))
                continue
            sources[output] = journal.made_from([given])
            if self.resume and journal.is_current(sources[output], output):
                self.skipped += 1
                self.on_progress(given.size)
            else:
                orders.append(Order(given, to, output))
        for order, _ in self.fulfil(orders):
            assert order.output, "every order here has an output"
            journal.record(sources[order.output], order.output)

    def into_file(self, inputs: Sequence[Input], output: str | None, to: str) -> None:
        name = Path(output or "").name
        if output and (self.to or "tei") == "tei" and (LAYER in name or layer_of(name) in LAYERS[1:]):
            documents = (
                self._read(inputs[0].open(self.on_progress), "tei") if len(inputs) == 1 else self._documents(inputs)
            )
            write_layers(documents, Path(output), [given.path for given in inputs], self.annotator.settings.writing)
            return
        journal = Journal(output, self.annotator, self.to) if output and output != STANDARD_STREAM else None
        sources = journal.made_from(inputs) if journal else ""
        if journal and output and self.resume and journal.is_current(sources, Path(output)):
            self.skipped = len(inputs)
            return
        with write_whole(output) as stream:
            if len(inputs) == 1 and not (self.workers and not self.workers.is_local and to in REPORTS):
                source = inputs[0].open(self.on_progress)
                self._write(source, format_for(self.to, output, source.kind), stream)
            elif to in REPORTS:
                found = (passage for _, own in self.fulfil([Order(given, to) for given in inputs]) for passage in own)
                write_report(found, to, stream, self.annotator.rules.columns)
            else:
                write_corpus(self._documents(inputs), to, stream, self.annotator.settings.writing)
            if len(self.failed) == len(inputs):
                raise SpejdError(Problem("no input could be read, so nothing was written"))
        if journal and output and not self.failed:
            journal.start_afresh()
            journal.record(sources, Path(output))

    def fulfil(self, orders: Sequence[Order]) -> Iterator[tuple[Order, list[Passage]]]:
        """The orders that succeed. Workers get small files whole; a large one is opened here and divided among them."""
        workers = self.workers

        def stays_here(order: Order) -> bool:
            return not workers or not order.given.size or (workers.is_local and order.given.work > LARGE_WORK)

        for here, group in groupby(orders, stays_here):
            run = list(group)
            outcomes = ((order, self.attempt(order)) for order in run) if here else self._delegated(run)
            for order, outcome in outcomes:
                if isinstance(outcome, SpejdError):
                    self._fail(order.given, outcome)
                else:
                    yield order, outcome

    def _delegated(self, orders: Iterable[Order]) -> Iterator[tuple[Order, Outcome]]:
        assert self.workers, "orders are delegated only if there are workers"
        folder = "" if self.workers.is_local else str(Path.cwd())
        placed = (order._replace(given=order.given._replace(folder=folder)) for order in orders)
        for job, outcomes in self.workers.map(_attempt_all, _bundles(placed)):
            self.on_progress(sum(order.given.size for order in job))
            yield from zip(job, outcomes, strict=True)

    def attempt(self, order: Order) -> Outcome:
        try:
            source = order.given.open(self.on_progress)
            if order.output is None:
                return list(self._passages(source, order.to))
            order.output.parent.mkdir(parents=True, exist_ok=True)
            name = order.output.name
            if order.to == "tei" and (LAYER in name or layer_of(name)):
                output = order.output.with_name(name.replace(LAYERS[0], LAYER)) if layer_of(name) else order.output
                write_layers(self._read(source, "tei"), output, [source.path], self.annotator.settings.writing)
                return []
            with write_whole(str(order.output)) as stream:
                self._write(source, order.to, stream)
        except SpejdError as error:
            if error.ends_the_run:
                raise
            # Without its context, which may not survive the way back from a worker.
            return SpejdError(*error.problems)
        return []

    def _fail(self, given: Input, error: SpejdError) -> None:
        self.failed.append(given)
        self.on_error(error)

    def _local_workers(self) -> "Workers | None":
        return self.workers if self.workers and self.workers.is_local else None

    def _write(self, source: Source, to: str, stream: BinaryIO) -> None:
        if to in REPORTS:
            write_report(self._passages(source, to), to, stream, self.annotator.rules.columns)
        elif to == source.kind == "xces" and (workers := self._local_workers()):
            from spejdpy.batch.split_xces import SplitXces

            SplitXces(source, self.annotator, workers).write(stream)
        else:
            write_corpus(self._read(source, to), to, stream, self.annotator.settings.writing)

    def _read(self, source: Source, to: str) -> Iterator[Document]:
        documents = self.annotator.documents(source)
        if source.kind == to or (source.kind in RAW_KINDS and to != "conllu"):
            return documents
        from spejdpy.formats.corpora.crossing import counting_losses

        return (counting_losses(document, to, self.losses) for document in documents)

    def _passages(self, source: Source, report: str) -> Iterator[Passage]:
        workers, every_passage = self._local_workers(), report_class(report).shows_text
        if workers and source.kind == "xces":
            from spejdpy.batch.split_xces import SplitXces

            return SplitXces(source, self.annotator, workers).passages(every_passage)
        if workers and source.kind in RAW_KINDS:
            from spejdpy.batch.split_text import text_passages

            return text_passages(source, self.annotator, workers, every_passage)
        return passages_for(self.annotator.documents(source), report)

    def _documents(self, inputs: Sequence[Input]) -> Iterator[Document]:
        for given in inputs:
            try:
                # A file counts whole or not at all.
                documents = self.annotator.documents(given.open(self.on_progress))
                yield from [document._replace(pieces=iter(list(document.pieces))) for document in documents]
            except SpejdError as error:
                self._fail(given, error)
        if len(self.failed) == len(inputs):
            raise SpejdError(Problem("no input could be read, so nothing was written"))


def _bundles(orders: Iterable[Order]) -> Iterator[list[Order]]:
    """Tiny files travel together, or sending them would cost more than annotating them."""
    bundle: list[Order] = []
    for order in orders:
        bundle.append(order)
        if len(bundle) == FILES_A_JOB or sum(own.given.work for own in bundle) > WORK_A_JOB:
            yield bundle
            bundle = []
    yield from [bundle] if bundle else []


def _attempt_all(annotator: Pipeline, orders: list[Order]) -> list[Outcome]:
    alone = Batch(annotator, None, on_error=lambda _: None, on_progress=lambda _: None)
    return [alone.attempt(order) for order in orders]
