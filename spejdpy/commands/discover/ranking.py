"""Keeping the phrases that are whole, and ranking them by C-value."""

from collections import Counter
from collections.abc import Iterator
from math import log2
from typing import NamedTuple

from spejdpy.commands.discover.base_forms import Words, nominatives
from spejdpy.commands.discover.counting import GENITIVE, KINDS, OTHER_COMPLEMENT, OWN_ADJECTIVE, Counts, Stretch
from spejdpy.commands.discover.merging import MergedPhrase, merged
from spejdpy.morphology.analyser import Morphology
from spejdpy.phrases.readings import NOUN, classes

MOSTLY = 0.75
OFTEN = 0.6
LEAST_FREE = 0.125
COHESION = 0.5
ENOUGH_TO_JUDGE = 3


class TermCandidate(NamedTuple):
    base: str
    score: float
    frequency: int
    forms: list[str]
    example: str


def ranked_candidates(
    counts: Counts, min_count: int, reference: Counts, morphology: Morphology
) -> Iterator[TermCandidate]:
    for score, phrase in ranked(counts, min_count, reference):
        yield TermCandidate(phrase.base_form(), score, phrase.count, phrase.forms(), phrase.members[0][1].example)


def ranked(counts: Counts, min_count: int, reference: Counts | None = None) -> list[tuple[float, MergedPhrase]]:
    phrases = merged(counts, min_count)
    frequent = [own for own in dict.fromkeys(phrases.values()) if own.count >= min_count and len(own.key) > 1]
    kept = [own for own in frequent if not _needs_more(own) and _is_cohesive(own, phrases)]
    # The commonest longer phrase, and not the mean of all: one-off extensions would hide a fragment.
    nested: dict[MergedPhrase, int] = {}
    for outer in kept:
        inside: Counter[MergedPhrase] = Counter()
        for _, seen in outer.members:
            inside.update({phrases[shape]: seen.count for shape in seen.inner.values() if shape in phrases})
        nested |= {inner: max(count, nested.get(inner, 0)) for inner, count in inside.items() if inner is not outer}
    usual = _rates(reference) if reference else {}
    scored = []
    for own in kept:
        words = len(own.key) - len(own.members[0][0].links)
        excess = 1 - usual.get(own.key, 0) / (own.count / counts.tokens)
        if (free := own.count - nested.get(own, 0)) > LEAST_FREE * own.count and excess > 1e-9:
            scored.append((log2(words) * free * excess * own.contexts / own.count, own))
    return sorted(scored, key=lambda item: (-item[0], item[1].key))


def _needs_more(phrase: MergedPhrase) -> bool:
    """Whether it mostly stands before a complement, or after the one preposition that makes it a formula."""
    shape, first = phrase.members[0]
    after = Counter(own.after for own in phrase.occurrences)
    most = MOSTLY * phrase.count
    if first.ends_in_participle and phrase.count - after[""] >= most:
        return True
    if phrase.count < ENOUGH_TO_JUDGE:
        return False
    before = Counter(own.before for own in phrase.occurrences)
    if max(_prepositions(before)) >= most and (len(phrase.members) == 1 or after[GENITIVE] >= most):
        return True
    last = classes(first.forms[-1])
    if after[OWN_ADJECTIVE] >= most:
        return True
    if shape.head == len(shape.words) - 1:
        return "ger" in last and after[GENITIVE] >= most
    if last & NOUN:
        return max(after[GENITIVE], *_prepositions(after)) >= most
    # A second adjective, as in "sąd rejestrowy właściwy", may take any preposition.
    if shape.agreeing - shape.head > 2:
        return sum(_prepositions(after)) + after[OTHER_COMPLEMENT] >= OFTEN * phrase.count
    return max(_prepositions(after)) >= most


def _prepositions(neighbours: Counter[str]) -> list[int]:
    return [0, *(count for word, count in neighbours.items() if word and word not in KINDS)]


def _is_cohesive(phrase: MergedPhrase, phrases: dict[Stretch, MergedPhrase]) -> bool:
    """A preposition or conjunction belongs to a term only if one side of it seldom occurs without the other."""
    shape, seen = phrase.members[0]
    for link in shape.links:
        sides = [seen.inner.get(span) for span in ((0, link), (link + 1, len(shape.words)))]
        rarer = min((phrases[side].count for side in sides if side and side in phrases), default=0)
        if phrase.count < COHESION * rarer or phrase.contexts < ENOUGH_TO_JUDGE:
            return False
    return True


def _rates(reference: Counts) -> dict[Words, float]:
    rates: dict[Words, float] = {}
    for shape, seen in reference.shapes.items():
        for key in nominatives(shape, seen, "sg"):
            rates[key] = rates.get(key, 0) + seen.count / reference.tokens
    return rates
