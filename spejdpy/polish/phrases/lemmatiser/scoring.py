"""Accuracy beside the paper's two baselines, ignoring letter case and spaces."""

from collections import Counter
from collections.abc import Iterable

from spejdpy.polish.phrases.lemmatiser.lemmatiser import Lemmatiser
from spejdpy.polish.phrases.lemmatiser.reading import Phrase
from spejdpy.polish.phrases.lemmatiser.transformations import DROP


def comparable(text: str) -> str:
    """A text without the differences that do not count: letter case and spaces."""
    return "".join(text.lower().split())


def answers(lemmatiser: Lemmatiser, example: Phrase) -> dict[str, str]:
    """The base form that each method gives an example, by the method's name."""
    transformed = lemmatiser.transform(*example.words())
    # As in the paper, the baselines also have the CRF drop a leading preposition.
    kept = [result.word for result in transformed if result.label != DROP]
    return {
        "with tags": " ".join(result.form for result in transformed),
        "bare text": lemmatiser.lemmatise(example.text),
        "baseline: forms": " ".join(word.orth for word in kept),
        "baseline: word lemmas": " ".join(word.lemma for word in kept),
    }


def count_correct(lemmatiser: Lemmatiser, examples: Iterable[Phrase]) -> Counter[str]:
    """How many examples each method gets right. A method that gets none is still listed."""
    correct = Counter[str]()
    for example, count in Counter(examples).items():
        for method, answer in answers(lemmatiser, example).items():
            correct[method] += count if comparable(answer) == comparable(example.lemma) else 0
    return correct
