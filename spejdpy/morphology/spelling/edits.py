"""The mistakes that Polish writers make. A cost is roughly the negative logarithm of a mistake's chance."""

import re
from collections.abc import Iterable
from typing import NamedTuple, TypeAlias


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
POLISH_LETTER = re.compile("[ąćęłńóśźż]", re.IGNORECASE)
_VOWEL = "[aąeęioóuy]"
_VOICELESS = "(?=[ptkcćsśfh]|$)"
_VOICED = "(?=[bdgzźż]|$)"

_DIACRITIC_COST = 1.0
# Added to it: whoever typed one Polish letter is less likely to have left out another.
_BESIDE_POLISH_LETTERS = 1.2
_WITHOUT_POLISH_LETTERS = 0.3


def _rules(cost: float, table: str) -> list[SpellingRule]:
    """The rules of a table whose items are `typed>meant,meant`, where `typed` is a regular expression."""
    rules = []
    for item in table.split():
        typed, meanings = item.split(">")
        rules += [SpellingRule(re.compile(typed), meant, cost) for meant in meanings.split(",")]
    return rules


# The contexts leave out what Polish never spells, which saves most of the look-ups.
DIACRITICS = _rules(
    _DIACRITIC_COST,
    rf"\Ba(?!{_VOWEL}|[mnjr])>ą \Be(?!{_VOWEL}|[mnjr])>ę o(?!{_VOWEL}|$)>ó l(?!i)>ł c(?!{_VOWEL}|[zh])>ć "
    rf"\Bn(?!{_VOWEL})>ń s(?!{_VOWEL}|z)>ś (?<![sc])z>ż (?<![scr])z(?!{_VOWEL})>ź",
)
# Before a voiceless consonant and at the end of a word, a voiced consonant sounds like its voiceless partner.
_VOICING_PARTNERS = "p>b t>d k>g s>z ś>ź sz>ż,rz c>dz ć>dź cz>dż f>w b>p d>t g>k z>s,ś ź>ś (?:ż|rz)>sz dz>c dź>ć w>f"
# Letters written for others that sound alike, each row with its cost.
_SOUNDS = [
    *_rules(1.8, "rz>ż ż>rz u>ó ó>u ch>h (?<!c)h>ch (?<=[ptkh])(?:sz|ż)>rz"),
    *_rules(2.0, f"o[nmń](?!{_VOWEL})>ą e[nmń](?!{_VOWEL})>ę ą(?=[pb]|$)>om ę(?=[pb]|$)>em o(?=[łl])>ą"),
    *_rules(2.4, "ą(?=[^pb])>on,oń ę(?=[^pb])>en,eń ą[nm]>ą,on,om ę[nm]>ę,en,em (?<=[ae])ł>u oł$>ą (?<=[aeo])u>ł"),
    *_rules(2.4, _VOICING_PARTNERS.replace(">", f"{_VOICELESS}>")),
    *_rules(2.6, f"(?<=[ptkcćsśhz])f>w b{_VOICED}>p d{_VOICED}>t g{_VOICED}>k z{_VOICED}>s szcz>żdż,strz,zdrz"),
    *_rules(2.8, "cz>trz,czsz dż>drz drz>dż trz>cz ż>ź ź>ż,zi ś(?=[cl]?i)>s śi>si ći>ci ńi>ni źi>zi ji>i,ii ii>i,ji"),
    *_rules(3.0, "(?<![scrd])z>rz x>ks,ź,z v>w qu?>kw,k (?<=i)j> (?<=j)i>"),
    *_rules(3.0, r"(?<=[csz])i(?=[aeąęou])>j \Bj>i (?<=[^aeiouy])i$>ii"),
    *_rules(3.4, f"si(?!{_VOWEL})>ś ci(?!{_VOWEL})>ć ni(?!{_VOWEL})>ń ś>si ć>ci ń>ni"),
    *_rules(3.4, "c>dz,ts,dc,tc dz>c (?<=[uo])ł(?=[ao])> o$>ą"),
    # AltGr held a key too early or too long.
    *_rules(3.2, "ą>a ć>c ę>e ł>l ń>n ó>o ś>s ź>z ż>z"),
    *_rules(4.4, "i>y y>i,j z>s s>z,sz sz>s,ś,ż f>w w>f,ł k>c c>k,cz cz>c u>o o>u ą>ę ę>ą n>m m>n l>r r>l"),
]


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
