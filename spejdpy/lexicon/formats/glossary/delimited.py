"""Glossaries in plain text: one term a line, CSV or TSV."""

import re
from collections.abc import Iterator
from itertools import islice

from spejdpy.files.lines import split_lines
from spejdpy.lexicon.formats.glossary.columns import PLAUSIBLY_POLISH, polishness
from spejdpy.lexicon.formats.glossary.headers import TITLE_ROWS, count_known_names
from spejdpy.lexicon.formats.glossary.rows import Table, TableRecord, clean, drop_trailing_blanks
from spejdpy.lexicon.formats.glossary.tables import read_tables
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.model import TermLexicon
from spejdpy.lexicon.words import Words

_SEPARATORS = "\t;|,"
_NO_SEPARATOR = "\n"
"""With the line end as the separator, each line is one cell."""
_SAMPLE_ROWS = 200
_SAMPLE_CHARACTERS = 100_000
_CONVINCING_SHARE = 0.5
"""The share of rows that must show a sign of a separator."""
_SPACED_COMMA_WEIGHT = 0.5
_DECLARED_SEPARATOR = re.compile(r'\A\s*"?sep=(?P<separator>[^\w\n"])"?[\t;|, ]*$', re.IGNORECASE | re.MULTILINE)
_TIGHT_COMMA = re.compile(r"(?<!\d),\S|,[^\s\d]")
"""A comma that neither has a space after it, as punctuation does, nor stands in a number: `1,2-dichloroetan`."""


def read(source: LexiconFile) -> TermLexicon:
    return read_tables([Table(_read_records(source.text, source.words))], source)


def _read_records(text: str, words: Words) -> list[TableRecord]:
    """The text as a table, with the separator that it declares for Excel or that fits it best."""
    lines = split_lines(text)
    text = "\n".join(lines)
    if declaration := _DECLARED_SEPARATOR.match(text):
        first_line = 1 + declaration[0].count("\n")
        return list(_records(text[declaration.end() :], declaration["separator"], first_line))
    evidence = {separator: _evidence(text, separator, words) for separator in _SEPARATORS if separator in text}
    if any(evidence.values()):
        return list(_records(text, max(evidence, key=evidence.__getitem__)))
    unpadded = "\n".join(line.rstrip(_SEPARATORS + " ") for line in lines)
    return list(_records(unpadded, _NO_SEPARATOR))


def _records(text: str, separator: str, line: int = 1) -> Iterator[TableRecord]:
    """The rows that are not empty or comments.

    Unlike the csv module, this keeps the quotes of `"Solidarność" rolników` and survives an unclosed one.
    """
    mark = re.escape(separator)
    cell_pattern = re.compile(
        rf'(?:[ \xa0]*+"(?P<quoted>(?:[^"]++|"")*+)"[ \xa0]*|(?P<bare>[^{mark}\n]*))(?P<end>[{mark}\n]|\Z)'
    )
    # In a table, `#` may head a column of numbers and `#12` may be one.
    unless_cell = "" if separator == _NO_SEPARATOR else rf"(?!\d*{mark})"
    comment_pattern = re.compile(rf"[ \xa0]*#{unless_cell}.*\n?")
    start = 0
    while start < len(text):
        if comment := comment_pattern.match(text, start):
            end = comment.end()
        else:
            cells, end = _row_from(text, start, cell_pattern)
            if cells:
                yield TableRecord(line, cells)
        line += text.count("\n", start, end)
        start = end


def _row_from(text: str, start: int, cell_pattern: re.Pattern[str]) -> tuple[list[str], int]:
    """The cells of the row that begins at `start`, and where it ends."""
    cells = []
    end = start
    for match in cell_pattern.finditer(text, start):
        written = match["bare"] if match["quoted"] is None else match["quoted"].replace('""', '"')
        cells.append(clean(written))
        end = match.end()
        if match["end"] in ("\n", ""):
            break
    drop_trailing_blanks(cells)
    return cells, end


def _evidence(text: str, separator: str, words: Words) -> float:
    """How well the separator makes a table of the text; 0 if it is only punctuation inside terms.

    It is the share of the rows that it splits, and 1 more for each name in a header that it reveals.
    """
    sample = list(islice(_records(text, separator), _SAMPLE_ROWS))
    split_rows = [record for record in sample if len(record.cells) > 1]
    if not split_rows:
        return 0
    share = len(split_rows) / len(sample)
    header_names = count_known_names(split_rows[0]) if split_rows[0] in sample[:TITLE_ROWS] else 0
    if header_names > 1 or (header_names and share >= _CONVINCING_SHARE):
        return share + header_names
    if separator == "\t":
        return share
    if share <= _CONVINCING_SHARE:
        return 0
    if separator != ",":
        return share
    if len(_TIGHT_COMMA.findall(text[:_SAMPLE_CHARACTERS])) >= len(split_rows) * _CONVINCING_SHARE:
        return share
    # A comma with a space after it is a weak sign, and none if there is Polish on both its sides.
    left = polishness([record.cell(0) for record in split_rows], words)
    right = polishness([record.cell(1) for record in split_rows], words)
    return share * _SPACED_COMMA_WEIGHT if abs(left - right) > PLAUSIBLY_POLISH else 0
