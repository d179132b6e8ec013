"""What follows a plain term's head: modifiers that agree, appositions, coordinations and frozen words."""

from collections.abc import Iterator
from typing import NamedTuple

from spejdpy.lexicon.analysis.candidates import TermWord
from spejdpy.lexicon.model import HYPHENS, QUOTES, Part
from spejdpy.lexicon.structure import CONJUNCTIONS


class _State(NamedTuple):
    """`noun` is the latest noun that inflects, and its phrase `is_open` until a frozen word closes it.

    `governor` is the latest frozen noun, which may have modifiers of its own.
    """

    noun: Part
    is_open: bool = True
    governor: TermWord | None = None
    quoted: bool = False
    previous: TermWord | None = None


def tail_readings(tokens: list[TermWord], head: Part) -> Iterator[list[Part]]:
    """The likeliest first. There are several where a word can be read both ways."""

    def rest(position: int, state: _State) -> Iterator[list[Part]]:
        if position == len(tokens):
            yield []
            return
        token = tokens[position]
        following = tokens[position + 1] if position + 1 < len(tokens) else None
        for part in _choices(token, following, state):
            yield from ([part, *others] for others in rest(position + 1, _after(token, part, state)))

    return rest(0, _State(head))


def _after(token: TermWord, part: Part, state: _State) -> _State:
    state = state._replace(previous=token, quoted=state.quoted ^ (token.text in tuple(QUOTES + "()")))
    if part.inflects:
        return state._replace(noun=part, is_open=True) if part.is_noun else state
    if not token.is_word or token.is_transparent:
        return state
    return state._replace(is_open=False, governor=token if token.classes & {"subst", "ger"} else state.governor)


def _choices(token: TermWord, following: TermWord | None, state: _State) -> list[Part]:
    frozen = token.frozen
    if state.quoted or not token.is_word or ("adja" in token.classes and following and following.text in HYPHENS):
        return [frozen]
    modifier = token.modifier_of(state.noun)
    if modifier and modifier.features.pos != "num":
        if not state.is_open:
            return [modifier] if _returns_to_head(token, following, state) else [frozen]
        if token.is_genitive_noun:
            # "sztabka złota", but certainly a noun in "klauzula prawa właściwego".
            return [frozen] if following and following.can_modify(token) else [frozen, modifier]
        return [modifier]
    return _as_second_noun(token, following, state)


def _returns_to_head(token: TermWord, following: TermWord | None, state: _State) -> bool:
    """`wskaźnik płynności szybki`: an adjective after a frozen word, with no noun of its own on either side."""
    has_own_noun = (state.governor and token.can_modify(state.governor)) or (following and token.can_modify(following))
    after_preposition = state.previous and state.previous.is_preposition
    return not has_own_noun and not after_preposition and not token.has_noun_reading


def _as_second_noun(token: TermWord, following: TermWord | None, state: _State) -> list[Part]:
    """A noun in apposition or coordination, a modifier that opens such a phrase, or else a frozen word."""
    frozen, previous = token.frozen, state.previous
    linked = bool(previous and previous.text.lower() in (*CONJUNCTIONS, *HYPHENS))
    if linked and state.is_open and following:
        for noun in following.nouns:
            if modifier := token.modifier_of(noun):
                return [modifier]
    plural = state.noun.features.number == "pl"
    nouns = [noun for noun in token.nouns if linked or token.is_capitalised or (noun.features.number == "pl") == plural]
    if state.noun.features.gender == "f" and state.noun.text.istitle():
        nouns = [noun for noun in nouns if noun.features.gender == "f" or not token.is_personal(noun.lemma)]
    nouns = list(filter(token.declines, nouns))
    if not nouns or token.is_indeclinable or token.is_acronym or token.is_preposition:
        return [frozen]
    noun = min(nouns, key=lambda noun: (token.penalty(noun), noun.features.gender != state.noun.features.gender))
    has_modifier = bool(following and following.modifier_of(noun))
    if not state.is_open:
        # "Bank Gospodarstwa Krajowego Spółka Akcyjna", "premier Wielkiej Brytanii Theresa May"
        starts_name = (
            token.is_capitalised and not token.is_genitive_noun and (has_modifier or token.is_personal(noun.lemma))
        )
        return [noun, frozen] if starts_name and not (previous and previous.is_preposition) else [frozen]
    is_object = bool(previous and "pact" in previous.classes)
    if not linked and token.is_genitive_noun and token.is_capitalised and noun.features.number != "pl":
        return [frozen, noun]
    if not linked and (
        token.is_genitive_noun or is_object or (following and token.can_modify(following) and not token.is_capitalised)
    ):
        return [frozen]
    if token.is_capitalised:
        return [noun, frozen] if token.known and (has_modifier or token.is_personal(noun.lemma)) else [frozen, noun]
    return [noun] if token.known else [frozen]
