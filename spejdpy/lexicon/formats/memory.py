"""Terms that a program gives as a list: base forms, or rows with columns."""

import json

from spejdpy.lexicon.formats.glossary.entries import analyse_rows
from spejdpy.lexicon.formats.glossary.rows import Table, TableRecord, TermRow, clean, clean_lines
from spejdpy.lexicon.formats.glossary.tables import read_tables
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.model import TermLexicon


def read_terms(source: LexiconFile) -> TermLexicon:
    """The entries of a JSON list of texts, lists and objects. A row's number stands in for its line."""
    given = list(enumerate(json.loads(source.data), 1))
    terms = [TermRow(clean_lines(row), number) for number, row in given if isinstance(row, str)]
    lexicon = analyse_rows(terms, source)
    if rows := [(number, _by_name(row)) for number, row in given if not isinstance(row, str)]:
        names = list(dict.fromkeys(name for _, row in rows for name in row))
        records = [TableRecord(number, [clean_lines(row.get(name, "")) for name in names]) for number, row in rows]
        lexicon.extend(
            read_tables([Table([TableRecord(0, list(map(clean, names))), *records], has_header=True)], source)
        )
    return lexicon


def _by_name(row: dict[str, str] | list[str]) -> dict[str, str]:
    if isinstance(row, dict):
        return row
    return {f"column {number}": cell for number, cell in enumerate(row, 1)}
