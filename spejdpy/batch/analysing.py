"""Analysing a large glossary's terms on every core."""

from collections.abc import Callable, Iterator
from contextlib import closing

from spejdpy.language.words import Words
from spejdpy.pipeline.analyses import packed_analyses
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.pipeline import Pipeline, build_pipeline

TERMS_A_JOB = 250
TERMS_A_WORKER = 1000
"""Each worker must look up the common words for itself, which pays only if it has this many terms."""


def analyse_in_jobs(
    terms: list[str], options: Options, words: Words, jobs: int, on_progress: Callable[[int], None]
) -> Iterator[bytes]:
    """The terms' packed analyses, in order, from up to `jobs` processes. `on_progress` is told of each number done."""
    batches = [terms[start : start + TERMS_A_JOB] for start in range(0, len(terms), TERMS_A_JOB)]
    for packed in _results(options, words, batches, min(jobs, len(terms) // TERMS_A_WORKER)):
        on_progress(len(packed))
        yield from packed


def _results(options: Options, words: Words, batches: list[list[str]], count: int) -> Iterator[list[bytes]]:
    if count <= 1:
        yield from (list(packed_analyses(batch, words)) for batch in batches)
        return
    from spejdpy.batch.workers import LocalWorkers

    with closing(LocalWorkers(build_pipeline([], options), count)) as workers:
        yield from (packed for _, packed in workers.map(_analyse, batches))


def _analyse(pipeline: Pipeline, terms: list[str]) -> list[bytes]:
    return list(packed_analyses(terms, pipeline.words))
