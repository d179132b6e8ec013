"""Reading a glossary's tables into a lexicon: finding each one's header and its column of terms."""

from collections.abc import Sequence
from dataclasses import replace

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.lexicon.formats.glossary.columns import likeliest_columns, named_columns, reads_as_entry
from spejdpy.lexicon.formats.glossary.entries import analyse_rows
from spejdpy.lexicon.formats.glossary.glosses import split_glosses
from spejdpy.lexicon.formats.glossary.headers import column_names, find_header, is_named, joined_header
from spejdpy.lexicon.formats.glossary.markup import LIST_MARKER
from spejdpy.lexicon.formats.glossary.pairs import TermTable
from spejdpy.lexicon.formats.glossary.prose import is_document, not_a_glossary
from spejdpy.lexicon.formats.glossary.rows import Table, TableRecord, TermRow, clean, in_sheet
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.model import TermLexicon

_NO_ENTRIES = "the lexicon has no entries"
_SHOWN_COLUMNS = 20
_SHOWN_CHARACTERS = 30


class _TableWithoutTerms(SpejdError):
    """A table has no terms, which the file's other tables may make up for."""


def read_tables(
    tables: Sequence[Table | TermTable], source: LexiconFile, warnings: Sequence[Problem] = ()
) -> TermLexicon:
    """The terms of a file's tables. Of several, one without terms gives only a warning.

    `warnings` tell what the layout's reader has left out.
    """
    rows: list[TermRow] = []
    unused: list[Problem] = []
    for table in tables:
        try:
            rows += _term_rows(table, source, is_alone=len(tables) == 1)
        except _TableWithoutTerms as error:
            unused += error.problems
    if not rows:
        problems = unused or [Problem(_NO_ENTRIES, source.name)]
        raise SpejdError(*problems, *warnings)
    lexicon = analyse_rows(rows, source)
    lexicon.warnings += [replace(problem, message=f"{problem.message}; it is left out") for problem in unused]
    lexicon.warnings += warnings
    return lexicon


def hidden_sheet_warning(sheet: str, file: str) -> Problem:
    return Problem(f'sheet "{sheet}" is hidden; it is left out', file, hint="unhide the sheet to have it read")


def _term_rows(found: Table | TermTable, source: LexiconFile, *, is_alone: bool) -> list[TermRow]:
    """The rows of one table. A list is first split into terms and glosses, if it has any."""
    name = (found.table if isinstance(found, TermTable) else found).name
    sheet = "" if is_alone else name
    table = _GlossaryTable(found, source, sheet, is_alone=is_alone)
    is_list = table.is_list
    if is_list and not source.verbatim and (glossed := split_glosses(table.body, source.words)):
        table = _GlossaryTable(glossed, source, sheet, is_alone=is_alone)
    rows = table.rows()
    is_vouched_for = source.column or source.verbatim
    if not is_vouched_for and is_document([row.term for row in rows if row.term], source.words, is_list=is_list):
        problem = not_a_glossary(source.name, rows[0].line)
        if not is_alone:
            problem = Problem(in_sheet(sheet, "the table holds sentences, not terms"), source.name, rows[0].line)
        raise _TableWithoutTerms(problem)
    return rows


def _header_and_body(table: Table, source: LexiconFile) -> tuple[TableRecord | None, list[TableRecord]]:
    records = table.records
    index = 0 if table.has_header else find_header(records, source.column)
    if index is None:
        return None, records
    header, body = records[index], records[index + 1 :]
    is_asked_for = any(is_named(cell, source.column) and not cell.isdigit() for cell in header.cells)
    if not (table.has_header or index or is_asked_for) and reads_as_entry(header, body, source.words):
        return None, records
    if body and (names := joined_header(header.cells, body[0])):
        header, body = header._replace(cells=names), body[1:]
    # Joined exports repeat their header.
    return header, [record for record in body if record.cells != header.cells or record.filled_count == 1]


class _GlossaryTable:
    """A table with its header found. One that is not alone in its file has to show that it holds terms."""

    def __init__(self, found: Table | TermTable, source: LexiconFile, sheet: str, *, is_alone: bool) -> None:
        table = found.table if isinstance(found, TermTable) else found
        self._given_column = found.term_column if isinstance(found, TermTable) else None
        self._source = source
        self._sheet = sheet
        self._is_alone = is_alone
        header, self.body = _header_and_body(table, source)
        if not self.body:
            raise _TableWithoutTerms(Problem(_NO_ENTRIES, source.name))
        self._first_line = (header or self.body[0]).line
        header_cells = header.cells if header else []
        width = max(len(header_cells), *(len(record.cells) for record in self.body))
        self._names = column_names(header_cells, width)
        self._filled_cells = _filled_cells_by_column(self.body, width)

    @property
    def is_list(self) -> bool:
        """Whether it has only one column, but for list markers and indents before it."""
        *leading, _ = self._filled_cells
        has_leading_names = any(name != f"column {index}" for index, name in enumerate(self._names[:-1], 1))
        return not has_leading_names and all(LIST_MARKER.fullmatch(cell) for cells in leading for cell in cells)

    def rows(self) -> list[TermRow]:
        term_column = self._term_column()
        rows = []
        for record in self.body:
            others = tuple(
                (self._names[index], cell) for index, cell in enumerate(record.cells) if cell and index != term_column
            )
            rows.append(TermRow(record.cell(term_column), record.line, others, self._sheet))
        return rows

    def _term_column(self) -> int:
        """The index of the column of Polish terms. Doubt is an error, and the user is asked to name it."""
        asked = self._source.column
        if asked:
            candidates = named_columns(asked, self._names)
        elif self._given_column is not None:
            candidates = [self._given_column]
        elif len(self._names) == 1 and self._is_alone:
            candidates = [0]
        else:
            candidates = likeliest_columns(self._names, self._filled_cells, self._source.words)
        if not candidates:
            message = f'there is no column "{asked}"' if asked else "no column holds Polish terms"
            raise _TableWithoutTerms(self._problem(message))
        if len(candidates) > 1:
            doubt = self._problem(f"the terms may be in column {' or '.join(map(self._label, candidates))}")
            # A document's further tables are often about other things, and a workbook's further sheets seldom.
            raise SpejdError(doubt) if self._sheet else _TableWithoutTerms(doubt)
        chosen = candidates[0]
        if not self._filled_cells[chosen]:
            raise _TableWithoutTerms(self._problem(f"column {self._label(chosen)} is empty"))
        return chosen

    def _label(self, index: int) -> str:
        return f'{index + 1} "{self._names[index][:_SHOWN_CHARACTERS]}"'

    def _problem(self, message: str) -> Problem:
        """A problem whose hint lists the columns, each with its first cell."""
        choices = [
            f'{self._label(index)} ("{clean(cells[0])[:_SHOWN_CHARACTERS]}")'
            for index, cells in enumerate(self._filled_cells)
            if cells
        ]
        hint = "name the column with --column: " + ", ".join(choices[:_SHOWN_COLUMNS])
        return Problem(in_sheet(self._sheet, message), self._source.name, self._first_line, hint=hint)


def _filled_cells_by_column(records: list[TableRecord], width: int) -> list[list[str]]:
    columns: list[list[str]] = [[] for _ in range(width)]
    for record in records:
        for index, cell in enumerate(record.cells):
            if cell:
                columns[index].append(cell)
    return columns
