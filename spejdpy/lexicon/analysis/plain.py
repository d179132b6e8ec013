"""Working out a plain term's head, what agrees with it and what is frozen."""

from collections.abc import Iterator
from itertools import islice

from msgspec.structs import replace

from spejdpy.lexicon.analysis.names import has_unknown_surname, name_analyses
from spejdpy.lexicon.analysis.splitting import split_term
from spejdpy.lexicon.analysis.tails import tail_readings
from spejdpy.lexicon.analysis.term_word import TermWord
from spejdpy.lexicon.model import HYPHENS, BadEntry, Entry, Part, fold, frozen_parts
from spejdpy.lexicon.structure import CONJUNCTIONS
from spejdpy.lexicon.words import Words
from spejdpy.tags.features import Features

LITERAL = Features("subst", "_", "_", "_")
"""The tag of a term in which nothing inflects."""
MAX_ANALYSES = 8
_VERBS = {"inf", "impt", "fin", "praet", "imps"}
SKIPPED_NOUN = 2
"""What speaks against a head for each likelier one before it, in the units of `TermWord.penalty`."""


def analyse_term(term: str, words: Words) -> list[Entry]:
    """The likely analyses, best first. A term with no nominal head has one, in which every part is frozen."""
    tokens = split_term(term, words.morphology)
    scored = list(_noun_phrases(tokens))
    best = max((score for score, _ in scored), default=0)
    phrases = [parts for score, parts in scored if score == best]
    phrases.sort(key=lambda parts: _head_is_adjective(parts, tokens))
    names = list(name_analyses(tokens, has_head=bool(scored)))
    analyses = names + phrases if has_unknown_surname(tokens) else phrases + names
    if not analyses:
        analyses = [_adjective_phrase(tokens) or [token.frozen for token in tokens]]
    distinct: dict[object, list[Part]] = {}
    for parts in analyses:
        distinct.setdefault(_signature(parts), parts)
    first, *others = (_entry(term, parts) for parts in islice(distinct.values(), MAX_ANALYSES))
    return [first, *(replace(entry, alternative=True) for entry in others)]


def inflecting_part(part: Part, term: str, words: Words) -> Part:
    """The analysis of a component that a lexicon says inflects, but does not annotate."""
    if part.nested:
        return replace(part, features=analyse_term(part.text, words)[0].features._replace(case="$c"))
    for entry in (*analyse_term(term, words), *analyse_term(part.text, words)):
        for found in entry.parts:
            if found.inflects and found.text == part.text:
                return replace(found, glued=part.glued)
    raise BadEntry(f'"{part.text}" should inflect, but has no annotation and is not a known nominative')


def _head_is_adjective(parts: list[Part], tokens: list[TermWord]) -> bool:
    """Whether the head is read as an adjective that stands for a noun: `prawa` as "the right one", and not "rights"."""
    for part, token in zip(parts, tokens, strict=True):
        if part.inflects and part.is_noun:
            return part.features.number != "pl" and token.modifier_of(part) is not None and not token.is_capitalised
    return False


def _signature(parts: list[Part]) -> tuple[tuple[str, str, str], ...]:
    """What tells two analyses apart; a noun and its gerund, or homonyms of one spelling, are matched alike."""
    return tuple(
        (fold(part.lemma if part.features.pos == "subst" else ""), part.features.number, part.features.case)
        for part in parts
    )


def _entry(term: str, parts: list[Part]) -> Entry:
    inflecting = [part for part in parts if part.inflects]
    nouns = [part for part in inflecting if part.is_noun]
    if nouns:
        tag = Features("subst", nouns[0].features.number, "$c", nouns[0].features.gender)
    elif inflecting:
        tag = Features("adj", inflecting[0].features.number, "$c", inflecting[0].features.gender, "pos")
    else:
        tag = LITERAL
    split: list[Part] = []
    for part in parts:
        split += [part] if part.lemma else frozen_parts(part.text, glued=part.glued)
    return Entry(term, tag, tuple(split))


def _noun_phrases(tokens: list[TermWord]) -> Iterator[tuple[float, list[Part]]]:
    """Every reading of the term as modifiers, a nominative head and a tail, each with how likely it is."""
    for position, token in enumerate(tokens):
        for head in token.nouns:
            before = _premodifiers(tokens[:position], head)
            if before is None:
                continue
            tails = list(islice(tail_readings(tokens[position + 1 :], head), MAX_ANALYSES))
            agreeing = max(sum(part.inflects and part.is_modifier for part in (*before, *tail)) for tail in tails)
            skipped = [word for word, part in zip(tokens, before, strict=False) if not part.inflects]
            score = agreeing - SKIPPED_NOUN * sum(map(_would_be_the_head, skipped)) - token.penalty(head)
            yield from ((score, [*before, head, *tail]) for tail in tails)
        if token.is_preposition and position:
            return


def _would_be_the_head(token: TermWord) -> bool:
    """Whether a word before the head is a common noun or a given name. A brand may stand there unchanged."""
    if any(token.is_given_name(noun.lemma) for noun in token.nouns) and not token.is_indeclinable:
        return True
    if token.is_acronym or token.is_foreign or token.is_indeclinable or "adv" in token.classes:
        return False
    return any(not noun.lemma[0].isupper() for noun in token.nouns)


def _premodifiers(tokens: list[TermWord], head: Part) -> list[Part] | None:
    """The words before a head as its modifiers or as frozen; None if one of them can be neither."""
    parts: list[Part] = []
    for position, token in enumerate(tokens):
        following = tokens[position + 1].text if position + 1 < len(tokens) else ""
        joins_modifiers = token.text.lower() in CONJUNCTIONS and bool(parts) and parts[-1].is_modifier
        is_in_a_name = token.is_capitalised and bool(token.nouns) and head.text[0].isupper()
        if following in tuple(HYPHENS) and token.is_prefix:
            parts.append(token.frozen)
        elif modifier := token.modifier_of(head):
            parts.append(modifier)
        elif token.may_precede_head or joins_modifiers or is_in_a_name:
            parts.append(token.frozen)
        else:
            return None
    return parts


def _adjective_phrase(tokens: list[TermWord]) -> list[Part] | None:
    """The term around an adjective in its dictionary form, which inflects for gender too: `wolny od cła`."""
    for position, token in enumerate(tokens):
        for adjective in token.modifiers:
            if adjective.features.agreement == ("sg", "nom", "m1"):
                parts = [word.frozen for word in tokens]
                free = adjective.features._replace(number="$n", case="$c", gender="$g")
                parts[position] = replace(adjective, features=free)
                return parts
        is_verb = bool(token.classes) and token.classes <= _VERBS
        if is_verb or not (token.may_precede_head or token.is_prefix):
            break
    return None
