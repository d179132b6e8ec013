"""A word's readings, gathered by lexeme, each with how likely it is."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cache, cached_property
from math import log10

from msgspec import Struct

from spejdpy.language.morphology import GIVEN_NAME, PLACE, SURNAME, Segment
from spejdpy.polish.data import table
from spejdpy.polish.phrases.analysis.agreement import (
    GENITIVE,
    NOMINATIVE,
    PLURAL,
    SINGULAR,
    Mask,
    bit_of,
    bits,
    having,
    values_of,
)
from spejdpy.polish.phrases.analysis.word_lists import weights
from spejdpy.polish.words.priors import RARE_STYLE, is_english, weight_of
from spejdpy.tags.features import CASES, MODIFIERS, NOUNS, Features, features, pos_of

PERSONAL_NAMES = frozenset({SURNAME, GIVEN_NAME, *table("morfeusz")["other_personal_names"]})
_WOMEN_PER_MAN = 0.2
_NAME_WITH_CAPITAL = 30
"""The frequencies ignore capitals, so a name that is written with one is so many times likelier than they say."""


class Sense(Struct, frozen=True, eq=False, dict=True):
    """One lexeme that a word may be a form of.

    Attributes:
        tag: What all its readings share: the part of speech and, where it has them, degree, aspect and negation.
        shares: For each agreement bit, the part of the word's occurrences that it has. The key is 0 without agreement.
        bonus: What it scores beside its frequency.
        kinds: The kinds of name that it is.
        declines: False for a noun with one spelling in every case.
        counts: It is a numeral in a form that puts its noun in the genitive.
        is_fixed: It is an abbreviation or a number in digits, which stands for any form and stays as written.
        favoured: The numbers and the cases that a tagger gave it.
    """

    lemma: str
    tag: Features
    mask: Mask
    shares: dict[Mask, float]
    bonus: float = 0
    kinds: frozenset[str] = frozenset()
    declines: bool = True
    counts: bool = False
    is_fixed: bool = False
    is_guessed: bool = False
    favoured: tuple[Mask, ...] = ()

    @cached_property
    def _scores(self) -> dict[Mask, float]:
        return {}

    @cached_property
    def _likeliest_tags(self) -> dict[Mask, Features]:
        return {}

    @property
    def is_noun(self) -> bool:
        return self.tag.pos in NOUNS

    @property
    def is_modifier(self) -> bool:
        return self.tag.pos in MODIFIERS

    @property
    def is_personal_name(self) -> bool:
        return not self.kinds.isdisjoint(PERSONAL_NAMES)

    def score(self, mask: Mask = -1) -> float:
        """How likely the word is to be this lexeme, in one of these combinations."""
        if (score := self._scores.get(mask)) is None:
            score = self._scores[mask] = self._score(mask)
        return score

    def _score(self, mask: Mask) -> float:
        share = sum(share for bit, share in self.shares.items() if bit & mask or not bit)
        rarity = -weights.PER_TENFOLD_RARER * log10(share) if share else weights.RAREST
        is_plural_name = self.is_personal_name and not mask & self.mask & SINGULAR
        is_place = PLACE in self.kinds and mask & self.mask & SINGULAR & GENITIVE
        missed = sum(not favoured & mask & self.mask for favoured in self.favoured)
        penalties = weights.PERSONAL_NAME_IN_PLURAL * is_plural_name - weights.PER_TAGGERS_VALUE * missed
        return self.bonus + max(rarity, weights.RAREST_PLACE if is_place else weights.RAREST) + penalties

    def modifier_score(self) -> float:
        """Its score as a modifier that agrees, which depends less on its frequency."""
        return self.bonus + (self.score() - self.bonus) * weights.RARITY_OF_A_MODIFIER

    def likeliest(self, mask: Mask) -> Features:
        """Its likeliest full tag among these combinations."""
        if (tag := self._likeliest_tags.get(mask)) is None:
            tag = self._likeliest_tags[mask] = self._likeliest(mask)
        return tag

    def _likeliest(self, mask: Mask) -> Features:
        if not self.mask & mask:
            return self.tag
        number, case, gender = values_of(max(bits(self.mask & mask), key=lambda bit: self.shares.get(bit, 0)))
        return self.tag._replace(number=number, case=case, gender=gender)


@cache
def lexeme_of(tag: Features) -> Features:
    """The tag without what changes from form to form. A preposition keeps the case that it governs."""
    if tag.pos == "prep":
        return tag
    return tag._replace(number="", case="", gender=tag.gender if tag.pos in NOUNS else "")


def senses_of(segment: Segment) -> list[Sense]:
    """The senses of a word that the dictionary has."""
    by_lexeme: dict[tuple[str, Features, bool], dict[Mask, float]] = defaultdict(dict)
    for base, written in segment.readings:
        tag = features(written)
        if tag.pos == "depr" and any(pos_of(other) == "subst" for _, other in segment.readings):
            continue
        weight = weight_of(base, written) * (RARE_STYLE if (base, written) in segment.rare else 1)
        shares = by_lexeme[base, lexeme_of(tag), tag.pos == "num" and ":rec" in written]
        shares[bit_of(tag)] = shares.get(bit_of(tag), 0) + weight
    _discount_womens_titles(by_lexeme)
    ordinary = sum(sum(shares.values()) for (base, _, _), shares in by_lexeme.items() if not base[0].isupper())
    of_names = sum(sum(shares.values()) for (base, _, _), shares in by_lexeme.items() if base[0].isupper())
    total = ordinary or of_names
    senses = []
    for (base, lexeme, counts), shares in by_lexeme.items():
        mask = sum(shares)
        kinds = frozenset(kind for name, kind in segment.names if name == base and base[0].isupper())
        declines = _declines(base, mask)
        if kinds & PERSONAL_NAMES == {SURNAME} and lexeme.gender == "f" and not declines and len(by_lexeme) > 1:
            continue  # Every surname is also a woman's, which does not decline and so would agree with anything.
        if lexeme.pos == "subst" and not declines and any(tag.pos == "prep" for _, tag, _ in by_lexeme):
            continue  # The note "do".
        scale = 1 / total
        if ordinary and base[0].isupper():
            scale = min(_NAME_WITH_CAPITAL / total, 1 / of_names)
        bonus = weights.NAME_WITHOUT_CAPITAL * (base[0].isupper() and segment.orth.islower())
        bonus += weights.ENGLISH_WORD_AS_A_FORM * (base.lower() != segment.orth.lower() and is_english(segment.orth))
        relative = {bit: share * scale for bit, share in shares.items()}
        senses.append(Sense(base, lexeme, mask, relative, bonus, kinds, declines, counts))
    return senses


def _discount_womens_titles(by_lexeme: dict[tuple[str, Features, bool], dict[Mask, float]]) -> None:
    """`dyrektor` is a man far more often than a woman, which a count of spellings cannot show."""
    men = {base: sum(shares.values()) for (base, tag, _), shares in by_lexeme.items() if tag.gender == "m1"}
    for (base, tag, _), shares in by_lexeme.items():
        if tag.gender == "f" and base in men and not _declines(base, sum(shares)):
            shares.update(dict.fromkeys(shares, men[base] * _WOMEN_PER_MAN / len(shares)))


def _declines(lemma: str, mask: Mask) -> bool:
    """A noun in -um has one form for the whole singular, and still declines: `centrum`, `centrów`."""
    return lemma.endswith("um") or not all(mask & having(case) for case in CASES)


def sense_in(lemma: str, tags: Iterable[Features], bonus: float, kinds: Iterable[str] = ()) -> Sense:
    """A guessed sense with these tags of one lexeme."""
    tags = list(tags)
    mask = sum({bit_of(tag) for tag in tags})
    shares = {bit: 1.0 if bit & NOMINATIVE or not bit & PLURAL else 0.3 for bit in bits(mask)}
    total = max(1.0, sum(shares.values()))
    relative = {bit: share / total for bit, share in shares.items()}
    return Sense(lemma, lexeme_of(tags[0]), mask, relative, bonus, frozenset(kinds), is_guessed=True)


def fixed_sense(lemma: str, lexeme: Features, mask: Mask, bonus: float = 0, *, counts: bool = False) -> Sense:
    """The sense of an abbreviation or a number, which is equally likely in each of these combinations."""
    return Sense(lemma, lexeme, mask, {0: 1.0}, bonus, counts=counts, is_fixed=True)
