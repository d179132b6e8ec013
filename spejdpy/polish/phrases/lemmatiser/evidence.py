"""A phrase's ranked analyses, in the terms that the lemmatiser's model knows."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from spejdpy.language.entries import Part
from spejdpy.polish.phrases.analysis.hints import with_counts, with_readings
from spejdpy.polish.phrases.analysis.parser import analyse_phrase
from spejdpy.polish.phrases.analysis.result import FROZEN_WORD, Analysis, PlacedWord, Role
from spejdpy.polish.phrases.analysis.splitting import WordSplitter
from spejdpy.polish.phrases.analysis.word import PolishWord
from spejdpy.polish.phrases.lemmatiser.roles import roles_of
from spejdpy.polish.phrases.lemmatiser.words import UNKNOWN, PhraseWord

LONGEST_ANALYSED = 60
"""The words of a longer phrase from here on stay as they are."""


class PhraseView(NamedTuple):
    """The words of a phrase with the readings and the roles that one analysis gives them. It may have none."""

    words: Sequence[PhraseWord]
    roles: Sequence[str]
    analysis: Analysis | None


class Evidence(NamedTuple):
    """What is known of a phrase before the model sees it.

    Attributes:
        ranked: Its analyses, the best first. There is always one.
        by_agreement: The best one with no regard to a tagger, which it often corrects.
        taggers: The words as a tagger read them, if one did.
    """

    ranked: list[PhraseView]
    by_agreement: PhraseView
    taggers: Sequence[PhraseWord] = ()

    @property
    def best(self) -> PhraseView:
        return self.ranked[0]


class PhraseAnalyser:
    """Analyses phrases. `lemma_counts` says how common each lemma was in a model's training data."""

    def __init__(self, splitter: WordSplitter, lemma_counts: Mapping[str, int]) -> None:
        self._splitter = splitter
        self._lemma_counts = lemma_counts

    def evidence(self, words: Sequence[PhraseWord], tagged: bool) -> Evidence:
        parts = [
            Part(word.orth.replace(" ", ""), glued=bool(index and not word.gap)) for index, word in enumerate(words)
        ]
        tokens = [with_counts(token, self._lemma_counts) for token in self._splitter.words_of(parts)]
        bare = _views(words, tokens)
        if not tagged:
            return Evidence(bare, bare[0])
        hinted = [with_readings(token, [(word.lemma, word.tag)]) for token, word in zip(tokens, words, strict=True)]
        return Evidence(_views(words, hinted), bare[0], words)


def _views(words: Sequence[PhraseWord], tokens: list[PolishWord]) -> list[PhraseView]:
    rest = (FROZEN_WORD,) * len(tokens[LONGEST_ANALYSED:])
    analyses = [Analysis(score, placed + rest) for score, placed in analyse_phrase(tokens[:LONGEST_ANALYSED])]
    views = []
    or_none: Sequence[Analysis | None] = analyses if analyses else [None]
    for analysis in or_none:
        placed = analysis.words if analysis else (FROZEN_WORD,) * len(words)
        read = list(map(_with_reading, words, tokens, placed))
        views.append(PhraseView(read, roles_of(placed, read), analysis))
    return views


def _with_reading(word: PhraseWord, token: PolishWord, placed: PlacedWord) -> PhraseWord:
    """The word as the analysis reads it, or else in its likeliest reading."""
    if placed.sense and not placed.sense.is_fixed:
        return word._replace(lemma=placed.sense.lemma, tag=placed.tag)
    if token.classes <= {"brev", "adja"} and token.readings:
        return word._replace(lemma=word.orth, tag=token.readings[0][1])
    is_preposition = placed.role in (Role.PREPOSITION, Role.GOVERNED)
    senses = [sense for sense in token.senses if not sense.is_fixed and (sense.tag.pos == "prep" or not is_preposition)]
    if not senses or not token.known:
        return word._replace(lemma=word.orth, tag=UNKNOWN)
    likeliest = max(senses, key=lambda sense: sense.score())
    return word._replace(lemma=likeliest.lemma, tag=likeliest.likeliest(likeliest.mask))
