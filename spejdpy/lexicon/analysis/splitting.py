"""Dividing a plain term into words, each with the readings that it can have in a term."""

import re

from spejdpy.lexicon.analysis.term_word import TermWord
from spejdpy.lexicon.model import APOSTROPHES, HYPHENS, Part, fold
from spejdpy.lexicon.structure import LONGEST_ACRONYM
from spejdpy.morphology.analyser import Morphology
from spejdpy.morphology.generation import usual_gender
from spejdpy.tags.features import Features, features

LONGEST_UNLISTED_ABBREVIATION = 2

_LETTERS = rf"[^\W_{APOSTROPHES}]+"
_WORD_OR_MARK = re.compile(rf"{_LETTERS}(?:[{APOSTROPHES}]{_LETTERS})*|\S")
_HYPHENATED = re.compile(rf"{_LETTERS}(?:-{_LETTERS})+")
_AFTER_HYPHEN = re.compile(rf"[{HYPHENS}]({_LETTERS})")
_ADJECTIVE_ENDING = re.compile(
    r"(?<=\w\w)(?P<suffix>ow|sk|ck|czn|ln|jn|wn|tn|rn|nn|on|an|rcz|icz|ąc)(?:[yiae]|(?<=k)ie)$"
)
_SUFFIXES_OF_ADJECTIVES_ONLY = ("ow", "sk", "ck", "czn", "rcz", "icz", "ąc")
_OBLIQUE_ENDING = re.compile(r"(ych|ich|ego|ej|ów|ami|ach|ści|cji|[uęą])$")
# The numbers and genders of a nominative adjective, by its last letter.
_MASCULINE = [("sg", "m1"), ("sg", "m2"), ("sg", "m3")]
_NOT_MASCULINE = {"a": [("sg", "f")], "e": [("sg", "n"), ("pl", "m2"), ("pl", "m3"), ("pl", "f"), ("pl", "n")]}


def split_term(term: str, morphology: Morphology) -> list[TermWord]:
    """The term's words and marks. A hyphenated word that the dictionary has stays whole."""
    is_shouted = _is_shouted(term, morphology)
    words, position = [], 0
    while found := _WORD_OR_MARK.search(term, position):
        compound = _HYPHENATED.match(term, found.start())
        if compound and morphology.readings(compound[0]):
            found = compound
        glued = found.start() > 0 and not term[found.start() - 1].isspace()
        frozen = Part(found[0].lower() if is_shouted else found[0], glued=glued)
        position = found.end()
        words.append(_term_word(frozen, term[position:], morphology))
    return words


def _is_shouted(term: str, morphology: Morphology) -> bool:
    """Whether the term is ordinary words typed in capitals, which then say nothing."""
    if not term.isupper():
        return False
    return any(len(word) > LONGEST_ACRONYM and morphology.readings(word.lower()) for word in term.split())


def _term_word(frozen: Part, following: str, morphology: Morphology) -> TermWord:
    text = frozen.text
    segment = morphology.whole(text)
    readings = [(base, features(tag)) for base, tag in segment.readings]
    may_be_abbreviation = len(text) <= LONGEST_UNLISTED_ABBREVIATION or any(tag.pos == "brev" for _, tag in readings)
    if following.startswith(".") and may_be_abbreviation:
        return TermWord(frozen, [(text, Features("brev"))], (), known=True)
    second_half = _AFTER_HYPHEN.match(following)
    if second_half and text.endswith("o") and _is_adjective(second_half[1], morphology):
        return TermWord(frozen, [(text, Features("adja"))], (), known=True)
    if len(text) == 1:
        readings = [(base, tag) for base, tag in readings if tag.pos != "subst"]
    elif text.isupper() and len(text) <= LONGEST_ACRONYM:
        # ZUS is no form of a common word that happens to be spelt alike.
        readings = [(base, tag) for base, tag in readings if base == text]
    return TermWord(frozen, readings or _guessed_nominatives(text), segment.names, known=bool(readings))


def _is_adjective(word: str, morphology: Morphology) -> bool:
    tags = [tag for _, tag in morphology.readings(word)]
    return any(tag.startswith("adj") for tag in tags) if tags else bool(_ADJECTIVE_ENDING.search(word))


def _guessed_nominatives(word: str) -> list[tuple[str, Features]]:
    """An unknown word read as a nominative, by its ending."""
    if not word.isalpha() or len(word) == 1:
        return []
    guesses = []
    if ending := _ADJECTIVE_ENDING.search(word):
        lemma = word[: ending.end("suffix")] + ("i" if ending["suffix"].endswith("k") else "y")
        for number, gender in _NOT_MASCULINE.get(word[-1], _MASCULINE):
            guesses.append((lemma, Features("adj", number, "nom", gender, "pos")))
        if ending["suffix"] in _SUFFIXES_OF_ADJECTIVES_ONLY:
            return guesses
    if word.islower() and _OBLIQUE_ENDING.search(fold(word)):
        return guesses
    return [*guesses, (word, Features("subst", "sg", "nom", usual_gender(word)))]
