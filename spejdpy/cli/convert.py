"""`spejdpy convert`."""

import argparse
from contextlib import suppress

from spejdpy.cli.arguments import add_lexicon_options, options_of
from spejdpy.cli.messages import tell
from spejdpy.commands.convert.command import convert
from spejdpy.commands.convert.lexicon import LmfOptions
from spejdpy.formats.registry import CORPORA
from spejdpy.lexicon.formats.registry import WRITABLE


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("input", metavar="INPUT", help='a file, a folder, or "-" for standard input')
    parser.add_argument(
        "-o", "--output", metavar="OUT", default="-", help="a file or a folder/ (default: standard output)"
    )
    parser.add_argument(
        "--to",
        choices=(*CORPORA, *WRITABLE),
        help="default: by OUT's extension, else a corpus's own format",
    )
    parser.add_argument("--tagset", metavar="NAME|FILE", help="a corpus's tagset (default: the input decides)")
    add_lexicon_options(parser)
    parser.add_argument("--metadata", metavar="FILE.toml", help="LMF: the curator's metadata")
    parser.add_argument(
        "--frequencies", action="append", default=[], metavar="CORPUS", help="LMF: count terms in an annotated corpus"
    )
    parser.add_argument("--threshold", type=_share, metavar="X", help="LMF: turn scored classes into filtered ones")


def _share(text: str) -> float:
    with suppress(ValueError):
        if 0 <= (number := float(text)) <= 1:
            return number
    raise argparse.ArgumentTypeError(f'"{text}" is not a number from 0 to 1')


def run(arguments: argparse.Namespace) -> int:
    lmf = LmfOptions(arguments.metadata, tuple(arguments.frequencies), arguments.threshold)
    is_complete = convert(arguments.input, arguments.output, arguments.to, options_of(arguments), lmf, tell)
    return 0 if is_complete else 1
