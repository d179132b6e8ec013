"""One large text over several workers: this process finds the sentences, and they analyse and annotate them."""

from collections import deque
from collections.abc import Iterator
from typing import NamedTuple

from spejdpy.batch.workers import Workers
from spejdpy.core.errors import SpejdError
from spejdpy.core.terms import Passage
from spejdpy.formats.base import DocumentFormat, Source
from spejdpy.formats.layout import Layout
from spejdpy.pipeline.pipeline import Pipeline
from spejdpy.text.reader import RawSentence

CHARACTERS_A_JOB = 100_000


class _TextJob(NamedTuple):
    """Sentences to annotate, each after its document's id and its own number.

    `error` is a fault that was met just after them.
    """

    every_passage: bool
    sentences: list[tuple[str | int, int, RawSentence]]
    error: SpejdError | None = None


def text_passages(source: Source, pipeline: Pipeline, workers: Workers, every_passage: bool) -> Iterator[Passage]:
    """The passages of a file's texts, in order: all of them, or only those with terms."""
    # A layout may hold the whole file, so it stays in this process. There is one for each sentence under way.
    layouts: deque[Layout | None] = deque()
    for job, passages in workers.map(_annotate, _jobs(source, _TextJob(every_passage, []), pipeline, layouts)):
        for passage in passages:
            layout = layouts.popleft()
            if passage:
                yield layout.placed(passage) if layout else passage
        if job.error:
            raise job.error


def _jobs(source: Source, job: _TextJob, pipeline: Pipeline, layouts: deque[Layout | None]) -> Iterator[_TextJob]:
    assert isinstance(source.format, DocumentFormat), "a corpus is divided in another way"
    size = 0
    try:
        for text in source.format.texts(source, pipeline.options.reading.encoding):
            for number, raw in enumerate(pipeline.split(text, source.name, source.on_fault)):
                job.sentences.append((text.id, number, raw))
                layouts.append(text.layout)
                size += len(raw.text)
                if size > CHARACTERS_A_JOB:
                    yield job
                    job, size = job._replace(sentences=[]), 0
    except SpejdError as error:
        # It waits its turn, so that the first fault in the file is the one reported.
        job = job._replace(error=SpejdError(*error.problems))
    yield job


def _annotate(pipeline: Pipeline, job: _TextJob) -> list[Passage | None]:
    passages = (pipeline.passage(raw, doc, number) for doc, number, raw in job.sentences)
    return [passage if job.every_passage or passage.terms else None for passage in passages]
