"""Choosing the column of Polish terms."""

import re
from functools import reduce
from statistics import fmean

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.lexicon.formats.glossary.headers import Kind, column_names, find_header, is_named, kind_of
from spejdpy.lexicon.formats.glossary.rows import Record, Row
from spejdpy.lexicon.words import Words

SAMPLE_CELLS = 200
TERM_WORDS = 5
PLAUSIBLE = 0.35
CLEAR_LEAD = 0.15
_WORD = re.compile(r"\b[^\W\d_]{2,40}\b")


class NoColumn(SpejdError):
    """The table has no terms, which a workbook's other sheets may make up for."""


def table_rows(records: list[Record], file: str, words: Words, column: str | None, sheet: str = "") -> list[Row]:
    """`sheet` is given for one of several tables, each of which has to show that it holds terms."""
    at = find_header(records, column)
    header, body = ([], records) if at is None else (records[at].cells, records[at + 1 :])
    # Joined exports repeat their header.
    body = [record for record in body if record.cells != header or record.filled == 1]
    if not body:
        raise NoColumn(Problem("the lexicon has no entries", file))
    names = column_names(header, max(len(header), *(len(record.cells) for record in body)))
    cells: list[list[str]] = [[] for _ in names]
    for record in body:
        for index, cell in enumerate(record.cells):
            if cell:
                cells[index].append(cell)
    listed = [f'{index + 1} "{name[:30]}"' for index, name in enumerate(names)]
    hint = "name the column with --column: " + ", ".join(
        [f'{label} ("{values[0][:30]}")' for label, values in zip(listed, cells, strict=True) if values][:20]
    )

    def problem(message: str) -> Problem:
        return Problem(f'sheet "{sheet}": {message}' if sheet else message, file, records[at or 0].line, hint=hint)

    if column:
        best = _named(column, names)
    elif len(names) == 1 and not sheet:
        best = [0]
    else:
        best = _likeliest([kind_of(name) for name in names], cells, words)
    if not best:
        raise NoColumn(problem(f'there is no column "{column}"' if column else "no column holds Polish terms"))
    if len(best) > 1:
        raise SpejdError(problem(f"the terms may be in column {' or '.join(listed[index] for index in best)}"))
    if not cells[chosen := best[0]]:
        raise NoColumn(problem(f"column {listed[chosen]} is empty"))
    return [
        Row(
            record.cell(chosen),
            record.line,
            tuple((names[index], cell) for index, cell in enumerate(record.cells) if cell and index != chosen),
            sheet,
        )
        for record in body
    ]


def _named(column: str, names: list[str]) -> list[int]:
    if by_name := [index for index, name in enumerate(names) if is_named(name, column)]:
        return by_name[:1]
    key, number = column.strip().upper(), 0
    if re.fullmatch("[0-9]{1,6}", key):
        number = int(key)
    elif re.fullmatch("[A-Z]{1,3}", key):
        number = reduce(lambda total, letter: total * 26 + ord(letter) - ord("A") + 1, key, 0)
    return [number - 1] if 0 < number <= len(names) else []


def _likeliest(kinds: list[Kind], cells: list[list[str]], words: Words) -> list[int]:
    """The columns with no clear lead over each other. A header decides only if the content bears it out."""
    fullest = max(map(len, cells))
    polish, scores = {}, {}
    for index, values in enumerate(cells):
        if kinds[index] is not Kind.OTHER:
            sample = values[:: len(values) // SAMPLE_CELLS + 1]
            polish[index] = polishness(sample, words)
            # A category repeats itself, and remarks are sparse.
            spread = (len(set(values)) / fullest) ** 0.5
            scores[index] = polish[index] * spread
    top = max(polish.values(), default=0)
    for kind, least in ((Kind.POLISH, top - 0.7), (Kind.TERM, max(top - 0.3, 0.1))):
        headed = [index for index in polish if kinds[index] is kind]
        if found := [index for index in headed if cells[index] and polish[index] >= least]:
            break
        if headed and not any(cells[index] for index in headed):
            return headed[:1]
    else:
        found = [index for index in polish if polish[index] >= PLAUSIBLE]
    lead = max((scores[index] for index in found), default=0)
    return [index for index in found if scores[index] >= lead * (1 - CLEAR_LEAD)]


def polishness(cells: list[str], words: Words) -> float:
    """From 0 to 1: the share of words that Morfeusz knows, less for cells that read as sentences or codes."""

    def score(cell: str) -> float:
        found = _WORD.findall(cell[:300])
        if not found or re.fullmatch(r"\S*[\d_/]\S*", cell):
            return 0
        known = fmean(_is_known(word, words) for word in found[: 2 * TERM_WORDS])
        return known * min(1, TERM_WORDS / len(found)) * (0.6 if cell.endswith(".") else 1)

    return fmean(map(score, cells)) if cells else 0


def _is_known(word: str, words: Words) -> bool:
    return any(not tag.startswith("ign") for _, tag in words.morphology.readings(word))
