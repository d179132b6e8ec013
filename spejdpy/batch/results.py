"""The result of one input: its passages, or its file."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO, NamedTuple, TypeAlias

from spejdpy.batch.attempts import Faults, out_of_memory
from spejdpy.batch.inputs import Input
from spejdpy.core.errors import SpejdError
from spejdpy.core.terms import Passage
from spejdpy.files.streams import write_whole
from spejdpy.formats.base import CorpusFormat, Document, DocumentFormat, Output, ReportFormat, Source, place_fields
from spejdpy.formats.corpora.losses import counting_losses, counting_marked_terms
from spejdpy.pipeline.pipeline import Pipeline

if TYPE_CHECKING:
    from spejdpy.batch.workers import Workers


class Order(NamedTuple):
    """A request for one input's result. It is written to `output`, or without one comes back as passages."""

    input: Input
    to: Output
    output: Path | None = None


class Done(NamedTuple):
    """An order that was carried out: any passages that it asked for, and what was passed over or lost."""

    passages: list[Passage]
    faults: Faults
    losses: Counter[str]


Outcome: TypeAlias = Done | SpejdError


@dataclass
class ResultMaker:
    """Annotates one input at a time, dividing it among local `workers` where its format allows.

    `losses` counts what changes of format have left behind. What an `attempt` loses is counted in its outcome instead.
    """

    pipeline: Pipeline
    on_progress: Callable[[int], None] = lambda _: None
    workers: "Workers | None" = None
    losses: Counter[str] = field(default_factory=Counter)

    def attempt(self, order: Order) -> Outcome:
        """Carry out an order. A fault that concerns only this input is returned, not raised."""
        faults, maker = Faults(), replace(self, losses=Counter())
        try:
            source = order.input.open(self.on_progress, faults.add)
            if order.output is None:
                return Done(list(self._passages(source, order.to)), faults, maker.losses)
            maker._write_file(source, order.to, order.output)
        except SpejdError as error:
            if error.ends_the_run:
                raise
            # Without its context, which may not survive the way back from a worker.
            return SpejdError(*error.problems)
        except MemoryError:
            return out_of_memory(order.input)
        return Done([], faults, maker.losses)

    def _write_file(self, source: Source, to: Output, output: Path) -> None:
        output.parent.mkdir(parents=True, exist_ok=True)
        if isinstance(to, CorpusFormat) and to.names_layers(layers := to.with_all_layers(output)):
            to.write_layers(self.documents(source, to), layers, [source.path], self.pipeline.options.writing)
            return
        with write_whole(str(output)) as stream:
            self.write(source, to, stream)

    def write(self, source: Source, to: Output, stream: BinaryIO) -> None:
        if isinstance(to, ReportFormat):
            to.write(self._passages(source, to), stream, self.pipeline.rules, place_fields([source.format]))
        elif self.workers and to.can_be_split and to == source.format and not self.pipeline.rules.has_marks:
            from spejdpy.batch.split_corpus import SplitCorpus

            SplitCorpus(source, to, self.pipeline, self.workers).write(stream)
        else:
            to.write(self.documents(source, to), stream, self.pipeline.options.writing)

    def documents(self, source: Source, to: CorpusFormat) -> Iterator[Document]:
        """The source's annotated documents, on their way into the format `to`."""
        documents = self.pipeline.annotate(source)
        if self.pipeline.rules.has_marks:
            documents = (counting_marked_terms(document, self.losses) for document in documents)
        return (counting_losses(document, to, self.losses) for document in documents)

    def _passages(self, source: Source, to: Output) -> Iterator[Passage]:
        every_passage = isinstance(to, ReportFormat) and to.report_class.shows_text
        if self.workers and isinstance(source.format, CorpusFormat) and source.format.can_be_split:
            from spejdpy.batch.split_corpus import SplitCorpus

            return SplitCorpus(source, source.format, self.pipeline, self.workers).passages(every_passage)
        if self.workers and isinstance(source.format, DocumentFormat):
            from spejdpy.batch.split_text import text_passages

            return text_passages(source, self.pipeline, self.workers, every_passage)
        return self.pipeline.passages(source, with_terms_only=not every_passage)
