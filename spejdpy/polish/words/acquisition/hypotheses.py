"""Every lemma and class that could explain some words of a text, with the evidence that no rival can change.

Scores are sums of logarithms, so each weight here and in `ranking` is added or taken away.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from math import log1p
from typing import NamedTuple

from spejdpy.polish.words.acquisition.evidence import WordEvidence
from spejdpy.polish.words.description import polish
from spejdpy.polish.words.user_dictionary import UserWord
from spejdpy.tags.features import Features, all_features

FORM_WEIGHT = 3.0
"""The worth of one more distinct form."""
_ACCEPTED = 100.0
_LEMMA_ATTESTED = 1.0
_PER_VARIANT = 0.7
_WRONG_CASE = 6.0
_ADJECTIVAL_NOUN = 2 * FORM_WEIGHT
_OCCURRENCES_PER_PREPOSITION = 5
"""About one in so many occurrences of a noun should follow a preposition."""


class ParadigmCell(NamedTuple):
    """A place in the table of a noun's or an adjective's forms. Only an adjective's has a gender."""

    pos: str
    number: str
    case: str
    gender: str


@dataclass(slots=True)
class Hypothesis:
    """That some words of the text are forms of one lemma in one class."""

    lemma: str
    class_name: str
    group: str
    """The gender of a noun, or "adj"."""
    tags_by_word: dict[str, list[Features]]
    cells: frozenset[ParadigmCell]
    """The places of the paradigm that those words fill."""
    fixed_score: float = 0.0
    """The part of the score that stays the same from round to round."""
    score: float = 0.0


_Explained = dict[tuple[str, str], list[tuple[str, str]]]
"""For a lemma and a class, each word that they explain, with its tag."""


def is_described(tag: str) -> bool:
    """Whether a tag is a noun's or an adjective's, the only words that are acquired."""
    return tag.startswith(("subst:", "adj:"))


def group_of(packed_tag: str) -> str:
    """The gender of a noun, or "adj". Words of one group tend to have the same endings."""
    tag = all_features(packed_tag)[0]
    return "adj" if tag.pos == "adj" else tag.gender


@cache
def cell_of(tag: Features) -> ParadigmCell:
    return ParadigmCell(tag.pos, tag.number, tag.case, tag.gender if tag.pos == "adj" else "")


def hypotheses_by_lemma(
    words: Mapping[str, WordEvidence], user_words: Sequence[UserWord]
) -> dict[str, list[Hypothesis]]:
    """The hypotheses that are worth scoring. Those that the user has rejected are left out."""
    is_accepted = {
        (word.lemma.lower(), word.class_name): word.accepted
        for word in user_words
        if word.class_name or not word.forms  # A manual form is no decision.
    }
    explained = _explain(words, is_accepted)
    most_forms = _most_forms_explained(explained)
    by_lemma = defaultdict(list)
    for (lemma, class_name), forms in explained.items():
        attested = dict(forms)
        is_decided = (lemma, class_name) in is_accepted
        # Most hypotheses explain no more than half of what a rival does, and need no closer look.
        if is_decided or any(2 * len(attested) > most_forms[word] for word in attested):
            hypothesis = _hypothesis(lemma, class_name, forms)
            hypothesis.fixed_score = _fixed_score(hypothesis, words, is_decided)
            by_lemma[lemma].append(hypothesis)
    return by_lemma


def _explain(words: Mapping[str, WordEvidence], is_accepted: dict[tuple[str, str], bool]) -> _Explained:
    """All that the description makes of the words, less what is rejected in one class or, with no class, in all."""
    explained: _Explained = defaultdict(list)
    description = polish()
    for word in words:
        for lemma, class_name, tag in description.lemmatise(word):
            if is_described(tag) and is_accepted.get((lemma, class_name), is_accepted.get((lemma, ""), True)):
                explained[lemma, class_name].append((word, tag))
    return explained


def _most_forms_explained(explained: _Explained) -> dict[str, int]:
    """For each word, the greatest number of distinct words that one of its hypotheses explains."""
    most: dict[str, int] = defaultdict(int)
    for forms in explained.values():
        attested = dict(forms)
        for word in attested:
            most[word] = max(most[word], len(attested))
    return most


def _hypothesis(lemma: str, class_name: str, forms: list[tuple[str, str]]) -> Hypothesis:
    tags_by_word: dict[str, list[Features]] = {}
    for word, packed in forms:
        tags_by_word.setdefault(word, []).extend(all_features(packed))
    cells = frozenset(cell_of(all_features(packed)[0]) for _, packed in forms)
    _, first_tag = forms[0]
    return Hypothesis(lemma, class_name, group_of(first_tag), tags_by_word, cells)


def _fixed_score(hypothesis: Hypothesis, words: Mapping[str, WordEvidence], is_accepted: bool) -> float:
    if is_accepted:
        score = _ACCEPTED
    else:
        score = _preposition_score(hypothesis, words) - _PER_VARIANT * hypothesis.class_name.count("+")
    if hypothesis.lemma in hypothesis.tags_by_word:
        score += _LEMMA_ATTESTED
    # A noun that inflects as an adjective has fewer forms to miss, and would take a rare adjective's.
    if hypothesis.group != "adj" and "adj" in hypothesis.class_name:
        score -= _ADJECTIVAL_NOUN
    return score


def _preposition_score(hypothesis: Hypothesis, words: Mapping[str, WordEvidence]) -> float:
    """What counts against a hypothesis: forms after prepositions of other cases, or never after any, like a verb's."""
    score = 0.0
    occurrences = after_prepositions = 0
    for word, tags in hypothesis.tags_by_word.items():
        evidence = words[word]
        governed = evidence.governed.total()
        if governed:
            cases = {tag.case for tag in tags}
            wrong = sum(count for allowed, count in evidence.governed.items() if not allowed & cases)
            score -= _WRONG_CASE * wrong / (governed + 1)
        after_prepositions += governed
        occurrences += evidence.count
    if not after_prepositions and hypothesis.group != "adj":
        score -= log1p(occurrences / _OCCURRENCES_PER_PREPOSITION)
    return score
