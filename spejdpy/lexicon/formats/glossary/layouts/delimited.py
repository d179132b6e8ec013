"""Glossaries in plain text: one term a line, CSV or TSV."""

import html
import re
from collections.abc import Iterator
from itertools import islice

from spejdpy.files.lines import split_lines
from spejdpy.language.words import Words
from spejdpy.lexicon.formats.glossary.columns import PLAUSIBLY_POLISH, are_definitions, mean_known_share, polishness
from spejdpy.lexicon.formats.glossary.glosses import term_before_gloss
from spejdpy.lexicon.formats.glossary.headers import TITLE_ROWS, count_known_names
from spejdpy.lexicon.formats.glossary.rows import Table, TableRecord, clean_lines, drop_trailing_blanks
from spejdpy.lexicon.formats.glossary.tables import read_tables
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.model import TermLexicon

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
_RULE = re.compile(r"[-=*_]{3,}|```\w*")
_TIGHT_SEMICOLON = re.compile(r";\S")
_ROWS_OF_SURE_RUN = 3
"""So many lines in quotation marks, each with as many cells as the first, are rows and not one cell."""
_POLISH_SYNONYMS = 0.6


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
    """The rows that are not empty, comments or rules.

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
            cells, end = _row_from(text, start, cell_pattern, separator)
            if cells and not all(map(_RULE.fullmatch, cells)):
                yield TableRecord(line, cells)
        line += text.count("\n", start, end)
        start = end


def _row_from(text: str, start: int, cell_pattern: re.Pattern[str], separator: str) -> tuple[list[str], int]:
    """The cells of the row that begins at `start`, and where it ends."""
    cells = []
    end = start
    while True:
        match = cell_pattern.match(text, end)
        assert match  # A bare cell may be empty.
        written, end, ending = match["bare"], match.end(), match["end"]
        if written is None and _swallows_rows(match, separator):
            written = re.split(f"[{re.escape(separator)}\n]", match[0], maxsplit=1)[0]
            end = match.start() + len(written) + 1
            ending = text[end - 1]
        elif written is None:
            written = match["quoted"].replace('""', '"')
        cells.append(clean_lines(written))
        if ending in ("\n", ""):
            break
    drop_trailing_blanks(cells)
    return cells, end


def _swallows_rows(cell: re.Match[str], separator: str) -> bool:
    """Whether what looks like a quoted cell runs from one stray mark to another: ditto marks, or inches."""
    content = cell["quoted"]
    if "\n" not in content:
        return content == separator != ","
    edges = (separator, "\n")
    opens_alone, closes_alone = content.lstrip(" ").startswith(edges), content.rstrip(" ").endswith(edges)
    closes_as_inches = content[-1].isdigit()
    if separator == _NO_SEPARATOR:
        return opens_alone or closes_alone or closes_as_inches
    if opens_alone and closes_alone:
        return separator in content
    text = cell.string
    line_end = text.find("\n", cell.end("quoted"))
    whole_lines = text[text.rfind("\n", 0, cell.start()) + 1 : line_end if line_end >= 0 else None]
    counts = [line.count(separator) for line in whole_lines.split("\n") if line.strip()]
    if not all(counts) or not _has_tight(separator, content):
        return False
    is_regular = len(set(counts)) == 1 and (len(counts) >= _ROWS_OF_SURE_RUN or separator == "\t")
    return opens_alone or closes_alone or closes_as_inches or is_regular


def _has_tight(separator: str, text: str) -> bool:
    """Whether the separator stands in the text as it does between cells, and not as punctuation."""
    if separator == ",":
        return bool(_TIGHT_COMMA.search(text))
    return bool(_TIGHT_SEMICOLON.search(text)) if separator == ";" else separator in text


def _evidence(text: str, separator: str, words: Words) -> float:
    """How well the separator makes a table of the text; 0 if it is only punctuation inside terms.

    It is the share of the rows that it splits, and 1 more for each name in a header that it reveals.
    """
    sample = list(islice(_records(text, separator), _SAMPLE_ROWS))
    split_rows = [record for record in sample if len(record.cells) > 1]
    only_ends_entities = separator == ";" and ";" not in html.unescape(text[:_SAMPLE_CHARACTERS])
    if not split_rows or only_ends_entities:
        return 0
    share = len(split_rows) / len(sample)
    header_names = count_known_names(split_rows[0]) if split_rows[0] in sample[:TITLE_ROWS] else 0
    is_on_top = split_rows[0] is sample[0] or _has_tight(separator, text[:_SAMPLE_CHARACTERS])
    if header_names > 1 and (is_on_top or share >= _CONVINCING_SHARE):
        return share + header_names
    left, right = ([record.cell(column) for record in split_rows] for column in (0, 1))
    if _stands_in_glosses(separator, sample, text, words):
        return 0
    is_punctuation = separator in ",;" and not _is_mostly_tight(separator, text, len(split_rows))
    is_lone_polish_line = len(sample) == 1 and separator in ",;" and mean_known_share(left + right, words) == 1
    if (is_punctuation or is_lone_polish_line) and _are_synonyms(left, right, words):
        return 0
    if header_names and share >= _CONVINCING_SHARE:
        return share + header_names
    if separator == "\t":
        return share
    if share <= _CONVINCING_SHARE:
        return 0
    if separator != "," or not is_punctuation:
        return share
    # A comma with a space after it is a weak sign, and none if there is Polish on both its sides.
    is_bilingual = abs(polishness(left, words) - polishness(right, words)) > PLAUSIBLY_POLISH
    return share * _SPACED_COMMA_WEIGHT if is_bilingual else 0


def _is_mostly_tight(separator: str, text: str, row_count: int) -> bool:
    pattern = _TIGHT_COMMA if separator == "," else _TIGHT_SEMICOLON
    return len(pattern.findall(text[:_SAMPLE_CHARACTERS])) >= row_count * _CONVINCING_SHARE


def _stands_in_glosses(separator: str, sample: list[TableRecord], text: str, words: Words) -> bool:
    """Whether the lines are like `term – one, two`, and the separator is only their punctuation."""
    split_rows = [record for record in sample if len(record.cells) > 1]
    if separator == "\t":
        has_few_tabs = len(split_rows) < len(sample) * _CONVINCING_SHARE
        return has_few_tabs and _glossed_share([record.cell(0) for record in sample]) > _CONVINCING_SHARE
    first_cells = [record.cell(0) for record in split_rows]
    if separator != "|" and not _is_mostly_tight(separator, text, len(split_rows)):
        # `kosz, śmietnik – definition` has the comma among its terms.
        judged = [", ".join(record.cells) for record in split_rows] if separator == "," else first_cells
        return _glossed_share(judged) > _CONVINCING_SHARE
    # A table's first column may have dashes too: an id such as `PL - 001`, or a term beside its translation.
    if _glossed_share(first_cells) < 1 or any(cell[-1].isdigit() for cell in first_cells):
        return False
    first_share = mean_known_share(first_cells, words)
    return first_share - mean_known_share([record.cell(1) for record in split_rows], words) < PLAUSIBLY_POLISH


def _glossed_share(texts: list[str]) -> float:
    return sum(term_before_gloss(text) is not None for text in texts) / len(texts)


def _are_synonyms(left: list[str], right: list[str], words: Words) -> bool:
    """Whether two would-be columns are both Polish terms. One row is too few to show anything else."""
    if are_definitions(right, left):
        return False
    spelled_out = ([cell for cell in cells if not cell.isupper()] for cells in (left, right))
    return len(left) == 1 or all(mean_known_share(cells, words) >= _POLISH_SYNONYMS for cells in spelled_out if cells)
