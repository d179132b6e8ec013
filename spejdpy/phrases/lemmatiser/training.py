"""Training a model on phrases and their lemmas."""

import tempfile
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import pycrfsuite

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.morphology.analyser import Morphology
from spejdpy.phrases.lemmatiser.agreement import choose_readings
from spejdpy.phrases.lemmatiser.edits import learn_edits
from spejdpy.phrases.lemmatiser.features import phrase_features
from spejdpy.phrases.lemmatiser.lemmatiser import views
from spejdpy.phrases.lemmatiser.model import FORMAT, VERSION, Model
from spejdpy.phrases.lemmatiser.reading import Phrase
from spejdpy.phrases.lemmatiser.transformations import KEEP, NOMINATIVE, SINGULAR, induce
from spejdpy.phrases.lemmatiser.words import PhraseWord, known, tokenise

PARAMETERS = {"c1": 0.1, "c2": 1.0, "max_iterations": 50, "feature.minfreq": 2}
RARE = 2000
"""A transformation of fewer than one word in so many is an accident of syncretism."""
_PREPOSITIONS = {
    "gen": ("do", "dla", "od", "z", "bez", "według"),
    "dat": ("dzięki", "ku"),
    "acc": ("na", "przez", "ze względu na"),
    "inst": ("z", "przed", "nad", "pod", "zgodnie z", "w związku z"),
    "loc": ("w", "o", "przy", "na", "po"),
}


class Instance(NamedTuple):
    words: Sequence[PhraseWord]
    features: list[list[str]]
    labels: list[str]
    wanted: list[str]


def _instances(example: Phrase, lemmas: Counter[str]) -> list[Instance]:
    """An example teaches both with its tags and without."""
    wanted, found = [word.orth for word in tokenise(example.lemma)], []
    for given, tagged in dict.fromkeys([example.words(), example.words(tagged=False)]):
        for own in (given, *_with_preposition(example, given)):
            words, second = views(own, tagged, lemmas)
            if labels := induce(words, wanted):
                found.append(Instance(words, phrase_features(words, second), labels, wanted))
    return found


def _with_preposition(example: Phrase, words: Sequence[PhraseWord]) -> Iterator[list[PhraseWord]]:
    """Keyword lists have no leading prepositions to learn `p` from, so some phrases are lent one."""
    draw, first = zlib.crc32(example.text.encode()), (example.tagged or choose_readings(words, {}))[0]
    if draw % 4 == 0 and first.tag.pos != "prep" and (choices := _PREPOSITIONS.get(first.tag.case)):
        lent = choose_readings([*tokenise(choices[draw // 4 % len(choices)]), first], {})[:-1]
        yield [*lent, words[0]._replace(gap=" "), *words[1:]]


def train(examples: Iterable[Phrase], morphology: Morphology) -> Model:
    distinct = dict.fromkeys(examples)
    uses = {
        (word.lemma, own.lemma.lower()) for own in distinct for word in own.tagged if word.tag.case and known(word.orth)
    }
    lemmas = Counter(lemma for lemma, _ in uses)
    instances = [instance for example in distinct for instance in _instances(example, lemmas)]
    if not instances:
        raise SpejdError(Problem("no phrase could be paired word by word with its lemma, so there is nothing to learn"))
    counts = Counter(label for instance in instances for label in instance.labels)
    labels = {KEEP} | {label for label, count in counts.items() if count * RARE >= counts.total()}
    trainer = pycrfsuite.Trainer(params=PARAMETERS, verbose=False)
    for instance in instances:
        if labels.issuperset(instance.labels):
            trainer.append(instance.features, instance.labels)
    with tempfile.TemporaryDirectory() as folder:
        trainer.train(path := str(Path(folder, "crf")))
        tagger = pycrfsuite.Tagger()
        with tagger.open(path):
            learnt = tagger.info()
    edits = learn_edits(
        (word, SINGULAR in label, target)
        for words, _, own, wanted in instances
        for word, label, target in zip(words[::-1], own[::-1], wanted[::-1], strict=False)
        if label in (NOMINATIVE, SINGULAR, f"{NOMINATIVE},{SINGULAR}")
    )
    return Model(
        FORMAT,
        VERSION,
        sorted(labels),
        _nested(learnt.transitions),
        _nested(learnt.state_features),
        edits,
        dict(lemmas),
    )


def _nested(weights: dict[tuple[str, str], float]) -> dict[str, dict[str, float]]:
    table: dict[str, dict[str, float]] = defaultdict(dict)
    for (source, label), weight in weights.items():
        if rounded := round(weight, 3):
            table[source][label] = rounded
    return dict(table)
