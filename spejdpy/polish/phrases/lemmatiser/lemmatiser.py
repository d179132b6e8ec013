"""Choosing among the base forms that a phrase's analyses allow, and spelling out the result."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from spejdpy.language.casing import copy_shared_case
from spejdpy.polish.phrases.lemmatiser.evidence import Evidence, PhraseAnalyser
from spejdpy.polish.phrases.lemmatiser.features import phrase_features
from spejdpy.polish.phrases.lemmatiser.model import Model
from spejdpy.polish.phrases.lemmatiser.proposals import Proposal, in_genitive_plural, proposals
from spejdpy.polish.phrases.lemmatiser.transformations import DROP, KEEP, NOMINATIVE, label_that_gives
from spejdpy.polish.phrases.lemmatiser.vocabulary import Vocabulary
from spejdpy.polish.phrases.lemmatiser.words import PhraseWord, tagged_words, tokenise
from spejdpy.polish.phrases.words import PolishWords

ANALYSIS_WEIGHT = 0.8
"""How much a point of an analysis's score counts beside one of the model's."""


class TransformedWord(NamedTuple):
    """A word with the transformation chosen for it. Its new `form` is empty if it is dropped."""

    word: PhraseWord
    label: str
    form: str


class Lemmatiser:
    """Gives noun phrases their base forms. The analysis proposes them, and the model chooses."""

    def __init__(self, model: Model, words: PolishWords) -> None:
        self._model = model
        self._vocabulary = Vocabulary(words.generator)
        self._analyser = PhraseAnalyser(words.splitter, model.lemma_counts)

    def lemmatise(self, text: str) -> str:
        """The base form of a phrase in bare text."""
        return self.of_words(tokenise(text), tagged=False)

    def lemmatise_tagged(self, orths: Sequence[str], lemmas: Sequence[str], tags: Sequence[str]) -> str:
        """The base form of a phrase with NKJP's or Morfeusz's tags.

        Raises `SpejdError` for a bad tag or lists that do not match.
        """
        return self.of_words(tagged_words(orths, lemmas, tags), tagged=True)

    def of_words(self, words: Sequence[PhraseWord], tagged: bool) -> str:
        """The base form of a phrase that is already cut into words."""
        kept = [result for result in self.transform(words, tagged) if result.form]
        lower_cased = self._count_incidental_capitals([result.word for result in kept])
        text = ""
        for index, (word, _, form) in enumerate(kept):
            if index < lower_cased:
                cased = form.lower()
            elif word.orth.isupper():
                cased = form.upper()
            else:
                cased = copy_shared_case(word.orth, form)
            text += word.gap + cased
        return text.strip()

    def transform(self, words: Sequence[PhraseWord], tagged: bool) -> list[TransformedWord]:
        """Each word with its transformation and its new form."""
        if not words:
            return []
        evidence = self._analyser.evidence(words, tagged)
        chosen, labels = self._chosen(evidence, self._proposals(evidence))
        return list(map(TransformedWord, chosen.view.words, labels, chosen.forms))

    def _proposals(self, evidence: Evidence) -> list[Proposal]:
        """Training has too few plurals outside the genitive to teach their number, so they follow the genitive."""
        found = proposals(evidence, self._model, self._vocabulary)
        if not (genitive := in_genitive_plural(evidence.best, self._vocabulary)):
            return found
        of_genitive = self._analyser.evidence(genitive, tagged=False)
        chosen, _ = self._chosen(of_genitive, proposals(of_genitive, self._model, self._vocabulary))
        return [proposal for proposal in found if proposal.text == chosen.text] or found

    def _chosen(self, evidence: Evidence, found: list[Proposal]) -> tuple[Proposal, list[str]]:
        """The proposal that the model and the analysis like best together, with its transformations."""
        scores = [self._model.scores(features) for features in phrase_features(evidence, self._vocabulary)]

        def merit(candidate: tuple[Proposal, list[str]]) -> float:
            proposal, labels = candidate
            of_words = sum(of_word.get(label, 0) for of_word, label in zip(scores, labels, strict=True))
            of_pairs = sum(self._model.transitions.get(left, {}).get(right, 0) for left, right in pairwise(labels))
            return of_words + of_pairs + ANALYSIS_WEIGHT * proposal.score

        return max(((proposal, self._labels(proposal)) for proposal in found), key=merit)

    def _labels(self, proposal: Proposal) -> list[str]:
        """The transformations that give a proposal. What the model has no name for counts as a change of case."""
        labels = []
        for word, form in zip(proposal.view.words, proposal.forms, strict=True):
            label = label_that_gives(word, form.lower(), self._vocabulary) if form else DROP
            labels.append(label if label in (KEEP, DROP, *self._model.labels) else NOMINATIVE)
        return labels

    def _count_incidental_capitals(self, words: Sequence[PhraseWord]) -> int:
        """How many words at the start owe their capitals only to a heading or to the start of a sentence."""
        if len(words) <= 1 or not self._is_common_word(words[0]):
            return 0
        if all(word.orth.isupper() and self._is_common_word(word) for word in words):
            return len(words)
        if words[0].orth.istitle() and all(word.orth.islower() for word in words[1:]):
            return 1
        return 0

    def _is_common_word(self, word: PhraseWord) -> bool:
        return word.lemma.islower() and self._vocabulary.knows(word.orth.lower())
