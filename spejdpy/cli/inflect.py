"""`spejdpy inflect`."""

import argparse

from spejdpy.batch.paths import check_paths
from spejdpy.cli.arguments import (
    add_lexicon_options,
    options_of,
)
from spejdpy.cli.messages import report_problems, write_lines
from spejdpy.commands.inflect import InflectedLexicon
from spejdpy.pipeline.sources import read_rule_files

_WRITERS = {"tsv": InflectedLexicon.table_rows, "spejd": InflectedLexicon.dictionary_lines}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("lexicons", nargs="+", metavar="LEXICON")
    parser.add_argument("-o", "--output", metavar="FILE", help="default: standard output")
    parser.add_argument(
        "--to",
        choices=_WRITERS,
        default="tsv",
        help="tsv: form, lemma and tag (the default); spejd: a dictionary for a Spejd project",
    )
    parser.add_argument("--strict", action="store_true", help="exit with status 1 if an entry could not be inflected")
    add_lexicon_options(parser)


def run(arguments: argparse.Namespace) -> int:
    check_paths(arguments.lexicons, arguments.output, kept=arguments.lexicons)
    inflected = InflectedLexicon(read_rule_files(arguments.lexicons), options_of(arguments))
    write_lines(_WRITERS[arguments.to](inflected), arguments.output)
    report_problems(inflected.lexicon.warnings + inflected.lexicon.skipped)
    return 1 if arguments.strict and inflected.lexicon.skipped else 0
