"""Tagging a phrase's words with transformations, and spelling out the result."""

from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from spejdpy.morphology.analyser import Morphology
from spejdpy.morphology.casing import copy_shared_case
from spejdpy.phrases.lemmatiser.agreement import PhraseViews, ReadingChooser
from spejdpy.phrases.lemmatiser.edits import apply_edit
from spejdpy.phrases.lemmatiser.features import phrase_features
from spejdpy.phrases.lemmatiser.model import Model, load_model
from spejdpy.phrases.lemmatiser.roles import AGREES, GOVERNED, HEAD, preposition_length, roles_of
from spejdpy.phrases.lemmatiser.transformations import DROP, KEEP, NOMINATIVE, SCRIPTED, SINGULAR, generate
from spejdpy.phrases.lemmatiser.viterbi import best_path
from spejdpy.phrases.lemmatiser.vocabulary import Vocabulary
from spejdpy.phrases.lemmatiser.words import PhraseWord, agree, tagged_words, tokenise

SHIPPED_MODEL = Path(__file__).with_name("kpwr.model")
_FORBIDDEN = -1000.0
"""The score of two transformations that must not stand side by side."""
_SHORTEST_SCRIPTED_WORD = 3
_LEMMATISERS_KEPT = 4


class TransformedWord(NamedTuple):
    """A word with the transformation chosen for it. Its new `form` is empty if it is dropped."""

    word: PhraseWord
    label: str
    form: str


class _WordOptions(NamedTuple):
    """A word with the transformations that are open to it."""

    word: PhraseWord
    role: str
    forms: dict[str, str]
    """The result of each, by its label."""


class Lemmatiser:
    """Gives noun phrases their base forms. The model says how each word changes, and `morphology` makes the form."""

    def __init__(self, model: Model, morphology: Morphology) -> None:
        self._model = model
        self._vocabulary = Vocabulary(morphology)
        self._chooser = ReadingChooser(self._vocabulary, model.lemma_counts)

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
        views = self._chooser.views(words, tagged)
        phrase = [
            _WordOptions(word, role, self._possible_forms(word, role))
            for word, role in zip(views.words, roles_of(views.words), strict=True)
        ]
        _allow_dropping_preposition(phrase)
        _keep_modifiers_plural(phrase)
        labels = self._best_labels(phrase, views)
        return [
            TransformedWord(options.word, label, options.forms[label])
            for options, label in zip(phrase, labels, strict=True)
        ]

    def _possible_forms(self, word: PhraseWord, role: str) -> dict[str, str]:
        """The result of each of the model's transformations that can be applied to a word."""
        forms = {KEEP: word.orth}
        if role == GOVERNED:
            return forms
        for label in self._model.labels:
            if label not in (KEEP, DROP):
                form = generate(word, label, self._vocabulary) or self._scripted_form(word, label)
                if form:
                    forms[label] = form
        return forms

    def _scripted_form(self, word: PhraseWord, label: str) -> str | None:
        """The form by an edit script, for an unknown word or for a name that only looks like a known one."""
        if label not in SCRIPTED or len(word.orth) < _SHORTEST_SCRIPTED_WORD:
            return None
        may_be_name = label == NOMINATIVE and word.orth[0].isupper()
        if self._vocabulary.knows(word.orth) and not may_be_name:
            return None
        return apply_edit(word, SINGULAR in label, self._model.edits)

    def _best_labels(self, phrase: Sequence[_WordOptions], views: PhraseViews) -> list[str]:
        """The transformations that the model likes best, of those that leave a well-formed phrase."""
        columns = []
        for options, features in zip(phrase, phrase_features(views, self._vocabulary), strict=True):
            scores = self._model.scores(features)
            columns.append({label: scores[label] for label in options.forms if label in scores})

        def link_score(index: int, left: str, right: str) -> float:
            if not _go_together(phrase[index - 1], left, phrase[index], right):
                return _FORBIDDEN
            return self._model.transitions.get(left, {}).get(right, 0)

        return best_path(columns, link_score)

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


def _allow_dropping_preposition(phrase: Sequence[_WordOptions]) -> None:
    """Let a leading preposition be dropped, unless it begins a title such as "Pod Napięciem"."""
    words = [options.word for options in phrase]
    is_title = len(words[0].orth) > 1 and all(word.orth.istitle() for word in words[:2])
    if not is_title:
        for options in phrase[: preposition_length(words)]:
            options.forms[DROP] = ""


def _keep_modifiers_plural(phrase: Sequence[_WordOptions]) -> None:
    """If the head has no singular, take the singular away from the words that agree with it."""
    head = next(options for options in phrase if options.role == HEAD)
    if head.word.tag.number != "pl" or SINGULAR in head.forms:
        return
    for options in phrase:
        if options.role == AGREES:
            for label in [label for label in options.forms if SINGULAR in label]:
                del options.forms[label]


def _go_together(left: _WordOptions, left_label: str, right: _WordOptions, right_label: str) -> bool:
    """Whether two neighbours may be transformed so."""
    # A preposition of several words is dropped whole or not at all.
    if DROP in right.forms and (left_label == DROP) != (right_label == DROP):
        return False
    if left.role in (HEAD, AGREES) and right.role in (HEAD, AGREES) and agree(left.word, right.word):
        # They still agree if some one transformation gives both of the new forms.
        left_form, right_form = left.forms[left_label], right.forms[right_label]
        return any(form == left_form and right.forms.get(label) == right_form for label, form in left.forms.items())
    return True


@lru_cache(maxsize=_LEMMATISERS_KEPT)
def default_lemmatiser(morphology: Morphology) -> Lemmatiser:
    """The lemmatiser with the shipped model. The same morphology gives the same instance."""
    return Lemmatiser(load_model(str(SHIPPED_MODEL)), morphology)
