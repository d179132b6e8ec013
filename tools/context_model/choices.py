"""What the model is taught: each function turns words into choices for one stage of the fitting."""

import random
from collections import Counter
from functools import cache
from itertools import accumulate
from math import exp, log

from spejdpy.polish.context.features import Scene
from spejdpy.polish.context.neighbours import normalised, own_features
from spejdpy.polish.context.vicinity import CAPITAL, LONE_CAPITAL, NO_CAPITAL
from tools.context_model.fitting import Choice, Row

DECOYS = 10
CLEAR_SENSES = 2
NEARLY_ALWAYS = 0.97
USES_OF_A_WORD = 600
NEGLIGIBLE = 0.002


def ambiguous(model, words):
    """Each labelled word that has a wrong sense and a right one, with its vicinity, its senses and the right ones."""
    for word in words:
        vicinity = word.spot.vicinity if hasattr(word, "spot") else word.vicinity
        senses = model.senses[vicinity.word]
        if 0 < len(right := word.right(senses)) < len(senses):
            yield word, vicinity, senses, right


def is_clear(model, vicinity):
    """Whether a word is a form of one lexeme, with at most two senses."""
    senses = model.senses[vicinity.word]
    return len({sense.lexeme for sense in senses}) == 1 and len(senses) <= CLEAR_SENSES


def is_name(model, vicinity, right):
    """Whether all of a word's senses are names; or all its `right` ones, if those are known."""
    senses = model.senses[vicinity.word]
    return bool(senses) and all(senses[number].kind for number in right or range(len(senses)))


def function_words(model, vicinities):
    """Some uses of each word that is spelled like a noun and is nearly always a function word."""

    @cache
    def is_one(word):
        senses = model.senses[word]
        shares = zip(senses, normalised(model.priors(word, NO_CAPITAL, senses)), strict=True)
        return sum(exp(score) for sense, score in shares if sense.is_like_a_noun) > NEARLY_ALWAYS

    uses = Counter()
    for vicinity in vicinities:
        if is_one(word := vicinity.word.lower()) and uses[word] < USES_OF_A_WORD:
            uses[word] += 1
            yield vicinity


def without_context(model, words, names, name_weight):
    """The right sense against the word's others, by what it is and how it is written."""
    for found, weight in ((words, 1), (names, name_weight)):
        for _, vicinity, senses, right in ambiguous(model, found):
            in_a_name = CAPITAL if vicinity.left or vicinity.right else LONE_CAPITAL
            text, capital = vicinity.word, vicinity.capital if found is words else in_a_name
            rows = [
                Row(number in right, sense.log_frequency(text), (), own_features(sense, text, capital))
                for number, sense in enumerate(senses)
            ]
            yield Choice(rows, (), weight)


def _row(is_right, offset, shape, scene):
    links = [((link.cue, trait), 1.0) for link in scene.links if (trait := link.trait(shape))]
    return Row(is_right, offset, shape.traits, links)


def _among_own_senses(model, text, capital, right, scene, weight):
    senses = model.senses[text]
    priors = model.priors(text, capital, senses)
    rows = [_row(number in right, priors[number], sense.shape, scene) for number, sense in enumerate(senses)]
    return Choice(rows, scene.cues, weight)


def in_context(model, words, weight):
    """The right sense against the word's others, by its neighbours."""
    for _, vicinity, _, right in ambiguous(model, words):
        capital = vicinity.capital
        yield _among_own_senses(model, vicinity.word, capital, right, model.scene(vicinity), weight)


def within_names(model, names, weight):
    """The same for a word of a person's name, of whose neighbours only the name's other words are known."""
    for _, vicinity, _, right in ambiguous(model, names):
        if vicinity.left or vicinity.right:
            # The name is taken to stand inside a sentence.
            left, after = model.neighbours(vicinity._replace(left=(*vicinity.left, "xx")))
            scene = Scene(left[:-2][:1], after[:-1][:1])
            yield _among_own_senses(model, vicinity.word, CAPITAL, right, scene, weight)


def against_decoys(model, places, weight, seed=0):
    """A word against the senses of words from other places, which needs no labels.

    `places` are vicinities, each with the numbers of the word's right senses or with None. The best score is then
    how much likelier the neighbours make a sense, which is just what must be added to its score without them.
    """
    known = []
    for vicinity, right in places:
        senses = model.senses[vicinity.word]
        senses = [senses[number] for number in right] if right else senses
        shares = {}
        priors = model.priors(vicinity.word, vicinity.capital, senses)
        for sense, score in zip(senses, normalised(priors), strict=True):
            shares[sense.shape] = shares.get(sense.shape, 0) + exp(score)
        if shares:
            known.append((vicinity, {shape: share for shape, share in shares.items() if share > NEGLIGIBLE}))
    totals = {}
    for _, shares in known:
        for shape, share in shares.items():
            totals[shape] = totals.get(shape, 0) + share
    shapes, cumulative, chance = list(totals), list(accumulate(totals.values())), random.Random(seed)
    for vicinity, shares in known:
        scene = model.scene(vicinity)
        rows = [_row(True, log(share), shape, scene) for shape, share in shares.items()]
        rows += [_row(False, 0, shape, scene) for shape in chance.choices(shapes, cum_weights=cumulative, k=DECOYS)]
        yield Choice(rows, scene.cues, weight)


def by_earlier_uses(model, words):
    """The right sense against the word's others, by what its neighbours leave unexplained."""
    for word, vicinity, senses, right in ambiguous(model, words):
        if earlier := model.earlier_uses(word.spot, vicinity.word):
            scores = model.local_scores(vicinity, senses)
            yield Choice(
                [
                    Row(number in right, scores[number], (), earlier.get(sense.lexeme, ()))
                    for number, sense in enumerate(senses)
                ]
            )
