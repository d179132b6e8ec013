"""Choosing the column of Polish terms."""

import re
from statistics import fmean
from string import ascii_uppercase

from spejdpy.lexicon.formats.glossary.headers import ColumnRole, is_named, role_of
from spejdpy.lexicon.words import Words
from spejdpy.tags.features import UNKNOWN_TAG

PLAUSIBLY_POLISH = 0.35
"""The `polishness` that a column needs if no header speaks for it."""
_LAG_IF_HEADED_POLISH = 0.7
_LAG_IF_HEADED_TERM = 0.3
"""How far a column with such a header may fall behind the most Polish one, and still be chosen."""
_LEAST_IF_HEADED_TERM = 0.1
_CLEAR_LEAD = 0.15
"""The share of the best score by which another column must lose to be ruled out."""

_SAMPLE_CELLS = 200
_SAMPLE_CHARACTERS = 300
_SAMPLE_WORDS = 10
_LONGEST_USUAL_TERM = 5
"""In words. A longer cell counts for less."""
_SENTENCE_WEIGHT = 0.6
_WORD = re.compile(r"\b[^\W\d_]{2,40}\b")
_CODE = re.compile(r"\S*[\d_/]\S*")


def named_columns(column: str, names: list[str]) -> list[int]:
    """The index, if any, of the column that the user gave by its header, its number or its letters."""
    for index, name in enumerate(names):
        if is_named(name, column):
            return [index]
    key = column.strip().upper()
    if re.fullmatch("[0-9]{1,6}", key):
        number = int(key)
    elif re.fullmatch("[A-Z]{1,3}", key):
        number = column_number(key)
    else:
        return []
    return [number - 1] if 0 < number <= len(names) else []


def column_number(letters: str) -> int:
    """The number of the column that a spreadsheet calls by these letters.

    >>> column_number("A"), column_number("AB")
    (1, 28)
    """
    number = 0
    for letter in letters:
        number = number * len(ascii_uppercase) + ascii_uppercase.index(letter) + 1
    return number


def likeliest_columns(names: list[str], filled_cells: list[list[str]], words: Words) -> list[int]:
    """The indexes of the columns that may hold the terms, and have no clear lead over each other.

    A header decides only if the content bears it out.
    """
    roles = list(map(role_of, names))
    polish = {
        index: polishness(cells[:: len(cells) // _SAMPLE_CELLS + 1], words)
        for index, cells in enumerate(filled_cells)
        if roles[index] is not ColumnRole.OTHER
    }
    most_polish = max(polish.values(), default=0)
    least_by_role = {
        ColumnRole.POLISH: most_polish - _LAG_IF_HEADED_POLISH,
        ColumnRole.TERM: max(most_polish - _LAG_IF_HEADED_TERM, _LEAST_IF_HEADED_TERM),
    }
    for role, least in least_by_role.items():
        headed = [index for index in polish if roles[index] is role]
        if headed and not any(filled_cells[index] for index in headed):
            return headed[:1]  # The user is told that it is empty.
        borne_out = [index for index in headed if filled_cells[index] and polish[index] >= least]
        if borne_out:
            return _leading(borne_out, polish, filled_cells)
    plausible = [index for index in polish if polish[index] >= PLAUSIBLY_POLISH]
    return _leading(plausible, polish, filled_cells)


def _leading(candidates: list[int], polish: dict[int, float], filled_cells: list[list[str]]) -> list[int]:
    """The candidates that are near the best in being both Polish and varied."""
    fullest = max(map(len, filled_cells))
    scores = {}
    for index in candidates:
        # A category repeats itself, and remarks are sparse.
        variety = (len(set(filled_cells[index])) / fullest) ** 0.5
        scores[index] = polish[index] * variety
    best = max(scores.values(), default=0)
    return [index for index in candidates if scores[index] >= best * (1 - _CLEAR_LEAD)]


def polishness(cells: list[str], words: Words) -> float:
    """From 0 to 1: the share of words that Morfeusz knows, less for cells that read as sentences or codes."""
    return fmean(_cell_polishness(cell, words) for cell in cells) if cells else 0


def _cell_polishness(cell: str, words: Words) -> float:
    cell_words = _WORD.findall(cell[:_SAMPLE_CHARACTERS])
    if not cell_words or _CODE.fullmatch(cell):
        return 0
    known_share = fmean(_is_in_dictionary(word, words) for word in cell_words[:_SAMPLE_WORDS])
    score = known_share * min(1, _LONGEST_USUAL_TERM / len(cell_words))
    return score * _SENTENCE_WEIGHT if cell.endswith(".") else score


def _is_in_dictionary(word: str, words: Words) -> bool:
    return any(not tag.startswith(UNKNOWN_TAG) for _, tag in words.morphology.readings(word))
