"""`spejdpy evaluate`."""

import argparse
import json
import re

from spejdpy.batch.paths import check_paths
from spejdpy.cli.arguments import (
    add_rule_options,
    options_of,
)
from spejdpy.cli.messages import report_problems, show, tell
from spejdpy.cli.pipelines import chosen_pipeline
from spejdpy.commands.evaluate.command import METHODS, evaluate
from spejdpy.commands.evaluate.scores import Scores
from spejdpy.core.errors import FEW_SHOWN
from spejdpy.formats.registry import open_source

_COUNTED = {
    "correctness": "outermost gold terms",
    "weak_correctness": "B/I/O tags",
    "false_positives": "outermost hits",
    "partly_found": "gold terms",
    "precision": "judged hits",
    "recall": "gold terms",
}


def _pattern(text: str) -> re.Pattern[str]:
    try:
        return re.compile(text)
    except re.error as error:
        raise argparse.ArgumentTypeError(f'"{text}" is not a regular expression: {error}') from None


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "gold", metavar="GOLD", help='JSON Lines, an annotated corpus or IOB columns; "-" is standard input'
    )
    parser.add_argument("--json", action="store_true", help="print the scores as one JSON object, each from 0 to 1")
    parser.add_argument("--errors", action="store_true", help="list misses, wrong hits and boundary errors in context")
    parser.add_argument(
        "--method",
        choices=(*METHODS, "all"),
        default="grammar",
        help="the rules (default), or a list of all forms with or without regard to case; all compares the three",
    )
    parser.add_argument(
        "--channel",
        type=_pattern,
        metavar="REGEX",
        help="the CCL channels that are the gold (default: term, term_2, …)",
    )
    add_rule_options(parser)


def run(arguments: argparse.Namespace) -> int:
    check_paths([arguments.gold, *arguments.grammar])
    source = open_source(arguments.gold)
    methods = METHODS if arguments.method == "all" else [arguments.method]
    results = evaluate(source, chosen_pipeline(arguments.grammar, options_of(arguments)), methods, arguments.channel)
    last = results[methods[-1]]
    report_problems(last.warnings, FEW_SHOWN)
    if not last.recall.total:
        tell(f"{source.name}: no terms are marked in it, so only false positives mean anything")
    if arguments.errors and last.errors:
        (tell if arguments.json else show)("\n".join(map(str, last.errors)) + "\n")
    if arguments.json:
        by_method = {method: scores.values() for method, scores in results.items()}
        print(json.dumps(by_method if len(results) > 1 else last.values()))
    elif len(results) > 1:
        _print_comparison(results)
    else:
        _print_scores(last)
    return 0


def _print_comparison(results: dict[str, Scores]) -> None:
    """Print Table 6 of the SEJFEK paper, with recall and precision."""
    columns = ("correctness", "weak_correctness", "false_positives", "recall", "precision")
    widths = {name: max(len("100.00%"), len(name)) for name in columns}
    print(f"{'method':<14}", *(name.replace("_", " ").rjust(widths[name]) for name in columns), sep="  ")
    for method, scores in results.items():
        print(f"{method:<14}", *(f"{scores.values()[name]:>{widths[name]}.2%}" for name in columns), sep="  ")


def _print_scores(scores: Scores) -> None:
    for name, value in scores.values().items():
        share = getattr(scores, name, None)
        counts = f"  {share.count:>7,} of {share.total:,} {_COUNTED[name]}" if share else ""
        print(f"{name.replace('_', ' '):<17}{value:>8.2%}{counts}")
