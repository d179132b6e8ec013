"""The arguments that several commands share."""

import argparse
from collections.abc import Iterable, Sequence
from pathlib import Path

from spejdpy.batch.inputs import Input, expand
from spejdpy.cli.messages import tell
from spejdpy.core.errors import UsageError
from spejdpy.files.streams import STANDARD_STREAM
from spejdpy.formats.registry import INPUTS
from spejdpy.pipeline.options import CASE_CHOICES, USER_OPTIONS, Options, encoding_named

DEFAULT_GRAMMAR = "rules.sr"


def options_of(arguments: argparse.Namespace, **fixed: bool) -> Options:
    """The options that the command's arguments set, with those that the command itself has `fixed`."""
    given = {name: value for name, value in vars(arguments).items() if name in USER_OPTIONS}
    given.update(fixed)
    return Options.of(**given)


def positive(text: str) -> int:
    if not text.isdecimal() or not int(text):
        raise argparse.ArgumentTypeError(f'"{text}" is not a whole number from 1')
    return int(text)


def _encoding(name: str) -> str:
    try:
        return encoding_named(name)
    except UsageError as error:
        raise argparse.ArgumentTypeError(str(error)) from None


def _regular_file(path: str) -> str:
    if path == STANDARD_STREAM or Path(path).is_fifo():
        raise argparse.ArgumentTypeError("it is read more than once, so it must be a file and not a pipe")
    return path


def add_inputs(parser: argparse.ArgumentParser, *, required: bool = True) -> None:
    parser.add_argument(
        "inputs", nargs="+" if required else "*", metavar="INPUT", help='a file, a folder, or "-" for standard input'
    )
    add_input_format(parser)


def add_input_format(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--from",
        dest="input_format",
        choices=sorted(INPUTS),
        metavar="FORMAT",
        help=f"read every input as this: {', '.join(sorted(INPUTS))} (default: each file's content and name decide)",
    )


def inputs_of(arguments: argparse.Namespace, paths: Sequence[str], leave_out: Iterable[str | None] = ()) -> list[Input]:
    """The files that the paths stand for, in the format that `--from` names, without our own earlier reports."""
    named = INPUTS.get(getattr(arguments, "input_format", ""))
    return expand(paths, list(filter(None, leave_out)), named, tell)


def add_encoding(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--encoding", type=_encoding, metavar="NAME", help="the input's encoding, if it is misjudged")


def add_tagset(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--tagset", metavar="NAME|FILE", help="morfeusz2, nkjp, ipipan or a file (default: the input decides)"
    )


def add_dictionaries(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--dictionary",
        type=_regular_file,
        action="append",
        default=[],
        metavar="FILE",
        help="a user dictionary of words that Morfeusz lacks; may be repeated",
    )


def add_glossary_options(parser: argparse.ArgumentParser) -> None:
    """The options that say how a plain glossary is to be understood."""
    parser.add_argument(
        "--column",
        metavar="NAME",
        help="the glossary column with the Polish terms: its header or number, or in TBX a language code",
    )
    parser.add_argument(
        "--verbatim", action="store_true", help="take each glossary cell as one term, with its commas and brackets"
    )
    parser.add_argument(
        "--case",
        choices=CASE_CHOICES,
        help="whether a text needs a glossary's capitals (default: judged from it)",
    )


def add_lexicon_options(parser: argparse.ArgumentParser) -> None:
    """The options that change what is made of a lexicon."""
    parser.add_argument(
        "--min-words",
        type=positive,
        default=1,
        metavar="N",
        help="leave out entries of fewer words; 2 drops single words and acronyms",
    )
    add_glossary_options(parser)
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


def add_flexible(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--flexible",
        action="store_true",
        help="also find terms that are coordinated, overlapping, reordered or interrupted",
    )


def add_rule_options(parser: argparse.ArgumentParser, purpose: str = "") -> None:
    """`-g`, which `purpose` may describe, and the options that change how its rules are made and run."""
    usual = f"a grammar or a lexicon; repeat it for a cascade (default: {DEFAULT_GRAMMAR}, else the bundled lexicon)"
    parser.add_argument("-g", "--grammar", action="append", default=[], metavar="FILE", help=purpose or usual)
    add_tagset(parser)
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
    parser.add_argument(
        "--keep-homographs", action="store_true", help="keep a one-word term even where it is clearly another word"
    )
    add_flexible(parser)
    add_lexicon_options(parser)
