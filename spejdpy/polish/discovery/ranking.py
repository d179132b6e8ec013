"""Keeping the phrases that are whole, and ranking them by C-value."""

from collections import Counter
from collections.abc import Iterator
from math import log2
from typing import NamedTuple

from spejdpy.polish.data import table
from spejdpy.polish.discovery.association import Association
from spejdpy.polish.discovery.base_forms import BaseForms
from spejdpy.polish.discovery.counting import (
    ATTACHED_ADJECTIVE,
    GENITIVE,
    NO_NEIGHBOUR,
    NOT_PREPOSITIONS,
    OTHER_COMPLEMENT,
    Counts,
    Stretch,
    Wording,
    is_label,
)
from spejdpy.polish.discovery.merging import MergedPhrase, merged
from spejdpy.polish.phrases.words import PolishWords
from spejdpy.polish.words.readings import NOUN, classes

# Parts of a phrase's occurrences: that make a neighbour usual, and that must stand outside any longer phrase.
_MOSTLY = 0.75
_OFTEN = 0.6
_LEAST_FREE = 0.125
_COHESION = 0.5
"""A phrase with a link must account for this part of the occurrences of the rarer of the link's two sides."""
_KINDS = table("lexemes")["nouns"]["numbered"]
_ENOUGH_TO_JUDGE = 3
_LEAST_EXCESS = 1e-9
"""Above zero only by a rounding error."""


class TermCandidate(NamedTuple):
    """A phrase that may be a term, as `discover` lists it."""

    base: str
    score: float
    frequency: int
    forms: list[str]
    example: str
    log_likelihood: float


def ranked_candidates(counts: Counts, min_count: int, reference: Counts, words: PolishWords) -> Iterator[TermCandidate]:
    """The phrases of several words, the best first. What is as common in `reference` is left out."""
    base_forms = BaseForms(words)
    phrase_of = merged(counts, min_count, base_forms)
    phrases = dict.fromkeys(phrase_of.values())
    frequent = [phrase for phrase in phrases if phrase.count >= min_count and len(phrase.key) > 1]
    whole = [phrase for phrase in frequent if not _is_fragment(phrase) and _is_cohesive(phrase, phrase_of)]
    scores = _scores(whole, _nested_counts(whole, phrase_of), _rates(reference, base_forms), counts.tokens)
    association = Association(counts)
    for phrase in sorted(scores, key=lambda phrase: (-scores[phrase], phrase.key)):
        base, example = phrase.base_form(base_forms), phrase.commonest.sightings.example
        yield TermCandidate(base, scores[phrase], phrase.count, phrase.forms(), example, association.of(phrase))


def _scores(
    phrases: list[MergedPhrase], nested: dict[MergedPhrase, int], reference_rates: dict[Wording, float], tokens: int
) -> dict[MergedPhrase, float]:
    """The C-value of each phrase that stands alone often enough, discounted for the reference and for copied text."""
    scores = {}
    for phrase in phrases:
        content_words = len(phrase.key) - len(phrase.commonest.stretch.links)
        free = phrase.count - nested.get(phrase, 0)
        excess = 1 - reference_rates.get(phrase.key, 0) / (phrase.count / tokens)
        if free > _LEAST_FREE * phrase.count and excess > _LEAST_EXCESS:
            scores[phrase] = log2(content_words) * free * excess * phrase.contexts / phrase.count
    return scores


def _nested_counts(phrases: list[MergedPhrase], phrase_of: dict[Stretch, MergedPhrase]) -> dict[MergedPhrase, int]:
    """How often each phrase occurs inside the commonest longer one.

    C-value takes the mean of all longer phrases, but then one-off extensions would hide a fragment.
    """
    nested: dict[MergedPhrase, int] = {}
    for outer in phrases:
        inside: Counter[MergedPhrase] = Counter()
        for _, sightings in outer.members:
            for inner in {phrase_of[stretch] for stretch in sightings.inner.values() if stretch in phrase_of}:
                inside[inner] += sightings.count
        for inner, count in inside.items():
            if inner is not outer:
                nested[inner] = max(count, nested.get(inner, 0))
    return nested


def _rates(reference: Counts, base_forms: BaseForms) -> dict[Wording, float]:
    """The occurrences per token of each base form that a stretch may have."""
    rates: dict[Wording, float] = {}
    for stretch, sightings in reference.stretches.items():
        for key in base_forms.of(stretch, sightings, "sg"):
            rates[key] = rates.get(key, 0) + sightings.count / reference.tokens
    return rates


def _is_fragment(phrase: MergedPhrase) -> bool:
    """Whether a phrase's usual neighbours show that it is only a part of something."""
    after = Counter(occurrence.after for occurrence in phrase.occurrences)
    followed = phrase.count - after[NO_NEIGHBOUR]
    if phrase.commonest.sightings.ends_in_participle and followed >= _MOSTLY * phrase.count:
        return True
    if _is_bare_kind(phrase):
        return True
    if phrase.count < _ENOUGH_TO_JUDGE:
        return False
    return _is_formula(phrase, after) or _lacks_complement(phrase, after)


def _is_bare_kind(phrase: MergedPhrase) -> bool:
    """Whether the phrase numbers a type or a part without saying of what: `typ 2`, `dział V`."""
    stretch, sightings = phrase.commonest
    return len(stretch.words) == 2 and is_label(sightings.forms[-1]) and phrase.head_reading.base in _KINDS


def _is_formula(phrase: MergedPhrase, after: Counter[str]) -> bool:
    """Whether a phrase mostly follows one preposition, and then has only one form or leads on to a genitive."""
    most = _MOSTLY * phrase.count
    before = Counter(occurrence.before for occurrence in phrase.occurrences)
    if max(_preposition_counts(before), default=0) < most:
        return False
    return len(phrase.members) == 1 or after[GENITIVE] >= most


def _lacks_complement(phrase: MergedPhrase, after: Counter[str]) -> bool:
    """Whether a phrase mostly stands before something that its last word calls for."""
    most = _MOSTLY * phrase.count
    if after[ATTACHED_ADJECTIVE] >= most:
        return True
    stretch, sightings = phrase.commonest
    last_classes = classes(sightings.forms[-1])
    if stretch.head == len(stretch.words) - 1:
        return "ger" in last_classes and after[GENITIVE] >= most
    prepositions = _preposition_counts(after)
    takes_one_preposition = max(prepositions, default=0) >= most
    if last_classes & NOUN:
        return takes_one_preposition or after[GENITIVE] >= most
    # A second adjective, as in "sąd rejestrowy właściwy", may take any preposition.
    modifiers_after_head = stretch.agreeing - stretch.head - 1
    if modifiers_after_head > 1:
        return sum(prepositions) + after[OTHER_COMPLEMENT] >= _OFTEN * phrase.count
    return takes_one_preposition


def _preposition_counts(neighbours: Counter[str]) -> list[int]:
    return [count for neighbour, count in neighbours.items() if neighbour not in NOT_PREPOSITIONS]


def _is_cohesive(phrase: MergedPhrase, phrase_of: dict[Stretch, MergedPhrase]) -> bool:
    """Whether each preposition or conjunction belongs to it: one side must seldom occur without the other."""
    stretch, sightings = phrase.commonest
    for link in stretch.links:
        inner = sightings.inner
        sides = inner.get((0, link)), inner.get((link + 1, len(stretch.words)))
        rarer = min((phrase_of[side].count for side in sides if side and side in phrase_of), default=0)
        if phrase.count < _COHESION * rarer or phrase.contexts < _ENOUGH_TO_JUDGE:
            return False
    return True
