"""Weighing the readings that make a word a term against those that make it another word."""

from collections.abc import Callable
from typing import NamedTuple

from spejdpy.core.bits import bit_numbers
from spejdpy.core.model import Form
from spejdpy.language.morphology import Morphology
from spejdpy.polish.data import FOLDER
from spejdpy.polish.words.priors import DEVERBAL_ENDINGS, RARE_STYLE, weight_of
from spejdpy.tags.features import UNKNOWN_TAG, pos_of

CONTEXTS = FOLDER / "homographs.sr"
LISTED_WORD = 10_000
"""A word that a glossary lists is taken to occur at least so often in a billion words of its user's texts."""
WORTH_A_LOOK = 0.3
"""Rival readings that weigh less than this, against the term's, are ignored whatever the context."""
OVERWHELMING = 50
"""Those that weigh this much more win, unless the context rules them out."""
NEGLIGIBLE = 0.02
"""The rules do not see a neighbour's readings of a lexeme that has less than this part of its weight."""
_NOMINAL = ("subst", "depr", "adj")


class Contest(NamedTuple):
    """The readings of one word that make it a term, those that make it another word, and the weight of each."""

    own: int
    rivals: int
    weights: list[float]

    def weight(self, readings: int) -> float:
        return sum(weight for index, weight in enumerate(self.weights) if readings >> index & 1)


def _weights(form: Form, morphology: Morphology, least: Callable[[int], float] = lambda _: 0) -> list[float]:
    rare = morphology.whole(form.orth).rare
    return [
        weight_of(base, tag, least(index)) * (RARE_STYLE if (base, tag) in rare else 1)
        for index, (base, tag) in enumerate(form.readings)
    ]


def contest_for(form: Form, own: int, morphology: Morphology) -> Contest | None:
    """The contest between a word's `own` readings and the others; None if no other word is likely enough to matter."""
    ours = [form.readings[index] for index in bit_numbers(own & form.live)]
    others = [index for index in bit_numbers(form.live & ~own) if not _is_same_word(form.readings[index], ours)]
    if not others:
        return None
    weights = _weights(form, morphology, lambda index: LISTED_WORD * (own >> index & 1))
    contest = Contest(own, sum(1 << index for index in others), weights)
    return contest if contest.weight(contest.rivals) > WORTH_A_LOOK * contest.weight(own) else None


def without_negligible_readings(form: Form, morphology: Morphology) -> Form:
    weights = _weights(form, morphology)
    lexemes = [(base, pos_of(tag)) for base, tag in form.readings]
    totals = dict.fromkeys(lexemes, 0.0)
    for lexeme, weight in zip(lexemes, weights, strict=True):
        totals[lexeme] += weight
    least = NEGLIGIBLE * sum(weights)
    return form.with_live(sum(1 << index for index in bit_numbers(form.live) if totals[lexemes[index]] >= least))


def _is_same_word(reading: tuple[str, str], ours: list[tuple[str, str]]) -> bool:
    """Whether a reading is the term's own word in another class: a noun as an adjective, a gerund as a noun."""
    base, pos = reading[0].lower(), pos_of(reading[1])
    if pos not in _NOMINAL:
        return pos == UNKNOWN_TAG
    for our_base, our_tag in ours:
        our_pos = pos_of(our_tag)
        is_its_adjective = "adj" in (pos, our_pos) and base[:-1] == our_base.lower()[:-1]
        if our_pos in _NOMINAL and (base == our_base.lower() or is_its_adjective):
            return True
        if base.endswith(DEVERBAL_ENDINGS.get(our_pos, ())):
            return True
    return False
