"""`spejdpy evaluate`."""

import argparse
import json
import sys

from spejdpy.cli.common import add_rule_options, check_paths, chosen_annotator, report_problems, tell
from spejdpy.runner.evaluating import evaluate
from spejdpy.runner.inputs import Source

_COUNTED = {
    "correctness": "outermost gold terms",
    "weak_correctness": "B/I/O tags",
    "false_positives": "outermost hits",
    "partly_found": "gold terms",
    "precision": "judged hits",
    "recall": "gold terms",
}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("gold", metavar="GOLD", help='JSON Lines, annotated XCES or IOB columns; "-" is standard input')
    parser.add_argument("--json", action="store_true", help="print the scores as one JSON object, each from 0 to 1")
    parser.add_argument("--errors", action="store_true", help="list misses, wrong hits and boundary errors in context")
    add_rule_options(parser)


def run(options: argparse.Namespace) -> int:
    check_paths([options.gold, *options.grammar])
    source = Source(options.gold)
    scores = evaluate(source, chosen_annotator(options))
    report_problems(scores.warnings, most=5)
    if not scores.recall.total:
        tell(f"{source.name}: no terms are marked in it, so only false positives mean anything")
    if options.errors and scores.errors:
        print(*scores.errors, sep="\n", end="\n\n", file=sys.stderr if options.json else sys.stdout)
    if options.json:
        print(json.dumps(scores.values()))
        return 0
    for name, value in scores.values().items():
        share = getattr(scores, name, None)
        counts = f"  {share.count:>7,} of {share.total:,} {_COUNTED[name]}" if share else ""
        print(f"{name.replace('_', ' '):<17}{value:>8.2%}{counts}")
    return 0
