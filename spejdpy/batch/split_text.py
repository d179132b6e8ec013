"""One large text over several workers: this process finds the sentences, and they analyse and annotate them."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from spejdpy.batch.workers import Workers
from spejdpy.core.errors import SpejdError
from spejdpy.core.passages import passage_of
from spejdpy.core.terms import Passage
from spejdpy.formats.base import TextDocument
from spejdpy.pipeline.pipeline import Pipeline
from spejdpy.text.reader import RawSentence

CHARACTERS_A_JOB = 100_000


class _TextJob(NamedTuple):
    """Sentences to annotate, each after its document's id and line and its own number.

    `error` is a fault that was met just after them.
    """

    file: str
    every_passage: bool
    sentences: list[tuple[str | int, int, int, RawSentence]]
    error: SpejdError | None = None


def text_passages(
    texts: Iterable[TextDocument], file: str, pipeline: Pipeline, workers: Workers, every_passage: bool
) -> Iterator[Passage]:
    """The passages of a file's texts, in order: all of them, or only those with terms."""
    for job, passages in workers.map(_annotate, _jobs(texts, _TextJob(file, every_passage, []), pipeline)):
        yield from passages
        if job.error:
            raise job.error


def _jobs(texts: Iterable[TextDocument], job: _TextJob, pipeline: Pipeline) -> Iterator[_TextJob]:
    size = 0
    try:
        for text in texts:
            for number, raw in enumerate(pipeline.split(text)):
                job.sentences.append((text.id, text.line, number, raw))
                size += len(raw.text)
                if size > CHARACTERS_A_JOB:
                    yield job
                    job, size = job._replace(sentences=[]), 0
    except SpejdError as error:
        # It waits its turn, so that the first fault in the file is the one reported.
        job = job._replace(error=SpejdError(*error.problems))
    yield job


def _annotate(pipeline: Pipeline, job: _TextJob) -> list[Passage]:
    chain, passages = pipeline.text_chain, []
    for doc, line, number, raw in job.sentences:
        passage = passage_of(chain.run(pipeline.analysed(raw, job.file, line)), doc, number)
        if job.every_passage or passage.terms:
            passages.append(passage)
    return passages
