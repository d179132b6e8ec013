"""Dividing a phrase into words, each with the readings and senses that it can have there."""

import re
from collections.abc import Sequence
from functools import lru_cache, partial
from typing import NamedTuple

from spejdpy.language.entries import APOSTROPHES, HYPHENS, LONGEST_ACRONYM, Part, join_parts
from spejdpy.language.morphology import Morphology
from spejdpy.polish.data import LISTS
from spejdpy.polish.phrases.analysis import guesses
from spejdpy.polish.phrases.analysis.senses import Sense, senses_of
from spejdpy.polish.phrases.analysis.word import PolishWord
from spejdpy.polish.phrases.analysis.word_lists import NAME_PARTICLES, NEVER_INFLECTED, PARTICLES_THAT_ARE_NOUNS
from spejdpy.polish.words.analyser import PolishMorphology
from spejdpy.polish.words.guessers import ADJECTIVE_ENDING
from spejdpy.tags.features import Features, features
from spejdpy.text.addresses import ADDRESS

LONGEST_UNLISTED_ABBREVIATION = 2
_LONGEST_NUMBER = 9
_LONGEST_PARTICLE = 3
_WORDS_REMEMBERED = 50_000

_LETTERS = rf"[^\W_{APOSTROPHES}]+"
_WORD_OR_MARK = re.compile(rf"{_LETTERS}(?:[{APOSTROPHES}]{_LETTERS})*|\S")
_HYPHENATED = re.compile(rf"{_LETTERS}(?:-{_LETTERS})+")
_PLAIN_WORDS = re.compile(rf"{_LETTERS}(?: {_LETTERS})*")
_ROMAN_NUMBER = re.compile("[IVX]+")


class _Surroundings(NamedTuple):
    """What the text after a word says about it."""

    has_dot: bool = False
    goes_on: bool = False
    """More words follow that dot."""
    is_before_adjective: bool = False
    """A hyphen and an adjective follow it."""
    is_among_capitals: bool = False
    """The next word is an ordinary one in capitals, so its own capitals do not make it an acronym."""


_SAYS_NOTHING = _Surroundings()


class WordSplitter:
    """Divides phrases into words. It remembers each word, with its senses, for the next phrase that has it."""

    def __init__(self, morphology: PolishMorphology) -> None:
        self.morphology = morphology
        self._word = lru_cache(_WORDS_REMEMBERED)(partial(_term_word, morphology=morphology))

    def split(self, term: str) -> list[PolishWord]:
        """The term's words and marks. A hyphenated word that the dictionary has stays whole."""
        if _PLAIN_WORDS.fullmatch(term):
            return self.words_of(list(map(Part, term.split())))
        parts, position = [], 0
        while found := _WORD_OR_MARK.search(term, position):
            compound = _HYPHENATED.match(term, found.start())
            if compound and self.morphology.readings(compound[0]):
                found = compound
            found = ADDRESS.match(term, found.start()) or found
            parts.append(Part(found[0], glued=found.start() > 0 and not term[found.start() - 1].isspace()))
            position = found.end()
        return self.words_of(parts)

    def words_of(self, parts: Sequence[Part]) -> list[PolishWord]:
        """The words of a phrase that is already divided into frozen parts."""
        if _is_shouted(join_parts(parts), self.morphology):
            parts = [Part(part.text.lower(), glued=part.glued) for part in parts]
        words = []
        for position, part in enumerate(parts):
            following = parts[position + 1 : position + 3]
            words.append(self._word(part, _surroundings(following, self.morphology), _is_particle(part, following)))
        return words


def _is_particle(part: Part, following: Sequence[Part]) -> bool:
    word = part.text.lower()
    if word in PARTICLES_THAT_ARE_NOUNS:
        # Another particle or a hyphen may stand between: "van den Berg".
        is_apart = bool(following) and len(following[0].text) > _LONGEST_PARTICLE
        return any(other.text[0].isupper() for other in following[: 1 if is_apart else 2])
    return word in NAME_PARTICLES


def _is_shouted(term: str, morphology: Morphology) -> bool:
    """Whether the term is ordinary words typed in capitals, which then say nothing."""
    if not term.isupper():
        return False
    return any(len(word) > LONGEST_ACRONYM and morphology.readings(word.lower()) for word in term.split())


def _surroundings(following: Sequence[Part], morphology: Morphology) -> _Surroundings:
    if not following or following[0].text.islower():
        return _SAYS_NOTHING
    mark, *rest = following
    if mark.text == ".":
        return _Surroundings(has_dot=True, goes_on=bool(rest))
    if _is_shouted(mark.text, morphology):
        return _Surroundings(is_among_capitals=True)
    is_hyphen = mark.text in HYPHENS and mark.glued and bool(rest)
    return _Surroundings(is_before_adjective=is_hyphen and _is_adjective(rest[0].text, morphology))


def _is_adjective(word: str, morphology: Morphology) -> bool:
    tags = [tag for _, tag in morphology.readings(word)]
    return any(tag.startswith("adj") for tag in tags) if tags else bool(ADJECTIVE_ENDING.search(word))


def _term_word(
    frozen: Part, surroundings: _Surroundings, is_particle: bool, morphology: PolishMorphology
) -> PolishWord:
    text = frozen.text
    segment = morphology.whole(text)
    if _is_abbreviation(text, surroundings, morphology):
        senses = guesses.abbreviation_senses(expansions(text, morphology) if len(text) > 1 else [], morphology)
        return PolishWord(frozen, [(text, Features("brev"))], (), known=True, find_senses=senses.copy)
    is_place = any(base == text and base.istitle() for base, _ in segment.readings)
    if surroundings.is_before_adjective and text.endswith("o") and not is_place:
        return PolishWord(frozen, [(text, Features("adja"))], (), known=True)
    readings = segment.readings
    is_no_noun = len(text) == 1 or (is_particle and text.islower())
    if is_no_noun:
        readings = tuple((base, tag) for base, tag in readings if not tag.startswith("subst"))
    elif (
        not text[1:].islower()
        and len(text) <= LONGEST_ACRONYM
        and text.isalpha()
        and not surroundings.is_among_capitals
    ):
        # ZUS and VaR are no forms of words that happen to be spelt alike.
        readings = tuple((base, tag) for base, tag in readings if base == text)
    if readings is not segment.readings:
        segment = segment._replace(readings=readings)
    parsed = [(base, features(tag)) for base, tag in readings] or guesses.guessed_nominatives(text, morphology.analogy)

    def find_senses() -> list[Sense]:
        senses = senses_of(segment) + guesses.thing_senses(segment) if readings else []
        return senses + _further_senses(text, senses, surroundings, morphology)

    return PolishWord(
        frozen, parsed, segment.names, known=bool(readings), find_senses=find_senses, is_particle=is_particle
    )


def _is_abbreviation(text: str, surroundings: _Surroundings, morphology: Morphology) -> bool:
    if text.lower() in NEVER_INFLECTED:
        return True
    if not surroundings.has_dot or not text.isalpha():
        return False
    readings = morphology.readings(text)
    is_listed = text.lower() in LISTS.writing.abbreviations or bool(expansions(text, morphology))
    is_cut_short = not readings and surroundings.goes_on and text.islower()
    return len(text) <= LONGEST_UNLISTED_ABBREVIATION or is_listed or is_cut_short


def expansions(abbreviation: str, morphology: Morphology) -> list[str]:
    """The words that an abbreviation stands for. The dictionary says so only before a dot."""
    segments = (segment for segment in morphology.segments(abbreviation + ".") if segment.orth == abbreviation)
    return [base for segment in segments for base, tag in segment.readings if tag.startswith("brev")]


def _further_senses(
    text: str, known: list[Sense], surroundings: _Surroundings, morphology: PolishMorphology
) -> list[Sense]:
    if text.isascii() and text.isdigit():
        return [] if surroundings.has_dot or len(text) > _LONGEST_NUMBER else guesses.number_senses(text)
    if len(text) == 1 or text in NAME_PARTICLES or _ROMAN_NUMBER.fullmatch(text):
        return []
    if any(sense.tag.pos not in ("interj", "frag", "brev") for sense in known):
        return guesses.name_senses(text, known, morphology.analogy)
    return guesses.unknown_senses(text, morphology.analogy)
