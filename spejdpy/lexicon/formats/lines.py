"""What the line-based lexicon formats share."""

import re
import unicodedata
from collections.abc import Callable, Iterable

from msgspec.structs import replace

from spejdpy.core.limits import LINE_CHARACTERS, TERM_COMPONENTS
from spejdpy.files.lines import split_lines
from spejdpy.lexicon.model import PIECE, BadEntry, Entry, TermLexicon
from spejdpy.tags.features import Features, features
from spejdpy.tags.tagset import TagError

_INVISIBLE = re.compile("[\xad\u200b-\u200f\u2060\ufeff]")
_ODD_SPACE = re.compile(r"[^\S\t ]|[\x00-\x08\x0e-\x1f\x7f-\x9f]")


def tidy(text: str) -> str:
    """With accents composed, invisible characters gone, and odd spaces plain."""
    return _ODD_SPACE.sub(" ", _INVISIBLE.sub("", unicodedata.normalize("NFC", text)))


def check_size(term: str) -> None:
    if len(term) > LINE_CHARACTERS:
        raise BadEntry(f"the line is over {LINE_CHARACTERS:,} characters long")
    if len(PIECE.findall(re.sub(r"\([^()\s]*:[^()]*\)", "", term))) > TERM_COMPONENTS:
        raise BadEntry(f"the entry has over {TERM_COMPONENTS} words and marks")


def read_lines(text: str, file: str, read_entry: Callable[[str], Iterable[Entry]]) -> TermLexicon:
    """Read each line but empty ones and `#` comments. A bad one is noted and skipped."""
    lexicon = TermLexicon()
    for number, written in enumerate(split_lines(text), 1):
        line = tidy(written).rstrip()
        if not line or line.lstrip().startswith("#"):
            continue
        try:
            check_size(line)
            lexicon.entries += [replace(entry, file=file, line=number) for entry in read_entry(line)]
        except BadEntry as fault:
            lexicon.skipped.append(fault.at(file, number, line))
    return lexicon


def parse_tag(tag: str, line: str) -> Features:
    try:
        return features(tag.strip().lower())
    except TagError as error:
        raise BadEntry(f'"{tag}" is not a tag: {error}', line.find(tag) + 1, error.hint) from None
