"""The mistakes that Polish writers make. A cost is roughly the negative logarithm of a mistake's chance."""

import re
from collections.abc import Iterable
from typing import NamedTuple, TypeAlias

from spejdpy.polish.data import LISTS, table


class Edit(NamedTuple):
    """The undoing of one mistake: `text` takes the place of `word[start:end]`. Edits sort by cost."""

    cost: float
    start: int
    end: int
    text: str


class SpellingRule(NamedTuple):
    """A known mistake: where `typed` matches, the writer may have meant `meant`."""

    typed: re.Pattern[str]
    meant: str
    cost: float


Substitutions: TypeAlias = tuple[tuple[str, str], ...]
"""Pairs of letters as typed and as meant."""
POLISH_LETTER = re.compile(f"[{LISTS.writing.letters}]", re.IGNORECASE)
_DATA = table("spelling")
_SHORTHANDS = str.maketrans(
    {"V": f"[{table('endings')['vowels']}]", "P": f"(?=[{_DATA['voiceless']}]|$)", "D": f"(?=[{_DATA['voiced']}]|$)"}
)

_DIACRITIC_COST = 1.0
# Added to it: whoever typed one Polish letter is less likely to have left out another.
_BESIDE_POLISH_LETTERS = 1.2
_WITHOUT_POLISH_LETTERS = 0.3


def _rules(cost: float, row: str) -> list[SpellingRule]:
    """The rules in one row of `spelling.toml`."""
    rules = []
    for item in row.split():
        typed, meanings = item.split(">")
        rules += [SpellingRule(re.compile(typed.translate(_SHORTHANDS)), meant, cost) for meant in meanings.split(",")]
    return rules


DIACRITICS = _rules(_DIACRITIC_COST, _DATA["diacritics"])
_SOUNDS = [rule for cost, row in _DATA["sounds"] for rule in _rules(cost, row)]


def substitution_rules(pairs: Substitutions) -> list[SpellingRule]:
    """Rules that restore diacritics by a user's table, instead of `DIACRITICS`."""
    return [SpellingRule(re.compile(re.escape(typed)), meant, _DIACRITIC_COST) for typed, meant in pairs]


def edits_by_rules(word: str, rules: Iterable[SpellingRule], extra_cost: float = 0.0) -> list[Edit]:
    """An edit for each place in the word that a rule matches."""
    return [
        Edit(cost + extra_cost, *match.span(), meant) for typed, meant, cost in rules for match in typed.finditer(word)
    ]


def spelling_mistakes(word: str) -> list[Edit]:
    """The edits that undo a missing diacritic or a spelling by ear, in a word in lower case."""
    extra_cost = _BESIDE_POLISH_LETTERS if POLISH_LETTER.search(word) else _WITHOUT_POLISH_LETTERS
    return edits_by_rules(word, DIACRITICS, extra_cost) + edits_by_rules(word, _SOUNDS)
