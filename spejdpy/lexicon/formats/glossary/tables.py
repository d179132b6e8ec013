"""From tables to a lexicon."""

from collections.abc import Sequence
from dataclasses import replace

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.lexicon.formats.glossary.columns import likeliest_columns, named_columns
from spejdpy.lexicon.formats.glossary.entries import analyse_rows
from spejdpy.lexicon.formats.glossary.headers import column_names, find_header
from spejdpy.lexicon.formats.glossary.rows import Table, TableRecord, TermRow, in_sheet
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.model import TermLexicon

_NO_ENTRIES = "the lexicon has no entries"
_SHOWN_COLUMNS = 20
_SHOWN_CHARACTERS = 30


class _TableWithoutTerms(SpejdError):
    """A table has no terms, which the file's other tables may make up for."""


def read_tables(tables: Sequence[Table], source: LexiconFile) -> TermLexicon:
    """The terms of a file's tables. Of several, one without terms gives only a warning."""
    rows: list[TermRow] = []
    unused: list[Problem] = []
    for table in tables:
        try:
            rows += _GlossaryTable(table, source, sheet=table.name if len(tables) > 1 else "").rows()
        except _TableWithoutTerms as error:
            unused += error.problems
    if not rows:
        problems = unused or [Problem(_NO_ENTRIES, source.name)]
        raise SpejdError(*problems)
    lexicon = analyse_rows(rows, source)
    lexicon.warnings += [replace(problem, message=f"{problem.message}; it is left out") for problem in unused]
    return lexicon


class _GlossaryTable:
    """A table with its header found. `sheet` is given for one of several, which has to show that it holds terms."""

    def __init__(self, table: Table, source: LexiconFile, sheet: str) -> None:
        records = table.records
        self._source = source
        self._sheet = sheet
        header_index = 0 if table.has_header else find_header(records, source.column)
        if header_index is None:
            header, body = [], records
        else:
            header, body = records[header_index].cells, records[header_index + 1 :]
        # Joined exports repeat their header.
        self._body = [record for record in body if record.cells != header or record.filled_count == 1]
        if not self._body:
            raise _TableWithoutTerms(Problem(_NO_ENTRIES, source.name))
        self._first_line = records[header_index or 0].line
        width = max(len(header), *(len(record.cells) for record in self._body))
        self._names = column_names(header, width)
        self._filled_cells = _filled_cells_by_column(self._body, width)

    def rows(self) -> list[TermRow]:
        term_column = self._term_column()
        rows = []
        for record in self._body:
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
        elif len(self._names) == 1 and not self._sheet:
            candidates = [0]
        else:
            candidates = likeliest_columns(self._names, self._filled_cells, self._source.words)
        if not candidates:
            message = f'there is no column "{asked}"' if asked else "no column holds Polish terms"
            raise _TableWithoutTerms(self._problem(message))
        if len(candidates) > 1:
            raise SpejdError(self._problem(f"the terms may be in column {' or '.join(map(self._label, candidates))}"))
        chosen = candidates[0]
        if not self._filled_cells[chosen]:
            raise _TableWithoutTerms(self._problem(f"column {self._label(chosen)} is empty"))
        return chosen

    def _label(self, index: int) -> str:
        return f'{index + 1} "{self._names[index][:_SHOWN_CHARACTERS]}"'

    def _problem(self, message: str) -> Problem:
        """A problem whose hint lists the columns, each with its first cell."""
        choices = [
            f'{self._label(index)} ("{cells[0][:_SHOWN_CHARACTERS]}")'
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
