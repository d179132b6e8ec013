"""Terms that a program gives as a list: base forms, or rows with columns."""

import json

from spejdpy.lexicon.formats.glossary.columns import table_rows
from spejdpy.lexicon.formats.glossary.entries import analyse_rows
from spejdpy.lexicon.formats.glossary.rows import Record, Row, clean
from spejdpy.lexicon.model import TermLexicon
from spejdpy.lexicon.words import Words


def read_table(data: bytes, name: str, words: Words, column: str | None) -> TermLexicon:
    """`data` is a JSON list. A row's number stands in for its line."""
    given = json.loads(data)
    rows = [Row(clean(term), number) for number, term in enumerate(given, 1) if isinstance(term, str)]
    named = [(number, row) for number, row in enumerate(given, 1) if isinstance(row, dict)]
    if named:
        names = list(dict.fromkeys(key for _, row in named for key in row))
        records = [Record(number, [clean(row.get(key, "")) for key in names]) for number, row in named]
        rows += table_rows([Record(0, names), *records], name, words, column)
    return analyse_rows(rows, name, words)
