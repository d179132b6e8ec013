"""`spejdpy convert`."""

import argparse
import io
import sys
from contextlib import suppress
from pathlib import Path
from typing import cast

from spejdpy.batch.paths import check_paths, names_folder
from spejdpy.cli.arguments import add_lexicon_options, options_of
from spejdpy.cli.messages import tell
from spejdpy.commands.convert.corpus import convert_corpus
from spejdpy.commands.convert.lexicon import (
    LEXICON_FORMATS,
    SAMPLE,
    LmfOptions,
    WrongCall,
    content_kind,
    convert_lexicon,
)
from spejdpy.core.errors import SpejdError, UsageError
from spejdpy.files.sample import suffix_of
from spejdpy.files.streams import read_blocks
from spejdpy.formats.corpora.losses import describe_losses
from spejdpy.formats.registry import CORPORA
from spejdpy.pipeline.options import Options


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("input", metavar="INPUT", help='a file, a folder, or "-" for standard input')
    parser.add_argument(
        "-o", "--output", metavar="OUT", default="-", help="a file or a folder/ (default: standard output)"
    )
    parser.add_argument(
        "--to",
        choices=(*CORPORA, *LEXICON_FORMATS),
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


def _glance(path: str) -> str:
    """What the input holds, without using up a pipe."""
    if path == "-":
        return content_kind(cast(io.BufferedReader, sys.stdin.buffer).peek(SAMPLE))
    if Path(path).is_dir():
        return "corpus"
    with suppress(SpejdError):  # It is reported when the file is read.
        return content_kind(next(read_blocks(path, size=SAMPLE), b"")) if Path(path).is_file() else ""
    return ""


def run(options: argparse.Namespace) -> int:
    kind, extension = _glance(options.input), suffix_of(options.output)
    is_lexicon = kind not in ("", "corpus")
    is_glossary = not kind and Path(options.input).is_file()
    to = options.to or ("lmf" if extension == ".xml" and (is_lexicon or is_glossary) else extension[1:])
    extra = LmfOptions(options.metadata, tuple(options.frequencies), options.threshold)
    if to != "lmf" and extra != LmfOptions():
        raise UsageError("--metadata, --frequencies and --threshold apply only when a lexicon is written as LMF")
    if to not in LEXICON_FORMATS:
        if is_lexicon:
            raise UsageError(f"a lexicon converts to {', '.join(LEXICON_FORMATS)}; name one with --to")
        if options_of(options).for_lexicons() != Options(encoding=options.encoding):
            raise UsageError(f"the lexicon options apply only with --to {'|'.join(LEXICON_FORMATS)}")
        return _corpus(options)
    if options.tagset:
        raise UsageError("--tagset applies only to a corpus")
    if Path(options.input).is_dir() or names_folder(options.output):
        raise UsageError(f"{to} is a lexicon format, and a lexicon converts from one file to one file")
    inputs = [options.input, *extra.frequencies, *filter(None, [extra.metadata])]
    check_paths(inputs, options.output, kept=inputs)
    try:
        convert_lexicon(options.input, options.output, to, options_of(options), extra, tell)
    except WrongCall as error:
        raise UsageError(str(error)) from None
    return 0


def _corpus(options: argparse.Namespace) -> int:
    summary = convert_corpus(options.input, options.output, CORPORA.get(options.to), options_of(options), tell)
    if losses := describe_losses(summary.losses):
        tell(losses)
    return 1 if summary.failed else 0
