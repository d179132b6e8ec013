"""The mistakes that Polish writers make. A cost is roughly the negative logarithm of a mistake's chance."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeAlias


class Edit(NamedTuple):
    cost: float
    start: int
    end: int
    text: str


Rule: TypeAlias = tuple[re.Pattern[str], str, float]
Substitutions: TypeAlias = tuple[tuple[str, str], ...]
POLISH_LETTER = re.compile("[ąćęłńóśźż]", re.IGNORECASE)
_LETTERS = "aąbcćdeęfghijklłmnńoóprsśtuwyzźż"
_LIKELIEST_FIRST = "ąćęłńóśźżaeiouybcdfghjklmnprstwz"
_VOWEL = "[aąeęioóuy]"
_VOICELESS = "(?=[ptkcćsśfh]|$)"
_VOICED = "(?=[bdgzźż]|$)"
_KEYS = {
    key: (y, x + y / 3) for y, row in enumerate(("qwertyuiop", "asdfghjkl", "zxcvbnm")) for x, key in enumerate(row)
}
_KEYS |= {letter: _KEYS[key] for letter, key in zip("ąćęłńóśźż", "acelnosxz", strict=True)}
_NEIGHBOURS = {
    (a, b) for a, (y, x) in _KEYS.items() for b, (v, u) in _KEYS.items() if abs(y - v) < 2 > abs(x - u) + 0.9
}


def _rules(cost: float, table: str) -> list[Rule]:
    """Each item is `typed>meant,meant`, where `typed` is a regular expression."""
    pairs = (item.split(">") for item in table.split())
    return [(re.compile(typed), own, cost) for typed, meant in pairs for own in meant.split(",")]


# The contexts leave out what Polish never spells, which saves most of the look-ups.
DIACRITICS = _rules(
    1.0,
    rf"\Ba(?!{_VOWEL}|[mnjr])>ą \Be(?!{_VOWEL}|[mnjr])>ę o(?!{_VOWEL}|$)>ó l(?!i)>ł c(?!{_VOWEL}|[zh])>ć "
    rf"\Bn(?!{_VOWEL})>ń s(?!{_VOWEL}|z)>ś (?<![sc])z>ż (?<![scr])z(?!{_VOWEL})>ź",
)
_SOUNDS = [
    *_rules(1.8, "rz>ż ż>rz u>ó ó>u ch>h (?<!c)h>ch (?<=[ptkh])(?:sz|ż)>rz"),
    *_rules(2.0, f"o[nmń](?!{_VOWEL})>ą e[nmń](?!{_VOWEL})>ę ą(?=[pb]|$)>om ę(?=[pb]|$)>em o(?=[łl])>ą"),
    *_rules(2.4, "ą(?=[^pb])>on,oń ę(?=[^pb])>en,eń ą[nm]>ą,on,om ę[nm]>ę,en,em (?<=[ae])ł>u oł$>ą (?<=[aeo])u>ł"),
    *_rules(2.4, " ".join(f"{own}{_VOICELESS}>{meant}" for own, meant in (
        ("p", "b"), ("t", "d"), ("k", "g"), ("s", "z"), ("ś", "ź"), ("sz", "ż,rz"), ("c", "dz"), ("ć", "dź"),
        ("cz", "dż"), ("f", "w"), ("b", "p"), ("d", "t"), ("g", "k"), ("z", "s,ś"), ("ź", "ś"), ("(?:ż|rz)", "sz"),
        ("dz", "c"), ("dź", "ć"), ("w", "f"),
    ))),
    *_rules(2.6, f"(?<=[ptkcćsśhz])f>w b{_VOICED}>p d{_VOICED}>t g{_VOICED}>k z{_VOICED}>s szcz>żdż,strz,zdrz"),
    *_rules(2.8, "cz>trz,czsz dż>drz drz>dż trz>cz ż>ź ź>ż,zi ś(?=[cl]?i)>s śi>si ći>ci ńi>ni źi>zi ji>i,ii ii>i,ji"),
    *_rules(3.0, "(?<![scrd])z>rz x>ks,ź,z v>w qu?>kw,k (?<=i)j> (?<=j)i>"),
    *_rules(3.0, r"(?<=[csz])i(?=[aeąęou])>j \Bj>i (?<=[^aeiouy])i$>ii"),
    *_rules(3.4, f"si(?!{_VOWEL})>ś ci(?!{_VOWEL})>ć ni(?!{_VOWEL})>ń ś>si ć>ci ń>ni"),
    *_rules(3.4, "c>dz,ts,dc,tc dz>c (?<=[uo])ł(?=[ao])> o$>ą"),
    # AltGr held a key too early or too long.
    *_rules(3.2, "ą>a ć>c ę>e ł>l ń>n ó>o ś>s ź>z ż>z"),
    *_rules(4.4, "i>y y>i,j z>s s>z,sz sz>s,ś,ż f>w w>f,ł k>c c>k,cz cz>c u>o o>u ą>ę ę>ą n>m m>n l>r r>l"),
]  # fmt: skip


def substitution_rules(pairs: Substitutions) -> list[Rule]:
    return [(re.compile(re.escape(typed)), meant, 1.0) for typed, meant in pairs]


def matches(word: str, rules: Iterable[Rule], extra: float = 0.0) -> list[Edit]:
    return [Edit(cost + extra, *found.span(), text) for typed, text, cost in rules for found in typed.finditer(word)]


def mistakes(word: str) -> list[Edit]:
    """Whoever typed one Polish letter is less likely to have left out another."""
    diacritics = matches(word, DIACRITICS, 1.2 if POLISH_LETTER.search(word) else 0.3)
    slips = (edit._replace(cost=edit.cost + 1) if edit.start == 0 else edit for edit in _slips(word))
    return [*diacritics, *matches(word, _SOUNDS), *slips]


def _slips(word: str) -> Iterator[Edit]:
    for at in range(len(word) + 1):
        before, own, after = word[at - 1 : at], word[at : at + 1], word[at + 1 : at + 2]
        for letter in _LETTERS:
            rare = 0.8 * (letter in "ąćęńóśźżfh")
            yield Edit(3.6 if letter == before else 4.6 + rare, at, at, letter)
            if own and letter != own:
                alike = (own, letter) in _NEIGHBOURS or {own, letter} <= set("aeiouy")
                yield Edit((5.2 if alike else 6.4) + rare, at, at + 1, letter)
        if own:
            beside = (own, before) in _NEIGHBOURS or (own, after) in _NEIGHBOURS
            yield Edit(3.2 if own == before else 4.8 if beside else 5.4, at, at + 1, "")
        if after and after != own:
            yield Edit(4.2, at, at + 2, after + own)


def one_slip_away(word: str) -> list[str]:
    """The texts that one slip makes of a word: letters swapped, then a letter too many, then a wrong or missing one."""

    def order(slip: Edit) -> tuple[int, ...]:
        if len(slip.text) == 2:
            return 0, slip.start
        if not slip.text:
            return 1, slip.start
        return 2, _LIKELIEST_FIRST.index(slip.text), slip.start, slip.start == slip.end

    return [word[: slip.start] + slip.text + word[slip.end :] for slip in sorted(_slips(word), key=order)]
