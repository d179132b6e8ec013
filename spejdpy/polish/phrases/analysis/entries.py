"""A plain term's analyses as lexicon entries."""

from collections.abc import Sequence
from dataclasses import replace as with_fields

from msgspec.structs import replace

from spejdpy.language.entries import COUNTED_CASE, LITERAL, MAX_ANALYSES, OBJECT_CASE, Entry, Part, fold, frozen_parts
from spejdpy.polish.phrases.analysis.agreement import PLURAL
from spejdpy.polish.phrases.analysis.guesses import unlisted_agent
from spejdpy.polish.phrases.analysis.parser import analyse_base_form
from spejdpy.polish.phrases.analysis.result import Analysis, PlacedWord, Role
from spejdpy.polish.phrases.analysis.word import PolishWord
from spejdpy.tags.features import MODIFIERS, Features

PLAUSIBLE = 0.75
"""An analysis that scores so much less than the best one is dropped."""
PLAUSIBLE_IN_A_NAME = 2.0
"""The same in a name, where it is partly a matter of taste which words inflect."""
RAREST_ADJECTIVE = -1.5
"""The least score of an adjective as the head: `można` is no feminine of "możny"."""
LEAST_SCORE_PER_WORD = -1.3
"""Below this, the words make no phrase."""


def analyse_term(term: str, tokens: Sequence[PolishWord]) -> list[Entry]:
    """The plausible analyses of a term, best first. One with no head has one, in which every part is frozen."""
    distinct: dict[object, Entry] = {}
    if tokens and (agent := unlisted_agent(tokens[0].text, tokens[0].senses)):
        tokens = [with_fields(tokens[0], find_senses=[agent].copy), *tokens[1:]]
    analyses = plausible(analyse_base_form(tokens), tokens)
    if len(analyses) == 1:
        return [_entry(term, tokens, analyses[0])]
    for analysis in analyses:
        entry = _entry(term, tokens, analysis)
        is_covered = _signature(entry, "$n") in distinct
        if not distinct or not (is_covered or entry.features == LITERAL):
            distinct.setdefault(_signature(entry), replace(entry, alternative=bool(distinct)))
    return list(distinct.values())[:MAX_ANALYSES] or [Entry(term, LITERAL, _split([token.frozen for token in tokens]))]


def plausible(analyses: list[Analysis], tokens: Sequence[PolishWord]) -> list[Analysis]:
    """Those of a phrase's ranked analyses that a user may have meant."""
    if not analyses or analyses[0].score < LEAST_SCORE_PER_WORD * (len(tokens) + 1):
        return []
    best = analyses[0]
    if best.head.tag.pos in MODIFIERS and best.head.sense and best.head.sense.score() < RAREST_ADJECTIVE:
        return []
    close = [analysis for analysis in analyses if _is_close(analysis, best, tokens)]
    # "piec" is a stove or "to bake", and never both.
    return [analysis for analysis in close if (analysis.head.tag.pos == "inf") == (best.head.tag.pos == "inf")]


def _is_close(analysis: Analysis, best: Analysis, tokens: Sequence[PolishWord]) -> bool:
    gap = best.score - analysis.score
    return gap <= PLAUSIBLE or (gap <= PLAUSIBLE_IN_A_NAME and gap <= _margin(analysis, best, tokens))


def _margin(analysis: Analysis, best: Analysis, tokens: Sequence[PolishWord]) -> float:
    pairs = zip(tokens, analysis.words, best.words, strict=True)
    differing = [token for token, ours, theirs in pairs if ours.inflects != theirs.inflects]
    is_within_a_name = differing and all(token.is_capitalised for token in differing)
    is_adjectival = analysis.head.tag.pos in MODIFIERS
    return PLAUSIBLE_IN_A_NAME if is_within_a_name and not is_adjectival else PLAUSIBLE


def _signature(entry: Entry, number: str = "") -> tuple[tuple[str, str, str, bool], ...]:
    """What tells two analyses apart; a noun and its gerund, or homonyms of one spelling, are matched alike.

    With a `number`, it is that of the entry in this number.
    """
    signature = []
    for part in entry.parts:
        tag, lemma = part.features, fold(part.lemma) if part.features.pos in ("subst", "inf") else ""
        signature.append((lemma, tag.number and (number or tag.number), tag.case, tag.gender == "$g"))
    return tuple(signature)


def _entry(term: str, tokens: Sequence[PolishWord], analysis: Analysis) -> Entry:
    head = analysis.head
    is_verbal = head.tag.pos == "inf"
    is_adjectival = bool(head.sense and head.sense.is_modifier)
    number = _number(analysis)
    parts = []
    for token, word in zip(tokens, analysis.words, strict=True):
        if not word.inflects or not word.sense or not (word.sense.declines or word.role is Role.HEAD):
            parts.append(token.frozen)
            continue
        tag = word.tag
        if is_adjectival:
            tag = tag._replace(number="$n", case="$c", gender="$g")
        elif tag.case:
            case = COUNTED_CASE if word.is_counted else OBJECT_CASE if is_verbal else "$c"
            tag = tag._replace(number="pl" if word.mask & PLURAL else number, case=case)
        parts.append(Part(token.text, word.sense.lemma, tag, glued=token.frozen.glued))
    return Entry(term, _term_tag(head, parts, number), _split(parts))


def _number(analysis: Analysis) -> str:
    """The number of the words that are given in the singular. A person's name has no plural."""
    for word in analysis.words:
        is_abbreviated = word.role is Role.HEAD and not word.inflects
        is_name = word.inflects and word.sense and word.sense.kinds and len(analysis.words) > 1
        if is_abbreviated or (is_name and word.sense and (word.role is Role.APPOSED or word.sense.is_personal_name)):
            return "sg"
    return "$n"


def _term_tag(head: PlacedWord, parts: list[Part], number: str) -> Features:
    if not any(part.lemma for part in parts):
        return LITERAL
    tag = head.tag
    if tag.pos == "inf":
        return tag
    if head.sense and head.sense.is_modifier:
        return Features("adj", "$n", "$c", "$g", "pos")
    return Features("subst", "pl" if tag.number == "pl" else number, "$c", tag.gender)


def _split(parts: list[Part]) -> tuple[Part, ...]:
    """The parts, with each frozen one divided at its marks."""
    return tuple(
        piece for part in parts for piece in ([part] if part.lemma else frozen_parts(part.text, glued=part.glued))
    )
