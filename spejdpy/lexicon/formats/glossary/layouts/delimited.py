"""Glossaries in plain text: one term a line, CSV or TSV."""

import html
import re
from collections.abc import Iterator
from itertools import islice

from spejdpy.files.lines import split_lines
from spejdpy.formats.delimited import NO_SEPARATOR, TIGHT_SEPARATORS, declared_separator, has_tight, read_rows
from spejdpy.language.words import Words
from spejdpy.lexicon.formats.glossary.columns import PLAUSIBLY_POLISH, are_definitions, mean_known_share, polish_score
from spejdpy.lexicon.formats.glossary.glosses import term_before_gloss
from spejdpy.lexicon.formats.glossary.headers import TITLE_ROWS, count_known_names
from spejdpy.lexicon.formats.glossary.rows import Table, TableRecord, clean_lines, drop_trailing_blanks
from spejdpy.lexicon.formats.glossary.tables import read_tables
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.model import TermLexicon

_SEPARATORS = "\t;|,"
"""Of two that fit equally well, the earlier is taken."""
_SAMPLE_ROWS = 200
_SAMPLE_CHARACTERS = 100_000
_CONVINCING_SHARE = 0.5
"""The share of rows that must show a sign of a separator."""
_SPACED_COMMA_WEIGHT = 0.5
_RULE = re.compile(r"[-=*_]{3,}|```\w*")
_POLISH_SYNONYMS = 0.6


def read(source: LexiconFile) -> TermLexicon:
    return read_tables([Table(_read_records(source.text, source.words))], source)


def _read_records(text: str, words: Words) -> list[TableRecord]:
    """The text as a table, with the separator that it declares for Excel or that fits it best."""
    lines = split_lines(text)
    text = "\n".join(lines)
    if declared := declared_separator(text):
        return list(_records(text, *declared))
    evidence = {separator: _evidence(text, separator, words) for separator in _SEPARATORS if separator in text}
    if any(evidence.values()):
        return list(_records(text, max(evidence, key=evidence.__getitem__)))
    unpadded = "\n".join(line.rstrip(_SEPARATORS + " ") for line in lines)
    return list(_records(unpadded, NO_SEPARATOR))


def _records(text: str, separator: str, start: int = 0) -> Iterator[TableRecord]:
    """The rows from `start` on that are not empty, comments or rules."""
    line, counted = 1, 0
    for row in read_rows(text, separator, start, is_typed=True):
        line += text.count("\n", counted, row[0].start)
        counted = row[0].start
        cells = [clean_lines(cell.value()) for cell in row]
        drop_trailing_blanks(cells)
        if cells and not all(map(_RULE.fullmatch, cells)):
            yield TableRecord(line, cells)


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
    is_on_top = split_rows[0] is sample[0] or has_tight(separator, text[:_SAMPLE_CHARACTERS])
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
    is_bilingual = abs(polish_score(left, words) - polish_score(right, words)) > PLAUSIBLY_POLISH
    return share * _SPACED_COMMA_WEIGHT if is_bilingual else 0


def _is_mostly_tight(separator: str, text: str, row_count: int) -> bool:
    return len(TIGHT_SEPARATORS[separator].findall(text[:_SAMPLE_CHARACTERS])) >= row_count * _CONVINCING_SHARE


def _stands_in_glosses(separator: str, sample: list[TableRecord], text: str, words: Words) -> bool:
    """Whether the lines are like `term – one, two`, and the separator is only their punctuation."""
    split_rows = [record for record in sample if len(record.cells) > 1]
    if separator == "\t":
        has_few_tabs = len(split_rows) < len(sample) * _CONVINCING_SHARE
        return has_few_tabs and _glossed_share([record.cell(0) for record in sample], words) > _CONVINCING_SHARE
    first_cells = [record.cell(0) for record in split_rows]
    if separator != "|" and not _is_mostly_tight(separator, text, len(split_rows)):
        # `kosz, śmietnik – definition` has the comma among its terms.
        judged = [", ".join(record.cells) for record in split_rows] if separator == "," else first_cells
        return _glossed_share(judged, words) > _CONVINCING_SHARE
    # A table's first column may have dashes too: an id such as `PL - 001`, or a term beside its translation.
    if _glossed_share(first_cells, words) < 1 or any(cell[-1].isdigit() for cell in first_cells):
        return False
    first_share = mean_known_share(first_cells, words)
    return first_share - mean_known_share([record.cell(1) for record in split_rows], words) < PLAUSIBLY_POLISH


def _glossed_share(texts: list[str], words: Words) -> float:
    return sum(term_before_gloss(text, words) is not None for text in texts) / len(texts)


def _are_synonyms(left: list[str], right: list[str], words: Words) -> bool:
    """Whether two would-be columns are both Polish terms. One row is too few to show anything else."""
    if are_definitions(right, left):
        return False
    spelled_out = ([cell for cell in cells if not cell.isupper()] for cells in (left, right))
    return len(left) == 1 or all(mean_known_share(cells, words) >= _POLISH_SYNONYMS for cells in spelled_out if cells)
