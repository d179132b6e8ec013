"""The ranked analyses of a phrase: a beam search from each possible head to the last word."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import chain
from operator import attrgetter

from spejdpy.lexicon.analysis.agreement import EVERY_FORM, NOMINATIVE, bits
from spejdpy.lexicon.analysis.groups import groups_by_start
from spejdpy.lexicon.analysis.heads import Openings
from spejdpy.lexicon.analysis.result import FROZEN_WORD, INFLECTING_ROLES, Analysis, PlacedWord, Role
from spejdpy.lexicon.analysis.senses import Sense
from spejdpy.lexicon.analysis.tails import PartialAnalysis, Standing, Tails
from spejdpy.lexicon.analysis.term_word import TermWord

_WORST_START = -5.0
_WORST_START_OF_A_BASE_FORM = -2.8
"""A glossary's `zapisz plik` is no noun phrase with a stray word before it."""
_BEAM = 10
_HOPELESS = 3.5
_HOPELESS_BASE_FORM = 2.5
"""An analysis so far behind the best one for the same words is given up."""


def analyse_base_form(words: Sequence[TermWord]) -> list[Analysis]:
    """The analyses of a phrase as a glossary lists it, with a nominative or an infinitive as its head. Best first."""
    groups = groups_by_start(words)
    openings = Openings(words, groups, _WORST_START_OF_A_BASE_FORM)
    return _ranked(
        chain(openings.in_case(NOMINATIVE), openings.with_verb()), Tails(words, groups), len(words), _HOPELESS_BASE_FORM
    )


def analyse_phrase(words: Sequence[TermWord]) -> list[Analysis]:
    """The analyses of a noun phrase in any case, with or without a preposition before it. Best first."""
    if not words:
        return []
    groups = groups_by_start(words)
    openings = Openings(words, groups, _WORST_START)
    return _ranked(chain(openings.in_case(EVERY_FORM), openings.after_preposition()), Tails(words, groups), len(words))


def analyse_around(words: Sequence[TermWord], head: int) -> list[Analysis]:
    """The analyses of a phrase in any case whose head is known to be the noun at this position. Best first."""
    groups = groups_by_start(words)
    return _ranked(Openings(words, groups, _WORST_START).with_noun_at(head), Tails(words, groups), len(words))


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
    openings: Iterable[PartialAnalysis], tails: Tails, length: int, hopeless: float = _HOPELESS
) -> list[Analysis]:
    by_end: list[list[PartialAnalysis]] = [[] for _ in range(length + 1)]
    for opening in openings:
        by_end[len(opening.words)].append(opening)
    for position in range(1, length):
        steps: dict[Standing, list[PartialAnalysis]] = {}
        for so_far in _best(by_end[position], hopeless, keeps_standing=True):
            if so_far.standing not in steps:
                steps[so_far.standing] = list(tails.steps(position, so_far.standing))
            for step in steps[so_far.standing]:
                longer = PartialAnalysis(so_far.score + step.score, so_far.words + step.words, step.standing)
                by_end[len(longer.words)].append(longer)
    return [Analysis(whole.score, whole.words) for whole in _best(by_end[length], hopeless, keeps_standing=False)]


def _best(partials: list[PartialAnalysis], hopeless: float, *, keeps_standing: bool) -> list[PartialAnalysis]:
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
        key = tuple(map(_inflection, partial.words)), keeps_standing and partial.standing
        if by_head.get(head, 0) < _BEAM and key not in distinct:
            distinct[key] = partial
            by_head[head] = by_head.get(head, 0) + 1
    return list(distinct.values())


def _inflection(word: PlacedWord) -> Hashable:
    return (word.sense, word.mask) if word.role in INFLECTING_ROLES else word.role is Role.PREPOSITION
