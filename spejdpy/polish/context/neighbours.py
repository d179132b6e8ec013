"""What a word is likely to be, whatever stands around it."""

from collections.abc import Iterable, Sequence
from math import exp, log
from typing import TypeAlias, TypeVar

from spejdpy.polish.context.senses import NOUN, WordSense
from spejdpy.polish.context.vicinity import CAPITAL, CAPITAL_AFTER_MARK, LONE_CAPITAL
from spejdpy.polish.context.weights import CueWeights, Feature
from spejdpy.tags.features import PERSONAL

FREQUENCY = "its frequency"
PERSON = "a noun for a person"
Valued: TypeAlias = list[tuple[Feature, float]]

_Key = TypeVar("_Key")
_USUAL_LOG_FREQUENCY = 4.0
_POSSIBLE = 0.1
"""As a neighbour, a word is not seen to be of a sort that is less likely than this."""
_CERTAIN = 0.85


def own_features(sense: WordSense, word: str, capital: str) -> Valued:
    """The features of a sense that need no neighbour. They correct the logarithm of its frequency."""
    shape = sense.shape
    traits = [*shape.traits, f"{sense.lemma}:{shape.kind or shape.word_class}".replace(" ", "-")]
    if sense.is_rare:
        traits.append("rare")
    if word == sense.lemma and word.isupper():
        traits.append("acronym")
    if shape.kind:
        traits += [f"{shape.kind}:{value}".replace(" ", "-") for value in sense.tag.split(":")[1:4]]
    found = [((FREQUENCY, trait), 1.0) for trait in traits]
    commonness = (sense.log_frequency(word) - _USUAL_LOG_FREQUENCY) / _USUAL_LOG_FREQUENCY
    found.append(((FREQUENCY, "logarithm"), commonness))
    if shape.kind:
        found.append(((FREQUENCY, f"{shape.kind}:logarithm".replace(" ", "-")), commonness))
    if capital in (CAPITAL, CAPITAL_AFTER_MARK, LONE_CAPITAL):
        found += [((capital, "proper" if shape.kind else shape.word_class), 1.0)]
        found += [((capital, "logarithm"), commonness * (not shape.kind))]
    return found


def normalised(scores: Sequence[float]) -> list[float]:
    """Scores as the logarithms of probabilities that sum to one."""
    top = max(scores, default=0.0)
    total = top + log(sum([exp(score - top) for score in scores]) or 1)
    return [score - total for score in scores]


def prior(sense: WordSense, word: str, capital: str, weights: CueWeights) -> float:
    """A sense's score before its neighbours are looked at."""
    return sense.log_frequency(word) + weights.total(own_features(sense, word, capital))


class Neighbour:
    """A word or a mark as another word's neighbour.

    Attributes:
        sort: Its likeliest class, or type of name; a mark's is the mark.
        sorts: The other descriptions that fit it, from which it lends features.
        lemma: That of its likeliest sense.
        offers: For each way in which words can fit together, the keys that its possible senses satisfy.
    """

    __slots__ = ("is_certain", "lemma", "offers", "scores", "senses", "sort", "sorts", "text", "word_class")

    def __init__(self, text: str, capital: str, senses: list[WordSense], weights: CueWeights) -> None:
        self.text = text.lower()
        self.senses = senses
        self.scores = normalised([prior(sense, text, capital, weights) for sense in senses])
        self.offers: dict[str, set[str]] = {}
        self.sorts: list[str] = []
        self.lemma, self.word_class, self.is_certain = "", "", True
        if senses:
            self._summarise()
        else:
            self.sort = _sort_of_unknown(text)
        if capital == CAPITAL:
            self.sorts.append("a capitalised word")

    def _summarise(self) -> None:
        shares = [(sense, sense.shape, exp(score)) for sense, score in zip(self.senses, self.scores, strict=True)]
        sorts = totals((shape.kind or shape.word_class, share) for _, shape, share in shares)
        first, *others = sorted(sorts, key=sorts.__getitem__, reverse=True)
        self.sort, self.is_certain = with_article(first), sorts[first] > _CERTAIN
        self.sorts += [f"a possible {sort}" for sort in others if sorts[sort] > _POSSIBLE]
        leading = [item for item in shares if (item[1].kind or item[1].word_class) == first]
        best, best_shape, _ = max(leading, key=lambda item: item[2])
        self.lemma, self.word_class = best.lemma, best_shape.word_class
        if best_shape.case:
            cases = totals((shape.case, share / sorts[first]) for _, shape, share in leading)
            likely = ".".join(sorted(case for case, share in cases.items() if share > _POSSIBLE))
            self.sorts.append(f"{with_article(self.word_class)} in {likely}")
        else:
            self.sorts.append(f"{self.sort} ({best_shape.pos})")
        if first == NOUN and PERSONAL in best.tag:
            self.sorts.append(PERSON)
        lexemes = totals((f"{sense.lemma} {shape.word_class}", share) for sense, shape, share in shares)
        for sense, shape, _ in shares:
            if lexemes[f"{sense.lemma} {shape.word_class}"] > _POSSIBLE:
                for way, keys in shape.offers.items():
                    self.offers.setdefault(way, set()).update(keys)


def totals(shares: Iterable[tuple[_Key, float]]) -> dict[_Key, float]:
    """The sum of each key's shares."""
    sums: dict[_Key, float] = {}
    for key, share in shares:
        sums[key] = sums.get(key, 0.0) + share
    return sums


def with_article(sort: str) -> str:
    return f"an {sort}" if sort[0] in "aeiou" else f"a {sort}"


def _sort_of_unknown(text: str) -> str:
    if not text:
        return "the edge"
    if text[0].isdigit():
        return "a number"
    if text[0].isalpha():
        if not text[0].isupper():
            return "an unknown word"
        return "an initial" if len(text.rstrip(".")) == 1 else "an unknown name"
    return {",": "a comma", ".": "a stop", "?": "a stop", "!": "a stop"}.get(text) or (
        "a dash" if text in "-–—" else "a mark"
    )
