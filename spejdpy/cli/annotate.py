"""`spejdpy annotate`."""

import argparse
import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from spejdpy.batch.batch import Batch
from spejdpy.batch.inputs import RAW_KINDS, Input, expand
from spejdpy.batch.outputs import FORMATS, extension_of, format_for
from spejdpy.cli.common import (
    DEFAULT_GRAMMAR,
    UsageError,
    add_rule_options,
    check_paths,
    chosen_annotator,
    names_folder,
    positive,
    tell,
)
from spejdpy.cli.progress import ProgressBar
from spejdpy.core.errors import Problem, SpejdError, counted
from spejdpy.files.streams import STANDARD_STREAM
from spejdpy.formats.corpora.crossing import describe_losses
from spejdpy.formats.reports.formats import REPORTS
from spejdpy.pipeline.pipeline import Pipeline

if TYPE_CHECKING:
    from spejdpy.batch.workers import Workers

WORK_A_WORKER = 500_000
_NOT_WRITTEN = {".xlsx": "csv", ".xls": "csv", ".ods": "csv", ".docx": "html", ".pdf": "html"}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("inputs", nargs="+", metavar="INPUT", help='a file, a folder, or "-" for standard input')
    parser.add_argument(
        "-o", "--output", metavar="OUT", help="a file, or a folder/ for one result an input (default: standard output)"
    )
    parser.add_argument(
        "--to", choices=FORMATS, help="default: by OUT's extension, else a corpus's own format, or a table"
    )
    parser.add_argument("-c", "--config", metavar="FILE", help="a Spejd config.ini; results go beside each input")
    parser.add_argument(
        "--trace", action="store_true", help="name the rule behind each deleted reading, in XCES and JSON Lines"
    )
    parser.add_argument("--group-lemmas", action="store_true", help="give noun groups their base forms in reports")
    add_rule_options(parser)
    parser.add_argument(
        "-j", "--jobs", type=positive, metavar="N", help="processes (default: all cores for large input)"
    )
    parser.add_argument("--scheduler", metavar="ADDRESS", help="spread the files over the workers of this Dask cluster")
    parser.add_argument("--resume", action="store_true", help="skip outputs that are finished and current")


def run(options: argparse.Namespace) -> int:
    if options.config:
        return _run_project(options)
    output = options.output
    to_stdout = output in (None, STANDARD_STREAM)
    rule_files = options.grammar or [DEFAULT_GRAMMAR]
    check_paths([*options.inputs, *options.grammar], output, kept=rule_files)
    if nearest := _NOT_WRITTEN.get(extension_of(output)):
        raise UsageError(f"{extension_of(output)} files are not written; use .{nearest}")
    if options.resume and to_stdout:
        raise UsageError("--resume needs -o")
    inputs = expand(options.inputs, leave_out=[*rule_files, *([output] if output else [])])
    kinds = {given.kind for given in inputs if given.kind} or {"text"}
    to = format_for(options.to, output, "text" if kinds & {*RAW_KINDS} else min(kinds))
    if kinds != {to} or to in REPORTS:
        check_paths([], output, kept=options.inputs)
    several = len(inputs) > 1 or Path(options.inputs[0]).is_dir()
    each_apart = several and to not in REPORTS and not kinds <= {*RAW_KINDS}
    to_folder = names_folder(output) or (
        several and not to_stdout and not extension_of(output) and not Path(output).exists()
    )
    if each_apart and not to_folder and len(inputs) > 1:
        raise UsageError("several corpora need a folder for their results (-o FOLDER/), or a report such as --to jsonl")
    with _batch(options, chosen_annotator(options), inputs, to_stdout=to_stdout) as batch:
        if to_folder:
            batch.into_folder(inputs, Path(output))
        else:
            batch.into_file(inputs, output, to)
    return 1 if batch.failed else 0


def _run_project(options: argparse.Namespace) -> int:
    from spejdpy.batch.config import Config
    from spejdpy.batch.project import Project

    if options.output or options.to or options.resume:
        raise UsageError("with -c, the config file decides the output; leave out -o, --to and --resume")
    project = Project(config := Config(options.config))
    if unused := config.unused():
        tell(f"{options.config}: warning: these keys have no effect here: {', '.join(unused)}")
    orders, annotator = project.orders(options.inputs), chosen_annotator(options, project)
    options.jobs = options.jobs or project.jobs
    project.back_up(orders)
    with _batch(options, annotator, [order.given for order in orders], to_stdout=False) as batch:
        for _ in batch.fulfil(orders):
            pass
    return 1 if batch.failed else 0


@contextmanager
def _batch(
    options: argparse.Namespace, annotator: Pipeline, inputs: list[Input], *, to_stdout: bool
) -> Iterator[Batch]:
    with ExitStack() as stack:
        if workers := _workers(options, annotator, inputs):
            stack.callback(workers.close)
        progress = stack.enter_context(ProgressBar(sum(given.size for given in inputs), to_stdout=to_stdout))
        batch = Batch(annotator, options.to, lambda error: tell(str(error)), progress.advance, workers, options.resume)
        yield batch
    if batch.losses:
        tell(describe_losses(batch.losses))
    if batch.skipped:
        tell(f"{batch.skipped:,} of {counted(len(inputs), 'file')} skipped as already done")
    if batch.failed:
        tell(f"{len(batch.failed):,} of {counted(len(inputs), 'file')} failed; the others are done")


def _workers(options: argparse.Namespace, annotator: Pipeline, inputs: list[Input]) -> "Workers | None":
    if options.scheduler:
        if not find_spec("distributed"):
            raise SpejdError(Problem("--scheduler needs Dask", hint='install the extra: pip install ".[dask]"'))
        from spejdpy.batch.cluster import ClusterWorkers

        return ClusterWorkers(annotator, options.scheduler)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    # Each worker must warm its own caches, which pays only if it has enough to do.
    count = options.jobs or min(cores, sum(given.work for given in inputs) // WORK_A_WORKER)
    if count <= 1:
        return None
    from spejdpy.batch.workers import LocalWorkers

    return LocalWorkers(annotator, count)
