"""XLSX, XLS and ODS workbooks."""

import io
import re
from datetime import datetime, time

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import DOCUMENT_BYTES
from spejdpy.lexicon.formats.glossary.rows import Record, clean

SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
SHEET_CELLS = 20_000_000
_HINT = "save the glossary as XLSX, ODS or CSV, without a password"


def read_sheets(data: bytes, file: str) -> dict[str, list[Record]]:
    """The sheets that are not empty, by name."""
    from python_calamine import CalamineWorkbook

    try:
        if data.startswith(b"PK"):
            _check_size(data, file)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        grids = {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names}
    except (SpejdError, KeyboardInterrupt):
        raise
    except BaseException as error:  # A panic in calamine is not an Exception.
        raise SpejdError(Problem(f"this is not a readable spreadsheet: {error}", file, hint=_HINT)) from None
    sheets: dict[str, list[Record]] = {}
    for name, grid in grids.items():
        for line, values in enumerate(grid, 1):
            cells = [shown(value) if value != "" else "" for value in values]
            while cells and not cells[-1]:
                cells.pop()
            if cells and not (len(cells) == 1 and cells[0].startswith("#")):
                sheets.setdefault(name, []).append(Record(line, cells))
    return sheets


def _check_size(data: bytes, file: str) -> None:
    """Calamine holds a sheet as a full grid, so one far cell costs as much as a zip bomb."""
    from zipfile import ZipFile

    with ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > DOCUMENT_BYTES:
            message = f"the spreadsheet unpacks to over {DOCUMENT_BYTES >> 20} MB"
            raise SpejdError(Problem(message, file, hint="save the glossary as CSV"))
        for member in archive.infolist():
            with archive.open(member) as stream:  # The checksum fails if the declared size is false.
                content = stream.read(member.file_size + 1)
            places = re.findall(rb"""\sr=["']([A-Z]{1,3})(\d{1,10})["']""", content)
            letters = max((column.rjust(3, b"@") for column, _ in places), default=b"")
            width = sum((letter - ord("@")) * 26**power for power, letter in enumerate(reversed(letters)))
            if width * max((int(row) for _, row in places), default=0) > SHEET_CELLS:
                message = f"a sheet spans over {SHEET_CELLS:,} cells"
                raise SpejdError(Problem(message, file, hint="delete the rows and columns beyond the glossary"))


def shown(value: object) -> str:
    """
    >>> shown(7.0), shown(0.1 + 0.2), shown(datetime(2024, 3, 1)), shown(True)
    ('7', '0.3', '2024-03-01', 'TRUE')
    """
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        return f"{value:.15g}"
    if isinstance(value, datetime) and value.time() == time():
        return str(value.date())
    return clean(str(value))
