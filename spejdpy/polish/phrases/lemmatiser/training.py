"""Training a model on phrases and their lemmas."""

import tempfile
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import pycrfsuite

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.polish.data import table
from spejdpy.polish.phrases.lemmatiser.edits import WordChange, learn_edits
from spejdpy.polish.phrases.lemmatiser.evidence import PhraseAnalyser
from spejdpy.polish.phrases.lemmatiser.features import phrase_features
from spejdpy.polish.phrases.lemmatiser.model import FORMAT, VERSION, Model
from spejdpy.polish.phrases.lemmatiser.reading import Phrase
from spejdpy.polish.phrases.lemmatiser.transformations import KEEP, SCRIPTED, SINGULAR, induce
from spejdpy.polish.phrases.lemmatiser.vocabulary import Vocabulary
from spejdpy.polish.phrases.lemmatiser.words import PhraseWord, tokenise
from spejdpy.polish.phrases.words import PolishWords
from spejdpy.tags.features import Features

_CRF_PARAMETERS = {"c1": 0.1, "c2": 1.0, "max_iterations": 50, "feature.minfreq": 2}
_WEIGHT_DECIMALS = 3
_RAREST_LABEL = 2000
"""A transformation of fewer than one word in so many is an accident of syncretism."""
_LEND_EVERY = 4
"""One example in so many is also learnt with a preposition before it."""

_Weights = dict[str, dict[str, float]]


class _Lesson(NamedTuple):
    """One sequence for the CRF to learn."""

    words: Sequence[PhraseWord]
    features: list[list[str]]
    labels: list[str]
    targets: list[str]
    """The words of the lemma. They pair with the last of `words`, as a preposition has none."""


def train(examples: Iterable[Phrase], words: PolishWords) -> Model:
    """A model learnt from phrases with their lemmas. Raises `SpejdError` if none of them can be used."""
    vocabulary = Vocabulary(words.generator)
    distinct = list(dict.fromkeys(examples))
    lemma_counts = _count_lemmas(distinct, vocabulary)
    analyser = PhraseAnalyser(words.splitter, lemma_counts)
    lessons = [lesson for example in distinct for lesson in _lessons(example, analyser, vocabulary)]
    if not lessons:
        raise SpejdError(Problem("no phrase could be paired word by word with its lemma, so there is nothing to learn"))
    labels = _common_labels(lessons)
    transitions, weights = _fit_crf(lesson for lesson in lessons if labels.issuperset(lesson.labels))
    return Model(
        format=FORMAT,
        version=VERSION,
        labels=sorted(labels),
        transitions=transitions,
        weights=weights,
        edits=learn_edits(_scripted_changes(lessons)),
        lemma_counts=dict(lemma_counts),
    )


def _count_lemmas(examples: Iterable[Phrase], vocabulary: Vocabulary) -> Counter[str]:
    """In how many distinct base forms of phrases the tags give each lemma to a known word with a case."""
    uses: set[tuple[str, str]] = set()
    for example in examples:
        inflected = (word for word in example.tagged if word.tag.case and vocabulary.knows(word.orth))
        uses.update((word.lemma, example.lemma.lower()) for word in inflected)
    return Counter(lemma for lemma, _ in uses)


def _lessons(example: Phrase, analyser: PhraseAnalyser, vocabulary: Vocabulary) -> Iterator[_Lesson]:
    """What one example teaches, both with its tags and without."""
    targets = [word.orth for word in tokenise(example.lemma)]
    for given, tagged in dict.fromkeys([example.words(), example.words(tagged=False)]):
        versions: list[Sequence[PhraseWord]] = [given]
        if preposition := _lent_preposition(example, given, analyser):
            versions.append([*preposition, given[0]._replace(gap=" "), *given[1:]])
        for words in versions:
            evidence = analyser.evidence(words, tagged)
            if labels := induce(evidence.best.words, targets, vocabulary):
                yield _Lesson(evidence.best.words, phrase_features(evidence, vocabulary), labels, targets)


def _lent_preposition(example: Phrase, words: Sequence[PhraseWord], analyser: PhraseAnalyser) -> list[PhraseWord]:
    """The words of a preposition to put before the example, or none. Keyword lists have none to learn `DROP` from."""
    # A checksum stands in for chance, so that the same data always gives the same model.
    draw, remainder = divmod(zlib.crc32(example.text.encode()), _LEND_EVERY)
    if remainder:
        return []
    first_word = (example.tagged or analyser.evidence(words, tagged=False).best.words)[0]
    prepositions = table("prepositions")["training"].get(first_word.tag.case)
    if not prepositions or first_word.tag.pos == "prep":
        return []
    *others, last = tokenise(prepositions[draw % len(prepositions)])
    return [*others, last._replace(tag=Features("prep", case=first_word.tag.case))]


def _common_labels(lessons: Iterable[_Lesson]) -> set[str]:
    counts = Counter(label for lesson in lessons for label in lesson.labels)
    return {KEEP} | {label for label, count in counts.items() if count * _RAREST_LABEL >= counts.total()}


def _fit_crf(lessons: Iterable[_Lesson]) -> tuple[_Weights, _Weights]:
    """The weights of transitions, and those of features."""
    trainer = pycrfsuite.Trainer(params=_CRF_PARAMETERS, verbose=False)
    for lesson in lessons:
        trainer.append(lesson.features, lesson.labels)
    # CRFsuite gives up its weights only through a file.
    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder, "crf"))
        trainer.train(path)
        tagger = pycrfsuite.Tagger()
        with tagger.open(path):
            learnt = tagger.info()
    return _rounded_table(learnt.transitions), _rounded_table(learnt.state_features)


def _rounded_table(weights: dict[tuple[str, str], float]) -> _Weights:
    """CRFsuite's weights as the model keeps them: nested, rounded, and without zeros."""
    table: _Weights = defaultdict(dict)
    for (source, label), weight in weights.items():
        if rounded := round(weight, _WEIGHT_DECIMALS):
            table[source][label] = rounded
    return dict(table)


def _scripted_changes(lessons: Iterable[_Lesson]) -> Iterator[WordChange]:
    """The changes of single words that edit scripts can learn from."""
    for lesson in lessons:
        from_the_end = zip(reversed(lesson.words), reversed(lesson.labels), reversed(lesson.targets), strict=False)
        for word, label, target in from_the_end:
            if label in SCRIPTED:
                yield WordChange(word, SINGULAR in label, target)
