"""What the commands share: messages, and the options that name rules."""

import argparse
import codecs
import os
import sys
from collections.abc import Sequence
from dataclasses import fields, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from spejdpy.core.bundled import DEFAULT_LEXICON, bundled
from spejdpy.core.errors import Problem, counted, describe
from spejdpy.files.streams import STANDARD_STREAM

if TYPE_CHECKING:
    from spejdpy.batch.project import Project
    from spejdpy.engine.cascade import StepPlan
    from spejdpy.pipeline.pipeline import Pipeline
    from spejdpy.pipeline.sources import LoadOptions

DEFAULT_GRAMMAR = "rules.sr"


class UsageError(Exception):
    """A wrong call that the argument parser cannot see."""


def check_paths(inputs: Sequence[str], output: str | None = None, kept: Sequence[str] = ()) -> None:
    """Refuse to read standard input twice, or to write `output` over one of the `kept` files."""
    if inputs.count(STANDARD_STREAM) > 1:
        raise UsageError(f'standard input ("{STANDARD_STREAM}") can be read only once')
    if output and output != STANDARD_STREAM and Path(output).is_file():
        for path in kept:
            if Path(path).is_file() and Path(path).samefile(output):
                raise UsageError(f"the output would overwrite {path}; choose another name with -o")


def tell(message: str) -> None:
    print(message, file=sys.stderr)


def report_problems(problems: Sequence[Problem], most: int) -> None:
    if problems:
        tell(describe(problems, most))


def _encoding(name: str) -> str:
    try:
        b"x".decode(name, "ignore")
    except LookupError:
        raise argparse.ArgumentTypeError(f'unknown encoding "{name}"') from None
    return codecs.lookup(name).name


def positive(text: str) -> int:
    if not text.isdecimal() or not int(text):
        raise argparse.ArgumentTypeError(f'"{text}" is not a whole number from 1')
    return int(text)


def add_encoding(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--encoding", type=_encoding, metavar="NAME", help="the input's encoding, if it is misjudged")


def _rereadable(path: str) -> str:
    if path == STANDARD_STREAM or Path(path).is_fifo():
        raise argparse.ArgumentTypeError("it is read more than once, so it must be a file and not a pipe")
    return path


def add_dictionaries(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--dictionary",
        dest="dictionaries",
        type=_rereadable,
        action="append",
        default=[],
        metavar="FILE",
        help="a user dictionary of words that Morfeusz lacks; may be repeated",
    )


def add_lexicon_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--min-words",
        type=positive,
        default=1,
        metavar="N",
        help="leave out entries of fewer words; 2 drops single words and acronyms",
    )
    parser.add_argument(
        "--column", metavar="NAME", help="the glossary column with the Polish terms: its header or number"
    )
    parser.add_argument(
        "--variants",
        action=argparse.BooleanOptionalAction,
        default=True,
        help="use the acronyms, ellipses and other variants that the lexicon gives",
    )
    parser.add_argument("--swap", action="store_true", help="let a noun and its adjective change places in any entry")
    parser.add_argument("--free-number", action="store_true", help="let a frozen genitive change its number")
    add_dictionaries(parser)
    add_encoding(parser)


def add_rule_options(parser: argparse.ArgumentParser, purpose: str = "") -> None:
    usual = f"a grammar or a lexicon; repeat it for a cascade (default: {DEFAULT_GRAMMAR}, else the bundled lexicon)"
    parser.add_argument("-g", "--grammar", action="append", default=[], metavar="FILE", help=purpose or usual)
    parser.add_argument(
        "--tagset", metavar="NAME|FILE", help="morfeusz2, nkjp, ipipan or a file (default: the input decides)"
    )
    parser.add_argument(
        "--ignore-disamb", action="store_true", help='start with all readings, not only those marked disamb="1"'
    )
    parser.add_argument("--preprocess", action="store_true", help="mark dates, addresses, numbers and the like first")
    parser.add_argument(
        "--skip-step", action="append", default=[], metavar="NAME", help="leave this step out of --preprocess"
    )
    parser.add_argument(
        "--fix-spelling", action="store_true", help="give misspelt words the readings of their corrections too"
    )
    add_lexicon_options(parser)


def load_options(options: argparse.Namespace) -> "LoadOptions":
    from spejdpy.pipeline.sources import LoadOptions

    given = {own.name: getattr(options, own.name) for own in fields(LoadOptions) if own.name in options}
    return replace(LoadOptions(**given), dictionaries=tuple(given.get("dictionaries", ())))


def chosen_annotator(options: argparse.Namespace, project: "Project | None" = None) -> "Pipeline":
    """The cascade that the options of `add_rule_options` describe. They override a project's settings."""
    from spejdpy.pipeline.loading import load_rules
    from spejdpy.pipeline.pipeline import Pipeline, Settings
    from spejdpy.tags.tagset_file import load_tagset

    settings = project.settings if project else Settings()
    given: dict[str, Any] = {"tagset": options.tagset and load_tagset(options.tagset)}
    given |= {name: getattr(options, name, None) for name in ("ignore_disamb", "encoding", "trace")}
    settings = replace(settings, **{name: value for name, value in given.items() if value})
    settings = replace(settings, before=_steps_before(options, settings.before))
    if getattr(options, "group_lemmas", False):
        from spejdpy.steps.group_lemmas import GroupLemmas

        settings = replace(settings, after=(*settings.after, GroupLemmas()))
    paths = options.grammar or (project.rule_files if project else _default_rules())
    rules = load_rules(paths, load_options(options), settings.tagset)
    report_problems(rules.warnings, most=5)
    report_problems(rules.skipped, most=5)
    if rules.skipped:
        tell(f"{counted(len(rules.skipped), 'bad entry', 'bad entries')} skipped; spejdpy compile lists them all")
    return Pipeline(rules, settings)


def _steps_before(options: argparse.Namespace, planned: "tuple[StepPlan, ...]") -> "tuple[StepPlan, ...]":
    """Pre-processing comes first, so that no address or name is taken for a misspelling."""
    if options.skip_step and not options.preprocess:
        raise UsageError("--skip-step needs --preprocess")
    if options.preprocess:
        from spejdpy.steps.preprocessing.chain import STEPS, Preprocessing

        for name in options.skip_step:
            if name not in STEPS:
                raise UsageError(f'there is no step "{name}"; the steps are {", ".join(STEPS)}')
        planned = (Preprocessing(tuple(options.skip_step)), *planned)
    if options.fix_spelling:
        from spejdpy.steps.respelling import FixSpelling

        planned = (*planned, FixSpelling(dictionaries=tuple(options.dictionaries)))
    return planned


def _default_rules() -> list[str]:
    if Path(DEFAULT_GRAMMAR).is_file():
        tell(f"using {DEFAULT_GRAMMAR} from the working folder")
        return [DEFAULT_GRAMMAR]
    tell("using the bundled economic lexicon; name your own with -g")
    return [str(bundled(DEFAULT_LEXICON))]


def names_folder(output: str | None) -> bool:
    return output is not None and (output.endswith(("/", os.sep)) or Path(output).is_dir())
