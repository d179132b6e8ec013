"""`spejdpy bench`."""

import argparse
import json

from spejdpy.batch.inputs import expand
from spejdpy.cli.common import add_rule_options, check_paths, chosen_annotator, positive
from spejdpy.commands.bench import profile
from spejdpy.core.errors import counted


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("inputs", nargs="+", metavar="INPUT", help="texts, corpora or folders")
    parser.add_argument("--json", action="store_true", help="print everything, for every rule, as JSON")
    parser.add_argument("--top", type=positive, default=20, metavar="N", help="how many rules to list (default: 20)")
    add_rule_options(parser)


def run(options: argparse.Namespace) -> int:
    check_paths([*options.inputs, *options.grammar])
    result = profile(expand(options.inputs, leave_out=options.grammar), chosen_annotator(options))
    if options.json:
        print(json.dumps(result, ensure_ascii=False))
        return 0
    print(f"{counted(result['tokens'], 'token')} in {counted(result['sentences'], 'sentence')}")
    print(f"{result['seconds']:.2f} s, of which {result['seconds_in_rules']:.2f} s in rules and the rest in reading")
    memory = f", {result['peak_memory_mb']:.0f} MB at the peak" if result["peak_memory_mb"] else ""
    print(f"{result['tokens_per_second']:,.0f} tokens a second{memory}\n")
    print(f"{'ms':>9}{'attempts':>10}{'matches':>9}{'fired':>9}  rule")
    for rule in result["rules"][: options.top]:
        counts = f"{rule['seconds'] * 1000:9.1f}{rule['attempts']:10,}{rule['matches']:9,}{rule['fired']:9,}"
        print(f"{counts}  {rule['file']}:{rule['line']} {rule['name']}")
    idle = result["never_fired"]
    print(f"\n{counted(len(idle), 'rule')} never fired")
    for rule in idle[: options.top]:
        print(f"  {rule['file']}:{rule['line']} {rule['name']}")
    if len(idle) > options.top:
        print(f"  … and {len(idle) - options.top:,} more")
    return 0
