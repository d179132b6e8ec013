"""Many inputs to one output or to a folder of them. A bad input is reported and the others are finished."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

from spejdpy.batch.attempts import Attempts, Faults, nothing_was_read
from spejdpy.batch.inputs import Input, common_format
from spejdpy.batch.journal import Journal
from spejdpy.batch.paths import is_standard_output
from spejdpy.batch.results import Done, Order, Outcome, ResultMaker
from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.streams import display_name, is_same_file, write_whole
from spejdpy.formats.base import CorpusFormat, Document, Output, ReportFormat, Source, place_fields
from spejdpy.formats.registry import DEFAULT_INPUT, DEFAULT_REPORT, output_format
from spejdpy.pipeline.pipeline import Pipeline

if TYPE_CHECKING:
    from spejdpy.batch.workers import Workers

CHARACTERS_A_JOB = 100_000
FILES_A_JOB = 50
LARGE_FILE_CHARACTERS = 500_000


@dataclass
class BatchSummary:
    """How a run went.

    Attributes:
        attempts: The inputs that could not be read or written, or not all of which could.
        skipped: How many were already done.
        losses: What a change of format left behind.
    """

    attempts: Attempts
    skipped: int = 0
    losses: Counter[str] = field(default_factory=Counter)


class Batch:
    """Runs a pipeline over inputs.

    `on_error` is told of each bad input, and `on_progress` of each number of bytes read. With `resume`, an output that
    is finished and current is left as it is.
    """

    def __init__(
        self,
        pipeline: Pipeline,
        on_error: Callable[[SpejdError], None],
        on_progress: Callable[[int], None] = lambda _: None,
        workers: "Workers | None" = None,
        *,
        resume: bool = False,
    ) -> None:
        self._attempts = Attempts(on_error)
        self.summary = BatchSummary(self._attempts)
        self._pipeline = pipeline
        self._on_progress = on_progress
        self._workers = workers
        self._resume = resume
        local_workers = workers if workers and workers.is_local else None
        self._maker = ResultMaker(pipeline, on_progress, local_workers, self.summary.losses)

    def into_folder(self, inputs: Sequence[Input], folder: Path, chosen: Output | None) -> None:
        """Write a result for each input: in the `chosen` format, or else in the usual one for that input."""
        journal = Journal(str(folder), self._pipeline, chosen)
        if not self._resume:
            journal.start_afresh()
        is_alone = len(inputs) == 1 and len(inputs[0].relative.parts) == 1
        recipes: dict[Path, str] = {}
        orders = []
        for given in inputs:
            to = output_format(chosen, None, given.format or DEFAULT_INPUT)
            output = (folder / to.result_path(given.relative, given.format, is_alone=is_alone)).absolute()
            if output in recipes or (given.size and is_same_file(output, given.path)):
                clash = Problem(f"its result would overwrite {output}", display_name(given.path))
                self._attempts.fail(given, SpejdError(clash))
                continue
            recipes[output] = journal.recipe([given])
            if self._resume and journal.is_current(recipes[output], output):
                self.summary.skipped += 1
                self._on_progress(given.size)
            else:
                orders.append(Order(given, to, output))
        for order, done in self._fulfilled(orders):
            assert order.output, "every order here has an output"
            if not done.faults:
                journal.record(recipes[order.output], order.output)

    def into_file(self, inputs: Sequence[Input], output: str | None, chosen: Output | None) -> None:
        """Write one result for all the inputs, to a file or to standard output."""
        to = output_format(chosen, output, common_format(inputs))
        if output is None or is_standard_output(output):
            self._write_whole(inputs, output, chosen, to)
            return
        if isinstance(to, CorpusFormat) and to.names_layers(Path(output)):
            paths = [given.path for given in inputs]
            to.write_layers(self._documents(inputs, to), Path(output), paths, self._pipeline.options.writing)
            return
        journal = Journal(output, self._pipeline, chosen)
        recipe = journal.recipe(inputs)
        if self._resume and journal.is_current(recipe, Path(output)):
            self.summary.skipped = len(inputs)
            return
        self._write_whole(inputs, output, chosen, to)
        if not self._attempts.status:
            journal.start_afresh()
            journal.record(recipe, Path(output))

    def fulfil(self, orders: Sequence[Order]) -> None:
        for _ in self._fulfilled(orders):
            pass

    def read_through(self, inputs: Sequence[Input]) -> None:
        """Run the pipeline and write nothing, for the sake of what its steps count or its readers refuse."""
        self.fulfil([Order(given, DEFAULT_REPORT) for given in inputs])

    def _write_whole(self, inputs: Sequence[Input], output: str | None, chosen: Output | None, to: Output) -> None:
        goes_to_cluster = self._workers and not self._workers.is_local and isinstance(to, ReportFormat)
        with write_whole(output) as stream:
            if len(inputs) == 1 and not goes_to_cluster:
                faults = Faults()
                source = inputs[0].open(self._on_progress, faults.add)
                # The format of a pipe is known only now.
                self._maker.write(source, output_format(chosen, output, source.format), stream)
                stream.flush()
                self._attempts.finish(inputs[0], faults)
            else:
                self._write_joined(inputs, to, stream)

    def _write_joined(self, inputs: Sequence[Input], to: Output, stream: BinaryIO) -> None:
        if isinstance(to, CorpusFormat):
            to.write(self._documents(inputs, to), stream, self._pipeline.options.writing)
            return
        results = self._fulfilled([Order(given, to) for given in inputs])
        passages = (passage for _, done in results for passage in done.passages)
        to.write(passages, stream, self._pipeline.rules, place_fields(given.format for given in inputs))
        self._check_something_was_read(inputs)

    def _documents(self, inputs: Sequence[Input], to: CorpusFormat) -> Iterator[Document]:
        """The documents of a lone input as a stream. Of several inputs, each counts whole or not at all."""

        def read(source: Source) -> Iterable[Document]:
            documents = self._maker.documents(source, to)
            if len(inputs) == 1:
                return documents
            return [document._replace(pieces=iter(list(document.pieces))) for document in documents]

        return self._attempts.each(inputs, read, self._on_progress)

    def _check_something_was_read(self, inputs: Sequence[Input]) -> None:
        if len(self._attempts.failed) == len(inputs):
            raise nothing_was_read()

    def _fulfilled(self, orders: Sequence[Order]) -> Iterator[tuple[Order, Done]]:
        """The orders that succeed."""
        for stays_here, run in groupby(orders, self._stays_here):
            for order, outcome in self._attempted(run) if stays_here else self._delegated(run):
                if isinstance(outcome, SpejdError):
                    self._attempts.fail(order.input, outcome)
                else:
                    self._attempts.finish(order.input, outcome.faults)
                    self.summary.losses.update(outcome.losses)
                    yield order, outcome

    def _stays_here(self, order: Order) -> bool:
        """Workers get small files whole. A large one is opened here and divided among them."""
        if not self._workers or not order.input.size:
            return True
        return self._workers.is_local and order.input.text_size > LARGE_FILE_CHARACTERS

    def _attempted(self, orders: Iterable[Order]) -> Iterator[tuple[Order, Outcome]]:
        return ((order, self._maker.attempt(order)) for order in orders)

    def _delegated(self, orders: Iterable[Order]) -> Iterator[tuple[Order, Outcome]]:
        assert self._workers, "orders are delegated only if there are workers"
        folder = "" if self._workers.is_local else str(Path.cwd())
        placed = [order._replace(input=order.input._replace(folder=folder)) for order in orders]
        for bundle, outcomes in self._workers.map(_attempt_all, _bundles(placed)):
            self._on_progress(sum(order.input.size for order in bundle))
            yield from zip(bundle, outcomes, strict=True)


def _bundles(orders: Iterable[Order]) -> Iterator[list[Order]]:
    """Tiny files travel together, or sending them would cost more than annotating them."""
    bundle: list[Order] = []
    for order in orders:
        bundle.append(order)
        if len(bundle) == FILES_A_JOB or sum(bundled.input.text_size for bundled in bundle) > CHARACTERS_A_JOB:
            yield bundle
            bundle = []
    if bundle:
        yield bundle


def _attempt_all(pipeline: Pipeline, orders: list[Order]) -> list[Outcome]:
    maker = ResultMaker(pipeline)
    return [maker.attempt(order) for order in orders]
