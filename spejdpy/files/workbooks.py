"""Reading the cells of XLSX, XLS and ODS workbooks, within limits."""

import io
import re
from collections.abc import Iterator, Sequence
from datetime import datetime, time
from typing import NamedTuple, TypeAlias
from zipfile import ZipFile

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import DOCUMENT_BYTES
from spejdpy.files.kinds import ZIP_SIGNATURE
from spejdpy.files.sheet import column_number

SHEET_CELLS = 20_000_000
_FILLED_CELL_ADDRESS = re.compile(rb"""\sr=["']([A-Z]{1,3})(\d{1,10})["'][^<>]*+(?<!/)>(?!\s*</)""")

Grid: TypeAlias = Sequence[Sequence[object]]


class Worksheet(NamedTuple):
    """The values of a sheet, and two corners of each merged range. A hidden sheet is not read, and has None."""

    name: str
    grid: Grid | None
    merged: Sequence[tuple[tuple[int, int], tuple[int, int]]] = ()


def read_sheets(data: bytes, file: str) -> list[Worksheet]:
    try:
        if data.startswith(ZIP_SIGNATURE):
            _check_size(data, file)
        return list(_sheets(data))
    except (SpejdError, KeyboardInterrupt):
        raise
    except BaseException as error:  # A panic in calamine is not an Exception.
        hint = "save it as XLSX, ODS or CSV, without a password"
        raise SpejdError(Problem(f"this is not a readable spreadsheet: {error}", file, hint=hint)) from None


def displayed(value: object) -> str:
    """A cell's value as a spreadsheet shows it.

    >>> displayed(7.0), displayed(0.1 + 0.2), displayed(datetime(2024, 3, 1)), displayed(True)
    ('7', '0.3', '2024-03-01', 'TRUE')
    """
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        return f"{value:.15g}"
    if isinstance(value, datetime) and value.time() == time():
        return str(value.date())
    return str(value)


def _sheets(data: bytes) -> Iterator[Worksheet]:
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for about in book.sheets_metadata:
        if about.visible != SheetVisibleEnum.Visible:
            yield Worksheet(about.name, None)
        elif about.typ == SheetTypeEnum.WorkSheet:
            sheet = book.get_sheet_by_name(about.name)
            yield Worksheet(about.name, sheet.to_python(skip_empty_area=False), sheet.merged_cell_ranges or ())


def _check_size(data: bytes, file: str) -> None:
    """Refuse a workbook that would fill the memory. Calamine holds a sheet as a full grid, so one far cell can."""
    with ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > DOCUMENT_BYTES:
            message = f"the spreadsheet unpacks to over {DOCUMENT_BYTES >> 20} MB"
            raise SpejdError(Problem(message, file, hint="save it as CSV"))
        for member in archive.infolist():
            with archive.open(member) as stream:  # The checksum fails if the declared size is false.
                content = stream.read(member.file_size + 1)
            if _cells_spanned(content) > SHEET_CELLS:
                message = f"a sheet spans over {SHEET_CELLS:,} cells"
                raise SpejdError(Problem(message, file, hint="delete the rows and columns beyond the table"))


def _cells_spanned(sheet_xml: bytes) -> int:
    """The size of the grid that holds every cell of an XLSX sheet, but for those that have only a style."""
    addresses = _FILLED_CELL_ADDRESS.findall(sheet_xml)
    columns = {letters for letters, _ in addresses}
    width = max((column_number(letters.decode()) for letters in columns), default=0)
    height = max((int(row) for _, row in addresses), default=0)
    return width * height
