"""Setting apart what interrupts the text between pages: page numbers, running heads and footnotes."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import filterfalse, pairwise
from statistics import median

from spejdpy.formats.documents.pdf.lines import PdfLine
from spejdpy.formats.documents.pdf.order import bands
from spejdpy.formats.documents.pdf.words import SMALLER
from spejdpy.formats.headers import HEADERS

_PAGE_NUMBER = r"(?i)\W*(?:<page>\W*)?(?:\d{1,5}|[ivxlc]{1,6})(?:\W+(?:<of_pages>\W+)?\d{1,5})?\W*"
_FIGURES = re.compile(r"\d+")
_NUMBER_AT_EDGE = re.compile(r"\A\d{1,4} | \d{1,4}\Z")
_MOST_BANDS = 3
"""How many rows a head or a foot may have."""
_HEIGHT_STEP = 4
_FEWEST_PAGES_OF_A_TIGHT_HEAD = 3
_SMALL_PRINT = (1 + SMALLER) / 2


@dataclass
class PdfPage:
    """A page's lines. `heads` are running heads and feet, and `asides` are footnotes and text that is turned."""

    number: int
    body: list[PdfLine]
    asides: list[list[PdfLine]] = field(default_factory=list)
    heads: list[PdfLine] = field(default_factory=list)


def set_apart(pages: list[PdfPage]) -> None:
    """Move the furniture of each page out of its body. Page numbers are dropped."""
    sizes: Counter[float] = Counter()
    for line in (line for page in pages for line in page.body):
        sizes[round(line.size, 1)] += len(line.text)
    body_size = sizes.most_common(1)[0][0] if sizes else 0.0
    banded = [bands(page.body) for page in pages]
    repeats = Counter(key for rows in banded for key in {_key(row) for row in rows[:_MOST_BANDS] + rows[-_MOST_BANDS:]})
    pitches = [below[0].bottom - above[0].bottom for rows in banded for above, below in pairwise(rows)]
    detector = _FurnitureDetector(
        repeats, len(pages), body_size, min(median(pitches) if pitches else 0.0, 2 * body_size)
    )
    for page, rows in zip(pages, banded, strict=True):
        for edge in (rows, rows[::-1]):
            for row in list(detector.furniture(edge)):
                rows.remove(row)
                page.heads += [line for line in row if not _is_page_number(line)]
        page.body = [line for row in rows for line in row]
        _set_footnotes_apart(page, body_size)


def _key(row: list[PdfLine]) -> tuple[str, int]:
    words = sorted(word for line in row for word in _FIGURES.sub("0", line.text).split())
    return " ".join(words), round(row[0].top / _HEIGHT_STEP)


@dataclass
class _FurnitureDetector:
    """Tells page numbers and running heads from the body. `pitch` is the usual distance between lines."""

    repeats: Counter[tuple[str, int]]
    pages: int
    body_size: float
    pitch: float

    def furniture(self, rows: list[list[PdfLine]]) -> Iterator[list[PdfLine]]:
        """The first rows, if they are furniture. A page is never left with no body."""
        waiting: list[list[PdfLine]] = []
        for row, following in pairwise(rows[: _MOST_BANDS + 1]):
            is_apart = abs(following[0].bottom - row[0].bottom) > self.pitch * 1.3
            repeats = self.repeats[_key(row)]
            is_number = all(_is_page_number(line) for line in row) and (repeats > 1 or is_apart)
            is_small = all(line.size < self.body_size * _SMALL_PRINT for line in row)
            is_numbered = (
                is_apart
                and not waiting
                and any(_NUMBER_AT_EDGE.search(line.text) or _is_page_number(line) for line in row)
            )
            if not (is_number or repeats > 1 or is_numbered or (is_small and is_apart and not waiting)):
                return
            waiting.append(row)
            is_on_most = repeats >= max(_FEWEST_PAGES_OF_A_TIGHT_HEAD, self.pages / 3) and self._differs(following)
            if is_apart or is_number or is_on_most:
                yield from waiting
                waiting = []
                if self._differs(following) and not _is_page_number(following[0]):
                    return

    def _differs(self, row: list[PdfLine]) -> bool:
        return self.repeats[_key(row)] <= max(1, self.pages / 3 - 1)


def _set_footnotes_apart(page: PdfPage, body_size: float) -> None:
    """Move a page's footnotes out of its body: small print with the usual type above it, and none below."""
    usual = [line for line in page.body if line.size >= body_size * _SMALL_PRINT]
    lowest_first = sorted(usual, key=lambda line: -line.bottom)

    def is_note(line: PdfLine) -> bool:
        in_column = (other for other in lowest_first if other.left < line.right and line.left < other.right)
        return line.size < body_size * _SMALL_PRINT and next(in_column, line).bottom < line.bottom

    if notes := list(filter(is_note, page.body)):
        page.body = list(filterfalse(is_note, page.body))
        page.asides.append(notes)


def _is_page_number(line: PdfLine) -> bool:
    return bool(HEADERS.pattern(_PAGE_NUMBER).fullmatch(line.text))
