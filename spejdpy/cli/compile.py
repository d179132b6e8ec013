"""`spejdpy compile`."""

import argparse

from spejdpy.batch.paths import check_paths, is_standard_output
from spejdpy.cli.arguments import (
    DEFAULT_GRAMMAR,
    add_flexible,
    add_lexicon_options,
    options_of,
)
from spejdpy.cli.messages import bad_entries, report_problems, tell
from spejdpy.cli.pipelines import analyse_terms
from spejdpy.commands.compile import check_replaceable, write_grammar
from spejdpy.core.errors import MANY_ALIKE, counted, summarised
from spejdpy.pipeline.building import CompiledLexicon, compile_lexicons
from spejdpy.pipeline.self_check import unfindable
from spejdpy.pipeline.sources import read_rule_files


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("lexicons", nargs="+", metavar="LEXICON")
    parser.add_argument("-o", "--output", default=DEFAULT_GRAMMAR, metavar="FILE", help="default: %(default)s")
    parser.add_argument("--strict", action="store_true", help="fail on a bad entry instead of skipping it")
    parser.add_argument("--portable", action="store_true", help="write the paper's plain rules, which any Spejd runs")
    add_flexible(parser)
    add_lexicon_options(parser)


def run(arguments: argparse.Namespace) -> int:
    check_paths(arguments.lexicons)
    check_replaceable(arguments.output)
    files = read_rule_files(arguments.lexicons)
    options = options_of(arguments, portable=arguments.portable)
    compiled = compile_lexicons(files, options, analyse_terms)
    report_problems(compiled.lexicon.decisions + summarised(compiled.lexicon.warnings))
    report_problems(compiled.skipped)
    if arguments.strict and compiled.skipped:
        tell(f"{bad_entries(compiled.skipped)}; nothing written")
        return 1
    program = write_grammar(compiled, files, arguments.output)
    unfound = list(unfindable(compiled.entries_used, program, options))
    report_problems(summarised(unfound))
    target = "" if is_standard_output(arguments.output) else f"{arguments.output}: "
    tell(target + _summary(compiled, warnings=len(compiled.lexicon.warnings) + len(unfound)))
    return 0


def _summary(compiled: CompiledLexicon, warnings: int) -> str:
    summary = f"{counted(len(compiled.rules), 'rule')} from {counted(compiled.lines_used, 'entry', 'entries')}"
    if repaired := sum(bool(entry.repairs) for entry in compiled.lexicon.entries):
        summary += f", {repaired:,} of them repaired"
    if compiled.skipped:
        summary += f"; {bad_entries(compiled.skipped)} skipped"
    if warnings >= MANY_ALIKE:
        summary += f"; {warnings:,} warnings, which spejdpy lint lists"
    return summary
