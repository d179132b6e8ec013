"""Recognising a lexicon's format from its content, and reading it."""

from itertools import islice

from spejdpy.core.decoding import decode, split_lines
from spejdpy.core.errors import Problem, SpejdError
from spejdpy.lexicon import dic, toposlaw
from spejdpy.lexicon.model import Lexicon
from spejdpy.lexicon.words import Words

SAMPLE_LINES = 200


def read_lexicon(data: bytes, file: str, words: Words, encoding: str | None = None, column: str | None = None) -> Lexicon:
    text = decode(data, file, encoding)
    lines = (line[:1000] for line in split_lines(text) if line.strip() and not line.lstrip().startswith("#"))
    sample = list(islice(lines, SAMPLE_LINES))
    if not sample:
        raise SpejdError(Problem("the lexicon has no entries", file))
    patterns = sum(bool(dic.LOOKS_LIKE.search(line)) for line in sample)
    annotated = sum(bool(toposlaw.LOOKS_LIKE.search(line)) for line in sample)
    if not patterns and not annotated:
        raise SpejdError(Problem("this is neither a pattern dictionary nor a Toposław export", file))
    return (dic.read_dic if patterns >= annotated else toposlaw.read_toposlaw)(text, file, words)
