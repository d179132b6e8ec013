"""Tables with a column of texts and a column of their translations."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import DOCUMENT_BYTES
from spejdpy.files.sample import suffix_of
from spejdpy.files.streams import joined_blocks
from spejdpy.formats.base import Source
from spejdpy.formats.delimited import declared_separator, read_rows
from spejdpy.formats.documents.signs import TABLE_SUFFIXES
from spejdpy.formats.documents.translations.format import TranslationFormat
from spejdpy.formats.documents.translations.polish_side import polish_share
from spejdpy.formats.documents.translations.units import Catalogue, Side, Unit, is_polish
from spejdpy.formats.extract import Extract
from spejdpy.formats.headers import HEADERS

WORKBOOK = TranslationFormat(
    "workbook", (".xlsx", ".xlsm", ".xls", ".ods"), shows=lambda _: False, reader="translations.tables:read_workbook"
)
UNCLEAR_COLUMNS = "unclear-columns"
_SEPARATORS = "\t;,|"
_ROWS_SAMPLED = 200
_TITLE_ROWS = 10
_SHARE_OF_SPLIT_ROWS = 0.6
_LEAD_OF_POLISH = 0.3

_Row = list[Extract]


def pairs_in_table(given: str, source: Source) -> Catalogue | None:
    """The translations in a CSV or TSV text; None if it is no such table.

    Unless its name or its first line says so, it is one only if it has tabs, and a header or two languages.
    """
    declared = declared_separator(given)
    is_named_so = bool(declared) or suffix_of(source.path) in TABLE_SUFFIXES
    candidates = _SEPARATORS if is_named_so else "\t"
    separator, start = declared or (max(candidates, key=lambda mark: _regularity(given, mark)), 0)
    sample = list(islice(_rows(given, separator, start), _ROWS_SAMPLED))
    if sum(len(row) > 1 for row in sample) <= len(sample) * _SHARE_OF_SPLIT_ROWS and not _header(sample):
        return None
    if not is_named_so and not _header(sample) and not _has_two_languages(sample):
        return None
    return Catalogue(given, _units(list(_rows(given, separator, start)), source.name))


def read_workbook(source: Source, encoding: str | None) -> Catalogue:
    """The translations in a workbook's sheets. Offsets count the text of its cells, one after another."""
    from spejdpy.files.workbooks import displayed, read_sheets

    cells: list[str] = []
    units: list[Unit] = []
    size = 0
    for sheet in read_sheets(joined_blocks(source.blocks, DOCUMENT_BYTES, source.name, "a workbook"), source.name):
        rows: list[_Row] = []
        for values in sheet.grid or ():
            rows.append([])
            for value in values:
                cells.append(displayed(value))
                rows[-1].append(Extract.of(cells[-1], size))
                size += len(cells[-1])
        if rows := [row for row in rows if any(cell.size for cell in row)]:
            try:
                units += _units(rows, f'{source.name}: sheet "{sheet.name}"')
            except SpejdError as error:
                source.on_fault(error.problems[0])
    return Catalogue("".join(cells), units, is_text_based=False)


def _rows(given: str, separator: str, start: int = 0) -> Iterator[_Row]:
    """The rows that are not blank."""
    for row in read_rows(given, separator, start):
        if any(cell.written.strip() for cell in row):
            yield [cell.extract() for cell in row]


def _regularity(given: str, separator: str) -> int:
    """How many of the first rows have the commonest number of cells, other than one."""
    widths = Counter(len(row) for row in islice(_rows(given, separator), _ROWS_SAMPLED) if len(row) > 1)
    return max(widths.values(), default=0)


def _cell(row: _Row, column: int) -> Extract:
    return row[column] if column < len(row) else Extract()


def _column(rows: Iterable[_Row], column: int) -> Iterator[Side]:
    return (Side("", [_cell(row, column)]) for row in rows)


def _has_two_languages(rows: list[_Row]) -> bool:
    return abs(polish_share(_column(rows, 0)) - polish_share(_column(rows, 1))) > _LEAD_OF_POLISH


def _header(rows: list[_Row]) -> tuple[int, dict[int, str]] | None:
    """The header's row, and the languages of the source's column and the target's, by their numbers."""
    for index, row in enumerate(rows[:_TITLE_ROWS]):
        names = [cell.shown().strip() for cell in row]
        languages = {column: _language(name) for column, name in enumerate(names)}
        named = [
            next((column for column, name in enumerate(names) if names_side(name)), -1)
            for names_side in (HEADERS.names_source, HEADERS.names_target)
        ]
        polish = [column for column, code in languages.items() if is_polish(code)]
        others = [column for column, code in languages.items() if code and not is_polish(code)] or [max(named)]
        columns = named if min(named) >= 0 else sorted({*polish[:1], others[0]} - {-1})
        if len(columns) == 2 and all(len(names[column].split()) <= 3 for column in columns):
            return index, {column: languages[column] for column in columns}
    return None


def _language(name: str) -> str:
    bare = HEADERS.without_side(name)
    return "pl" if HEADERS.names_polish(bare) else HEADERS.language_of(bare)


def _units(rows: list[_Row], file: str) -> list[Unit]:
    ids = []
    if header := _header(rows):
        index, languages = header
        ids = [column for column, cell in enumerate(rows[index]) if HEADERS.names_id(cell.shown().strip())]
        rows = rows[index + 1 :]
    else:
        rows = rows[next((index for index, row in enumerate(rows) if _cell(row, 1).size), 0) :]
        worded = {
            n for row in rows[:_ROWS_SAMPLED] for n, cell in enumerate(row) if any(map(str.isalpha, cell.shown()))
        }
        if len(worded) != 2:
            hint = 'head them "source" and "target", or with their languages, such as "en" and "pl"'
            message = "it is not clear which columns hold the texts and their translations"
            raise SpejdError(Problem(message, file, hint=hint, code=UNCLEAR_COLUMNS))
        languages = dict.fromkeys(sorted(worded), "")
    units = []
    for number, row in enumerate(rows, 1):
        source, target = (Side(language, [_cell(row, column)]) for column, language in languages.items())
        given_id = _cell(row, ids[0]).shown().strip() if ids else ""
        units.append(Unit(given_id or str(number), source, target))
    return units
