"""Workbooks in the XML format of Excel 2003."""

from collections.abc import Iterator

from lxml import etree

from spejdpy.files.xml import as_utf8, line_of, parse_xml
from spejdpy.formats.documents.blocks import span_of
from spejdpy.lexicon.formats.glossary.layouts.merged_cells import SpanningCell, lay_out
from spejdpy.lexicon.formats.glossary.rows import Table, clean_lines
from spejdpy.lexicon.formats.glossary.tables import hidden_sheet_warning, read_tables
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.model import TermLexicon

_NAMESPACE = "{urn:schemas-microsoft-com:office:spreadsheet}"


def read(source: LexiconFile) -> TermLexicon:
    root = parse_xml(b"".join(as_utf8(iter([source.data]), source.name, source.encoding)), source.name)
    tables, warnings = [], []
    for sheet in root.iter("{*}Worksheet"):
        name = _attribute(sheet, "Name")
        if "Hidden" in (sheet.findtext("{*}WorksheetOptions/{*}Visible") or ""):
            warnings.append(hidden_sheet_warning(name, source.name))
            continue
        rows = ((line_of(row), list(_cells(row))) for row in sheet.iter("{*}Row"))
        records, headings = lay_out(rows, source.name, name)
        warnings += headings
        if records:
            tables.append(Table(records, name))
    return read_tables(tables, source, warnings)


def _cells(row: etree._Element) -> Iterator[SpanningCell]:
    for cell in row.iterchildren("{*}Cell"):
        text = "".join(str(piece) for data in cell.iterchildren("{*}Data") for piece in data.itertext())
        column = span_of(_attribute(cell, "Index")) - 1
        yield SpanningCell(clean_lines(text), _span(cell, "MergeDown"), _span(cell, "MergeAcross"), column)


def _span(cell: etree._Element, name: str) -> int:
    """The number of rows or columns that the cell covers. The attribute counts only the further ones."""
    further = _attribute(cell, name)
    return 1 if further in ("", "0") else 1 + span_of(further)


def _attribute(element: etree._Element, name: str) -> str:
    return element.get(_NAMESPACE + name) or element.get(name) or ""
