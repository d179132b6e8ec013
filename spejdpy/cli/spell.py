"""`spejdpy spell`."""

import argparse

from spejdpy.batch.paths import check_paths
from spejdpy.cli.arguments import (
    add_dictionaries,
    add_encoding,
    options_of,
    positive,
)
from spejdpy.cli.messages import write_lines
from spejdpy.commands.spell import spell


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="one word a line; anything after a tab is ignored")
    parser.add_argument("-o", "--output", metavar="FILE", help="default: standard output")
    parser.add_argument("--top", type=positive, default=5, metavar="N", help="the most suggestions (default: 5)")
    add_dictionaries(parser)
    add_encoding(parser)


def run(arguments: argparse.Namespace) -> int:
    check_paths([arguments.file], arguments.output, kept=[arguments.file])
    results = spell(arguments.file, arguments.encoding, options_of(arguments).polish().morphology)
    lines = ("\t".join([word, *suggestions[: arguments.top]]) for word, suggestions in results)
    write_lines(lines, arguments.output, errors="backslashreplace")
    return 0
