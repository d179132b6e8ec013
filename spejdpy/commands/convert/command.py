"""`convert`: telling whether a lexicon or a corpus is meant, and whether the options suit it."""

import io
import sys
from collections.abc import Callable
from contextlib import suppress
from enum import Enum, auto
from pathlib import Path
from typing import cast

from spejdpy.batch.paths import check_paths, names_folder
from spejdpy.commands.convert.corpus import convert_corpus
from spejdpy.commands.convert.lexicon import LmfOptions, convert_lexicon
from spejdpy.core.errors import SpejdError, UsageError
from spejdpy.files.sample import Sample, suffix_of
from spejdpy.files.streams import read_blocks
from spejdpy.formats.corpora.losses import describe_losses
from spejdpy.formats.registry import CORPORA, is_corpus
from spejdpy.lexicon.formats.registry import (
    LMF,
    SAMPLE_BYTES,
    WRITABLE,
    LexiconFormat,
    format_for_suffix,
    format_of,
)
from spejdpy.pipeline.options import Options


class _Content(Enum):
    """What the input holds, as far as its start tells."""

    CORPUS = auto()
    LEXICON = auto()
    TEXT = auto()
    """A plain glossary, or raw text."""
    UNSEEN = auto()


def convert(
    path: str, output: str, to: str | None, options: Options, lmf: LmfOptions, tell: Callable[[object], None]
) -> bool:
    """Convert a lexicon or a corpus to the format named `to`. Returns whether every file could be converted.

    Without `to`, the output's name decides. `tell` is given each problem, and what the format could not hold.
    """
    content = _content_of(path)
    lexicon_format = WRITABLE.get(to) if to else _lexicon_format_for(output, content)
    if lexicon_format is not LMF and lmf != LmfOptions():
        raise UsageError("--metadata, --frequencies and --threshold apply only when a lexicon is written as LMF")
    if lexicon_format:
        _check_lexicon_call(path, output, lexicon_format, options, lmf)
        convert_lexicon(path, output, lexicon_format, options, lmf, tell)
        return True
    if content is _Content.LEXICON:
        raise UsageError(f"a lexicon converts to {', '.join(WRITABLE)}; name one with --to")
    if options.for_lexicons() != Options(encoding=options.encoding):
        raise UsageError(f"the lexicon options apply only with --to {'|'.join(WRITABLE)}")
    summary = convert_corpus(path, output, CORPORA[to] if to else None, options, tell)
    if losses := describe_losses(summary.losses):
        tell(losses)
    return not summary.attempts.status


def _content_of(path: str) -> _Content:
    if Path(path).is_dir():
        return _Content.CORPUS
    start = _peek(path)
    if is_corpus(Sample(start)):
        return _Content.CORPUS
    if format_of(start).is_surely_lexicon:
        return _Content.LEXICON
    return _Content.TEXT if Path(path).is_file() else _Content.UNSEEN


def _peek(path: str) -> bytes:
    """The start of the input, if it can be had without using up a pipe."""
    if path == "-":
        return cast(io.BufferedReader, sys.stdin.buffer).peek(SAMPLE_BYTES)
    if Path(path).is_file():
        with suppress(SpejdError):  # It is reported when the file is read.
            return next(read_blocks(path, size=SAMPLE_BYTES), b"")
    return b""


def _lexicon_format_for(output: str, content: _Content) -> LexiconFormat | None:
    suffix = suffix_of(output)
    may_be_corpus = content in (_Content.CORPUS, _Content.UNSEEN)
    return None if suffix == ".xml" and may_be_corpus else format_for_suffix(suffix)


def _check_lexicon_call(path: str, output: str, target: LexiconFormat, options: Options, lmf: LmfOptions) -> None:
    if options.tagset:
        raise UsageError("--tagset applies only to a corpus")
    if Path(path).is_dir() or names_folder(output):
        raise UsageError(f"{target.name} is a lexicon format, and a lexicon converts from one file to one file")
    inputs = [path, *lmf.frequencies, *filter(None, [lmf.metadata])]
    check_paths(inputs, output, kept=inputs)
