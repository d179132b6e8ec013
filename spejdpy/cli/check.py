"""`spejdpy check`."""

import argparse
import sys
from collections import Counter
from pathlib import Path

from spejdpy.batch.attempts import Attempts
from spejdpy.batch.paths import check_paths
from spejdpy.cli.arguments import add_inputs, add_lexicon_options, inputs_of, options_of
from spejdpy.cli.messages import final_status, tell
from spejdpy.cli.pipelines import announced_pipeline
from spejdpy.cli.progress import reading_progress
from spejdpy.commands.check.baseline import Baseline, write_baseline
from spejdpy.commands.check.checker import CheckOptions
from spejdpy.commands.check.command import check
from spejdpy.commands.check.fixing import Fixer, fixed_paths
from spejdpy.commands.check.reports import WRITERS, share, write_summary
from spejdpy.commands.check.results import CheckResults
from spejdpy.commands.check.selection import LEFT_OUT
from spejdpy.commands.check.settings import OWN_FILE, PROJECT_FILE, Settings, read_settings
from spejdpy.core.errors import UsageError, counted
from spejdpy.core.findings import FORBIDDEN_TERM
from spejdpy.files.sample import suffix_of
from spejdpy.files.streams import STANDARD_STREAM, write_whole
from spejdpy.formats.registry import OUTPUTS

TERMS_SHOWN = 10


def configure(parser: argparse.ArgumentParser) -> None:
    add_inputs(parser, required=False)
    parser.add_argument(
        "-g", "--glossary", "--grammar", action="append", default=[], metavar="FILE", help="a glossary; may be repeated"
    )
    parser.add_argument(
        "--config", metavar="FILE", help=f"the settings (default: the nearest {OWN_FILE} or {PROJECT_FILE} with any)"
    )
    parser.add_argument("-o", "--output", metavar="OUT", help="the report; with --fix, the fixed file or a folder/")
    parser.add_argument(
        "--to", choices=tuple(WRITERS), help="the report's format (default: by OUT's extension, else text)"
    )
    parser.add_argument("--inconsistent", action="store_true", help="also report a concept that has several names")
    parser.add_argument("--strict-words", action="store_true", help="do not let a word of a term's family count as it")
    parser.add_argument(
        "--bans-by-source",
        action="store_true",
        help="in a translation, forbid a term only if the source has its concept",
    )
    parser.add_argument(
        "--allow-no-polish", action="store_true", help="do not fail when no input has any Polish text to check"
    )
    parser.add_argument("--fix", action="store_true", help="replace forbidden terms, and report those that are left")
    parser.add_argument("--in-place", action="store_true", help="let --fix overwrite the inputs")
    parser.add_argument("--diff", action="store_true", help="show what --fix would change, and write no file")
    parser.add_argument("--baseline", metavar="FILE", help="leave out the findings that this file accepts")
    parser.add_argument("--write-baseline", metavar="FILE", help="accept all the present findings in this file")
    parser.add_argument("--summary", metavar="FILE", help="write how often each term was kept, as TSV")
    parser.add_argument(
        "--source-column", metavar="NAME", help="the glossary column with the other language: its header or number"
    )
    add_lexicon_options(parser)


def run(arguments: argparse.Namespace) -> int:
    settings = read_settings(arguments.config)
    _complete(arguments, settings)
    _check_call(arguments)
    own_files = [arguments.output, arguments.summary, arguments.baseline, arguments.write_baseline]
    found = inputs_of(arguments, arguments.inputs, [*arguments.glossary, *own_files])
    inputs = [given for given in found if given.path == STANDARD_STREAM or settings.selects(given.path)]
    is_folder = Path(arguments.inputs[0]).is_dir()
    writes = arguments.fix and not arguments.diff
    fix_into = fixed_paths(inputs, arguments.output, is_folder=is_folder) if writes else None
    baseline = Baseline(arguments.baseline) if arguments.baseline and not arguments.write_baseline else None
    pipeline = announced_pipeline(arguments.glossary, options_of(arguments, flexible=True))
    fixer = Fixer(found, fix_into, pipeline) if arguments.fix or arguments.diff else None
    attempts = Attempts(tell)
    with reading_progress(inputs, to_stdout=False) as progress:
        results = check(
            inputs,
            pipeline,
            attempts,
            tell,
            CheckOptions(*(getattr(arguments, name) for name in CheckOptions._fields)),
            named=arguments.inputs,
            baseline=baseline,
            fixer=fixer,
            on_progress=progress.advance,
        )
    results.passed_over[LEFT_OUT] += len(found) - len(inputs)
    is_void = not results.compared and (results.is_glossary_at_fault or not arguments.allow_no_polish)
    if arguments.write_baseline and not is_void:
        write_baseline(arguments.write_baseline, results.noted)
        results.accepted, results.noted = len(results.noted), []
    _write_reports(results, arguments)
    _tell_summary(results, is_diff=arguments.diff)
    if is_void:
        tell(f"nothing could be checked: {results.why_nothing_was_compared()}")
    fails = is_void or any(noted.finding.code in settings.fail_on for noted in results.noted)
    fails |= bool(arguments.diff and results.fixed) and FORBIDDEN_TERM in settings.fail_on
    return 1 if final_status(attempts, len(inputs), "the others are checked") or fails else 0


def _complete(arguments: argparse.Namespace, settings: Settings) -> None:
    """Take from the settings what the command line leaves open."""
    arguments.glossary = arguments.glossary or list(map(settings.path, settings.glossaries))
    if not arguments.glossary:
        raise UsageError(f'name a glossary with -g, or under "glossaries" in {OWN_FILE}')
    if not arguments.inputs and not settings.folder:
        raise UsageError(f"name a file or a folder to check; only a {OWN_FILE} makes that needless")
    arguments.inputs = arguments.inputs or [settings.path(".")]
    arguments.baseline = arguments.baseline or (settings.baseline and settings.path(settings.baseline))
    arguments.source_column = arguments.source_column or str(settings.source_column) or None
    for name in ("inconsistent", "strict_words", "bans_by_source"):
        setattr(arguments, name, getattr(arguments, name) or getattr(settings, name))


def _check_call(arguments: argparse.Namespace) -> None:
    if arguments.in_place and not arguments.fix:
        raise UsageError("--in-place needs --fix")
    if arguments.diff and arguments.output:
        raise UsageError("--diff writes no file, so it takes no -o; it prints to standard output")
    if arguments.fix and not arguments.diff and bool(arguments.output) == arguments.in_place:
        raise UsageError("--fix needs either -o OUT or --in-place, or --diff to show the changes")
    needed = [*arguments.glossary, arguments.baseline or ""]
    check_paths([*arguments.inputs, *arguments.glossary], arguments.output, kept=needed)
    check_paths([], arguments.summary, kept=[*needed, *arguments.inputs])
    check_paths([], arguments.write_baseline, kept=[*arguments.glossary, *arguments.inputs])
    if not arguments.fix:
        check_paths([], arguments.output, kept=arguments.inputs)


def _write_reports(results: CheckResults, arguments: argparse.Namespace) -> None:
    output = None if arguments.fix else arguments.output
    by_suffix = (name for name in WRITERS if name in OUTPUTS and suffix_of(output) in OUTPUTS[name].suffixes)
    if arguments.diff or (arguments.fix and arguments.output == STANDARD_STREAM):
        WRITERS["text"](results, sys.stderr.buffer)  # Standard output has the diff or the fixed text.
    else:
        with write_whole(output) as stream:
            WRITERS[arguments.to or next(by_suffix, "text")](results, stream)
    if arguments.summary:
        with write_whole(arguments.summary) as stream:
            write_summary(results, stream)


def _tell_summary(results: CheckResults, *, is_diff: bool) -> None:
    if files := +results.passed_over:
        tell("files passed over: " + ", ".join(f"{count:,} {reason}" for reason, count in files.items()))
    if units := +results.units:
        tell("units: " + ", ".join(f"{count:,} {state}" for state, count in units.items()))
    if (overall := results.overall()).total:
        tell(f"glossary terms kept: {overall.kept:,} of {overall.total:,} ({share(overall)})")
        scores = results.scores()
        for score in scores[:TERMS_SHOWN]:
            terms = " → ".join(dict.fromkeys((score.source_term, score.term)))
            tell(f"  {terms}: {score.kept:,} of {score.total:,} ({share(score)})")
        if scores[TERMS_SHOWN:]:
            tell(f"  … and {len(scores) - TERMS_SHOWN:,} more; --summary FILE lists them all")
    codes = Counter(noted.finding.code for noted in results.noted)
    parts = [counted(len(results.noted), "finding"), *(f"{count:,} {code}" for code, count in codes.items())]
    others = {"would be fixed" if is_diff else "fixed": results.fixed, "accepted by the baseline": results.accepted}
    listed = parts[0] + (f" ({', '.join(parts[1:])})" if codes else "")
    tell("; ".join([listed, *(f"{count:,} {name}" for name, count in others.items() if count)]))
