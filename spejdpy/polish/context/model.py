"""The probability of each sense of a word in its sentence."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from math import exp
from typing import NamedTuple

from spejdpy.core.memo import Memo
from spejdpy.polish.context.features import Scene
from spejdpy.polish.context.neighbours import (
    FREQUENCY,
    PERSON,
    Neighbour,
    Valued,
    normalised,
    own_features,
    prior,
    totals,
)
from spejdpy.polish.context.senses import ABBREVIATION, Lexeme, SenseShape, WordSense, senses_of
from spejdpy.polish.context.vicinity import IDLE_CAPITAL, NO_CAPITAL, Vicinity, capital_of, vicinity_at
from spejdpy.polish.context.weights import CueWeights, shipped_weights
from spejdpy.polish.words.analyser import PolishMorphology
from spejdpy.tags.features import DOTTED_ABBREVIATION

EARLIER_USE = "its use earlier in the text"
_EARLIER_USES = 2
"""How many of the nearest are looked at."""
_EARLIER_CHARACTERS = 1_000
"""How much of each sentence is searched for them."""
_ENDING = 2
_SHORTEST_STEM = 4
_REST_OF_A_WORD = re.compile(r"[^\W_]*")


class Spot(NamedTuple):
    """Where a word stands: in a `sentence` from `start` to `end`, after the `earlier` sentences.

    `word` is how to spell it, if not as it stands there.
    """

    sentence: str
    start: int
    end: int
    earlier: Sequence[str] = ()
    word: str = ""

    @property
    def vicinity(self) -> Vicinity:
        return vicinity_at(self.sentence, self.start, self.end, self.word)


class ContextModel:
    """Ranks the senses of a word by their frequencies, its capitals, its neighbours and its earlier uses."""

    def __init__(self, morphology: PolishMorphology, weights: CueWeights | None = None) -> None:
        self.weights = shipped_weights() if weights is None else weights
        self.senses: Memo[str, list[WordSense]] = Memo(lambda word: senses_of(word, morphology))
        self._words: Memo[tuple[str, str], Neighbour] = Memo(lambda key: self._word(*key))
        self._priors: Memo[tuple[WordSense, str, str], float] = Memo(lambda key: prior(*key, self.weights))
        self._lexemes: Memo[Vicinity, dict[Lexeme, float]] = Memo(self._lexemes_in)
        self._edge = Neighbour("", IDLE_CAPITAL, [], self.weights)

    def rank(self, spot: Spot) -> list[tuple[WordSense, float]]:
        """Each sense that the dictionary has for the word with its probability, the likeliest first."""
        senses = self.senses[spot.word or spot.sentence[spot.start : spot.end]]
        shares = map(exp, normalised(self.scores(spot, senses)))
        return sorted(zip(senses, shares, strict=True), key=lambda pair: -pair[1])

    def scores(self, spot: Spot, senses: Sequence[WordSense]) -> list[float]:
        """The score of each of these senses, which need not be the dictionary's."""
        vicinity = spot.vicinity
        scores = self.local_scores(vicinity, senses)
        if earlier := self.earlier_uses(spot, vicinity.word):
            more = [self.weights.total(earlier.get(sense.lexeme, ())) for sense in senses]
            return [score + extra for score, extra in zip(scores, more, strict=True)]
        return scores

    def priors(self, word: str, capital: str, senses: Sequence[WordSense]) -> list[float]:
        return [self._priors[sense, word, capital] for sense in senses]

    def local_scores(self, vicinity: Vicinity, senses: Sequence[WordSense]) -> list[float]:
        """The score of each sense by all that the vicinity shows."""
        scene, weights = self.scene(vicinity), self.weights
        rows = [row for cue in scene.cues if (row := weights[cue])]
        links = [(link, weights[link.cue]) for link in scene.links]
        traits: Memo[str, float] = Memo(lambda trait: sum([row.get(trait, 0.0) for row in rows]))

        def score(shape: SenseShape) -> float:
            linked = sum([row.get(link.trait(shape), 0.0) for link, row in links])
            return linked + sum([traits[trait] for trait in shape.traits])

        priors = self.priors(vicinity.word, vicinity.capital, senses)
        return [known + score(sense.shape) for sense, known in zip(senses, priors, strict=True)]

    def evidence(self, spot: Spot, sense: WordSense) -> dict[str, float]:
        """What each cue adds to a sense's score."""
        vicinity = spot.vicinity
        scene, shape = self.scene(vicinity), sense.shape
        features = own_features(sense, vicinity.word, vicinity.capital)
        features += [((cue, trait), 1.0) for cue in scene.cues for trait in shape.traits]
        features += [((link.cue, link.trait(shape)), 1.0) for link in scene.links]
        features += self.earlier_uses(spot, vicinity.word).get(sense.lexeme, [])
        sums = {FREQUENCY: sense.log_frequency(vicinity.word)}
        for (cue, trait), value in features:
            sums[cue] = sums.get(cue, 0.0) + self.weights[cue].get(trait, 0.0) * value
        return sums

    def scene(self, vicinity: Vicinity) -> Scene:
        return Scene(*self.neighbours(vicinity))

    def neighbours(self, vicinity: Vicinity) -> tuple[list[Neighbour], list[Neighbour]]:
        """The words on each side, leading away from the vicinity's own and ending with the edge."""
        left, word, right = vicinity
        words, backwards = self._words, (*right[::-1], word, *left)
        found = [
            words[item, capital_of(item, backwards[at + 1 :]) if item[0].isupper() else NO_CAPITAL]
            for at, item in enumerate(backwards)
        ]
        return [*found[len(right) + 1 :], self._edge], [*found[: len(right)][::-1], self._edge]

    def _word(self, text: str, capital: str) -> Neighbour:
        letters = text.removesuffix(".")
        is_initial = len(letters) == 1 and letters.isupper() and letters != text
        senses = self.senses[letters] if letters.isalpha() and not is_initial else []
        if letters != text:
            senses = [sense for sense in senses if sense.tag == DOTTED_ABBREVIATION] or senses
        word = Neighbour(text, capital, senses, self.weights)
        if word.word_class == ABBREVIATION and " " not in word.lemma:
            # A title says as much when it is abbreviated.
            in_full = Neighbour(word.lemma, NO_CAPITAL, self.senses[word.lemma], self.weights)
            word.sorts += [PERSON] if PERSON in in_full.sorts else []
        return word

    def earlier_uses(self, spot: Spot, word: str) -> dict[Lexeme, Valued]:
        """For each lexeme, a feature for each word shortly before that may be another form of it."""
        found: dict[Lexeme, Valued] = {}
        for vicinity in islice(_alike_before(spot, word), _EARLIER_USES):
            for lexeme, share in self._lexemes[vicinity].items():
                found.setdefault(lexeme, []).append(((EARLIER_USE, "lexeme"), share))
        return found

    def _lexemes_in(self, vicinity: Vicinity) -> dict[Lexeme, float]:
        senses = self.senses[vicinity.word]
        scores = normalised(self.local_scores(vicinity, senses))
        return totals((sense.lexeme, exp(score)) for sense, score in zip(senses, scores, strict=True))


def _alike_before(spot: Spot, word: str) -> Iterator[Vicinity]:
    """The earlier words that start as this one does, the nearest first. Its own spelling would only echo the doubt."""
    stem = word[: max(_SHORTEST_STEM, len(word) - _ENDING)].lower()
    for text, end in ((spot.sentence, spot.start), *((text, len(text)) for text in reversed(spot.earlier))):
        first = max(0, end - _EARLIER_CHARACTERS)
        # Only the dotted capital I grows when lowered, which would shift the offsets.
        lowered, at = text[first:end].replace("İ", "I").lower(), end - first
        while (at := lowered.rfind(stem, 0, at)) >= 0:
            start = first + at
            found = None if text[start - 1 : start].isalnum() else _REST_OF_A_WORD.match(text, start)
            if found and found[0] != word and len(found[0]) <= len(word) + 2 * _ENDING:
                yield vicinity_at(text, *found.span())
