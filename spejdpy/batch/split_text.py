"""One large text over several workers: we find the sentences, and they analyse and annotate them."""

from collections.abc import Iterator
from typing import NamedTuple

from spejdpy.batch.inputs import Source
from spejdpy.batch.workers import Workers
from spejdpy.core.errors import SpejdError
from spejdpy.core.terms import Passage
from spejdpy.pipeline.pipeline import Pipeline, passage_of
from spejdpy.text.reader import RawSentence, analyse, split_text

CHARACTERS_A_JOB = 100_000


class _TextJob(NamedTuple):
    """Each sentence comes with its document's id and line, and its own number."""

    file: str
    every_passage: bool
    sentences: list[tuple[str | int, int, int, RawSentence]]
    error: SpejdError | None = None


def text_passages(source: Source, annotator: Pipeline, workers: Workers, every_passage: bool) -> Iterator[Passage]:
    for job, found in workers.map(_annotate, _jobs(source, annotator, every_passage)):
        yield from found
        if job.error:
            raise job.error


def _jobs(source: Source, annotator: Pipeline, every_passage: bool) -> Iterator[_TextJob]:
    job, size = _TextJob(source.name, every_passage, []), 0
    try:
        for text in source.texts(annotator.settings.encoding):
            for number, raw in enumerate(split_text(text.blocks, annotator.settings.splitter)):
                job.sentences.append((text.id, text.line, number, raw))
                size += len(raw.text)
                if size > CHARACTERS_A_JOB:
                    yield job
                    job, size = job._replace(sentences=[]), 0
    except SpejdError as error:
        # It waits its turn, so that the first fault in the file is the one reported.
        job = job._replace(error=SpejdError(*error.problems))
    yield job


def _annotate(annotator: Pipeline, job: _TextJob) -> list[Passage]:
    cascade, tokeniser = annotator.for_text
    found = (
        passage_of(cascade.run(analyse(raw, tokeniser, job.file, line)), doc, number)
        for doc, line, number, raw in job.sentences
    )
    return [passage for passage in found if job.every_passage or passage.terms]
