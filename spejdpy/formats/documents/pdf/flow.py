"""Joining the lines of a PDF file into paragraphs. In doubt the paragraph goes on, as no term can cross its end."""

import io
from collections import Counter
from collections.abc import Iterable
from itertools import pairwise
from statistics import median

from spejdpy.core.terms import Location
from spejdpy.formats.documents.pdf.furniture import PdfPage
from spejdpy.formats.documents.pdf.lines import PdfLine
from spejdpy.formats.documents.pdf.order import columns_in_order
from spejdpy.formats.documents.pdf.words import SMALLER
from spejdpy.formats.extract import PARAGRAPH_BREAK, Extract
from spejdpy.formats.layout import ExtractLayout

_PITCH_BETWEEN_PARAGRAPHS = 1.35
_WIDEST_PITCH = 2.2
"""In heights of the type. Double spacing is still one paragraph."""
_SLACK_OF_A_SHORT_LINE = 0.25
_FEWEST_WORDS_A_LINE_OF_PROSE = 2.5


def flowed(pages: list[PdfPage]) -> ExtractLayout:
    """The pages' bodies as one text. Their asides follow, and then each distinct running head, once."""
    text = _FlowingText()
    for page in pages:
        text.add_lines(page.body, page.number)
    for page in pages:
        for lines in page.asides:
            text.end_paragraph()
            text.add_lines(lines, page.number)
    for number, line in _distinct_heads(pages):
        text.end_paragraph()
        text.add_lines([line], number)
    return text.layout()


def _distinct_heads(pages: list[PdfPage]) -> Iterable[tuple[int, PdfLine]]:
    """Each running head once. Those that differ only in their figures are one, if they stand on many pages."""
    heads = [(page.number, line) for page in pages for line in page.heads]
    repeats = Counter(_letters(line) for _, line in heads)
    first: dict[str, tuple[int, PdfLine]] = {}
    for page, line in heads:
        first.setdefault(_letters(line) if repeats[_letters(line)] * 3 > len(pages) else line.text, (page, line))
    return first.values()


def _letters(line: PdfLine) -> str:
    return "".join(filter(str.isalpha, line.text))


class _FlowingText:
    def __init__(self) -> None:
        self._given = io.StringIO(newline="")
        self._layout = ExtractLayout("", Extract(), has_lines=False)
        self._last: PdfLine | None = None
        self._room = 0.0
        """How far the last line stops short of its column's edge, beyond what a ragged edge explains."""

    def end_paragraph(self) -> None:
        self._last = None

    def add_lines(self, lines: list[PdfLine], page: int) -> None:
        previous: list[PdfLine] = []
        for column in columns_in_order(lines):
            is_beside = previous and column[0].top < previous[-1].bottom
            if is_beside and not (_is_prose(previous) and _is_prose(column)):
                self.end_paragraph()  # These are the cells of a table.
            self._add_column(column, page)
            previous = column

    def _add_column(self, column: list[PdfLine], page: int) -> None:
        left, right = min(line.left for line in column), max(line.right for line in column)
        pitches = sorted(below.bottom - above.bottom for above, below in pairwise(column))
        usual_pitch = pitches[len(pitches) // 4] if pitches else 0.0
        for above, line in pairwise([column[0], *column]):
            widest = min(max(usual_pitch, line.size) * _PITCH_BETWEEN_PARAGRAPHS, line.size * _WIDEST_PITCH)
            is_after_gap = line.bottom - above.bottom > widest
            if self._layout.extract.size:
                self._write(PARAGRAPH_BREAK if self._starts_paragraph(line, is_after_gap) else "\n")
            self._layout.mark(Location(page=page))
            self._write_line(line)
            self._last, self._room = line, right - line.right - (right - left) * _SLACK_OF_A_SHORT_LINE

    def _starts_paragraph(self, line: PdfLine, is_after_gap: bool) -> bool:
        if not self._last:
            return True
        if min(line.size, self._last.size) < max(line.size, self._last.size) * SMALLER and not line.text[0].islower():
            return True
        if line.text[0].islower() or self._last.text.endswith("-"):
            return False
        first_word = (line.right - line.left) * len(line.text.partition(" ")[0]) / len(line.text)
        return is_after_gap or first_word < self._room

    def _write_line(self, line: PdfLine) -> None:
        done, extract = 0, self._layout.extract
        for start, end in line.raised:
            self._write(line.text[done:start])
            extract.put_raised(line.text[start:end], extract.size, extract.size + end - start)
            self._given.write(line.text[start:end])
            done = end
        self._write(line.text[done:])

    def _write(self, text: str) -> None:
        self._layout.extract.keep(text, self._layout.extract.size)
        self._given.write(text)

    def layout(self) -> ExtractLayout:
        self._layout.given = self._given.getvalue()
        return self._layout


def _is_prose(column: list[PdfLine]) -> bool:
    return len(column) > 1 and median(line.text.count(" ") + 1 for line in column) >= _FEWEST_WORDS_A_LINE_OF_PROSE
