"""Weighing the senses that make a word a glossary's entry against those that make it another word."""

from collections.abc import Sequence
from math import exp, log
from typing import NamedTuple

from spejdpy.core.model import Reading
from spejdpy.language.morphology import PLACE
from spejdpy.polish.context.model import ContextModel, Spot
from spejdpy.polish.context.neighbours import normalised
from spejdpy.polish.context.senses import ADJECTIVE, COMMON, NOUN, OTHER_NAME, PERSONAL, WordSense
from spejdpy.polish.context.vicinity import CAPITAL, IDLE_CAPITAL, LONE_CAPITAL, NO_CAPITAL
from spejdpy.polish.words.priors import frequency_of, slot_of
from spejdpy.tags.features import UNKNOWN_TAG

LISTED, THRESHOLD = "a listed word", "the least probability of a hit"
"""The lines of the weights' file that have the filter's settings, for each kind of entry."""
_KINDS_AGAINST = {COMMON: (COMMON, PLACE, OTHER_NAME), OTHER_NAME: (COMMON,), PLACE: (COMMON, *PERSONAL)}
"""The senses that tell against each kind of entry. Only a list of places is known to hold no people."""
_HOPELESS_ODDS = 0.002
"""No context is asked to overcome such odds."""
_ONLY_PLURAL = "pt"
_REASONS = 2
_LEAST_REASON = 0.5


class Claim(NamedTuple):
    """An entry that a word may stand for, by these `readings`. Its `kind` is `PLACE`, `OTHER_NAME` or `COMMON`."""

    lemma: str
    readings: tuple[Reading, ...]
    kind: str = COMMON


class Odds(NamedTuple):
    """A claim's `share` of all the senses' probability, and its `support` among those for it and against it."""

    share: float
    support: float
    stands: bool


class Defeat(NamedTuple):
    """The sense that a word likelier has, and the cues that speak most for it."""

    sense: WordSense
    reasons: list[str]


class Dispute:
    """The claims to one spelling, and its other senses.

    Attributes:
        senses: The dictionary's, and those that only a claim has.
        own: For each claim, the numbers of the senses that are its readings or the same word.
        against: Those that make it another word.
        is_open: Whether the context can matter.
    """

    def __init__(self, model: ContextModel, word: str, claims: Sequence[Claim]) -> None:
        self._model, self.word, self._claims = model, word, claims
        self.senses = list(model.senses[word])
        claimed = [self._claimed(claim) for claim in claims]
        self.own = [self._with_same_words(claim, own) for claim, own in zip(claims, claimed, strict=True)]
        self.against = [self._against(claim, own) for claim, own in zip(claims, self.own, strict=True)]
        listed = {number: claim.kind for claim, own in zip(claims, claimed, strict=True) for number in own}
        self._boosts = [0.0] * len(self.senses)
        self.is_open = len(claims) > 1 or any(self.against)
        if self.is_open:
            for number, kind in listed.items():
                self._boosts[number] = _boost(self.senses[number], word, model.weights[LISTED].get(setting(kind), 0))
            self.is_open = len(claims) > 1 or self._has_serious_rival()

    def _claimed(self, claim: Claim) -> list[int]:
        """The senses that are the claim's readings, which are added if the dictionary lacks them."""
        numbers = []
        for base, tag in claim.readings:
            wanted = WordSense(claim.lemma if claim.kind else base, tag, claim.kind)
            found = [number for number, sense in enumerate(self.senses) if _is_claimed(sense, wanted)]
            if not found and tag != UNKNOWN_TAG:
                found = [len(self.senses)]
                self.senses.append(wanted)
            numbers += found
        return sorted(set(numbers))

    def _with_same_words(self, claim: Claim, own: list[int]) -> list[int]:
        if claim.kind == PLACE:
            return own
        ours = [self.senses[number] for number in own]
        same = {sense.lexeme for sense in self.senses if any(_is_same_word(sense, other) for other in ours)}
        return [number for number, sense in enumerate(self.senses) if number in own or sense.lexeme in same]

    def _against(self, claim: Claim, own: list[int]) -> list[int]:
        kinds = _KINDS_AGAINST[claim.kind]
        return [number for number, sense in enumerate(self.senses) if own and number not in own and sense.kind in kinds]

    def _has_serious_rival(self) -> bool:
        for capital in (IDLE_CAPITAL, CAPITAL, LONE_CAPITAL) if self.word[0].isupper() else (NO_CAPITAL,):
            shares = self._shares(self._model.priors(self.word, capital, self.senses))
            if _support(shares, self.own[0], self.against[0]) < 1 - _HOPELESS_ODDS:
                return True
        return False

    def _shares(self, scores: list[float]) -> list[float]:
        return list(map(exp, normalised([score + more for score, more in zip(scores, self._boosts, strict=True)])))

    def _against_at(self, spot: Spot, claim: int) -> list[int]:
        """A word with a lone capital is a name, however common its homograph. Only what it names is in doubt."""
        if self._claims[claim].kind and spot.vicinity.capital == LONE_CAPITAL:
            return [number for number in self.against[claim] if self.senses[number].kind]
        return self.against[claim]

    def _shares_at(self, spot: Spot) -> list[float]:
        return self._shares(self._model.scores(spot, self.senses))

    def odds(self, spot: Spot) -> list[Odds]:
        """How each claim fares at a spot."""
        shares, least = self._shares_at(spot), self._model.weights[THRESHOLD]
        found = []
        for number, claim in enumerate(self._claims):
            support = _support(shares, self.own[number], self._against_at(spot, number))
            share = sum([shares[sense] for sense in self.own[number]])
            found.append(Odds(share, support, support >= least.get(setting(claim.kind), 0)))
        return found

    def defeat(self, spot: Spot, claim: int) -> Defeat:
        """Why a claim does not stand."""
        shares = self._shares_at(spot)
        winner, loser = (max(side, key=shares.__getitem__) for side in (self._against_at(spot, claim), self.own[claim]))
        pro, contra = (self._model.evidence(spot, self.senses[number]) for number in (winner, loser))
        leads = {cue: pro.get(cue, 0.0) - contra.get(cue, 0.0) for cue in pro | contra}
        first, *others = sorted(leads, key=lambda cue: -leads[cue])[:_REASONS]
        return Defeat(self.senses[winner], [first, *(cue for cue in others if leads[cue] > _LEAST_REASON)])


def _support(shares: list[float], own: list[int], against: list[int]) -> float:
    pro, contra = (sum([shares[number] for number in side]) for side in (own, against))
    return pro / (pro + contra) if contra else 1.0


def setting(kind: str) -> str:
    """The name under which the weights' file has a setting for this kind of entry."""
    return kind or "common"


def _boost(sense: WordSense, word: str, occurrences: float) -> float:
    """What a sense's score gains if its lexeme has so many more `occurrences` in a billion words."""
    usual = frequency_of(sense.lemma, slot_of(sense.tag).kind, capitalised=word[0].isupper()).occurrences
    return log(1 + occurrences / usual)


def _is_claimed(sense: WordSense, wanted: WordSense) -> bool:
    """Whether a sense is the wanted one, whose tag may be of another tagset."""
    if wanted.kind == PLACE:
        return sense.kind == PLACE and sense.lemma.lower() == wanted.lemma.lower()
    is_alike = sense.lemma == wanted.lemma and sense.shape.word_class == wanted.shape.word_class
    return is_alike and sense.shape.case == wanted.shape.case


def _is_same_word(sense: WordSense, ours: WordSense) -> bool:
    """Whether a sense is the entry's word after all: with a capital, a noun as an adjective, a plural listed apart."""
    shape, our_shape = sense.shape, ours.shape
    if not {shape.word_class, our_shape.word_class} <= {NOUN, ADJECTIVE}:
        return sense.lemma == ours.lemma and shape.word_class == our_shape.word_class
    is_in_another_class = shape.pos != our_shape.pos and shape.keys.get("head") == our_shape.keys.get("head")
    fields, our_fields = sense.tag.split(":"), ours.tag.split(":")
    is_its_plural = _ONLY_PLURAL in (*fields, *our_fields) and fields[:3] == our_fields[:3]
    return is_in_another_class or is_its_plural or sense.lemma.lower() == ours.lemma.lower()
