"""`spejdpy preprocess`."""

import argparse
import json
from typing import Any

from spejdpy.batch.paths import check_paths
from spejdpy.cli.arguments import (
    add_dictionaries,
    add_encoding,
    add_inputs,
    add_tagset,
    inputs_of,
    options_of,
)
from spejdpy.cli.messages import final_status, show, tell
from spejdpy.cli.progress import reading_progress
from spejdpy.commands.preprocess import UnknownTokenCount, preprocess
from spejdpy.core.errors import counted
from spejdpy.files.streams import STANDARD_STREAM
from spejdpy.steps.preprocessing import STEPS

EXAMPLES = 4
REMAINING = 20


def configure(parser: argparse.ArgumentParser) -> None:
    add_inputs(parser)
    parser.add_argument("-o", "--output", metavar="OUT", help="write XCES to a file, or to a folder/ for each input")
    parser.add_argument(
        "--skip-step",
        action="append",
        default=[],
        choices=STEPS,
        metavar="NAME",
        help=f"turn a step off; repeat it for several: {', '.join(STEPS)}",
    )
    parser.add_argument("--json", action="store_true", help="print the report as one JSON object")
    add_tagset(parser)
    add_dictionaries(parser)
    add_encoding(parser)


def run(arguments: argparse.Namespace) -> int:
    output = arguments.output
    check_paths(arguments.inputs, output, kept=arguments.inputs)
    inputs = inputs_of(arguments, arguments.inputs, [output])
    options = options_of(arguments, preprocess=True)
    with reading_progress(inputs, to_stdout=output == STANDARD_STREAM) as progress:
        count, summary = preprocess(inputs, output, options, tell, progress.advance)
    if len(summary.attempts.failed) == len(inputs):
        return 1
    report = _report(count, options.skip_step)
    text = json.dumps(report, ensure_ascii=False) if arguments.json else _table(report)
    (tell if output == STANDARD_STREAM else show)(text)
    return final_status(summary.attempts, len(inputs))


def _report(count: UnknownTokenCount, skipped: tuple[str, ...]) -> dict[str, Any]:
    """The counts as the JSON object, from which the table is printed too."""
    # Words that an earlier run built are counted too, even if their step is now off.
    taken = {step: orths for step, orths in count.taken.items() if step not in skipped or orths}
    accounted = sum(orths.total() for orths in taken.values())
    return {
        "tokens": count.tokens,
        "figures": count.figures,
        "unknown": accounted + count.remaining.total(),
        "steps": {step: orths.total() for step, orths in taken.items()},
        "examples": {step: [orth for orth, _ in orths.most_common(EXAMPLES)] for step, orths in taken.items()},
        "accounted": accounted,
        "capitalised": count.taken["names"].total(),
        "remaining": count.remaining.total(),
        "commonest_remaining": dict(count.remaining.most_common(REMAINING)),
    }


def _table(report: dict[str, Any]) -> str:
    def row(name: str, count: int, step: str = "") -> str:
        of_all, of_unknown = (count / (report[whole] or 1) for whole in ("tokens", "unknown"))
        return f"{name:<28}{count:>9,}{of_all:>9.2%}{of_unknown:>12.1%}  {' '.join(report['examples'].get(step, ()))}"

    lines = [
        f"{counted(report['tokens'], 'token')}; the {report['figures']:,} in figures alone are not counted as unknown",
        f"{'':<28}{'tokens':>9}{'of all':>9}{'of unknown':>12}",
        row("unknown (ign)", report["unknown"]),
        *(row(f"  {step}", count, step) for step, count in report["steps"].items() if step != "names"),
        row("recognised", report["accounted"] - report["capitalised"]),
        row("merely capitalised (names)", report["capitalised"], "names"),
        row("accounted for", report["accounted"]),
        row("remaining", report["remaining"]),
    ]
    if remaining := report["commonest_remaining"]:
        lines.append("commonest remaining: " + ", ".join(f"{orth} {count}" for orth, count in remaining.items()))
    return "\n".join(line.rstrip() for line in lines)
