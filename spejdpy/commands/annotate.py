"""`annotate`: deciding where the results go, and running a pipeline over the inputs."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from spejdpy.batch.batch import Batch, BatchSummary
from spejdpy.batch.cores import usable_cores
from spejdpy.batch.inputs import Input, common_format
from spejdpy.batch.paths import check_paths, is_bare_new_name, names_folder
from spejdpy.batch.results import Order
from spejdpy.core.errors import Problem, SpejdError, UsageError
from spejdpy.files.sample import suffix_of
from spejdpy.formats.base import CorpusFormat, Output
from spejdpy.formats.registry import output_format
from spejdpy.pipeline.pipeline import Pipeline

if TYPE_CHECKING:
    from spejdpy.batch.workers import Workers

CHARACTERS_A_WORKER = 500_000
"""Each worker must warm its own caches, which pays only if it has this much to do."""
_NEAREST_WRITTEN = {".xlsx": ".csv", ".xls": ".csv", ".ods": ".csv", ".docx": ".html", ".pdf": ".html"}


class Destination(NamedTuple):
    """The inputs of a run, and where their results go. Without a `chosen` format, the output's name decides."""

    inputs: list[Input]
    output: str | None
    chosen: Output | None
    is_folder: bool


class Execution(NamedTuple):
    """How a run is carried out, which does not change its results. Without `jobs`, the size of the input decides."""

    on_error: Callable[[SpejdError], None]
    on_progress: Callable[[int], None] = lambda _: None
    jobs: int | None = None
    scheduler: str | None = None
    resume: bool = False


def plan_destination(
    paths: Sequence[str], inputs: list[Input], output: str | None, chosen: Output | None, rule_paths: Sequence[str]
) -> Destination:
    """Check that the output suits the inputs that `paths` stand for, and replaces nothing that is needed."""
    check_paths([*paths, *rule_paths], output, kept=rule_paths)
    if nearest := _NEAREST_WRITTEN.get(suffix_of(output)):
        raise UsageError(f"{suffix_of(output)} files are not written; use {nearest}")
    to = output_format(chosen, output, common_format(inputs))
    # Only a corpus that keeps its format may be annotated in place.
    if {given.format for given in inputs if given.format} != {to}:
        check_paths([], output, kept=paths)
    is_several = len(inputs) > 1 or Path(paths[0]).is_dir()
    is_folder = names_folder(output) or (is_several and is_bare_new_name(output))
    has_corpus = any(isinstance(given.format, CorpusFormat) for given in inputs)
    if len(inputs) > 1 and has_corpus and isinstance(to, CorpusFormat) and not is_folder:
        raise UsageError("several corpora need a folder for their results (-o FOLDER/), or a report such as --to jsonl")
    return Destination(inputs, output, chosen, is_folder)


def annotate(destination: Destination, pipeline: Pipeline, execution: Execution) -> BatchSummary:
    with _batch(destination.inputs, pipeline, execution) as batch:
        if destination.is_folder and destination.output:
            batch.into_folder(destination.inputs, Path(destination.output), destination.chosen)
        else:
            batch.into_file(destination.inputs, destination.output, destination.chosen)
    return batch.summary


def fulfil_orders(orders: Sequence[Order], pipeline: Pipeline, execution: Execution) -> BatchSummary:
    """Annotate inputs whose outputs are named already, as a Spejd project's are."""
    with _batch([order.input for order in orders], pipeline, execution) as batch:
        batch.fulfil(orders)
    return batch.summary


@contextmanager
def _batch(inputs: list[Input], pipeline: Pipeline, execution: Execution) -> Iterator[Batch]:
    workers = _start_workers(inputs, pipeline, execution)
    try:
        yield Batch(pipeline, execution.on_error, execution.on_progress, workers, resume=execution.resume)
    finally:
        if workers:
            workers.close()


def _start_workers(inputs: list[Input], pipeline: Pipeline, execution: Execution) -> "Workers | None":
    if execution.scheduler:
        if not find_spec("distributed"):
            raise SpejdError(Problem("--scheduler needs Dask", hint='install the extra: pip install ".[dask]"'))
        from spejdpy.batch.cluster import ClusterWorkers

        return ClusterWorkers(pipeline, execution.scheduler)
    count = execution.jobs or min(usable_cores(), sum(given.text_size for given in inputs) // CHARACTERS_A_WORKER)
    if count <= 1:
        return None
    from spejdpy.batch.workers import LocalWorkers

    return LocalWorkers(pipeline, count)
