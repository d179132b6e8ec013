"""Choosing a reading for each word of bare text, so that the phrase holds together."""

import re
from collections.abc import Mapping, Sequence
from math import log2

from spejdpy.phrases.lemmatiser.viterbi import best_path
from spejdpy.phrases.lemmatiser.words import UNKNOWN, PhraseWord, agree, forms, guessed, kinds, known
from spejdpy.tags.features import Features

_CLASS = {"subst": 0, "adj": 0.1, "ger": -0.3, "ppas": -0.2, "pact": 0, "prep": 2, "conj": 2, "impt": -1}
_CASE = {"nom": 0.3, "gen": 0.2, "loc": 0.1, "dat": -0.2, "voc": -3}
_ROMAN = re.compile("[IVX]{2,}")
_TRUST = 0.5, 1.2, 1.2, 0.3  # in a tagger's class, number, case and gender
_FOREIGN = [Features("subst", "sg", "nom", gender) for gender in ("m1", "m3")]


def choose_readings(words: Sequence[PhraseWord], counts: Mapping[str, int], tagged: bool = False) -> list[PhraseWord]:
    """`counts` says how common a lemma is: "gminie" is from "gmina" sooner than from "gmin".

    The readings of `tagged` words stand, unless the dictionary has others that fit much better.
    """
    chosen, columns = {}, dict[int, dict[PhraseWord, float]]()
    for index, word in enumerate(words):
        options = _options(word, not columns)
        if len(words) == 1 and word.orth.istitle():
            # Alone and with a capital, a word is a name if it can be one: Polski, Poznaniu.
            options = {own: score + 1.2 * own.lemma[0].isupper() for own, score in options.items()}
        if tagged:
            options = {word._replace(gap=" "): -1.0} | (options if known(word.orth) else {})
            options = {own: score + _likeness(own, word) for own, score in options.items()}
        hyphened = index + 1 < len(words) and words[index + 1].orth == "-"
        # Agreement reaches over punctuation, numbers and the first half of "polsko-czeski".
        if halves := [own for own in options if hyphened and own.tag.pos == "adja"]:
            chosen[index] = halves[0]
        elif not word.orth[0].isalpha() or _ROMAN.fullmatch(word.orth):
            chosen[index] = PhraseWord(word.orth, word.orth, UNKNOWN)
        else:
            columns[index] = {own: score + 0.2 * log2(1 + counts.get(own.lemma, 0)) for own, score in options.items()}
    chosen.update(zip(columns, best_path([*columns.values()], lambda _, left, right: _link(left, right)), strict=True))
    return [chosen[index]._replace(gap=word.gap) for index, word in enumerate(words)]


def _options(word: PhraseWord, first: bool) -> dict[PhraseWord, float]:
    if readings := known(word.orth):
        return {reading: _prior(reading, first) for reading in readings}
    options = {reading: _prior(reading, first) - 1 for reading in guessed(word.orth)}
    return options | {PhraseWord(word.orth, word.orth, tag): -0.8 for tag in _FOREIGN}


def _likeness(one: PhraseWord, other: PhraseWord) -> float:
    same_lemma = one.lemma.lower() == other.lemma.lower()
    return 0.5 * same_lemma + sum(weight for weight, a, b in zip(_TRUST, one.tag, other.tag, strict=False) if a == b)


def _prior(word: PhraseWord, first: bool) -> float:
    tag, kind = word.tag, kinds(word.orth, word.lemma)
    score = _CLASS.get(tag.pos, -1.5) + _CASE.get(tag.case, 0) - 0.4 * (tag.number == "pl") - 0.1 * (tag.gender == "m2")
    if word.lemma[0].isupper():
        score += -3 if word.orth.islower() else 0.3 if "imię" in kind else -0.5
        score -= 1.0 * (tag.number == "pl" and bool(kind & {"imię", "nazwisko"}))
    # Every surname is also an uninflected feminine noun, which would agree with anything.
    paradigm = forms(word.lemma) if tag.pos == "subst" else {}
    if paradigm.get(tag._replace(case="inst")) == paradigm.get(tag._replace(case="nom"), ""):
        score -= 0.6
    return score + 0.2 * (first and tag.case == "nom" and tag.number == "sg")


def _link(left: PhraseWord, right: PhraseWord) -> float:
    if left.tag.pos == "prep":
        return 3 if left.tag.case == right.tag.case else -1
    if left.tag.pos == "impt" and right.tag.case == "acc":
        return 1
    if agree(left, right):
        if left.is_modifier or right.is_modifier:
            return 3 if left.is_noun or right.is_noun else 2.2
        before, after = kinds(left.orth, left.lemma), kinds(right.orth, right.lemma)
        if "imię" in before and right.orth[0].isupper():
            return 3.8 if after & {"imię", "nazwisko"} else 3
        if left.tag.gender == "m1" and after & {"imię", "nazwisko"}:
            return 2
    if right.tag.case == "gen" and left.tag.case:
        return 1.5 if left.is_noun and right.is_noun else 0.5
    return 0.7 * (left.is_noun and right.is_noun and right.tag.case == "nom" and right.orth[0].isupper())
