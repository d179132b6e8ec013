"""`spejdpy annotate`."""

import argparse

from spejdpy.batch.batch import BatchSummary
from spejdpy.batch.paths import is_standard_output
from spejdpy.cli.arguments import (
    DEFAULT_GRAMMAR,
    add_inputs,
    add_rule_options,
    inputs_of,
    options_of,
    positive,
)
from spejdpy.cli.messages import final_status, tell
from spejdpy.cli.pipelines import announced_pipeline, chosen_pipeline
from spejdpy.cli.progress import reading_progress
from spejdpy.commands.annotate import Execution, annotate, fulfil_orders, plan_destination
from spejdpy.core.errors import UsageError, counted
from spejdpy.formats.corpora.losses import describe_losses
from spejdpy.formats.registry import OUTPUTS


def configure(parser: argparse.ArgumentParser) -> None:
    add_inputs(parser)
    parser.add_argument(
        "-o", "--output", metavar="OUT", help="a file, or a folder/ for one result an input (default: standard output)"
    )
    parser.add_argument(
        "--to", choices=tuple(OUTPUTS), help="default: by OUT's extension, else a corpus's own format, or a table"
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


def run(arguments: argparse.Namespace) -> int:
    if arguments.config:
        return _run_project(arguments)
    to_stdout = is_standard_output(arguments.output)
    if arguments.resume and to_stdout:
        raise UsageError("--resume needs -o")
    rule_paths = arguments.grammar or [DEFAULT_GRAMMAR]
    inputs = inputs_of(arguments, arguments.inputs, [*rule_paths, arguments.output])
    destination = plan_destination(arguments.inputs, inputs, arguments.output, OUTPUTS.get(arguments.to), rule_paths)
    pipeline = chosen_pipeline(arguments.grammar, options_of(arguments), arguments.jobs)
    with reading_progress(destination.inputs, to_stdout=to_stdout) as progress:
        execution = Execution(tell, progress.advance, arguments.jobs, arguments.scheduler, arguments.resume)
        summary = annotate(destination, pipeline, execution)
    return _report(summary, len(destination.inputs))


def _run_project(arguments: argparse.Namespace) -> int:
    from spejdpy.batch.config import Config
    from spejdpy.batch.project import Project

    if arguments.output or arguments.to or arguments.resume:
        raise UsageError("with -c, the config file decides the output; leave out -o, --to and --resume")
    if arguments.input_format:
        raise UsageError("with -c, the config file's inputType names the format; leave out --from")
    config = Config(arguments.config)
    project = Project(config)
    if unused := config.unused():
        tell(f"{arguments.config}: warning: these keys have no effect here: {', '.join(unused)}")
    orders = project.orders(arguments.inputs)
    pipeline = announced_pipeline(arguments.grammar or project.rule_files, project.options(options_of(arguments)))
    project.back_up(orders)
    with reading_progress([order.input for order in orders], to_stdout=False) as progress:
        execution = Execution(tell, progress.advance, arguments.jobs or project.jobs, arguments.scheduler)
        summary = fulfil_orders(orders, pipeline, execution)
    return _report(summary, len(orders))


def _report(summary: BatchSummary, inputs: int) -> int:
    if summary.losses:
        tell(describe_losses(summary.losses))
    if summary.skipped:
        tell(f"{summary.skipped:,} of {counted(inputs, 'file')} skipped as already done")
    return final_status(summary.attempts, inputs, "the others are done")
