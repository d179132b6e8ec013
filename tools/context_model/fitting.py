"""Fitting a log-linear model to choices among rows, by AdaGrad with an L2 penalty."""

from typing import NamedTuple

import numpy as np

from spejdpy.polish.context.weights import CueWeights

BATCH = 256
DECIMALS = 2


class Row(NamedTuple):
    """An alternative. Its score is `offset`, its `traits` with each of the choice's cues, and its own `features`."""

    is_right: bool
    offset: float
    traits: tuple = ()
    features: tuple = ()


class Choice(NamedTuple):
    """Rows of which some are right. Training raises the sum of their probabilities."""

    rows: list
    cues: tuple = ()
    weight: float = 1.0


class Numbers(dict):
    def __missing__(self, key):
        number = self[key] = len(self)
        return number


class Batch:
    """Choices as arrays."""

    def __init__(self, choices, cues, bundles, features):
        rows = [row for choice in choices for row in choice.rows]
        sizes = [len(choice.rows) for choice in choices]
        self.starts = np.cumsum([0, *sizes[:-1]])
        self.choice_of = np.repeat(np.arange(len(choices)), sizes)
        self.weights = np.array([choice.weight for choice in choices], float)
        self.right = np.array([row.is_right for row in rows])
        self.offsets = np.array([row.offset for row in rows])
        self.bundles = np.array([bundles[row.traits] for row in rows])
        pairs = [(number, cues[cue]) for number, choice in enumerate(choices) for cue in choice.cues]
        self.cue_choices, cue_numbers = np.array(pairs, np.int32).reshape(-1, 2).T
        self.cues, self.cue_places = np.unique(cue_numbers, return_inverse=True)
        own = [(number, features[name], value) for number, row in enumerate(rows) for name, value in row.features]
        own = np.array(own, float).reshape(-1, 3)
        self.feature_rows, self.features = own[:, :2].astype(np.int32).T
        self.values = own[:, 2].copy()

    def slopes(self, scores):
        """The loss's derivative by each row's score."""

        def shares(powers):
            return powers / np.add.reduceat(powers, self.starts)[self.choice_of]

        powers = np.exp(scores - np.maximum.reduceat(scores, self.starts)[self.choice_of]) + 1e-300
        return (shares(powers) - shares(powers * self.right)) * self.weights[self.choice_of]


class Trainer:
    """Turns choices into batches, and fits weights to any list of those."""

    def __init__(self):
        self._cues, self._traits, self._bundles, self._features = Numbers(), Numbers(), Numbers(), Numbers()

    def batches(self, choices):
        found, waiting = [], []
        for choice in choices:
            waiting.append(choice)
            if len(waiting) == BATCH:
                found.append(Batch(waiting, self._cues, self._bundles, self._features))
                waiting = []
        return found + ([Batch(waiting, self._cues, self._bundles, self._features)] if waiting else [])

    def fit(self, batches, *, penalty, epochs, rate=0.2, least_uses=1, least_weight=0.01):
        """The weights, without those of a cue that has under `least_uses`, and those too small to matter."""
        members = [(number, self._traits[trait]) for bundle, number in self._bundles.items() for trait in bundle]
        has_trait = np.zeros((len(self._bundles), len(self._traits)))
        for bundle, trait in members:
            has_trait[bundle, trait] = 1
        uses, visits = np.zeros(len(self._cues)), np.zeros(len(self._cues))
        for batch in batches:
            uses[batch.cues] += np.bincount(batch.cue_places, batch.weights[batch.cue_choices])
            visits[batch.cues] += 1
        table, own = np.zeros((len(self._cues), len(self._traits))), np.zeros(len(self._features))
        table_squares, own_squares = np.ones_like(table), np.ones_like(own)
        chance = np.random.RandomState(0)
        for batch in (batches[number] for _ in range(epochs) for number in chance.permutation(len(batches))):
            cues, traits = batch.cues, has_trait[batch.bundles]
            has_cue = np.zeros((len(batch.starts), len(cues)))
            has_cue[batch.cue_choices, batch.cue_places] = uses[cues][batch.cue_places] >= least_uses
            scores = batch.offsets + ((has_cue @ table[cues])[batch.choice_of] * traits).sum(1)
            scores += np.bincount(batch.feature_rows, own[batch.features] * batch.values, len(scores))
            slopes = batch.slopes(scores)

            slope = has_cue.T @ np.add.reduceat(slopes[:, None] * traits, batch.starts)
            slope += table[cues] * (penalty / visits[cues])[:, None]
            table_squares[cues] += slope**2
            table[cues] -= rate * slope / np.sqrt(table_squares[cues])
            slope = np.bincount(batch.features, slopes[batch.feature_rows] * batch.values, len(own))
            slope = slope + own * penalty / len(batches)
            own_squares += slope**2
            own -= rate * slope / np.sqrt(own_squares)
        return self._named(table, own, least_weight)

    def _named(self, table, own, least_weight):
        cues, traits, weights = list(self._cues), list(self._traits), CueWeights()
        found = [
            ((cues[cue], traits[trait]), table[cue, trait]) for cue, trait in np.argwhere(abs(table) >= least_weight)
        ]
        for (cue, trait), weight in (*found, *zip(self._features, own, strict=True)):
            if abs(weight) >= least_weight:
                weights.setdefault(cue, {})[trait] = round(float(weight), DECIMALS)
        return weights
