"""Hypothetical lemmas ranked by a fixed point, after Sagot's method.

Lemmas compete for each word. Their shares give the frequencies of tags and of endings, these give each hypothesis
a score, and the scores give new shares.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from math import exp, log1p
from typing import NamedTuple

from spejdpy.commands.morphology.acquisition.evidence import WordEvidence
from spejdpy.core.model import Reading
from spejdpy.morphology.description import polish
from spejdpy.morphology.user_dictionary import UserWord
from spejdpy.tags.features import Features, all_features

ROUNDS = 8
CLASSES = 12
SETTLED = 0.01
# Scores are sums of logarithms. These are the worth of one more distinct form and the weights of other evidence.
FORM, MISSING, CONTEXT, ENDING, VARIANT, CITED, DERIVED = 3.0, 1.5, 6.0, 0.4, 0.7, 1.0, 0.5
_ACCEPTED, _HOPELESS = 100.0, 5.0
# Where the frequencies of cases start, which matters in a short text.
_CASES = {"nom": 5, "gen": 6, "dat": 0.5, "acc": 3, "inst": 1.5, "loc": 2.5, "voc": 0.05}
# Participles, gerunds and comparatives inflect as lemmas do, but belong to another word.
_DERIVED = {"adj": re.compile(r"(?:ąc|[ao]n|[ęy]t|[^wr]sz)y$"), "n": re.compile(r"(?:[ae]n|[ęy]c)ie$")}


class LemmaCandidate(NamedTuple):
    """`kinds` are its possible classes, the best first, and `words` the attested forms, the commonest first."""

    lemma: str
    kinds: list[str]
    score: float
    words: list[str]


@dataclass(slots=True)
class _Hypothesis:
    lemma: str
    kind: str
    group: str
    tags: dict[str, list[Features]] = field(default_factory=dict)
    slots: frozenset[tuple[str, ...]] = frozenset()
    fixed: float = 0.0
    score: float = 0.0


def rank(
    words: Mapping[str, WordEvidence], entries: Sequence[UserWord] = (), known: Iterable[Reading] = ()
) -> list[LemmaCandidate]:
    """The best first. `known` readings of the text's other words show which endings are usual."""
    lemmas = _hypotheses(words, entries)
    usual = _endings({(base, _group(all_features(tag)[0])): 1.0 for base, tag in known if _is_described(tag)})
    shares = {lemma: {word: 1.0 for own in rivals for word in own.tags} for lemma, rivals in lemmas.items()}
    tags, endings = _tag_frequencies([], {}), usual
    for _ in range(ROUNDS):
        for lemma, rivals in lemmas.items():
            for own in rivals:
                own.score = _score(own, words, shares[lemma], tags, endings)
            rivals[:] = sorted(rivals, key=lambda own: -own.score)[:CLASSES]
        previous, shares = shares, _shares(lemmas)
        lemmas = {lemma: lemmas[lemma] for lemma in shares}
        best = [rivals[0] for rivals in lemmas.values()]
        tags = _tag_frequencies(best, shares)
        endings = _endings({(own.lemma, own.group): max(0, sum(shares[own.lemma].values()) - 1) / 4 for own in best})
        endings.update(usual)
        moved = sum(abs(share - previous[lemma][word]) for lemma in shares for word, share in shares[lemma].items())
        if moved <= SETTLED * len(words):
            break
    found = [_candidate(rivals, words) for rivals in lemmas.values()]
    return sorted(found, key=lambda own: (-own.score, own.lemma))


def _is_described(tag: str) -> bool:
    return tag.startswith(("subst:", "adj:"))


def _group(tag: Features) -> str:
    return "adj" if tag.pos == "adj" else tag.gender


def _hypotheses(words: Mapping[str, WordEvidence], entries: Sequence[UserWord]) -> dict[str, list[_Hypothesis]]:
    decided = {(entry.lemma.lower(), entry.kind): entry.accepted for entry in entries if entry.kind or not entry.forms}
    found: dict[tuple[str, str], list[tuple[str, str]]] = defaultdict(list)
    description = polish()
    for word in words:
        for lemma, kind, tag in description.lemmatise(word):
            if _is_described(tag) and decided.get((lemma, kind), decided.get((lemma, ""), True)):
                found[lemma, kind].append((word, tag))
    # Most hypotheses explain far fewer forms than a rival does, and need no closer look.
    most: dict[str, int] = defaultdict(int)
    for attested in map(dict, found.values()):
        for word in attested:
            most[word] = max(most[word], len(attested))
    lemmas = defaultdict(list)
    for key, forms in found.items():
        attested = dict(forms)
        if key in decided or any(2 * len(attested) > most[word] for word in attested):
            own = _Hypothesis(*key, _group(all_features(forms[0][1])[0]))
            for word, tag in forms:
                own.tags.setdefault(word, []).extend(all_features(tag))
            own.slots = frozenset(_slot(all_features(tag)[0]) for _, tag in forms)
            own.fixed = _ACCEPTED if key in decided else _context(own, words) - VARIANT * own.kind.count("+")
            own.fixed += CITED * (own.lemma in attested)
            # A noun that inflects as an adjective has fewer forms to miss, and would take a rare adjective's.
            own.fixed -= 2 * FORM * (own.group != "adj" and "adj" in own.kind)
            lemmas[own.lemma].append(own)
    return lemmas


def _context(own: _Hypothesis, words: Mapping[str, WordEvidence]) -> float:
    """Against a hypothesis: forms after prepositions that govern other cases, or never after any, as verbs are."""
    score, expected, seen = 0.0, 0, 0
    for text, tags in own.tags.items():
        word, cases = words[text], {tag.case for tag in tags}
        governed = word.governed.total()
        if governed:
            wrong = sum(count for allowed, count in word.governed.items() if not allowed & cases)
            score -= CONTEXT * wrong / (governed + 1)
        seen += governed
        expected += word.count
    return score - (0 if seen or own.group == "adj" else log1p(expected / 5))


def _score(
    own: _Hypothesis,
    words: Mapping[str, WordEvidence],
    shares: Mapping[str, float],
    tags: Mapping[tuple[str, ...], float],
    endings: Counter[tuple[str, str]],
) -> float:
    occurrences = sum(words[word].count * shares[word] for word in own.tags)
    missing = max(0.0, 1 - sum(tags.get(slot, 0) for slot in own.slots))
    # A rival weakens a form's evidence but cannot erase it, or an early leader could never be overtaken.
    forms = FORM * sum(1 + shares[word] for word in own.tags) / 2
    score = forms + log1p(occurrences) / 2 - MISSING * missing * (2 + log1p(occurrences)) + own.fixed
    return score + ENDING * sum(log1p(endings[own.lemma[-size:], own.group]) for size in (2, 3, 4)) / 2


@cache
def _slot(tag: Features) -> tuple[str, ...]:
    return (tag.pos, tag.number, tag.case, tag.gender if tag.pos == "adj" else "")


def _shares(lemmas: Mapping[str, list[_Hypothesis]]) -> dict[str, dict[str, float]]:
    """Each lemma's part of each word. A lemma far behind on all its words is dropped."""
    top: dict[str, float] = defaultdict(lambda: float("-inf"))
    for own, *_ in lemmas.values():
        for word in own.tags:
            top[word] = max(top[word], own.score)
    shares, totals = {}, defaultdict[str, float](float)
    for lemma, rivals in lemmas.items():
        best = rivals[0]
        if any(top[word] - best.score < _HOPELESS for word in best.tags):
            shares[lemma] = {word: 0.0 for own in rivals for word in own.tags}
            for word in best.tags:
                shares[lemma][word] = weight = exp(best.score - top[word])
                totals[word] += weight
    return {
        lemma: {word: weight and weight / totals[word] for word, weight in own.items()} for lemma, own in shares.items()
    }


def _tag_frequencies(best: list[_Hypothesis], shares: Mapping[str, dict[str, float]]) -> dict[tuple[str, ...], float]:
    """Of the distinct forms of nouns, and of adjectives, the part that each number and case has."""
    genders = {"subst": [""], "adj": ["m1", "m2", "m3", "f", "n"]}
    start: dict[tuple[str, ...], float] = {
        (pos, number, case, gender): weight * (2 if number == "sg" else 1)
        for pos in genders
        for number in ("sg", "pl")
        for case, weight in _CASES.items()
        for gender in genders[pos]
    }
    counts = dict(start)
    for own in best:
        # A lone form fits any tag, and so teaches nothing.
        for word, tags in own.tags.items() if len(own.tags) > 1 else ():
            slots = start.keys() & map(_slot, tags)
            for slot in slots:
                counts[slot] += shares[own.lemma][word] * start[slot] / sum(map(start.__getitem__, slots))
    totals = {pos: sum(count for slot, count in counts.items() if slot[0] == pos) for pos in genders}
    return {slot: count / totals[slot[0]] for slot, count in counts.items()}


def _endings(lemmas: Mapping[tuple[str, str], float]) -> Counter[tuple[str, str]]:
    counts: Counter[tuple[str, str]] = Counter()
    for (lemma, group), weight in lemmas.items():
        if weight >= 0.25:
            counts.update((lemma[-size:], group) for size in (2, 3, 4))
    return counts


def _candidate(rivals: list[_Hypothesis], words: Mapping[str, WordEvidence]) -> LemmaCandidate:
    best = rivals[0]
    attested = sorted(best.tags, key=lambda word: -words[word].count)
    is_name = not any(words[word].lower for word in attested) and any(words[word].capitals for word in attested)
    # This orders the list only: a participle must still win its forms, or wrong lemmas would.
    is_derived = best.group in _DERIVED and _DERIVED[best.group].search(best.lemma) and best.score > 0
    score = best.score * (DERIVED if is_derived else 1)
    return LemmaCandidate(
        best.lemma.capitalize() if is_name else best.lemma, [own.kind for own in rivals], score, attested
    )
