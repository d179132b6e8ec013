"""`spejdpy compile`."""

import argparse

from spejdpy.cli.common import DEFAULT_GRAMMAR, add_lexicon_options, check_paths, load_options, report_problems, tell
from spejdpy.commands.compile import check_replaceable, write_grammar
from spejdpy.core.errors import counted
from spejdpy.files.streams import STANDARD_STREAM
from spejdpy.pipeline.building import compile_lexicons
from spejdpy.pipeline.sources import RuleFile


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("lexicons", nargs="+", metavar="LEXICON")
    parser.add_argument("-o", "--output", default=DEFAULT_GRAMMAR, metavar="FILE", help="default: %(default)s")
    parser.add_argument("--strict", action="store_true", help="fail on a bad entry instead of skipping it")
    parser.add_argument("--portable", action="store_true", help="write the paper's plain rules, which any Spejd runs")
    add_lexicon_options(parser)


def run(options: argparse.Namespace) -> int:
    check_paths(options.lexicons)
    check_replaceable(options.output)
    files = [RuleFile.read(path) for path in options.lexicons]
    compiled = compile_lexicons(files, load_options(options))
    report_problems(compiled.lexicon.warnings, most=len(compiled.lexicon.warnings))
    report_problems(compiled.skipped, most=len(compiled.skipped))
    skipped = counted(len(compiled.skipped), "bad entry", "bad entries")
    if options.strict and compiled.skipped:
        tell(f"{skipped}; nothing written")
        return 1
    write_grammar(compiled, files, options.output)
    lines = {(entry.file, entry.line) for entry in compiled.lexicon.entries} - {
        (p.file, p.line) for p in compiled.skipped
    }
    repaired = sum(bool(entry.repairs) for entry in compiled.lexicon.entries)
    target = "" if options.output == STANDARD_STREAM else f"{options.output}: "
    summary = f"{target}{counted(len(compiled.rules), 'rule')} from {counted(len(lines), 'entry', 'entries')}"
    tell(
        summary
        + (f", {repaired:,} of them repaired" if repaired else "")
        + (f"; {skipped} skipped" if compiled.skipped else "")
    )
    return 0
