"""`spejdpy inflect`."""

import argparse

from spejdpy.cli.common import add_lexicon_options, check_paths, load_options, report_problems
from spejdpy.commands.inflect import InflectedLexicon
from spejdpy.files.streams import write_whole
from spejdpy.pipeline.sources import RuleFile


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("lexicons", nargs="+", metavar="LEXICON")
    parser.add_argument("-o", "--output", metavar="FILE", help="default: standard output")
    parser.add_argument("--strict", action="store_true", help="exit with status 1 if an entry could not be inflected")
    add_lexicon_options(parser)


def run(options: argparse.Namespace) -> int:
    check_paths(options.lexicons, options.output, kept=options.lexicons)
    inflected = InflectedLexicon([RuleFile.read(path) for path in options.lexicons], load_options(options))
    with write_whole(options.output) as stream:
        stream.writelines("\t".join(form).encode() + b"\n" for form in inflected.forms())
    problems = inflected.lexicon.warnings + inflected.lexicon.skipped
    report_problems(problems, most=len(problems))
    return 1 if options.strict and inflected.lexicon.skipped else 0
