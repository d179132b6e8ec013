"""Writing replacements into a file, so that no other byte of it changes."""

import codecs
import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.spans import SpanSet
from spejdpy.files.decoding import NAME_THE_ENCODING, declared_encoding, marked_encoding, unmarked_utf16
from spejdpy.formats.extract import Extract
from spejdpy.formats.markup import MarkupRules
from spejdpy.polish.agreement.dependants import WordEdit
from spejdpy.text.notes import SUPERSCRIPTS

_WORD = re.compile(rf"[^\s\x1a{SUPERSCRIPTS}]+")
_CODE_PAGES = ("cp1250", "iso8859-2")
_IN_THE_WAY = "markup is in the way"


class TextEdit(NamedTuple):
    """New text for a stretch of the file's text."""

    start: int
    end: int
    text: str


def with_edits(given: str, edits: Iterable[TextEdit], start: int = 0, end: int | None = None) -> str:
    """A stretch of the text after the edits, which lie in it in order."""
    pieces: list[str] = []
    for edit in edits:
        pieces += given[start : edit.start], edit.text
        start = edit.end
    return "".join([*pieces, given[start:end]])


class FileEditor:
    """Changes a file, whose bytes are `data` and whose text is `given`, by the rules of its format."""

    def __init__(self, data: bytes, given: str, file: str, markup: MarkupRules, named_encoding: str | None) -> None:
        self._data, self._given, self._file = data, given, file
        self._markup = markup
        self._named_encoding = named_encoding
        self._mark = "\ufeff" if marked_encoding(data) else ""

    def edits_for(self, changes: Sequence[WordEdit], extract: Extract) -> tuple[TextEdit, ...] | str:
        """The edits, in order, that make these changes to an extract of the file; or else why there are none."""
        edits = []
        for change in changes:
            if self._protected.overlaps(*extract.given_span(change.start, change.end)):
                return "the place is a key, or is marked as not to be changed"
            for start, end, text in _word_by_word(change, extract):
                if not self._is_only_words(extract, start, end):
                    return _IN_THE_WAY
                if self._markup.reserved.search(text):
                    return "the preferred term has a character that is markup here"
                span = extract.given_span(start, end)
                if (spelt := self._spelt(text, span)) is None:
                    return "the file's encoding lacks a letter of it"
                edits.append(TextEdit(*span, spelt))
        return tuple(sorted(edits)) or _IN_THE_WAY

    def heading_at(self, offset: int) -> str:
        """The heading in which this offset lies, if an anchor is generated from it; else nothing."""
        index = bisect_right(self._headings, offset, key=lambda span: span[0])
        start, end = self._headings[index - 1] if index else (0, 0)
        return self._given[start:end] if offset < end else ""

    def edited(self, edits: Sequence[TextEdit]) -> bytes:
        """The file's bytes after the edits, which are in order and do not overlap."""
        if not edits:
            return self._data
        text = self._mark + with_edits(self._given, edits)
        results = {text.encode(name) for name in self._encodings}
        if len(results) != 1:
            message = "nothing is fixed: the file's encoding may be Windows-1250 or ISO-8859-2"
            raise SpejdError(Problem(message, self._file, hint=NAME_THE_ENCODING))
        return results.pop()

    def _is_only_words(self, extract: Extract, start: int, end: int) -> bool:
        """Whether nothing but its words would be lost if this stretch were replaced."""
        shown, seam = extract.shown_between(start, end), self._markup.seam
        if any(map(SUPERSCRIPTS.__contains__, shown)) or shown != extract.searched_between(start, end):
            return False
        written = self._given[slice(*extract.given_span(start, end))]
        is_only_wrapped = bool(seam and "".join(seam.sub("", written).split()) == "".join(shown.split()))
        return is_only_wrapped or extract.is_unbroken(start, end)

    def _spelt(self, text: str, span: tuple[int, int]) -> str | None:
        """New text as the file must have it in this place; None if it cannot."""
        spelt = self._markup.escaped(text, self._given[slice(*span)])
        for name in self._encodings:
            with_references = spelt.encode(name, "xmlcharrefreplace").decode(name)
            if with_references != spelt and (not self._markup.has_references or self._literal.overlaps(*span)):
                return None
            spelt = with_references
        return spelt

    @cached_property
    def _protected(self) -> SpanSet:
        return SpanSet(self._markup.protected(self._given))

    @cached_property
    def _literal(self) -> SpanSet:
        return SpanSet(self._markup.literal(self._given))

    @cached_property
    def _headings(self) -> list[tuple[int, int]]:
        return list(self._markup.headings(self._given))

    @cached_property
    def _encodings(self) -> list[str]:
        """Those in which the file may be. Each gives back its bytes exactly."""
        data, markup = self._data, self._markup

        def fits(name: str) -> bool:
            with suppress(UnicodeError, LookupError):
                return (self._mark + self._given).encode(name) == data
            return False

        declared = markup.declaration and declared_encoding(data, markup.declaration)
        # `--encoding` overrules a declaration that is wrong, but one cannot be wrong about ASCII.
        told = (declared, self._named_encoding) if data.isascii() else (self._named_encoding, declared)
        default = "utf-8" if markup.is_unicode_by_default or not data.isascii() else "ascii"
        sure = filter(fits, filter(None, (marked_encoding(data), unmarked_utf16(data), *told, default)))
        if found := [codecs.lookup(name).name for name in sure][:1] or list(filter(fits, _CODE_PAGES)):
            return found
        message = "nothing is fixed: the file cannot be written back in its own encoding"
        raise SpejdError(Problem(message, self._file, hint=NAME_THE_ENCODING))


def _word_by_word(change: WordEdit, extract: Extract) -> Iterator[WordEdit]:
    """The change in as small pieces as can be, so that line breaks and markup between its words stay."""
    searched = extract.searched_between(change.start, change.end)
    old = [
        WordEdit(change.start + word.start(), change.start + word.end(), word[0]) for word in _WORD.finditer(searched)
    ]
    new = change.text.split()
    while len(old) > 1 and len(new) > 1 and old[-1].text == new[-1]:
        del old[-1], new[-1]
    last = min(len(old), len(new)) - 1
    yield from (word._replace(text=text) for word, text in zip(old[:last], new, strict=False) if word.text != text)
    if [word.text for word in old[last:]] != new[last:]:
        yield WordEdit(old[last].start, old[-1].end, " ".join(new[last:]))
