"""Fit the context model, and write spejdpy/polish/data/context.txt.

Usage: python -m tools.context_model DATA

DATA is the folder with corpora/pud.conllu.gz, phrases/names.tsv.gz and statutes-large.txt.gz. The weights are fitted
in stages, each adding to the scores of those before: a word alone, its neighbours, and its earlier uses. The last
stage and the filter's settings are fitted on parts of the treebank that were held out in turn.
"""

import argparse
import random
from functools import partial
from itertools import islice
from pathlib import Path

from spejdpy.language.morphology import PLACE
from spejdpy.polish.context.disputes import LISTED, THRESHOLD, setting
from spejdpy.polish.context.model import ContextModel
from spejdpy.polish.context.senses import COMMON, OTHER_NAME
from spejdpy.polish.context.weights import WEIGHTS_FILE, CueWeights
from spejdpy.polish.words.analyser import PolishMorphology
from tools.context_model import choices, corpora, settings
from tools.context_model.fitting import Trainer

FOLDS = 3
STATUTE_WORDS = 60_000
HEADER = """\
# The weights of the context model (spejdpy/polish/context). Written by `python -m tools.context_model`.
# Fitted on UD Polish PUD, the names of KPWr, and Polish statutes; see NOTICE. Like PUD, it is under CC BY-SA.
# A line has a cue, which is something about a word's place, then a tab, then traits of a sense, each with its weight.
# A sense's score is the logarithm of its frequency plus the weights of its traits under all the cues that hold.
# Two lines have the filter's settings instead, for each kind of entry: "{}" has the
# occurrences in a billion words that an entry of the glossary gains, and the other is "{}".
"""


class Training:
    """The data, and the fitting of all that needs no held-out words."""

    def __init__(self, data):
        self.morphology = PolishMorphology()
        self.words, self._names = list(corpora.treebank_words(data)), list(corpora.name_parts(data))
        for found in (self.words, self._names):
            random.Random(0).shuffle(found)
        self._trainer = Trainer()
        model = self._model_of_words_alone(self.words)
        vicinities = list(corpora.statute_vicinities(data))
        clear = [(one, None) for one in islice(filter(partial(choices.is_clear, model), vicinities), STATUTE_WORDS)]
        like_nouns = [(one, None) for one in choices.function_words(model, vicinities)]
        like_nouns += [(one, None) for one in vicinities[: len(like_nouns)]]
        random.Random(0).shuffle(like_nouns)
        names = [(one, None) for one in vicinities if one.word.istitle() and choices.is_name(model, one, None)]
        self._shared = [
            *self._trainer.batches(choices.against_decoys(model, clear, weight=0.08)),
            *self._trainer.batches(choices.against_decoys(model, like_nouns, weight=0.7)),
            *self._trainer.batches(choices.against_decoys(model, names, weight=0.2)),
            *self._trainer.batches(choices.within_names(model, self._names, weight=1)),
        ]

    def _model_of_words_alone(self, words):
        trainer, blank = Trainer(), ContextModel(self.morphology, CueWeights())
        batches = trainer.batches(choices.without_context(blank, words, self._names, name_weight=0.3))
        return ContextModel(self.morphology, trainer.fit(batches, penalty=0.5, epochs=30, rate=0.5, least_weight=0.05))

    def model(self, words):
        """A model of a word alone and of its neighbours, fitted on these words of the treebank."""
        model, trainer = self._model_of_words_alone(words), self._trainer
        places = [(word.spot.vicinity, word.right(model.senses[word.spot.vicinity.word])) for word in words]
        names = [place for place in places if choices.is_name(model, *place)]
        batches = [
            *trainer.batches(choices.in_context(model, words, weight=1)),
            *trainer.batches(choices.against_decoys(model, places, weight=0.5)),
            # Names are few, so among all decoys they would seldom meet each other.
            *trainer.batches(choices.against_decoys(model, names, weight=1)),
        ]
        weights = trainer.fit([*self._shared, *batches], penalty=4, epochs=6, least_uses=8, least_weight=0.15)
        weights.update(model.weights)
        return ContextModel(self.morphology, weights)


def fitted(data):
    training = Training(data)
    folds = [
        (
            training.model([word for word in training.words if word.document % FOLDS != fold]),
            [word for word in training.words if word.document % FOLDS == fold],
        )
        for fold in range(FOLDS)
    ]
    trainer = Trainer()
    batches = trainer.batches(choice for fold in folds for choice in choices.by_earlier_uses(*fold))
    earlier = trainer.fit(batches, penalty=0.5, epochs=100, rate=0.5)
    for model, _ in folds:
        model.weights.update(earlier)
    report(folds)
    weights = training.model(training.words).weights
    weights.update(earlier | {LISTED: {}, THRESHOLD: {}})
    for kind in (COMMON, PLACE):
        weights[LISTED][setting(kind)], weights[THRESHOLD][setting(kind)] = settings.choose(folds, kind)
    # The data has no list of other names, so those get whichever setting keeps more hits.
    weights[LISTED][OTHER_NAME] = max(weights[LISTED].values())
    weights[THRESHOLD][OTHER_NAME] = min(weights[THRESHOLD].values())
    return weights


def report(folds):
    """Print how often the likeliest sense of a held-out word that has several is right."""
    cases, readings = [], []
    for model, words in folds:
        for word, _, senses, right in choices.ambiguous(model, words):
            [(best, _), *_] = model.rank(word.spot)
            readings.append(senses.index(best) in right)
            if len({sense.shape.case for sense in senses} - {""}) > 1 and (case := senses[right[0]].shape.case):
                cases.append(best.shape.case == case)
    for name, verdicts in (("reading", readings), ("case", cases)):
        print(f"held out: the right {name} for {sum(verdicts) / len(verdicts):.1%} of {len(verdicts):,} words in doubt")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    weights = fitted(parser.parse_args().data)
    WEIGHTS_FILE.write_text(HEADER.format(LISTED, THRESHOLD) + "".join(weights.lines()), "utf-8")


if __name__ == "__main__":
    main()
