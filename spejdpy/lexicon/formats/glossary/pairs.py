"""Entries that have two sides, such as `term – definition` and `en = pl`: which side is the Polish term."""

import re
from collections.abc import Sequence
from statistics import fmean, median
from typing import NamedTuple

from spejdpy.language.lists import one_of
from spejdpy.language.words import Words
from spejdpy.lexicon.formats.glossary.columns import PLAUSIBLY_POLISH, known_share
from spejdpy.lexicon.formats.glossary.markup import words_of
from spejdpy.lexicon.formats.glossary.rows import Table, TableRecord, drop_trailing_blanks

_SAMPLE_PAIRS = 200
_ACRONYM_LETTERS = 12
_LEAD_IF_EQUATED = 0.1
_LEAD_IF_DEFINED = 0.3
"""How much more Polish the right side must be than the left, to be the term."""
_LEAST_POLISH = 0.2
_EXTRA_WORDS_OF_TRANSLATION = 2
"""A Polish side that is longer than the foreign one by more words than this is its definition."""
_MIXED_SHARE = 0.2
"""With this share of its pairs the other way round, a file is judged pair by pair."""
_FURTHER_DASH = re.compile(r" [-–—] (?![^(]*\))")


class Pair(NamedTuple):
    """An entry with two sides. `right` is None for a term that stands alone among such entries."""

    line: int
    left: str
    right: str | None
    group: str = ""


class TermTable(NamedTuple):
    """A table with a header, whose layout tells the column of terms. The user may still name another."""

    table: Table
    term_column: int


def pair_table(pairs: Sequence[Pair], words: Words, *, is_equation: bool) -> Table | TermTable:
    """The pairs as a table. The term is on the left, unless that is foreign and the right is its translation.

    `is_equation` says that the layout does not favour the left, as a dash before a definition does.
    """
    two_sided = [pair for pair in pairs if pair.right]
    sample = two_sided[:: len(two_sided) // _SAMPLE_PAIRS + 1]
    left_share = _polish_share([pair.left for pair in sample], words)
    right_share = _polish_share([pair.right or "" for pair in sample], words)
    if len(two_sided) == len(pairs) and max(left_share, right_share) < _LEAST_POLISH:
        return table_with_header(["column 1", "column 2"], [(pair.line, _sides(pair)) for pair in pairs])
    lead = _LEAD_IF_EQUATED if is_equation else _LEAD_IF_DEFINED
    if is_equation and _is_mixed(sample, words):
        pairs = [_turned(pair) if _is_into_polish(pair, words) else pair for pair in pairs]
    elif sample and right_share - left_share >= lead and _is_as_short_as_terms(sample, words):
        rows = [(pair.line, _translation_cells(pair)) for pair in pairs]
        return TermTable(table_with_header(["source", "term", "definition", "group"], rows), term_column=1)
    gloss_name = "definition" if right_share >= PLAUSIBLY_POLISH else "translation"
    rows = [(pair.line, _definition_cells(pair)) for pair in pairs]
    return TermTable(table_with_header(["term", gloss_name, "group"], rows), term_column=0)


def table_with_header(names: list[str], rows: Sequence[tuple[int, list[str]]]) -> Table:
    """A table of these lines and cells, under a header that is not written in the file."""
    for _, cells in rows:
        drop_trailing_blanks(cells)
    records = [TableRecord(line, cells) for line, cells in rows if cells]
    first_line = records[0].line if records else 0
    return Table([TableRecord(first_line, names), *records], has_header=True)


def _sides(pair: Pair) -> list[str]:
    return [pair.left, pair.right or ""]


def _turned(pair: Pair) -> Pair:
    return pair._replace(left=pair.right or "", right=pair.left)


def _definition_cells(pair: Pair) -> list[str]:
    """The cells of a pair whose term is on the left. An acronym and its expansion are both terms."""
    if pair.right and _is_expansion(pair.right, pair.left):
        return [f"{pair.left}\n{pair.right}", "", pair.group]
    return [*_sides(pair), pair.group]


def _translation_cells(pair: Pair) -> list[str]:
    """The cells of a pair whose term is on the right, where a definition may follow it."""
    if pair.right is None:
        return ["", pair.left, "", pair.group]
    dash = _FURTHER_DASH.search(pair.right)
    if dash and len(words_of(pair.right[dash.end() :])) > _EXTRA_WORDS_OF_TRANSLATION:
        return [pair.left, pair.right[: dash.start()], pair.right[dash.end() :], pair.group]
    return [pair.left, pair.right, "", pair.group]


def _is_expansion(text: str, acronym: str) -> bool:
    """Whether the acronym is made of the initials of the text's words, short ones being optional.

    >>> _is_expansion("Kodeks spółek handlowych", "KSH"), _is_expansion("podatek pośredni", "VAT")
    (True, False)
    """
    letters = "".join(words_of(acronym))
    if sum(map(str.isupper, letters)) < 2 or len(letters) > _ACRONYM_LETTERS or text.count(" ") > _ACRONYM_LETTERS:
        return False
    text_words = words_of(text)[:_ACRONYM_LETTERS]
    initials = "".join(re.escape(word[0]) + ("?" if len(word) <= 2 else "") for word in text_words)
    return bool(re.fullmatch(initials, letters, re.IGNORECASE))


def _polish_share(sides: list[str], words: Words) -> float:
    """The mean share of Polish words. An acronym may well be a Polish term, so it counts as one."""
    shares = [1 if _is_acronym(side) else known_share(side, words) for side in sides]
    return fmean(shares) if shares else 0


def _is_acronym(side: str) -> bool:
    side_words = words_of(side)
    return len(side_words) == 1 and side_words[0].isupper() and "_" not in side


def _is_as_short_as_terms(pairs: Sequence[Pair], words: Words) -> bool:
    """Whether the right sides are about as long as the left ones, going by their first synonyms."""
    extra_words = [_first_synonym_length(pair.right or "", words) - max(1, len(words_of(pair.left))) for pair in pairs]
    return median(extra_words) <= _EXTRA_WORDS_OF_TRANSLATION


def _first_synonym_length(side: str, words: Words) -> int:
    synonym_end = rf"[;/\n]|,(?! {one_of(words.lists.cells.definition_continuations)})| [-–—] "
    return len(words_of(re.split(synonym_end, side, maxsplit=1)[0]))


def _is_into_polish(pair: Pair, words: Words) -> bool:
    if not pair.right or known_share(pair.right, words) - known_share(pair.left, words) < _LEAD_IF_DEFINED:
        return False
    return _is_as_short_as_terms([pair], words)


def _is_mixed(pairs: Sequence[Pair], words: Words) -> bool:
    """Whether the Polish side is now the left and now the right."""
    into_polish = sum(_is_into_polish(pair, words) for pair in pairs)
    from_polish = sum(_is_into_polish(_turned(pair), words) for pair in pairs)
    return min(into_polish, from_polish) >= max(1, len(pairs) * _MIXED_SHARE)
