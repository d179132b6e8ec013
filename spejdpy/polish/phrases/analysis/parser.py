"""The ranked analyses of a phrase: a beam search from each possible head to the last word."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import chain
from operator import attrgetter

from spejdpy.polish.phrases.analysis.agreement import EVERY_FORM, NOMINATIVE, bits
from spejdpy.polish.phrases.analysis.dependants import Dependants, ParserState, PartialAnalysis
from spejdpy.polish.phrases.analysis.groups import groups_by_start
from spejdpy.polish.phrases.analysis.heads import Heads
from spejdpy.polish.phrases.analysis.result import FROZEN_WORD, INFLECTING_ROLES, Analysis, PlacedWord, Role
from spejdpy.polish.phrases.analysis.senses import Sense
from spejdpy.polish.phrases.analysis.word import PolishWord

_WORST_START = -5.0
_WORST_START_OF_A_BASE_FORM = -2.8
"""A glossary's `zapisz plik` is no noun phrase with a stray word before it."""
_BEAM = 10
_HOPELESS = 3.5
_HOPELESS_BASE_FORM = 2.5
"""An analysis so far behind the best one for the same words is given up."""


def analyse_base_form(words: Sequence[PolishWord]) -> list[Analysis]:
    """The analyses of a phrase as a glossary lists it, with a nominative or an infinitive as its head. Best first."""
    groups = groups_by_start(words)
    heads = Heads(words, groups, _WORST_START_OF_A_BASE_FORM)
    return _ranked(
        chain(heads.in_case(NOMINATIVE), heads.with_verb()), Dependants(words, groups), len(words), _HOPELESS_BASE_FORM
    )


def analyse_phrase(words: Sequence[PolishWord]) -> list[Analysis]:
    """The analyses of a noun phrase in any case, with or without a preposition before it. Best first."""
    if not words:
        return []
    groups = groups_by_start(words)
    heads = Heads(words, groups, _WORST_START)
    return _ranked(chain(heads.in_case(EVERY_FORM), heads.after_preposition()), Dependants(words, groups), len(words))


def analyse_around(words: Sequence[PolishWord], head: int) -> list[Analysis]:
    """The analyses of a phrase in any case whose head is known to be the noun at this position. Best first."""
    groups = groups_by_start(words)
    return _ranked(Heads(words, groups, _WORST_START).with_noun_at(head), Dependants(words, groups), len(words))


def agreeing_with(senses: Sequence[Sequence[Sense]], head: int) -> Iterator[Analysis]:
    """The analyses of words that are known to be a noun and its modifiers. One with no senses is frozen.

    There is nothing to search for or to rank, so this is much quicker than `analyse_around`.
    """
    for noun in senses[head]:
        for bit in bits(noun.mask if noun.is_noun else 0):
            agreeing = [next((sense for sense in options if sense.mask & bit), None) for options in senses]
            if all(found or not options for found, options in zip(agreeing, senses, strict=True)):
                words = [PlacedWord(Role.AGREES, sense, bit) if sense else FROZEN_WORD for sense in agreeing]
                words[head] = PlacedWord(Role.HEAD, noun, bit)
                yield Analysis(0, tuple(words))


def _ranked(
    heads: Iterable[PartialAnalysis], dependants: Dependants, length: int, hopeless: float = _HOPELESS
) -> list[Analysis]:
    by_end: list[list[PartialAnalysis]] = [[] for _ in range(length + 1)]
    for headed in heads:
        by_end[len(headed.words)].append(headed)
    for position in range(1, length):
        steps: dict[ParserState, list[PartialAnalysis]] = {}
        for so_far in _best(by_end[position], hopeless, keeps_state=True):
            if so_far.state not in steps:
                steps[so_far.state] = list(dependants.steps(position, so_far.state))
            for step in steps[so_far.state]:
                longer = PartialAnalysis(so_far.score + step.score, so_far.words + step.words, step.state)
                by_end[len(longer.words)].append(longer)
    return [Analysis(whole.score, whole.words) for whole in _best(by_end[length], hopeless, keeps_state=False)]


def _best(partials: list[PartialAnalysis], hopeless: float, *, keeps_state: bool) -> list[PartialAnalysis]:
    """The best few that differ in what inflects, or in what may follow."""
    if len(partials) < 2:
        return partials
    distinct: dict[Hashable, PartialAnalysis] = {}
    by_head: dict[int, int] = {}
    least = max([partial.score for partial in partials]) - hopeless
    hopeful = [partial for partial in partials if partial.score >= least]
    if len(hopeful) < 2:
        return hopeful
    for partial in sorted(hopeful, key=attrgetter("score"), reverse=True):
        # A head that never declines has an analysis for every case, and must not crowd out another head.
        head = Analysis(0, partial.words).head_position
        key = tuple(map(_inflection, partial.words)), keeps_state and partial.state
        if by_head.get(head, 0) < _BEAM and key not in distinct:
            distinct[key] = partial
            by_head[head] = by_head.get(head, 0) + 1
    return list(distinct.values())


def _inflection(word: PlacedWord) -> Hashable:
    return (word.sense, word.mask) if word.role in INFLECTING_ROLES else word.role is Role.PREPOSITION
