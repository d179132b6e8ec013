"""Writing replacements into a file, so that no other byte of it changes."""

import codecs
import json
import re
from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.decoding import NAME_THE_ENCODING, declared_code_page, marked_encoding, unmarked_utf16
from spejdpy.formats.extract import Extract

_WORD = re.compile(r"[^\s\x1a]+")
_MEANS_SOMETHING_IN_MARKUP = re.compile(r'[&<>"\\*_`|\[\]{}%,;]')
_DECLARATION = re.compile(rb"""(?:charset|encoding)\s*=\s*["']?([\w-]+)""", re.IGNORECASE)
_CODE_PAGES = ("cp1250", "iso8859-2")


class TextEdit(NamedTuple):
    """New text for a stretch of the file's text."""

    start: int
    end: int
    text: str


def edits_for(
    new: str, span: tuple[int, int], extract: Extract, given: str, *, is_plain: bool
) -> list[TextEdit] | None:
    """The edits that make a stretch of the extract read as `new`; None if markup is in the way.

    Words are changed one by one where they can be, so that line breaks and markup between them stay.
    """
    old_words, new_words = list(_WORD.finditer(extract.searched_between(*span))), new.split()
    changes = [
        (old.start(), old.end(), word) for old, word in zip(old_words, new_words, strict=False) if old[0] != word
    ]
    if len(old_words) != len(new_words):
        changes = [(0, span[1] - span[0], new)]
    edits = []
    for start, end, text in changes:
        if not extract.is_unbroken(span[0] + start, span[0] + end):
            return None
        given_start, given_end = extract.given_span(span[0] + start, span[0] + end)
        if not is_plain and _MEANS_SOMETHING_IN_MARKUP.search(text):
            return None
        edits.append(TextEdit(given_start, given_end, _escaped_like(given[given_start:given_end], text)))
    return edits


def _escaped_like(old: str, text: str) -> str:
    if old.isascii() and "\\u" in old:
        return json.dumps(text)[1:-1]
    return text.encode("ascii", "xmlcharrefreplace").decode() if old.isascii() and re.search(r"&#?\w+;", old) else text


def edited(data: bytes, given: str, edits: Iterable[TextEdit], file: str, encoding: str | None) -> bytes:
    """The file's bytes with the edits, which do not overlap, made in its own encoding. `given` is its text."""
    pieces: list[str] = []
    done = 0
    for edit in sorted(edits):
        pieces += given[done : edit.start], edit.text
        done = edit.end
    if not pieces:
        return data
    mark = "\ufeff" if marked_encoding(data) else ""
    results = set()
    for name in _encodings(data, mark + given, encoding):
        with suppress(UnicodeEncodeError):
            results.add("".join([mark, *pieces, given[done:]]).encode(name))
    if len(results) != 1:
        cause = "may be Windows-1250 or ISO-8859-2" if results else "lacks a letter of a replacement"
        raise SpejdError(Problem(f"nothing is fixed: the file's encoding {cause}", file, hint=NAME_THE_ENCODING))
    return results.pop()


def _encodings(data: bytes, text: str, named: str | None) -> list[str]:
    """Those in which the file may be."""

    def fits(name: str | None) -> bool:
        with suppress(UnicodeEncodeError):
            return bool(name and text.encode(name) == data)
        return False

    sure = (marked_encoding(data), unmarked_utf16(data), named, declared_code_page(data, _DECLARATION), "utf-8")
    return [codecs.lookup(name).name for name in sure if name and fits(name)][:1] or list(filter(fits, _CODE_PAGES))
