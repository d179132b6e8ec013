"""Choosing a reading for each word, so that the phrase holds together.

Each reading has a score, and so has each pair of neighbouring readings. The choice with the best sum wins.
"""

import re
from collections.abc import Mapping, Sequence
from math import log2
from typing import NamedTuple

from spejdpy.phrases.lemmatiser.viterbi import best_path
from spejdpy.phrases.lemmatiser.vocabulary import Vocabulary
from spejdpy.phrases.lemmatiser.words import UNKNOWN, PhraseWord, agree
from spejdpy.tags.features import Features

# What a reading scores by itself. The scores add up.
_CLASS_SCORES = {"subst": 0, "adj": 0.1, "ger": -0.3, "ppas": -0.2, "pact": 0, "prep": 2, "conj": 2, "impt": -1}
_OTHER_CLASS = -1.5
_CASE_SCORES = {"nom": 0.3, "gen": 0.2, "loc": 0.1, "dat": -0.2, "voc": -3}
_PLURAL = -0.4
_ANIMAL_GENDER = -0.1
_NAME_WITHOUT_CAPITAL = -3
_FIRST_NAME = 0.3
_OTHER_NAME = -0.5
_PERSONAL_NAME_IN_PLURAL = -1.0
_LONE_NAME = 1.2
_UNINFLECTED_NOUN = -0.6
_OPENING_NOMINATIVE = 0.2
_GUESSED = -1
_FOREIGN_NOUN = -0.8
_PER_DOUBLING_OF_COUNT = 0.2

# What a tagger's reading scores if the dictionary lacks it, and what any reading gains by being like it.
_TAGGERS_READING = -1.0
_SAME_LEMMA = 0.5
_SAME_CLASS = 0.5
_SAME_NUMBER = 1.2
_SAME_CASE = 1.2
_SAME_GENDER = 0.3

# What two neighbours score together. Only the first that applies counts.
_GOVERNED_CASE = 3
_UNGOVERNED_CASE = -1
_IMPERATIVE_AND_OBJECT = 1
_NOUN_AND_MODIFIER = 3
_TWO_MODIFIERS = 2.2
_FIRST_NAME_AND_NAME = 3.8
_FIRST_NAME_AND_CAPITAL = 3
_PERSON_AND_NAME = 2
_NOUN_AND_GENITIVE_NOUN = 1.5
_OTHER_GENITIVE = 0.5
_NOUN_AND_TITLE = 0.7

_ROMAN_NUMBER = re.compile("[IVX]{2,}")
_FOREIGN_TAGS = [Features("subst", "sg", "nom", gender) for gender in ("m1", "m3")]
_GIVEN_NAME = "imię"
_PERSONAL_NAMES = frozenset({_GIVEN_NAME, "nazwisko"})

_Scored = dict[PhraseWord, float]


class PhraseViews(NamedTuple):
    """The words of a phrase under two choices of readings, which are the same for bare text."""

    words: Sequence[PhraseWord]
    """The readings to transform."""
    by_agreement: Sequence[PhraseWord]
    """Those chosen with no regard to a tagger, which often correct it."""
    tagged: bool


class ReadingChooser:
    """Chooses the readings of a phrase's words.

    `lemma_counts` says how common a lemma is: "gminie" is from "gmina" sooner than from "gmin".
    """

    def __init__(self, vocabulary: Vocabulary, lemma_counts: Mapping[str, int]) -> None:
        self._vocabulary = vocabulary
        self._lemma_counts = lemma_counts

    def views(self, words: Sequence[PhraseWord], tagged: bool) -> PhraseViews:
        """The phrase with its readings chosen both with and without the tags that it has."""
        by_agreement = self.choose(words)
        return PhraseViews(self.choose(words, tagged=True) if tagged else by_agreement, by_agreement, tagged)

    def choose(self, words: Sequence[PhraseWord], tagged: bool = False) -> list[PhraseWord]:
        """The words in their best readings. Those of `tagged` words stand, unless others fit much better."""
        chosen: dict[int, PhraseWord] = {}
        columns: dict[int, _Scored] = {}
        for index, word in enumerate(words):
            options = self._options(word, is_first=not columns)
            if len(words) == 1 and word.orth.istitle():
                options = _favouring_names(options)
            if tagged:
                options = self._favouring_tagger(word, options)
            before_hyphen = index + 1 < len(words) and words[index + 1].orth == "-"
            if outside := _outside_agreement(word, options, before_hyphen):
                chosen[index] = outside
            else:
                columns[index] = self._favouring_common_lemmas(options)
        chosen.update(zip(columns, best_path(list(columns.values()), self._link_score), strict=True))
        return [chosen[index]._replace(gap=word.gap) for index, word in enumerate(words)]

    def _options(self, word: PhraseWord, is_first: bool) -> _Scored:
        """The dictionary's readings of a word, or else those guessed and those of a foreign noun."""
        if readings := self._vocabulary.readings(word.orth):
            return {reading: self._score(reading, is_first) for reading in readings}
        guessed = {guess: self._score(guess, is_first) + _GUESSED for guess in self._vocabulary.guesses(word.orth)}
        return guessed | {PhraseWord(word.orth, word.orth, tag): _FOREIGN_NOUN for tag in _FOREIGN_TAGS}

    def _favouring_tagger(self, word: PhraseWord, options: _Scored) -> _Scored:
        """The options with the tagger's reading among them. Against it, guesses count for nothing."""
        candidates = {word._replace(gap=" "): _TAGGERS_READING}
        if self._vocabulary.knows(word.orth):
            candidates |= options
        return {reading: score + _likeness(reading, word) for reading, score in candidates.items()}

    def _favouring_common_lemmas(self, options: _Scored) -> _Scored:
        return {
            reading: score + _PER_DOUBLING_OF_COUNT * log2(1 + self._lemma_counts.get(reading.lemma, 0))
            for reading, score in options.items()
        }

    def _score(self, reading: PhraseWord, is_first: bool) -> float:
        """How likely a reading is, whatever stands beside it."""
        tag = reading.tag
        score = _CLASS_SCORES.get(tag.pos, _OTHER_CLASS) + _CASE_SCORES.get(tag.case, 0)
        if tag.number == "pl":
            score += _PLURAL
        if tag.gender == "m2":
            score += _ANIMAL_GENDER
        if reading.lemma[0].isupper():
            name_types = self._vocabulary.name_types(reading.orth, reading.lemma)
            if reading.orth.islower():
                score += _NAME_WITHOUT_CAPITAL
            else:
                score += _FIRST_NAME if _GIVEN_NAME in name_types else _OTHER_NAME
            if tag.number == "pl" and name_types & _PERSONAL_NAMES:
                score += _PERSONAL_NAME_IN_PLURAL
        # Every surname is also an uninflected feminine noun, which would agree with anything.
        if tag.pos == "subst" and self._is_uninflected(reading):
            score += _UNINFLECTED_NOUN
        if is_first and tag.number_and_case == ("sg", "nom"):
            score += _OPENING_NOMINATIVE
        return score

    def _is_uninflected(self, noun: PhraseWord) -> bool:
        form = self._vocabulary.generator.form
        nominative = form(noun.lemma, noun.tag._replace(case="nom"))
        return bool(nominative) and nominative == form(noun.lemma, noun.tag._replace(case="inst"))

    def _link_score(self, _column: int, left: PhraseWord, right: PhraseWord) -> float:
        """How well two readings go side by side."""
        if left.tag.pos == "prep":
            return _GOVERNED_CASE if left.tag.case == right.tag.case else _UNGOVERNED_CASE
        if left.tag.pos == "impt" and right.tag.case == "acc":
            return _IMPERATIVE_AND_OBJECT
        if agree(left, right):
            score = self._agreement_score(left, right)
            if score is not None:
                return score
        if right.tag.case == "gen" and left.tag.case:
            return _NOUN_AND_GENITIVE_NOUN if left.is_noun and right.is_noun else _OTHER_GENITIVE
        if right.tag.case == "nom" and left.is_noun and right.is_noun and right.orth[0].isupper():
            return _NOUN_AND_TITLE
        return 0

    def _agreement_score(self, left: PhraseWord, right: PhraseWord) -> float | None:
        """The score of two readings that agree; None if they have no reason to."""
        if left.is_modifier or right.is_modifier:
            return _NOUN_AND_MODIFIER if left.is_noun or right.is_noun else _TWO_MODIFIERS
        name_types = self._vocabulary.name_types
        right_is_name = bool(name_types(right.orth, right.lemma) & _PERSONAL_NAMES)
        if _GIVEN_NAME in name_types(left.orth, left.lemma) and right.orth[0].isupper():
            return _FIRST_NAME_AND_NAME if right_is_name else _FIRST_NAME_AND_CAPITAL
        if left.tag.gender == "m1" and right_is_name:
            return _PERSON_AND_NAME
        return None


def _favouring_names(options: _Scored) -> _Scored:
    """The options of a word that stands alone with a capital. It is a name if it can be one: Polski, Poznaniu."""
    return {reading: score + _LONE_NAME if reading.lemma[0].isupper() else score for reading, score in options.items()}


def _outside_agreement(word: PhraseWord, options: _Scored, before_hyphen: bool) -> PhraseWord | None:
    """The reading of a word that agreement reaches over: punctuation, a number, the first half of "polsko-czeski"."""
    if before_hyphen:
        for reading in options:
            if reading.tag.pos == "adja":
                return reading
    if not word.orth[0].isalpha() or _ROMAN_NUMBER.fullmatch(word.orth):
        return PhraseWord(word.orth, word.orth, UNKNOWN)
    return None


def _likeness(reading: PhraseWord, taggers: PhraseWord) -> float:
    """What a reading gains by all that it shares with the tagger's."""
    tag, given = reading.tag, taggers.tag
    score = 0.0
    if tag.pos == given.pos:
        score += _SAME_CLASS
    if tag.number == given.number:
        score += _SAME_NUMBER
    if tag.case == given.case:
        score += _SAME_CASE
    if tag.gender == given.gender:
        score += _SAME_GENDER
    if reading.lemma.lower() == taggers.lemma.lower():
        score += _SAME_LEMMA
    return score
