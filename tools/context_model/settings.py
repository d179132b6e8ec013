"""Choosing the filter's settings on words that the weights were not fitted on.

The treebank stands in for a user's texts. Their glossary has the common nouns that occur in it more than once, and
their list of places has every place in the dictionary.
"""

from collections import Counter
from math import log

from spejdpy.language.morphology import PLACE
from spejdpy.polish.context.disputes import LISTED, Claim, Dispute, setting
from spejdpy.polish.context.senses import COMMON
from spejdpy.tags.features import Pos, pos_of

OCCURRENCES = (0, 30, 100, 300, 1_000, 3_000, 10_000, 30_000, 100_000)
ALIKE = 2.0
"""A difference in log-likelihood that chance can explain."""
LOSS_COSTS = {COMMON: 2, PLACE: 15}
"""How many wrong hits are as bad as a right one that is lost. A reader can see the wrong ones, but not the lost."""


def _hits(model, words, nouns, kind):
    """Each word's spot with a claim to it, and the numbers of its right senses."""
    for word in words:
        senses = model.senses[word.spot.vicinity.word]
        right = word.right(senses)
        # The treebank does not say what a name names.
        if len({senses[number].kind for number in right}) != 1:
            continue
        listed = [sense for sense in senses if sense.kind == kind and sense.shape.pos == Pos.NOUN]
        for lemma in dict.fromkeys(sense.lemma for sense in listed if kind or nouns[sense.lemma] > 1):
            readings = tuple((lemma, sense.tag) for sense in listed if sense.lemma == lemma)
            yield word.spot, Claim(lemma, readings, kind), set(right)


def _outcomes(folds, nouns, kind, occurrences):
    """For each doubtful hit, its support and whether it is right."""
    for model, words in folds:
        model.weights[LISTED] = {setting(kind): occurrences}
        for spot, claim, right in _hits(model, words, nouns, kind):
            dispute = Dispute(model, spot.vicinity.word, [claim])
            [own], [against] = dispute.own, dispute.against
            if against and right & {*own, *against}:
                yield dispute.odds(spot)[0].support, bool(right & set(own))


def _loss(outcomes):
    return -sum(log(max(support if is_right else 1 - support, 1e-6)) for support, is_right in outcomes)


def choose(folds, kind):
    """The occurrences that a listed word gains, and the threshold. `folds` are models with their held-out words.

    The first makes the supports true probabilities, and then the costs alone decide the second.
    """
    nouns = Counter(word.lemma for _, words in folds for word in words if pos_of(word.tag) == Pos.NOUN)
    tried = {number: list(_outcomes(folds, nouns, kind, number)) for number in OCCURRENCES}
    # A real glossary has rarer words than this one, so of the values that fit alike the highest is taken.
    least = min(map(_loss, tried.values()))
    occurrences = max(number for number, outcomes in tried.items() if _loss(outcomes) <= least + ALIKE)
    threshold = round(1 / (1 + LOSS_COSTS[kind]), 2)
    counts = Counter((is_right, support >= threshold) for support, is_right in tried[occurrences])
    print(
        f"held out, {setting(kind)}: right hits {counts[True, True]} kept and {counts[True, False]} lost,"
        f" wrong hits {counts[False, True]} kept and {counts[False, False]} dropped"
    )
    return occurrences, threshold
