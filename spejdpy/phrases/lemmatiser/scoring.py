"""Accuracy beside the paper's two baselines, ignoring letter case and spaces."""

from collections import Counter
from collections.abc import Iterable

from spejdpy.phrases.lemmatiser.lemmatiser import Lemmatiser
from spejdpy.phrases.lemmatiser.reading import Phrase
from spejdpy.phrases.lemmatiser.transformations import DROP


def comparable(text: str) -> str:
    return "".join(text.lower().split())


def answers(lemmatiser: Lemmatiser, example: Phrase) -> dict[str, str]:
    given = lemmatiser.transform(*example.words())
    # As in the paper, the baselines also have the CRF drop a leading preposition.
    kept = [word for word, label, _ in given if label != DROP]
    return {
        "with tags": " ".join(form for _, _, form in given),
        "bare text": lemmatiser.lemmatise(example.text),
        "baseline: forms": " ".join(word.orth for word in kept),
        "baseline: word lemmas": " ".join(word.lemma for word in kept),
    }


def count_correct(lemmatiser: Lemmatiser, examples: Iterable[Phrase]) -> Counter[str]:
    correct = Counter[str]()
    for example, count in Counter(examples).items():
        for method, answer in answers(lemmatiser, example).items():
            correct[method] += count * (comparable(answer) == comparable(example.lemma))
    return correct
