"""`spejdpy annotate`."""

import argparse

from spejdpy.cli.common import DEFAULT_GRAMMAR, add_rule_options, check_paths, chosen_rules
from spejdpy.core.files import write_whole
from spejdpy.runner.annotating import annotate_xces


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("input", metavar="INPUT")
    parser.add_argument("-o", "--output", metavar="OUT", help="default: standard output")
    add_rule_options(parser)


def run(options: argparse.Namespace) -> int:
    check_paths([options.input, *options.grammar], options.output, kept=options.grammar or [DEFAULT_GRAMMAR])
    rules, tagset = chosen_rules(options)
    with write_whole(options.output) as output:
        annotate_xces(options.input, output, rules, tagset, options.ignore_disamb)
    return 0
