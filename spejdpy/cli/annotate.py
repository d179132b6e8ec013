"""`spejdpy annotate`."""

import argparse
import os
from contextlib import suppress
from pathlib import Path

from spejdpy.cli.common import DEFAULT_GRAMMAR, UsageError, add_rule_options, check_paths, chosen_annotator, tell
from spejdpy.cli.progress import ProgressBar
from spejdpy.core.errors import SpejdError, counted
from spejdpy.core.files import STANDARD_STREAM
from spejdpy.report.formats import REPORTS
from spejdpy.runner.batch import Batch
from spejdpy.runner.inputs import RAW_KINDS, Input, Source, expand
from spejdpy.runner.outputs import FORMATS, extension_of, format_for

_NOT_WRITTEN = {".xlsx": "csv", ".xls": "csv", ".ods": "csv", ".docx": "html", ".pdf": "html"}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("inputs", nargs="+", metavar="INPUT", help='a file, a folder, or "-" for standard input')
    parser.add_argument(
        "-o", "--output", metavar="OUT", help="a file, or a folder/ for one result an input (default: standard output)"
    )
    parser.add_argument(
        "--to", choices=FORMATS, help="default: by OUT's extension, else a corpus's own format, or a table"
    )
    add_rule_options(parser)


def run(options: argparse.Namespace) -> int:
    output = options.output
    rule_files = options.grammar or [DEFAULT_GRAMMAR]
    check_paths([*options.inputs, *options.grammar], output, kept=rule_files)
    if nearest := _NOT_WRITTEN.get(extension_of(output)):
        raise UsageError(f"{extension_of(output)} files are not written; use .{nearest}")
    inputs = expand(options.inputs, leave_out=[*rule_files, *([output] if output else [])])
    kinds = _kinds(inputs)
    if kinds != {to := format_for(options.to, output, "text" if kinds & {*RAW_KINDS} else min(kinds))} or to in REPORTS:
        check_paths([], output, kept=options.inputs)
    several = len(inputs) > 1 or Path(options.inputs[0]).is_dir()
    each_apart = several and to not in REPORTS and not kinds <= {*RAW_KINDS}
    to_folder = _names_folder(output) or (
        each_apart and output not in (None, STANDARD_STREAM) and not extension_of(output)
    )
    if each_apart and not to_folder and len(inputs) > 1:
        raise UsageError("several corpora need a folder for their results (-o FOLDER/), or a report such as --to jsonl")
    annotator = chosen_annotator(options)
    with ProgressBar((given.path for given in inputs), to_stdout=output in (None, STANDARD_STREAM)) as progress:
        batch = Batch(annotator, options.to, lambda error: tell(str(error)), progress.advance)
        if to_folder:
            batch.into_folder(inputs, Path(output))
        elif len(inputs) == 1:
            batch.one_file(inputs[0], output)
        else:
            batch.into_one(inputs, output, to)
    if batch.failed:
        tell(f"{len(batch.failed):,} of {counted(len(inputs), 'file')} failed; the others are done")
    return 1 if batch.failed else 0


def _names_folder(output: str | None) -> bool:
    return output is not None and (output.endswith(("/", os.sep)) or Path(output).is_dir())


def _kinds(inputs: list[Input]) -> set[str]:
    """The kinds of the inputs that can be looked at twice. An unreadable one is reported when its turn comes."""
    kinds = set()
    for given in inputs:
        with suppress(SpejdError):
            if Path(given.path).is_file():
                kinds.add(Source.kind_of(given.path))
    return kinds or {"text"}
