"""Working out a plain term's head, what agrees with it and what is frozen."""

from collections.abc import Iterator
from itertools import product

from msgspec.structs import replace

from spejdpy.lexicon.candidates import Candidates, Token
from spejdpy.lexicon.model import HYPHENS, QUOTES, BadEntry, Entry, Part, fold, frozen_parts
from spejdpy.lexicon.names import name_analyses
from spejdpy.lexicon.structure import CONJUNCTIONS
from spejdpy.lexicon.words import Words
from spejdpy.morphology.features import Features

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


def _noun_phrases(tokens: list[Token]) -> Iterator[tuple[float, list[Part]]]:
    """Every reading of the term as modifiers, a nominative head and a tail, each with how likely it is."""
    for position, token in enumerate(tokens):
        for head in token.nouns:
            before = _premodifiers(tokens[:position], head)
            if before is None:
                continue
            for after in _tails(tokens[position + 1 :], head):
                agreeing = sum(part.inflects and part.is_modifier for part in (*before, *after))
                skipped = sum(not part.inflects and _could_lead(tokens[at]) for at, part in enumerate(before))
                yield agreeing - 2 * skipped - token.penalty(head), [*before, head, *after]
        if token.is_preposition and position:
            return


def _could_lead(token: Token) -> bool:
    return bool(token.nouns) and not token.is_acronym and not token.is_foreign


def _premodifiers(tokens: list[Token], head: Part) -> list[Part] | None:
    parts = []
    for position, token in enumerate(tokens):
        following = tokens[position + 1].text if position + 1 < len(tokens) else ""
        if following in tuple(HYPHENS) and token.is_prefix:
            parts.append(token.frozen)
        elif modifier := token.modifier_of(head):
            parts.append(modifier)
        elif token.may_precede_head or (parts and token.text.lower() in CONJUNCTIONS and parts[-1].is_modifier):
            parts.append(token.frozen)
        else:
            return None
    return parts


def _tails(tokens: list[Token], head: Part) -> Iterator[list[Part]]:
    """The tail's readings: more than one where a noun may be an apposition or a fixed name."""
    options: list[list[Part]] = []
    noun, governor = head, None  # the latest inflecting noun, and the latest frozen word that can take modifiers
    open_phrase, quoted = True, False
    for position, token in enumerate(tokens):
        previous = tokens[position - 1] if position else None
        following = tokens[position + 1 :]
        quoted ^= token.text in tuple(QUOTES + "()")
        modifier = None if quoted else token.modifier_of(noun)
        if modifier and (
            open_phrase or (not (governor and token.can_modify(governor)) and _ends_phrase(token, following))
        ):
            options.append([modifier] if not (open_phrase and token.is_genitive_noun) else [modifier, token.frozen])
            continue
        linked = bool(previous and previous.text.lower() in (*CONJUNCTIONS, *HYPHENS))
        if open_phrase and not quoted and (second := _second_noun(token, following, head, linked)):
            options.append([second, token.frozen] if token.is_capitalised and second.is_noun else [second])
            noun = second
            continue
        options.append([token.frozen])
        if token.is_word and not token.is_transparent:
            open_phrase = False
            governor = token if token.has_noun_reading else governor
    for choice, _ in zip(product(*options), range(MAX_ANALYSES), strict=False):
        yield list(choice)


def _ends_phrase(token: Token, following: list[Token]) -> bool:
    """An adjective after a frozen word goes back to the head only if no noun of its own follows."""
    return not token.has_noun_reading and not (following and token.can_modify(following[0]))


def _second_noun(token: Token, following: list[Token], head: Part, linked: bool) -> Part | None:
    """A noun in apposition or coordination with the head, or a modifier that opens such a phrase."""
    if linked and following:
        for noun in following[0].nouns:
            if modifier := token.modifier_of(noun):
                return modifier
    if not token.nouns or token.is_indeclinable or token.is_acronym or token.is_preposition:
        return None
    if not linked and (token.is_genitive_noun or (following and token.can_modify(following[0]))):
        return None
    fitting = [
        noun for noun in token.nouns if linked or (noun.features.number == "pl") == (head.features.number == "pl")
    ]
    return min(
        fitting, key=lambda noun: (token.penalty(noun), noun.features.gender != head.features.gender), default=None
    )


def _adjective_phrases(tokens: list[Token]) -> Iterator[list[Part]]:
    """`zawodowo czynny`, `wolny od cła`: an adjective in its dictionary form inflects for gender too."""
    for position, token in enumerate(tokens):
        for adjective in token.modifiers:
            if adjective.features[1:4] == ("sg", "nom", "m1"):
                free = replace(adjective, features=adjective.features._replace(number="$n", case="$c", gender="$g"))
                yield [free if at == position else other.frozen for at, other in enumerate(tokens)]
                return
        if not token.may_precede_head and not token.is_prefix:
            return
