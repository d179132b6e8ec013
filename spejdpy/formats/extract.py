"""Readable text that is taken out of a file, with the way back to the file's own offsets."""

import re
import unicodedata
from array import array
from bisect import bisect_right
from collections.abc import Callable, Iterator
from enum import IntEnum

from spejdpy.text.notes import in_superscript, is_note_mark

PARAGRAPH_BREAK = "\n\n"
_LONGEST_MASKED = 200
_UNSEEN = "\x1a"
"""The tokeniser takes this for a space, but a sentence keeps it at its ends."""
_OBJECT = "\ufffc"
_FIELDS = 4


class PieceRole(IntEnum):
    """How the search for terms treats a piece of text. Pieces of all three roles are shown to the user."""

    TEXT = 0
    GAP = 1
    """A placeholder or a note mark, which may stand inside a term."""
    CODE = 2
    """No term lies in it or runs across it."""


class Extract:
    """A text made of pieces, each of which stands for a span of the given text: the file's own, with its markup.

    A piece as long as its stretch matches it character by character. Any other stands for it as a whole.
    """

    __slots__ = ("_pieces", "_table", "size")

    def __init__(self) -> None:
        self.size = 0
        self._pieces: list[str] = []
        # For each piece: its start here, its start and end in the given text, and its role.
        self._table = array("i")

    @classmethod
    def of(cls, text: str, start: int) -> "Extract":
        """An extract of text that stands unchanged in the given text, from `start` on."""
        extract = cls()
        extract.keep(text, start)
        return extract

    def keep(self, text: str, start: int) -> None:
        self.put(text, start, start + len(text))

    def put(self, text: str, start: int, end: int, role: PieceRole = PieceRole.TEXT) -> None:
        """Add text that stands for the given text from `start` to `end`."""
        if role and len(text) > _LONGEST_MASKED:
            text = text[:_LONGEST_MASKED] + "…"
        if text:
            self._table.extend((self.size, start, end, role))
            self._pieces.append(text)
            self.size += len(text)

    def put_raised(self, text: str, start: int, end: int) -> None:
        """Add a superscript."""
        if is_note_mark(text, self.ending(3)):
            self.put(in_superscript(text), start, end, PieceRole.GAP)
        else:
            self.put(text, start, end)

    def end_paragraph(self, at: int) -> None:
        if self.size and self.ending(2) != PARAGRAPH_BREAK:
            self.put(PARAGRAPH_BREAK, at, at)

    def ending(self, length: int) -> str:
        return "".join(piece[-length:] for piece in self._pieces[-length:])[-length:]

    def add(self, other: "Extract", start: int = 0, end: int | None = None) -> None:
        """Add another extract of the same given text, or a stretch of it."""
        end = other.size if end is None else end
        if start >= end:
            return
        for index in range(other._index(start), other._index(end - 1) + 1):
            offset, given_start, given_end, role = other._table[index * _FIELDS : (index + 1) * _FIELDS]
            piece = other._pieces[index]
            left, right = max(start - offset, 0), min(end - offset, len(piece))
            if given_end - given_start == len(piece):
                given_start, given_end = given_start + left, given_start + right
            self.put(piece[left:right], given_start, given_end, PieceRole(role))

    def rewritten(self, pattern: re.Pattern[str], rewrite: Callable[[re.Match[str]], "Rewriting"]) -> "Extract":
        """The extract with each match replaced. Masked pieces cannot match."""
        result, done = Extract(), 0
        for found in pattern.finditer(self.searched()):
            if (rewriting := rewrite(found)) is None:
                continue
            result.add(self, done, found.start())
            done = found.end()
            if isinstance(rewriting, slice):
                result.add(self, rewriting.start, rewriting.stop)
            else:
                text, role = (rewriting, PieceRole.TEXT) if isinstance(rewriting, str) else rewriting
                result.put(text, *self.given_span(*found.span()), role)
        if not done:
            return self
        result.add(self, done)
        return result

    def shown(self) -> str:
        """The text as a person reads it."""
        return "".join(self._pieces)

    def searched(self) -> str:
        """The text in which terms are sought. It is as long as the one that is shown."""
        if len(self._pieces) == 1 and not self._table[-1]:
            return self._pieces[0]
        roles = self._table[_FIELDS - 1 :: _FIELDS]
        return "".join(self._masked_pieces(roles)) if any(roles) else self.shown()

    def without_note_marks(self) -> str:
        """The text that is shown, without its gaps. A raised number that starts a word is kept: ¹⁴C reads `14C`."""
        pieces = self._pieces
        if len(pieces) == 1 and not self._table[-1]:
            return pieces[0]
        kept = [""]
        for piece, role, following in zip(pieces, self._table[_FIELDS - 1 :: _FIELDS], [*pieces[1:], ""], strict=False):
            if role != PieceRole.GAP:
                kept.append(piece)
            elif following[:1].isalpha() and not (kept[-1][-1:].strip() or piece[-1].isspace()):
                kept.append(unicodedata.normalize("NFKC", piece))
            elif piece[-1].isspace():
                kept.append(" ")
        return "".join(kept)

    def shown_between(self, start: int, end: int) -> str:
        return self._part(start, end).shown()

    def searched_between(self, start: int, end: int) -> str:
        return self._part(start, end).searched()

    def _part(self, start: int, end: int) -> "Extract":
        part = Extract()
        part.add(self, start, end)
        return part

    def is_unbroken(self, start: int, end: int) -> bool:
        """Whether a stretch is all text, and nothing of the given text was left out in it."""
        table = self._part(start, end)._table
        return not any(table[3::_FIELDS]) and table[1 + _FIELDS :: _FIELDS] == table[2:-_FIELDS:_FIELDS]

    def _masked_pieces(self, roles: "array[int]") -> Iterator[str]:
        for piece, role in zip(self._pieces, roles, strict=True):
            yield (_OBJECT if role == PieceRole.CODE else "").ljust(len(piece), _UNSEEN) if role else piece

    def given_span(self, start: int, end: int) -> tuple[int, int]:
        """Where a stretch that is not empty stands in the given text."""
        return self._given_character(start)[0], self._given_character(end - 1)[1]

    def _given_character(self, position: int) -> tuple[int, int]:
        index = self._index(position)
        offset, start, end, _ = self._table[index * _FIELDS : (index + 1) * _FIELDS]
        if end - start != len(self._pieces[index]):
            return start, end
        return start + position - offset, start + position - offset + 1

    def _index(self, position: int) -> int:
        return bisect_right(range(0, len(self._table), _FIELDS), position, key=self._table.__getitem__) - 1


Rewriting = str | tuple[str, PieceRole] | slice | None
"""What takes the place of a match: new text, new text with its role, a slice of the old text, or None to leave it."""
