"""XLSX, XLS and ODS workbooks."""

import io
import re
from collections.abc import Iterator, Sequence
from datetime import datetime, time
from typing import NamedTuple, TypeAlias
from zipfile import ZipFile

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import DOCUMENT_BYTES
from spejdpy.files.kinds import ZIP_SIGNATURE
from spejdpy.lexicon.formats.glossary.columns import column_number
from spejdpy.lexicon.formats.glossary.layouts.merged_cells import MergedRange, heading_warning, spread_merged
from spejdpy.lexicon.formats.glossary.rows import Table, TableRecord, clean_lines, drop_trailing_blanks
from spejdpy.lexicon.formats.glossary.tables import hidden_sheet_warning, read_tables
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.model import TermLexicon

SHEET_CELLS = 20_000_000
_FILLED_CELL_ADDRESS = re.compile(rb"""\sr=["']([A-Z]{1,3})(\d{1,10})["'][^<>]*+(?<!/)>(?!\s*</)""")
_ODS_MARK = b"opendocument.spreadsheet"
_MIMETYPE_BYTES = 100

_Grid: TypeAlias = Sequence[Sequence[object]]


class _Worksheet(NamedTuple):
    """The values of a sheet. A hidden one is not read, and has None."""

    name: str
    grid: _Grid | None
    merged: Sequence[MergedRange] = ()


def read(source: LexiconFile) -> TermLexicon:
    tables, warnings = [], []
    for sheet in _read_sheets(source.data, source.name):
        if sheet.grid is None:
            warnings.append(hidden_sheet_warning(sheet.name, source.name))
            continue
        records, headings = spread_merged(list(_records(sheet.grid)), sheet.merged)
        warnings += [heading_warning(heading, source.name, sheet.name) for heading in headings]
        if records:
            tables.append(Table(records, sheet.name))
    return read_tables(tables, source, warnings)


def _read_sheets(data: bytes, file: str) -> list[_Worksheet]:
    try:
        if data.startswith(ZIP_SIGNATURE):
            _check_size(data, file)
        return list(_sheets(data, file))
    except (SpejdError, KeyboardInterrupt):
        raise
    except BaseException as error:  # A panic in calamine is not an Exception.
        hint = "save the glossary as XLSX, ODS or CSV, without a password"
        raise SpejdError(Problem(f"this is not a readable spreadsheet: {error}", file, hint=hint)) from None


def _sheets(data: bytes, file: str) -> Iterator[_Worksheet]:
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    ods_ranges = {}
    if _ODS_MARK in data[:_MIMETYPE_BYTES]:
        from spejdpy.lexicon.formats.glossary.layouts.ods_merges import ods_merged_ranges

        ods_ranges = ods_merged_ranges(data, file)
    for about in book.sheets_metadata:
        if about.visible != SheetVisibleEnum.Visible:
            yield _Worksheet(about.name, None)
        elif about.typ == SheetTypeEnum.WorkSheet:
            sheet = book.get_sheet_by_name(about.name)
            merged = ods_ranges.get(about.name) or _merged_ranges(sheet)
            yield _Worksheet(about.name, sheet.to_python(skip_empty_area=False), merged)


def _merged_ranges(sheet: CalamineSheet) -> list[MergedRange]:
    corners = sheet.merged_cell_ranges or []
    return [MergedRange(top + 1, bottom + 1, left, right) for (top, left), (bottom, right) in corners]


def _records(grid: _Grid) -> Iterator[TableRecord]:
    for line, values in enumerate(grid, 1):
        cells = [_displayed(value) if value != "" else "" for value in values]
        drop_trailing_blanks(cells)
        is_comment = len(cells) == 1 and cells[0].startswith("#")
        if cells and not is_comment:
            yield TableRecord(line, cells)


def _check_size(data: bytes, file: str) -> None:
    """Refuse a workbook that would fill the memory. Calamine holds a sheet as a full grid, so one far cell can."""
    with ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > DOCUMENT_BYTES:
            message = f"the spreadsheet unpacks to over {DOCUMENT_BYTES >> 20} MB"
            raise SpejdError(Problem(message, file, hint="save the glossary as CSV"))
        for member in archive.infolist():
            with archive.open(member) as stream:  # The checksum fails if the declared size is false.
                content = stream.read(member.file_size + 1)
            if _cells_spanned(content) > SHEET_CELLS:
                message = f"a sheet spans over {SHEET_CELLS:,} cells"
                raise SpejdError(Problem(message, file, hint="delete the rows and columns beyond the glossary"))


def _cells_spanned(sheet_xml: bytes) -> int:
    """The size of the grid that holds every cell of an XLSX sheet, but for those that have only a style."""
    addresses = _FILLED_CELL_ADDRESS.findall(sheet_xml)
    columns = {letters for letters, _ in addresses}
    width = max((column_number(letters.decode()) for letters in columns), default=0)
    height = max((int(row) for _, row in addresses), default=0)
    return width * height


def _displayed(value: object) -> str:
    """A cell's value as a spreadsheet shows it.

    >>> _displayed(7.0), _displayed(0.1 + 0.2), _displayed(datetime(2024, 3, 1)), _displayed(True)
    ('7', '0.3', '2024-03-01', 'TRUE')
    """
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        return f"{value:.15g}"
    if isinstance(value, datetime) and value.time() == time():
        return str(value.date())
    return clean_lines(str(value))
