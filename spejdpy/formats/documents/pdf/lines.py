"""Gathering a page's words into lines. A line ends at the gutter between two columns."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from spejdpy.formats.documents.pdf.words import SMALLER, PdfWord

# Distances, as shares of the height of the type.
_NARROWEST_SPACE = 0.18
_NARROWEST_GUTTER = 0.7
_ALIGNED = 0.1
_LONGEST_LIST_MARKER = 5
_ROWS_OF_A_COLUMN = 6
_USUAL_SPACES_A_GUTTER = 2


class PdfLine(NamedTuple):
    """A line's text, its box, the height of its type, and the spans of its superscripts."""

    text: str
    left: float
    right: float
    top: float
    bottom: float
    raised: tuple[tuple[int, int], ...] = ()

    @property
    def size(self) -> float:
        return self.bottom - self.top


def lines_of(words: list[PdfWord]) -> list[PdfLine]:
    rows = list(_rows(words))
    starts = [[word.left for word in (row[0], *(row[cut] for cut in _wide_gaps(row)))] for row in rows]
    rows_starting = Counter(round(start) for row_starts in starts for start in row_starts)
    lines = []
    for number, row in enumerate(rows):
        near = [start for other in (number - 1, number + 1) if 0 <= other < len(rows) for start in starts[other]]
        cuts = [
            cut
            for cut in _wide_gaps(row)
            if rows_starting[round(row[cut].left)] >= _ROWS_OF_A_COLUMN or _is_gutter(row, cut, near)
        ]
        lines += [_line(row[start:end]) for start, end in pairwise([0, *cuts, len(row)])]
    return lines


def _rows(words: list[PdfWord]) -> Iterator[list[PdfWord]]:
    """The words that stand at one height, from the left, in whatever order they were drawn."""
    drawn: list[list[PdfWord]] = []
    for word in words:
        if drawn and _is_level(drawn[-1][-1], word) and word.left >= drawn[-1][-1].left:
            drawn[-1].append(word)
        else:
            drawn.append([word])
    row: list[PdfWord] = []
    for piece in sorted(drawn, key=lambda piece: max(word.bottom for word in piece)):
        if row and not _is_same_line(row, piece):
            yield sorted(row, key=lambda word: word.left)
            row = []
        row += piece
    if row:
        yield sorted(row, key=lambda word: word.left)


def _is_level(one: PdfWord, other: PdfWord) -> bool:
    return min(one.bottom, other.bottom) - max(one.top, other.top) > min(one.size, other.size) / 2


def _is_same_line(row: list[PdfWord], piece: list[PdfWord]) -> bool:
    """Whether a piece that was drawn apart belongs to the row: it has its baseline, or one of them is a small mark."""
    last, first = row[-1], piece[0]
    is_mark = min(len(row), len(piece)) == 1 and min(last.size, first.size) < max(last.size, first.size) * SMALLER
    return _is_level(last, first) and (is_mark or abs(last.bottom - first.bottom) < first.size / 4)


def _wide_gaps(row: list[PdfWord]) -> list[int]:
    """The words before which a gap is wide enough for a gutter. A list's marker stays with its item."""
    first = 2 if len(row[0].text) <= _LONGEST_LIST_MARKER and not row[0].text.isalpha() else 1
    return [cut for cut in range(first, len(row)) if _gap(row, cut) > row[cut].size * _NARROWEST_GUTTER]


def _gap(row: list[PdfWord], index: int) -> float:
    return row[index].left - row[index - 1].right


def _is_gutter(row: list[PdfWord], cut: int, starts_near: list[float]) -> bool:
    """Whether a wide gap parts two columns. Those of justified text are all alike, and line up with nothing."""
    gap = _gap(row, cut)
    others = [_gap(row, other) for other in (cut - 1, cut + 1) if 0 < other < len(row)]
    if any(abs(gap - other) < row[cut].size * _ALIGNED for other in others):
        return False
    is_aligned = any(abs(row[cut].left - start) < row[cut].size * _ALIGNED for start in starts_near)
    return is_aligned or (bool(others) and gap > min(others) * _USUAL_SPACES_A_GUTTER and gap > row[cut].size)


def _line(words: list[PdfWord]) -> PdfLine:
    typical = sorted(words, key=lambda word: word.size)[len(words) // 2]
    text, previous = "", None
    raised: list[tuple[int, int]] = []
    for word in words:
        if previous and word.text == previous.text and abs(word.left - previous.left) < word.size * _ALIGNED:
            continue  # Bold type is faked by drawing a word twice.
        is_raised = word.size < typical.size * SMALLER and word.bottom < typical.bottom - typical.size / 5
        gap = word.left - previous.right if previous else 0.0
        is_beside_mark = (is_raised or (raised and raised[-1][1] == len(text))) and gap < word.size * _NARROWEST_SPACE
        # In justified text the hyphen of a divided word may be drawn a little apart.
        is_hyphen = word is words[-1] and word.text == "-" and gap < word.size * _NARROWEST_SPACE
        if previous and not is_beside_mark and not is_hyphen:
            text += " "
        if is_raised:
            raised.append((len(text), len(text) + len(word.text)))
        text += word.text
        previous = word
    return PdfLine(text, words[0].left, words[-1].right, typical.top, typical.bottom, tuple(raised))
