"""Tables with merged cells: a cell serves each row that it spans, and one that spans its row is a heading."""

from bisect import bisect_right
from collections.abc import Iterable
from typing import NamedTuple

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import TABLE_CELLS
from spejdpy.formats.documents.blocks import Block, span_of
from spejdpy.lexicon.formats.glossary.rows import TableRecord, clean_lines, drop_trailing_blanks, in_sheet


class MergedRange(NamedTuple):
    """The lines and columns that one cell covers, the last ones included."""

    first_line: int
    last_line: int
    first_column: int
    last_column: int


class SpanningCell(NamedTuple):
    """A cell as HTML writes it: the places that it covers have no cells. `column` is given after a gap."""

    text: str
    rows: int = 1
    columns: int = 1
    column: int = 0


def spanning_cells(row: Block) -> list[SpanningCell]:
    """The cells of a row in a document."""
    return list(map(_spanning_cell, row.parts("td", "th")))


def _spanning_cell(cell: Block) -> SpanningCell:
    text, given = clean_lines(cell.text()), cell.attributes
    if not given:
        return SpanningCell(text)
    column = given.get("column", "0")
    spans = span_of(given.get("rowspan")), span_of(given.get("colspan"))
    return SpanningCell(text, *spans, column=0 if column == "0" else span_of(column))


def check_cell_count(count: int, file: str, line: int) -> None:
    """Refuse a table that would fill the memory."""
    if count > TABLE_CELLS:
        raise SpejdError(Problem(f"a table spans over {TABLE_CELLS:,} cells", file, line, hint="save it as CSV"))


def lay_out(
    rows: Iterable[tuple[int, list[SpanningCell]]], file: str, sheet: str = ""
) -> tuple[list[TableRecord], list[Problem]]:
    """The records of rows given as lines and cells, and a warning for each heading among them."""
    records, ranges, lines = [], [], []
    covered_until: dict[int, int] = {}
    cell_count = 0
    for index, (line, row) in enumerate(rows):
        cells: list[str] = []
        for cell in row:
            column = max(len(cells), cell.column)
            while covered_until.get(column, -1) >= index:
                column += 1
            end = column + cell.columns
            cell_count += end - len(cells)
            check_cell_count(cell_count, file, line)
            cells += [""] * (end - len(cells))
            cells[column] = cell.text
            if cell.rows > 1 or cell.columns > 1:
                ranges.append(MergedRange(index, index + cell.rows - 1, column, end - 1))
                covered_until.update(dict.fromkeys(range(column, end), index + cell.rows - 1))
        drop_trailing_blanks(cells)
        lines.append(line)
        if cells:
            records.append(TableRecord(index, cells))
    # Rows may share a line of the file, so until here they go by their indexes.
    kept, headings = spread_merged(records, ranges)
    placed = [record._replace(line=lines[record.line]) for record in kept]
    return placed, [heading_warning(row._replace(line=lines[row.line]), file, sheet) for row in headings]


def spread_merged(
    records: list[TableRecord], ranges: Iterable[MergedRange]
) -> tuple[list[TableRecord], list[TableRecord]]:
    """The records with each merged cell copied down its rows, and the headings taken from between them.

    A title above the first record is in neither list.
    """
    lines = [record.line for record in records]
    by_line = dict(zip(lines, records, strict=True))
    across: set[int] = set()
    for merged in ranges:
        top = by_line.get(merged.first_line)
        column = merged.first_column
        if not top or not top.cell(column):
            continue
        if merged.last_column > column and top.filled_count == 1:
            across.add(top.line)
        for index in range(bisect_right(lines, top.line), bisect_right(lines, merged.last_line)):
            below = records[index]
            if below.cell(column):
                break
            below.cells.extend([""] * (column + 1 - len(below.cells)))
            below.cells[column] = top.cells[column]
    kept = [record for record in records if record.line not in across]
    is_list = all(record.filled_count == 1 for record in kept)
    if not across or (is_list and len(across) > len(kept)):  # A list's cells may be merged only to widen them.
        return records, []
    return kept, [record for record in records if record.line in across and record.line > kept[0].line]


def heading_warning(heading: TableRecord, file: str, sheet: str = "") -> Problem:
    message = in_sheet(sheet, "a cell merged across the row is taken as a heading; it is left out")
    return Problem(message, file, heading.line, excerpt=heading.cells[-1])
