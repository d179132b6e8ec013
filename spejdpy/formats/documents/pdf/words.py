"""The words of a page with their boxes, as PDFium finds them."""

import ctypes
import math
import re
from collections.abc import Iterator
from typing import NamedTuple

import pypdfium2
import pypdfium2.raw as pdfium

# PDFium puts a sign of its own for a hyphen at the end of a line, and drops the line break.
_LINE_END_HYPHENS = "\x02\ufffe"
_WORD = re.compile(rf"[^\s\0{_LINE_END_HYPHENS}]++[{_LINE_END_HYPHENS}]?|[{_LINE_END_HYPHENS}]")
_MAY_END_IN_MARK = re.compile(r"(?<=[^\d*(\[])[(\[]?[\d*]{1,3}(?:,\d{1,3})*[)\]]?(?=[.,;:]?\Z)")
_ASCENT, _DESCENT = 0.9, 0.2
SMALLER = 0.87
"""Type is smaller than other type if it is under this share of its size."""


class PdfWord(NamedTuple):
    """A word and its box, in points, with the page turned so that it reads across. `top` is less than `bottom`."""

    text: str
    left: float
    right: float
    top: float
    bottom: float

    @property
    def size(self) -> float:
        return self.bottom - self.top


def page_words(page: pypdfium2.PdfPage) -> list[list[PdfWord]]:
    """The words in the order in which they are drawn, for each direction of writing. The commonest is first."""
    text_page = page.get_textpage()
    try:
        by_turn: dict[int, list[PdfWord]] = {}
        characters = _Characters(text_page)
        for found in _WORD.finditer(characters.text):
            turn = characters.turn(found.start())
            by_turn.setdefault(turn, []).extend(characters.words(*found.span(), turn))
        return sorted(by_turn.values(), key=len, reverse=True)
    finally:
        text_page.close()


class _Characters:
    def __init__(self, text_page: pypdfium2.PdfTextPage) -> None:
        self._page = text_page.raw
        self._box = pdfium.FS_RECTF()
        self._matrix = pdfium.FS_MATRIX()
        self._x, self._y = ctypes.c_double(), ctypes.c_double()
        count = text_page.count_chars()
        self.text: str = text_page.get_text_range(errors="replace") if count > 0 else ""
        if len(self.text) != count:  # It leaves out what it cannot print, and the numbers then do not match.
            codes = (pdfium.FPDFText_GetUnicode(self._page, index) for index in range(count))
            self.text = "".join(
                chr(code) if code < 0xD800 or code in range(0xE000, 0x110000) else "\ufffd" for code in codes
            )

    def turn(self, index: int) -> int:
        """How far the character is turned, in eighths of a circle."""
        return int(round(pdfium.FPDFText_GetCharAngle(self._page, index) / (math.pi / 4)) % 8)

    def words(self, start: int, end: int, turn: int) -> Iterator[PdfWord]:
        """One word, or a word and the small mark that follows it."""
        mark = _MAY_END_IN_MARK.search(self.text, start, end) if not self.text[start:end].isalpha() else None
        if mark and mark.start() > start:
            word, raised = self._word(start, mark.start(), turn), self._word(*mark.span(), turn)
            if raised.size < word.size * SMALLER:
                yield from (word, raised)
                if mark.end() < end:
                    yield self._word(mark.end(), end, turn)
                return
        yield self._word(start, end, turn)

    def _word(self, start: int, end: int, turn: int) -> PdfWord:
        left, right, box_height = self._extent(start, turn)
        if end - start > 1:
            right = max(right, self._extent(end - 1, turn)[1])
        # A character's box follows its shape, so the height is taken from the baseline and the size of the type.
        pdfium.FPDFText_GetCharOrigin(self._page, start, self._x, self._y)
        pdfium.FPDFText_GetMatrix(self._page, start, self._matrix)
        size = pdfium.FPDFText_GetFontSize(self._page, start) * math.hypot(self._matrix.c, self._matrix.d)
        if size < box_height / 2:  # A bitmap font has no true size.
            size = box_height
        baseline = _turned(self._x.value, self._y.value, turn)[1]
        text = self.text[start:end]
        if text[-1] in _LINE_END_HYPHENS:
            text = text[:-1] + "-"
        return PdfWord(text, left, right, baseline - max(size, 1) * _ASCENT, baseline + size * _DESCENT)

    def _extent(self, index: int, turn: int) -> tuple[float, float, float]:
        """A character's left and right edges, and its height."""
        box = self._box
        pdfium.FPDFText_GetLooseCharBox(self._page, index, box)
        (x, y), (other_x, other_y) = _turned(box.left, box.top, turn), _turned(box.right, box.bottom, turn)
        return min(x, other_x), max(x, other_x), abs(y - other_y)


def _turned(x: float, y: float, turn: int) -> tuple[float, float]:
    """A point of the page, as far across and as far down as it is to a reader of text that is turned clockwise."""
    return ((x, -y), (-y, -x), (-x, y), (y, x))[turn // 2]
