"""Choosing the column of Polish terms."""

import re
from collections.abc import Sequence
from statistics import fmean

from spejdpy.files.sheet import column_number
from spejdpy.formats.headers import HEADERS, ColumnRole
from spejdpy.language.words import Words
from spejdpy.lexicon.concepts import as_flag
from spejdpy.lexicon.formats.glossary.headers import is_named
from spejdpy.lexicon.formats.glossary.markup import unmarked, words_of
from spejdpy.lexicon.formats.glossary.rows import TableRecord
from spejdpy.tags.features import UNKNOWN_TAG

PLAUSIBLY_POLISH = 0.35
"""The `polish_score` that a column needs if no header speaks for it."""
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
_CODE = re.compile(r"(?=\S*(?:[\d_]|//|\w\.\w))\S+")
_ENGLISH_SPELLING = re.compile(r"[qvx]|ea|ee|oo|ou|th|sh|ll|ss")
_DEFINITION_WORDS = 3
_DEFINITION_TO_TERM = 1.6
"""Cells of at least so many words, and so many times longer than those of another column, are its definitions."""
_MOSTLY = 0.5
_SHARE_IF_BY_CHANCE = 0.5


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


def likeliest_columns(names: list[str], filled_cells: list[list[str]], words: Words) -> list[int]:
    """The indexes of the columns that may hold the terms, and have no clear lead over each other.

    A header decides only if the content bears it out.
    """
    roles = list(map(HEADERS.role_of, names))
    polish = {
        index: polish_score(cells[:: len(cells) // _SAMPLE_CELLS + 1], words)
        for index, cells in enumerate(filled_cells)
        if not roles[index].rules_out_terms and not (roles[index] is ColumnRole.PREFERRED and _are_flags(cells))
    }
    most_polish = max(polish.values(), default=0)
    least_by_role = {
        ColumnRole.PREFERRED: max(most_polish - _LAG_IF_HEADED_POLISH, _LEAST_IF_HEADED_TERM),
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


def _are_flags(cells: list[str]) -> bool:
    """Whether the cells only say yes or no, or there are none."""
    return all(as_flag(cell) is not None for cell in cells)


def _leading(candidates: list[int], polish: dict[int, float], filled_cells: list[list[str]]) -> list[int]:
    """The candidates that are near the best in being both Polish and varied."""
    if not candidates:
        return []
    fullest = max(map(len, filled_cells))
    scores = {}
    for index in candidates:
        # A category repeats itself, and remarks are sparse.
        variety = (len(set(filled_cells[index])) / fullest) ** 0.5
        scores[index] = polish[index] * variety
    best = max(scores.values(), default=0)
    first, *others = [index for index in candidates if scores[index] >= best * (1 - _CLEAR_LEAD)]
    return [first, *(index for index in others if not are_definitions(filled_cells[index], filled_cells[first]))]


def are_definitions(cells: list[str], terms: list[str]) -> bool:
    """Whether the cells are so much longer than the terms that they must explain them."""
    return _mean_length(cells) >= max(_DEFINITION_WORDS, _mean_length(terms) * _DEFINITION_TO_TERM)


def _mean_length(cells: list[str]) -> float:
    return fmean(len(words_of(cell.partition("\n")[0])) for cell in cells[:_SAMPLE_CELLS]) if cells else 0


def reads_as_entry(record: TableRecord, below: Sequence[TableRecord], words: Words) -> bool:
    """Whether a first row with a column name in it is an entry like those below, as `password;hasło` is."""
    cells = [cell for cell in record.cells if cell]
    if any(map(HEADERS.names_language, cells)) or _is_alone_in_capitals(record, below):
        return False
    if HEADERS.translate_each_other(cells):
        return True
    others = [cell for cell in cells if not HEADERS.is_known_name(cell)]
    if len(cells) - len(others) != 1 or any(HEADERS.role_of(cell) is not ColumnRole.UNKNOWN for cell in others):
        return False
    if any(cell.isupper() for cell in others):
        return False
    if any(len(words_of(cell)) > _DEFINITION_WORDS for cell in others):
        return True
    # An entry is Polish in the Polish columns and foreign in the foreign ones; a header is in one language.
    is_polish = {index: _is_native(cell, words) for index, cell in enumerate(record.cells) if cell}
    for index in is_polish if below else ():
        column = [row.cell(index) for row in below[:_SAMPLE_CELLS]]
        # A few foreign words may all be Polish by chance, so an unknown foreign cell above them proves nothing.
        is_telling = is_polish[index] or HEADERS.is_known_name(record.cells[index])
        if is_telling and is_polish[index] != (mean_known_share(column, words) > _MOSTLY):
            return False
    return len(set(is_polish.values())) > 1


def _is_native(cell: str, words: Words) -> bool:
    """Whether the cell is Polish, and no loan that keeps its spelling, such as `deadline`."""
    return known_share(cell, words) > _MOSTLY and not _ENGLISH_SPELLING.search(cell)


def _is_alone_in_capitals(record: TableRecord, below: Sequence[TableRecord]) -> bool:
    """Whether the record's cells are capitalised, and those of the rows below are not."""
    first, *rest = (
        all(unmarked(cell)[:1].isupper() for cell in row.cells if cell) for row in (record, *below[:_SAMPLE_CELLS])
    )
    return first and bool(rest) and not any(rest)


def polish_score(cells: list[str], words: Words) -> float:
    """How much cells look like Polish terms, from 0 to 1: the share of known words, less for sentences and codes."""
    return fmean(_cell_polish_score(cell, words) for cell in cells) if cells else 0


def _cell_polish_score(cell: str, words: Words) -> float:
    first_line = unmarked(cell.partition("\n")[0])
    word_count = len(_WORD.findall(first_line[:_SAMPLE_CHARACTERS]))
    score = known_share(first_line, words) * min(1, _LONGEST_USUAL_TERM / max(1, word_count))
    return score * _SENTENCE_WEIGHT if cell.endswith(".") else score


def known_share(cell: str, words: Words) -> float:
    """The share of the cell's first words that Morfeusz knows; 0 for a code."""
    text = unmarked(cell)[:_SAMPLE_CHARACTERS]
    cell_words = _WORD.findall(text)[:_SAMPLE_WORDS]
    if not cell_words or _CODE.fullmatch(text):
        return 0
    if len(cell_words) == 1 and _may_be_polish_by_chance(cell_words[0], words):
        return _SHARE_IF_BY_CHANCE
    return fmean(_is_in_dictionary(word, words) for word in cell_words)


def mean_known_share(cells: list[str], words: Words) -> float:
    """The mean `known_share` of a sample of the cells that are not empty."""
    filled = [cell for cell in cells if cell]
    return fmean(known_share(cell, words) for cell in filled[:: len(filled) // _SAMPLE_CELLS + 1]) if filled else 0


def _may_be_polish_by_chance(word: str, words: Words) -> bool:
    """Whether a lone word with no Polish letters is known, but not as a base form: the English `file` and `form`."""
    bases = {base for base, _ in words.morphology.readings(word)}
    return word.isascii() and bases.isdisjoint((word, word.lower())) and _is_in_dictionary(word, words)


def _is_in_dictionary(word: str, words: Words) -> bool:
    return any(not tag.startswith(UNKNOWN_TAG) for _, tag in words.morphology.readings(word))
