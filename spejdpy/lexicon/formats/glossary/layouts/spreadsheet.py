"""XLSX, XLS and ODS workbooks."""

from collections.abc import Iterator

from spejdpy.files.workbooks import Grid, Worksheet, displayed, read_sheets
from spejdpy.lexicon.formats.glossary.layouts.merged_cells import MergedRange, heading_warning, spread_merged
from spejdpy.lexicon.formats.glossary.rows import Table, TableRecord, clean_lines, drop_trailing_blanks
from spejdpy.lexicon.formats.glossary.tables import hidden_sheet_warning, read_tables
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.model import TermLexicon

_ODS_MARK = b"opendocument.spreadsheet"
_MIMETYPE_BYTES = 100


def read(source: LexiconFile) -> TermLexicon:
    tables, warnings = [], []
    sheets = read_sheets(source.data, source.name)
    ods_ranges = _ods_ranges(source)
    for sheet in sheets:
        if sheet.grid is None:
            warnings.append(hidden_sheet_warning(sheet.name, source.name))
            continue
        records, headings = spread_merged(
            list(_records(sheet.grid)), ods_ranges.get(sheet.name) or _merged_ranges(sheet)
        )
        warnings += [heading_warning(heading, source.name, sheet.name) for heading in headings]
        if records:
            tables.append(Table(records, sheet.name))
    return read_tables(tables, source, warnings)


def _ods_ranges(source: LexiconFile) -> dict[str, list[MergedRange]]:
    if _ODS_MARK not in source.data[:_MIMETYPE_BYTES]:
        return {}
    from spejdpy.lexicon.formats.glossary.layouts.ods_merges import ods_merged_ranges

    return ods_merged_ranges(source.data, source.name)


def _merged_ranges(sheet: Worksheet) -> list[MergedRange]:
    return [MergedRange(top + 1, bottom + 1, left, right) for (top, left), (bottom, right) in sheet.merged]


def _records(grid: Grid) -> Iterator[TableRecord]:
    for line, values in enumerate(grid, 1):
        cells = [clean_lines(displayed(value)) if value != "" else "" for value in values]
        drop_trailing_blanks(cells)
        is_comment = len(cells) == 1 and cells[0].startswith("#")
        if cells and not is_comment:
            yield TableRecord(line, cells)
