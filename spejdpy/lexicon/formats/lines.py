"""What the line-based lexicon formats share."""

import re
from collections.abc import Callable, Iterable

from msgspec.structs import replace

from spejdpy.core.limits import LINE_CHARACTERS, TERM_COMPONENTS
from spejdpy.files.lines import split_lines
from spejdpy.language.entries import PIECE, Entry
from spejdpy.lexicon.characters import tidy
from spejdpy.lexicon.model import BadEntry, TermLexicon
from spejdpy.tags.features import Features, features
from spejdpy.tags.tagset import TagError

_ANNOTATION = re.compile(r"\([^()\s]*:[^()]*\)")


def is_blank_or_comment(line: str) -> bool:
    return line.lstrip()[:1] in ("", "#")


def check_size(term: str) -> None:
    """Raise `BadEntry` for a term that is past the limits. Its annotations do not count as words."""
    if len(term) > LINE_CHARACTERS:
        raise BadEntry(f"the line is over {LINE_CHARACTERS:,} characters long")
    if len(term) > TERM_COMPONENTS and len(PIECE.findall(_ANNOTATION.sub("", term))) > TERM_COMPONENTS:
        raise BadEntry(f"the entry has over {TERM_COMPONENTS} words and marks")


def read_lines(text: str, file: str, read_line: Callable[[str], Iterable[Entry]]) -> TermLexicon:
    """Read each line but empty ones and `#` comments. A bad one is noted and skipped."""
    lexicon = TermLexicon()
    for number, written in enumerate(split_lines(text), 1):
        line = tidy(written).rstrip()
        if is_blank_or_comment(line):
            continue
        try:
            check_size(line)
            lexicon.entries += [replace(entry, file=file, line=number) for entry in read_line(line)]
        except BadEntry as fault:
            lexicon.skipped.append(fault.at(file, number, line))
    return lexicon


def parse_tag(tag: str, line: str) -> Features:
    """The features of a tag. For a bad one, `BadEntry` points at its place in `line`."""
    try:
        return features(tag.strip().lower())
    except TagError as error:
        raise BadEntry(f'"{tag}" is not a tag: {error}', line.find(tag) + 1, error.hint) from None
