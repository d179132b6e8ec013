"""Fit the weights of the phrase analysis, and write them to spejdpy/polish/data/weights.toml.

Usage: python -m tools.phrase_weights SEJFEK.dic keywords.tsv.gz names.tsv.gz [--worth]

It is a log-linear model of which analyses are right. The parser's beam depends on the weights, so the phrases are
analysed again after each fit. With --worth it prints what the fit would lose without each weight.
"""

import argparse
import re
from collections import Counter

import numpy as np

from spejdpy.polish.data import FOLDER, table
from tools.phrase_examples import examples

ROUNDS = 3
NEWTON_STEPS = 15
LONGEST_STEP = 0.7
SHARPNESS = 2.0
"""The log of the odds that one point of a score stands for. The parser's margins assume it."""
SHRINKAGE = 1.0


class Likelihood:
    """That of the right analyses of some examples, as a function of the weights near those that analysed them."""

    def __init__(self, given, names, analysed_with):
        telling = [one.analyses for one in given if len({is_right for _, _, is_right in one.analyses}) > 1]
        rows = [row for analyses in telling for row in analyses]
        self._slopes = np.array([[slopes.get(name, 0) for name in names] for _, slopes, _ in rows])
        self._rest = np.array([score for score, _, _ in rows]) - self._slopes @ analysed_with
        self._is_right = np.array([is_right for _, _, is_right in rows])
        self._example = np.repeat(range(len(telling)), list(map(len, telling)))
        self._starts = np.flatnonzero(np.diff(self._example, prepend=-1))

    def _shares(self, scores):
        """Each analysis's probability among those of its example."""
        odds = np.exp(scores - np.maximum.reduceat(scores, self._starts)[self._example])
        return odds / np.add.reduceat(odds, self._starts)[self._example]

    def _scores(self, weights):
        return SHARPNESS * (self._slopes @ weights + self._rest)

    def loss(self, weights):
        return -np.log(np.add.reduceat(self._shares(self._scores(weights)) * self._is_right, self._starts)).sum()

    def fitted(self, weights, without=None):
        """The likeliest weights, by Newton's method from these. The one at the index `without` stays 0."""
        free = np.arange(len(weights)) != without
        weights = weights * free
        for _ in range(NEWTON_STEPS):
            scores = self._scores(weights)
            of_all, of_right = self._shares(scores), self._shares(np.where(self._is_right, scores, -np.inf))
            gradient = SHARPNESS * self._slopes.T @ (of_all - of_right) + SHRINKAGE * weights
            weighted = self._slopes * of_all[:, None]
            means = np.add.reduceat(weighted, self._starts)
            curvature = SHARPNESS**2 * (weighted.T @ self._slopes - means.T @ means) + SHRINKAGE * np.eye(len(weights))
            step = np.linalg.solve(curvature[np.ix_(free, free)], gradient[free])
            weights[free] -= step * min(1, LONGEST_STEP / abs(step).max())
        return weights


def print_accuracy(held_out):
    totals = Counter(one.source for one in held_out)
    right = Counter(one.source for one in held_out if one.analyses and one.analyses[0][2])
    for source, total in totals.items():
        print(f"{source}: the best analysis is right for {right[source] / total:.1%} of {total:,} held out")


def write(values):
    path = FOLDER / "weights.toml"
    text = path.read_text("utf-8")
    for name, value in values.items():
        text = re.sub(rf"(?m)^{name} = .*", f"{name} = {value}", text)
    path.write_text(text, "utf-8")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("lexicon")
    parser.add_argument("phrases", nargs="+")
    parser.add_argument("--worth", action="store_true")
    options = parser.parse_args()
    values = dict(table("weights")["fitted"])
    for round_number in range(1, ROUNDS + 1):
        given, weights = list(examples(values, options.lexicon, options.phrases)), np.array(list(values.values()))
        likelihood = Likelihood([one for one in given if not one.is_held_out], list(values), weights)
        if round_number < ROUNDS:
            values = dict(zip(values, likelihood.fitted(weights).round(2).tolist(), strict=True))
    write(values)
    print_accuracy([one for one in given if one.is_held_out])
    for index, name in enumerate(values if options.worth else ()):
        print(f"{name}\t{likelihood.loss(likelihood.fitted(weights, index)) - likelihood.loss(weights):.1f}")


if __name__ == "__main__":
    main()
