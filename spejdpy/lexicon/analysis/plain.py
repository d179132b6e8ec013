"""Working out a plain term's head, what agrees with it and what is frozen."""

from collections.abc import Iterator
from itertools import islice

from msgspec.structs import replace

from spejdpy.lexicon.analysis.candidates import Candidates, TermWord
from spejdpy.lexicon.analysis.names import name_analyses
from spejdpy.lexicon.analysis.tails import tail_readings
from spejdpy.lexicon.model import HYPHENS, BadEntry, Entry, Part, fold, frozen_parts
from spejdpy.lexicon.structure import CONJUNCTIONS
from spejdpy.lexicon.words import Words
from spejdpy.tags.features import Features

LITERAL = Features("subst", "_", "_", "_")
MAX_ANALYSES = 8


def analyse_term(term: str, words: Words) -> list[Entry]:
    """The likely analyses, best first. A term with no nominal head has one, in which every part is frozen."""
    tokens = Candidates(words).tokens(term)
    scored = list(_noun_phrases(tokens))
    best = max((score for score, _ in scored), default=0)
    analyses = [*(parts for score, parts in scored if score == best), *name_analyses(tokens, words, bool(scored))]
    analyses = analyses or list(_adjective_phrases(tokens))
    entries = {_signature(parts): _entry(term, parts) for parts in reversed(analyses)}
    ordered = [entries[signature] for signature in dict.fromkeys(map(_signature, analyses))]
    ordered[1:] = [replace(entry, alternative=True) for entry in ordered[1:]]
    return ordered[:MAX_ANALYSES] or [_entry(term, [token.frozen for token in tokens])]


def inflecting_part(part: Part, term: str, words: Words) -> Part:
    """The analysis of a component that a lexicon says inflects, but does not annotate."""
    if part.nested:
        return replace(part, features=analyse_term(part.text, words)[0].features._replace(case="$c"))
    for entry in (*analyse_term(term, words), *analyse_term(part.text, words)):
        for found in entry.parts:
            if found.inflects and found.text == part.text:
                return replace(found, glued=part.glued)
    raise BadEntry(f'"{part.text}" should inflect, but has no annotation and is not a known nominative')


def _signature(parts: list[Part]) -> tuple[tuple[str, str, str], ...]:
    """What tells two analyses apart; a noun and its gerund, or homonyms of one spelling, are matched alike."""
    return tuple(
        (fold(part.lemma if part.features.pos == "subst" else ""), part.features.number, part.features.case)
        for part in parts
    )


def _entry(term: str, parts: list[Part]) -> Entry:
    inflecting = [part for part in parts if part.inflects]
    head = next((part for part in inflecting if part.is_noun), inflecting[0] if inflecting else None)
    if head is None:
        tag = LITERAL
    elif head.is_noun:
        tag = Features("subst", head.features.number, "$c", head.features.gender)
    else:
        tag = Features("adj", head.features.number, "$c", head.features.gender, "pos")
    split = [piece for part in parts for piece in ([part] if part.lemma else frozen_parts(part.text, glued=part.glued))]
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
            skipped = sum(_cost_of_skipping(tokens[at]) for at, part in enumerate(before) if not part.inflects)
            yield from ((agreeing - skipped - token.penalty(head), [*before, head, *tail]) for tail in tails)
        if token.is_preposition and position:
            return


def _cost_of_skipping(token: TermWord) -> float:
    """A brand may stand unchanged before the head, but a common noun or a given name there is the head itself."""
    if any("imię" in token.kinds(noun.lemma) for noun in token.nouns) and not token.is_indeclinable:
        return 2
    if token.is_acronym or token.is_foreign or token.is_indeclinable or not token.nouns:
        return 0
    return 0 if "adv" in token.classes or all(noun.lemma[0].isupper() for noun in token.nouns) else 2


def _premodifiers(tokens: list[TermWord], head: Part) -> list[Part] | None:
    parts = []
    for position, token in enumerate(tokens):
        following = tokens[position + 1].text if position + 1 < len(tokens) else ""
        if following in tuple(HYPHENS) and token.is_prefix:
            parts.append(token.frozen)
        elif modifier := token.modifier_of(head):
            parts.append(modifier)
        elif (
            token.may_precede_head
            or (parts and token.text.lower() in CONJUNCTIONS and parts[-1].is_modifier)
            or (token.is_capitalised and token.nouns and head.text[0].isupper())
        ):
            parts.append(token.frozen)
        else:
            return None
    return parts


def _adjective_phrases(tokens: list[TermWord]) -> Iterator[list[Part]]:
    """`zawodowo czynny`, `wolny od cła`: an adjective in its dictionary form inflects for gender too."""
    for position, token in enumerate(tokens):
        for adjective in token.modifiers:
            if adjective.features.agreement == ("sg", "nom", "m1"):
                free = replace(adjective, features=adjective.features._replace(number="$n", case="$c", gender="$g"))
                yield [free if at == position else other.frozen for at, other in enumerate(tokens)]
                return
        if not token.may_precede_head and not token.is_prefix:
            return
