"""What follows a plain term's head: modifiers that agree, appositions, coordinations and frozen words."""

from collections.abc import Iterator
from typing import NamedTuple

from spejdpy.lexicon.analysis.term_word import TermWord
from spejdpy.lexicon.model import HYPHENS, QUOTES, Part
from spejdpy.lexicon.structure import CONJUNCTIONS


class _TailState(NamedTuple):
    """What the tail has shown so far.

    Attributes:
        noun: The latest noun that inflects.
        is_open: Whether that noun's phrase goes on, which it does until a frozen word closes it.
        governor: The latest frozen noun, which may have modifiers of its own.
        quoted: Whether a quotation mark or bracket is open.
    """

    noun: Part
    is_open: bool = True
    governor: TermWord | None = None
    quoted: bool = False
    previous: TermWord | None = None


def tail_readings(tokens: list[TermWord], head: Part) -> Iterator[list[Part]]:
    """The ways to read the words after a head, the likeliest first."""

    def rest(position: int, state: _TailState) -> Iterator[list[Part]]:
        if position == len(tokens):
            yield []
            return
        token = tokens[position]
        following = tokens[position + 1] if position + 1 < len(tokens) else None
        for part in _choices(token, following, state):
            yield from ([part, *others] for others in rest(position + 1, _after(token, part, state)))

    return rest(0, _TailState(head))


def _after(token: TermWord, part: Part, state: _TailState) -> _TailState:
    """The state once a word has been read as this part."""
    state = state._replace(previous=token, quoted=state.quoted ^ (token.text in tuple(QUOTES + "()")))
    if part.inflects:
        return state._replace(noun=part, is_open=True) if part.is_noun else state
    if not token.is_word or token.is_transparent:
        return state
    return state._replace(is_open=False, governor=token if token.classes & {"subst", "ger"} else state.governor)


def _choices(token: TermWord, following: TermWord | None, state: _TailState) -> list[Part]:
    """What a word of the tail can be, the likeliest first."""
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


def _returns_to_head(token: TermWord, following: TermWord | None, state: _TailState) -> bool:
    """Whether an adjective after a frozen word is the head's, having no other noun: `wskaźnik płynności szybki`."""
    has_other_noun = (state.governor and token.can_modify(state.governor)) or (
        following and token.can_modify(following)
    )
    after_preposition = state.previous and state.previous.is_preposition
    return not has_other_noun and not after_preposition and not token.has_noun_reading


def _as_second_noun(token: TermWord, following: TermWord | None, state: _TailState) -> list[Part]:
    """A noun in apposition or coordination, a modifier that opens such a phrase, or else a frozen word."""
    frozen, previous = token.frozen, state.previous
    linked = bool(previous and previous.text.lower() in (*CONJUNCTIONS, *HYPHENS))
    if linked and state.is_open and following:
        for next_noun in following.nouns:
            if modifier := token.modifier_of(next_noun):
                return [modifier]
    noun = _likeliest_noun(token, state.noun, linked)
    if noun is None:
        return [frozen]
    # A modifier of its own or a personal name speaks for a second noun: "Spółka Akcyjna", "Theresa May".
    looks_like_a_name = bool(following and following.modifier_of(noun)) or token.is_personal(noun.lemma)
    if not state.is_open:
        # "Bank Gospodarstwa Krajowego Spółka Akcyjna", "premier Wielkiej Brytanii Theresa May"
        starts_name = token.is_capitalised and not token.is_genitive_noun and looks_like_a_name
        return [noun, frozen] if starts_name and not (previous and previous.is_preposition) else [frozen]
    if not linked:
        if token.is_genitive_noun and token.is_capitalised and noun.features.number != "pl":
            return [frozen, noun]
        is_object = bool(previous and "pact" in previous.classes)
        modifies_next = bool(following and token.can_modify(following) and not token.is_capitalised)
        if token.is_genitive_noun or is_object or modifies_next:
            return [frozen]
    if token.is_capitalised:
        return [noun, frozen] if token.known and looks_like_a_name else [frozen, noun]
    return [noun] if token.known else [frozen]


def _likeliest_noun(token: TermWord, earlier: Part, linked: bool) -> Part | None:
    """The word as a nominative noun beside an earlier one, to which a conjunction or hyphen may have `linked` it."""
    if token.is_indeclinable or token.is_acronym or token.is_preposition:
        return None
    nouns = list(filter(token.declines, token.nouns))
    if not linked and not token.is_capitalised:
        is_plural = earlier.features.number == "pl"
        nouns = [noun for noun in nouns if (noun.features.number == "pl") == is_plural]
    if earlier.features.gender == "f" and earlier.text.istitle():
        nouns = [noun for noun in nouns if noun.features.gender == "f" or not token.is_personal(noun.lemma)]

    def unlikelihood(noun: Part) -> tuple[float, bool]:
        return token.penalty(noun), noun.features.gender != earlier.features.gender

    return min(nouns, key=unlikelihood, default=None)
