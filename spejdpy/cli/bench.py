"""`spejdpy bench`."""

import argparse
import json
from dataclasses import asdict

from spejdpy.batch.attempts import Attempts
from spejdpy.batch.paths import check_paths
from spejdpy.cli.arguments import (
    add_input_format,
    add_rule_options,
    inputs_of,
    options_of,
    positive,
)
from spejdpy.cli.messages import final_status, show, tell
from spejdpy.cli.pipelines import chosen_pipeline
from spejdpy.commands.bench import Profile, RuleProfile, profile
from spejdpy.core.errors import counted


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("inputs", nargs="+", metavar="INPUT", help="texts, corpora or folders")
    add_input_format(parser)
    parser.add_argument("--json", action="store_true", help="print everything, for every rule, as JSON")
    parser.add_argument("--top", type=positive, default=20, metavar="N", help="how many rules to list (default: 20)")
    add_rule_options(parser)


def run(arguments: argparse.Namespace) -> int:
    check_paths([*arguments.inputs, *arguments.grammar])
    inputs = inputs_of(arguments, arguments.inputs, arguments.grammar)
    attempts = Attempts(tell)
    result = profile(inputs, chosen_pipeline(arguments.grammar, options_of(arguments)), attempts)
    if arguments.json:
        show(json.dumps(_as_json(result), ensure_ascii=False))
    else:
        _print_totals(result)
        _print_rules(result, arguments.top)
    return final_status(attempts, len(inputs))


def _as_json(result: Profile) -> dict[str, object]:
    def named(rule: RuleProfile) -> dict[str, object]:
        return {"name": rule.name, "file": rule.file, "line": rule.line}

    return {
        "tokens": result.tokens,
        "sentences": result.sentences,
        "seconds": result.seconds,
        "seconds_in_rules": result.seconds_in_rules,
        "tokens_per_second": result.tokens_per_second,
        "peak_memory_mb": result.peak_memory_mb,
        "rules": [named(rule) | asdict(rule.counts) for rule in result.slowest_first()],
        "never_fired": [named(rule) for rule in result.never_fired()],
    }


def _print_totals(result: Profile) -> None:
    show(f"{counted(result.tokens, 'token')} in {counted(result.sentences, 'sentence')}")
    show(f"{result.seconds:.2f} s, of which {result.seconds_in_rules:.2f} s in rules and the rest in reading")
    memory = f", {result.peak_memory_mb:.0f} MB at the peak" if result.peak_memory_mb else ""
    show(f"{result.tokens_per_second:,.0f} tokens a second{memory}\n")


def _print_rules(result: Profile, top: int) -> None:
    show(f"{'ms':>9}{'attempts':>10}{'matches':>9}{'fired':>9}  rule")
    for rule in result.slowest_first()[:top]:
        counts = rule.counts
        figures = f"{counts.seconds * 1000:9.1f}{counts.attempts:10,}{counts.matches:9,}{counts.fired:9,}"
        show(f"{figures}  {rule.file}:{rule.line} {rule.name}")
    idle = result.never_fired()
    show(f"\n{counted(len(idle), 'rule')} never fired")
    for rule in idle[:top]:
        show(f"  {rule.file}:{rule.line} {rule.name}")
    if len(idle) > top:
        show(f"  … and {len(idle) - top:,} more")
