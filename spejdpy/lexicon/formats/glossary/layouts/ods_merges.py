"""The merged cells of an ODS workbook, which calamine does not report."""

import io
from collections.abc import Iterator
from zipfile import ZipFile

from lxml import etree

from spejdpy.files.xml import parse_xml
from spejdpy.formats.documents.blocks import span_of
from spejdpy.lexicon.formats.glossary.layouts.merged_cells import MergedRange

_NAMESPACE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_CONTENT = "content.xml"


def ods_merged_ranges(data: bytes, file: str) -> dict[str, list[MergedRange]]:
    """The merged cells of each sheet, by its name."""
    with ZipFile(io.BytesIO(data)) as archive:
        content = archive.read(_CONTENT)
    if b"-spanned" not in content:
        return {}
    sheets = parse_xml(content, f"{file}({_CONTENT})").iter(f"{_NAMESPACE}table")
    return {sheet.get(f"{_NAMESPACE}name", ""): list(_ranges(sheet)) for sheet in sheets}


def _ranges(sheet: etree._Element) -> Iterator[MergedRange]:
    line = 1
    for row in sheet.iter(f"{_NAMESPACE}table-row"):
        column = 0
        for cell in row:
            rows, columns = _number(cell, "rows-spanned"), _number(cell, "columns-spanned")
            if rows > 1 or columns > 1:
                yield MergedRange(line, line + rows - 1, column, column + columns - 1)
            column += _number(cell, "columns-repeated")
        line += _number(row, "rows-repeated")


def _number(element: etree._Element, name: str) -> int:
    return span_of(element.get(f"{_NAMESPACE}number-{name}"))
