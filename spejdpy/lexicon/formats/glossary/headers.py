"""Finding a table's header row, and naming its columns."""

import re
from collections import Counter
from itertools import zip_longest

from spejdpy.formats.headers import HEADERS
from spejdpy.lexicon.formats.glossary.markup import without_emphasis
from spejdpy.lexicon.formats.glossary.rows import TableRecord, clean

TITLE_ROWS = 10
"""A header is among this many rows at the top."""
_ROWS_IF_SET_APART = 4
"""A header that only an empty line tells from the title is among this many."""
_SAMPLE_ROWS = 49


def _plain_name(cell: str) -> str:
    return clean(without_emphasis(cell))


def is_named(name: str, column: str | None) -> bool:
    """Whether `name` is the one that the user gave as `column`."""
    return bool(column and _plain_name(name).casefold() == _plain_name(column).casefold())


def count_known_names(record: TableRecord) -> int:
    return sum(map(HEADERS.is_known_name, record.cells))


def find_header(records: list[TableRecord], column: str | None) -> int | None:
    """The index of the header row, if there is one. `column` is the name that the user gave, if any."""
    widths = {len(record.cells) for record in records}
    if len(widths) == 1 and all(record.filled_count == 1 for record in records):
        return _header_of_list(records, column)
    return _header_of_table(records, column)


def _header_of_list(records: list[TableRecord], column: str | None) -> int | None:
    """The header of a single column. It must be first or follow an empty line, as `termin` can also be a term."""
    for index, record in enumerate(records[:_ROWS_IF_SET_APART]):
        name = record.cells[-1]
        is_set_apart = index == 0 or _follows_gap(records, index)
        if is_set_apart and (HEADERS.names_terms(name) or is_named(name, column)):
            return index
    return None


def _header_of_table(records: list[TableRecord], column: str | None) -> int | None:
    """The header of several columns. The rows above it are titles, so they must be narrower or set apart."""
    widest_above = 0
    for index, record in enumerate(records[:TITLE_ROWS]):
        is_widest = record.filled_count > widest_above
        is_set_apart = index < _ROWS_IF_SET_APART and _follows_gap(records, index) and count_known_names(record) > 1
        if (is_widest or is_set_apart) and _reads_as_header(records, index, column):
            return index
        widest_above = max(widest_above, record.filled_count)
    return None


def _follows_gap(records: list[TableRecord], index: int) -> bool:
    return index > 0 and records[index].line > records[index - 1].line + 1


def _reads_as_header(records: list[TableRecord], index: int, column: str | None) -> bool:
    record = records[index]
    below = records[index + 1 : index + 1 + _SAMPLE_ROWS]
    is_title = record.filled_count == 1 and any(map(count_known_names, below[:2]))
    if is_title:
        return False
    # A lone number is an id, even if --column gives the same number.
    if any(is_named(cell, column) and not cell.isdigit() for cell in record.cells):
        return True
    names_needed = 2 if any(cell.isdigit() for cell in record.cells) else 1
    return count_known_names(record) >= names_needed or _heads_numbers(record, below)


def _heads_numbers(record: TableRecord, below: list[TableRecord]) -> bool:
    """Whether the record has a word above a column of numbers."""
    if record.filled_count < 2 or len(below) < 2:
        return False
    worded = (index for index, cell in enumerate(record.cells) if cell and not re.search(r"\d", cell))
    return any(all(row.cell(index).isdigit() for row in below) for index in worded)


def joined_header(header: list[str], below: TableRecord) -> list[str] | None:
    """The names of a header of two rows, whose merged cells repeat in the second; None if `below` is an entry."""
    repeats = any(name and name == below.cell(index) for index, name in enumerate(header))
    new_names = [cell for cell in below.cells if cell and cell not in header]
    if not repeats or len(new_names) < 2 or not all(map(HEADERS.is_known_name, new_names)):
        return None
    return [lower or upper for upper, lower in zip_longest(header, below.cells, fillvalue="")]


def column_names(header: list[str], width: int) -> list[str]:
    """A name for each of `width` columns, no two alike.

    >>> column_names(["en", "", "en"], 4)
    ['en', 'column 2', 'en (2)', 'column 4']
    """
    uses: Counter[str] = Counter()
    names = []
    for index in range(width):
        written = _plain_name(header[index]) if index < len(header) else ""
        name = written or f"column {index + 1}"
        while uses[name]:
            uses[name] += 1
            name = f"{name} ({uses[name]})"
        uses[name] = 1
        names.append(name)
    return names
