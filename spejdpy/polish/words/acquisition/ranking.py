"""Hypothetical lemmas ranked by a fixed point, after Sagot's method.

Lemmas compete for each word. Their shares give the frequencies of tags and of endings, these give each hypothesis
a score, and the scores give new shares.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import product
from math import exp, inf, log1p
from typing import NamedTuple

from spejdpy.core.model import Reading
from spejdpy.polish.data import table
from spejdpy.polish.words.acquisition.evidence import WordEvidence
from spejdpy.polish.words.acquisition.hypotheses import (
    FORM_WEIGHT,
    Hypothesis,
    ParadigmCell,
    cell_of,
    group_of,
    hypotheses_by_lemma,
    is_described,
)
from spejdpy.polish.words.user_dictionary import UserWord
from spejdpy.tags.features import GENDERS

_MOST_ROUNDS = 8
_SETTLED = 0.01
"""The rounds end when the shares move by no more than this for each word."""
_MOST_CLASSES = 12
_HOPELESS = 5.0
"""A lemma that is this far behind on each of its words is dropped."""

# The weights of the evidence in a score, beside `FORM_WEIGHT`.
_FREQUENCY_WEIGHT = 0.5
_MISSING_WEIGHT = 1.5
_MISSING_FLOOR = 2
"""Missing forms count against even a lemma that hardly occurs, and more so the more often it does."""
_ENDING_WEIGHT = 0.2
_ENDING_LENGTHS = (2, 3, 4)
_FORMS_TO_TRUST_ENDING = 2
"""A lemma's ending counts as usual once the lemma has won so many words' worth of shares."""

# Where the frequencies of a paradigm's cells start, which matters in a short text.
_NUMBER_PRIORS = {"sg": 2, "pl": 1}
_CASE_PRIORS = {"nom": 5, "gen": 6, "dat": 0.5, "acc": 3, "inst": 1.5, "loc": 2.5, "voc": 0.05}
_CELL_GENDERS = {"subst": ("",), "adj": GENDERS}
_CELL_PRIORS = {
    ParadigmCell(pos, number, case, gender): _CASE_PRIORS[case] * _NUMBER_PRIORS[number]
    for pos, genders in _CELL_GENDERS.items()
    for number, case, gender in product(_NUMBER_PRIORS, _CASE_PRIORS, genders)
}

_DERIVED_ENDINGS = {group: re.compile(ending) for group, ending in table("endings")["derived"].items()}
_DERIVED_DISCOUNT = 0.5

_HypothesesByLemma = dict[str, list[Hypothesis]]
"""The hypotheses of each lemma; once scored, the best comes first."""
_Shares = dict[str, dict[str, float]]
"""For each lemma, its part of each word that it may explain."""


class LemmaCandidate(NamedTuple):
    """A lemma to put to the user."""

    lemma: str
    class_names: list[str]
    """The names of its possible inflection classes, the best first."""
    score: float
    words: list[str]
    """Its attested forms, the commonest first."""


class _Usage(NamedTuple):
    """What is usual in the text, as the last round estimated it."""

    cell_frequencies: dict[ParadigmCell, float]
    ending_counts: Counter[tuple[str, str]]
    """The number of lemmas by ending and group."""


def rank(
    words: Mapping[str, WordEvidence], entries: Sequence[UserWord] = (), known: Iterable[Reading] = ()
) -> list[LemmaCandidate]:
    """The likely lemmas of the words, the best first.

    `entries` are the user's decisions so far. `known` readings of the text's other words show which endings are usual.
    """
    by_lemma = hypotheses_by_lemma(words, entries)
    known_endings = _count_endings({(base, group_of(tag)) for base, tag in known if is_described(tag)})
    shares = {lemma: _even_shares(hypotheses, 1.0) for lemma, hypotheses in by_lemma.items()}
    usage = _Usage(_cell_frequencies([], shares), known_endings)
    for _ in range(_MOST_ROUNDS):
        _rescore(by_lemma, words, shares, usage)
        previous_shares, shares = shares, _share_out(by_lemma)
        by_lemma = {lemma: by_lemma[lemma] for lemma in shares}
        usage = _estimate_usage(by_lemma, shares, known_endings)
        if _movement(previous_shares, shares) <= _SETTLED * len(words):
            break
    candidates = [_candidate(hypotheses, words) for hypotheses in by_lemma.values()]
    return sorted(candidates, key=lambda candidate: (-candidate.score, candidate.lemma))


def _even_shares(hypotheses: list[Hypothesis], share: float) -> dict[str, float]:
    return {word: share for hypothesis in hypotheses for word in hypothesis.tags_by_word}


def _rescore(by_lemma: _HypothesesByLemma, words: Mapping[str, WordEvidence], shares: _Shares, usage: _Usage) -> None:
    """Score each hypothesis anew, and keep only each lemma's best, in order."""
    for lemma, hypotheses in by_lemma.items():
        for hypothesis in hypotheses:
            hypothesis.score = _score(hypothesis, words, shares[lemma], usage)
        hypotheses.sort(key=lambda hypothesis: -hypothesis.score)
        del hypotheses[_MOST_CLASSES:]


def _score(
    hypothesis: Hypothesis, words: Mapping[str, WordEvidence], shares: Mapping[str, float], usage: _Usage
) -> float:
    """Forms, occurrences and a usual ending count for a hypothesis; common forms that the text lacks, against it."""
    cell_frequencies, ending_counts = usage
    # A rival weakens a form's evidence but cannot erase it, or an early leader could never be overtaken.
    forms = sum(1 + shares[word] for word in hypothesis.tags_by_word) / 2
    frequency = log1p(sum(words[word].count * shares[word] for word in hypothesis.tags_by_word))
    missing = max(0.0, 1 - sum(cell_frequencies.get(cell, 0) for cell in hypothesis.cells))
    ending = sum(log1p(ending_counts[hypothesis.lemma[-length:], hypothesis.group]) for length in _ENDING_LENGTHS)
    return (
        FORM_WEIGHT * forms
        + _FREQUENCY_WEIGHT * frequency
        - _MISSING_WEIGHT * missing * (_MISSING_FLOOR + frequency)
        + hypothesis.fixed_score
        + _ENDING_WEIGHT * ending
    )


def _share_out(by_lemma: _HypothesesByLemma) -> _Shares:
    """Divide each word among the lemmas by the scores of their best hypotheses. Hopeless lemmas are left out."""
    top_scores: dict[str, float] = defaultdict(lambda: -inf)
    for best, *_ in by_lemma.values():
        for word in best.tags_by_word:
            top_scores[word] = max(top_scores[word], best.score)
    shares: _Shares = {}
    totals: dict[str, float] = defaultdict(float)
    for lemma, hypotheses in by_lemma.items():
        best = hypotheses[0]
        if any(top_scores[word] - best.score < _HOPELESS for word in best.tags_by_word):
            shares[lemma] = _even_shares(hypotheses, 0.0)
            for word in best.tags_by_word:
                weight = exp(best.score - top_scores[word])
                shares[lemma][word] = weight
                totals[word] += weight
    for weights in shares.values():
        for word, weight in weights.items():
            if weight:
                weights[word] = weight / totals[word]
    return shares


def _movement(previous: _Shares, shares: _Shares) -> float:
    """How much the shares have changed in all."""
    return sum(abs(share - previous[lemma][word]) for lemma in shares for word, share in shares[lemma].items())


def _estimate_usage(by_lemma: _HypothesesByLemma, shares: _Shares, known_endings: Counter[tuple[str, str]]) -> _Usage:
    leaders = [hypotheses[0] for hypotheses in by_lemma.values()]
    trusted = [leader for leader in leaders if sum(shares[leader.lemma].values()) >= _FORMS_TO_TRUST_ENDING]
    ending_counts = _count_endings((leader.lemma, leader.group) for leader in trusted)
    ending_counts.update(known_endings)
    return _Usage(_cell_frequencies(leaders, shares), ending_counts)


def _cell_frequencies(leaders: list[Hypothesis], shares: _Shares) -> dict[ParadigmCell, float]:
    """Of the distinct forms of nouns, and of adjectives, the part that each cell of the paradigm has."""
    counts = dict(_CELL_PRIORS)
    for leader in leaders:
        # A lone form fits any tag, and so teaches nothing.
        if len(leader.tags_by_word) == 1:
            continue
        for word, tags in leader.tags_by_word.items():
            # An ambiguous form is divided among its cells as their priors are.
            cells = _CELL_PRIORS.keys() & map(cell_of, tags)
            prior_total = sum(_CELL_PRIORS[cell] for cell in cells)
            for cell in cells:
                counts[cell] += shares[leader.lemma][word] * _CELL_PRIORS[cell] / prior_total
    totals = {pos: sum(count for cell, count in counts.items() if cell.pos == pos) for pos in _CELL_GENDERS}
    return {cell: count / totals[cell.pos] for cell, count in counts.items()}


def _count_endings(lemmas_with_groups: Iterable[tuple[str, str]]) -> Counter[tuple[str, str]]:
    return Counter((lemma[-length:], group) for lemma, group in lemmas_with_groups for length in _ENDING_LENGTHS)


def _candidate(hypotheses: list[Hypothesis], words: Mapping[str, WordEvidence]) -> LemmaCandidate:
    best = hypotheses[0]
    attested = sorted(best.tags_by_word, key=lambda word: -words[word].count)
    is_ever_lower = any(words[word].in_lower_case for word in attested)
    is_name = not is_ever_lower and any(words[word].capitalised for word in attested)
    score = best.score
    # This orders the list only: a participle must still win its forms, or wrong lemmas would.
    if score > 0 and best.group in _DERIVED_ENDINGS and _DERIVED_ENDINGS[best.group].search(best.lemma):
        score *= _DERIVED_DISCOUNT
    lemma = best.lemma.capitalize() if is_name else best.lemma
    return LemmaCandidate(lemma, [hypothesis.class_name for hypothesis in hypotheses], score, attested)
