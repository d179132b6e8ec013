"""Putting a page's lines in reading order: from the top down, and column by column."""

from collections.abc import Iterator

from spejdpy.formats.documents.pdf.lines import PdfLine

_DEEPEST_COLUMNS = 4


def bands(lines: list[PdfLine]) -> list[list[PdfLine]]:
    """The lines that stand side by side, from the top."""
    found: list[list[PdfLine]] = []
    bottom = 0.0
    for line in sorted(lines, key=lambda line: line.top):
        # The boxes of tightly set lines overlap a little.
        if found and line.top + line.size / 3 < bottom:
            found[-1].append(line)
            bottom = max(bottom, line.bottom)
        else:
            found.append([line])
            bottom = line.bottom
    return found


def columns_in_order(lines: list[PdfLine], depth: int = 0) -> Iterator[list[PdfLine]]:
    """Runs of lines that are read downwards."""
    for section in _sections(bands(lines)):
        extents = _extents(section)
        if len(extents) == 1 or depth == _DEEPEST_COLUMNS:
            yield sorted(section, key=lambda line: line.bottom)
            continue
        by_left = sorted(section, key=lambda line: line.left, reverse=True)
        for _, right in extents:
            column = []
            while by_left and by_left[-1].left <= right:
                column.append(by_left.pop())
            yield from columns_in_order(column, depth + 1)


def _sections(all_bands: list[list[PdfLine]]) -> Iterator[list[PdfLine]]:
    """Consecutive bands through which a gutter runs, and the stretches between them."""
    plain: list[PdfLine] = []
    divided: list[PdfLine] = []
    extents: list[tuple[float, float]] = []
    for band in all_bands:
        joint = _extents(band, extents)
        if divided and len(joint) == 1:
            yield divided
            divided, joint = [], _extents(band)
        if len(joint) == 1:
            plain += band
            extents = []
            continue
        # One column may start higher than the other.
        while not divided and plain and _is_top_of_column(plain[-1], band, joint):
            band = [plain.pop(), *band]
        if plain:
            yield plain
        plain, extents = [], joint
        divided += band
    if plain or divided:
        yield plain or divided


def _is_top_of_column(line: PdfLine, band: list[PdfLine], extents: list[tuple[float, float]]) -> bool:
    is_close = band[0].top - line.bottom < line.size
    return is_close and line.left >= extents[1][0] - line.size and len(_extents([line], extents)) == len(extents)


def _extents(lines: list[PdfLine], known: list[tuple[float, float]] | None = None) -> list[tuple[float, float]]:
    """The stretches of the page's width that the lines cover, together with those already `known`."""
    merged: list[tuple[float, float]] = []
    for left, right in sorted([*((line.left, line.right) for line in lines), *(known or ())]):
        if merged and left <= merged[-1][1]:
            merged[-1] = merged[-1][0], max(right, merged[-1][1])
        else:
            merged.append((left, right))
    return merged
