"""`spejdpy preprocess`."""

import argparse
import json
import sys
from pathlib import Path
from typing import Any

from spejdpy.batch.batch import Batch, Order
from spejdpy.batch.inputs import RAW_KINDS, expand
from spejdpy.cli.common import UsageError, add_encoding, check_paths, names_folder, tell
from spejdpy.cli.progress import ProgressBar
from spejdpy.core.errors import SpejdError, counted
from spejdpy.files.streams import STANDARD_STREAM
from spejdpy.pipeline.loading import Rules
from spejdpy.pipeline.pipeline import Pipeline, Settings
from spejdpy.pipeline.sources import LoadOptions
from spejdpy.steps.preprocessing.chain import STEPS, Preprocessing, UnknownTokenCount
from spejdpy.tags.tagset_file import load_tagset

EXAMPLES = 4
REMAINING = 20


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("inputs", nargs="+", metavar="INPUT", help='a file, a folder, or "-" for standard input')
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
    parser.add_argument(
        "--tagset", metavar="NAME|FILE", help="morfeusz2, nkjp, ipipan or a file (default: the input decides)"
    )
    add_encoding(parser)


def run(options: argparse.Namespace) -> int:
    output = options.output
    check_paths(options.inputs, output, kept=options.inputs)
    inputs = expand(options.inputs, leave_out=[output] if output else [])
    to_folder = bool(output) and names_folder(output)
    if output and not to_folder and len(inputs) > 1 and any(given.kind not in RAW_KINDS for given in inputs):
        raise UsageError("several corpora need a folder for their results (-o FOLDER/)")
    plan, tally = Preprocessing(tuple(options.skip_step)), UnknownTokenCount()
    tagset = load_tagset(options.tagset) if options.tagset else None
    if tagset:
        plan.bind(tagset)  # A tagset that does not fit is one error, not one an input.
    settings = Settings(tagset, encoding=options.encoding, before=(plan,), after=(tally,))

    def on_error(error: SpejdError) -> None:
        tell(str(error))

    with ProgressBar(sum(given.size for given in inputs), to_stdout=output == STANDARD_STREAM) as progress:
        batch = Batch(Pipeline(Rules(LoadOptions()), settings), "xces", on_error, progress.advance)
        if to_folder:
            batch.into_folder(inputs, Path(output))
        elif output:
            batch.into_file(inputs, output, "xces")
        else:
            for _ in batch.fulfil([Order(given, "jsonl") for given in inputs]):
                pass
    if len(batch.failed) < len(inputs):
        report = _report(tally, plan.steps)
        text = json.dumps(report, ensure_ascii=False) if options.json else _table(report)
        print(text, file=sys.stderr if output == STANDARD_STREAM else sys.stdout)
        if batch.failed:
            tell(f"{len(batch.failed):,} of {counted(len(inputs), 'file')} failed; what was read of them is counted")
    return 1 if batch.failed else 0


def _report(tally: UnknownTokenCount, steps: list[str]) -> dict[str, Any]:
    # Words that an earlier run built are counted too, even if their step is now off.
    found = {step: tally.unknown[step] for step in STEPS if step in steps or tally.unknown[step]}
    accounted, remaining = sum(own.total() for own in found.values()), tally.unknown[""]
    return {
        "tokens": tally.tokens,
        "figures": tally.figures,
        "unknown": accounted + remaining.total(),
        "steps": {step: own.total() for step, own in found.items()},
        "examples": {step: [orth for orth, _ in own.most_common(EXAMPLES)] for step, own in found.items()},
        "accounted": accounted,
        "capitalised": tally.unknown["names"].total(),
        "remaining": remaining.total(),
        "commonest_remaining": dict(remaining.most_common(REMAINING)),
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
