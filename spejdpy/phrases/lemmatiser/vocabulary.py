"""What the dictionary says about the words of phrases."""

from functools import lru_cache

from spejdpy.lexicon.words import Words
from spejdpy.morphology.analyser import Morphology
from spejdpy.phrases.lemmatiser.words import PhraseWord
from spejdpy.tags.features import features

_WORDS_REMEMBERED = 50_000


class Vocabulary:
    """Looks words up for the lemmatiser. It remembers the answers, as each word is asked about often."""

    def __init__(self, morphology: Morphology) -> None:
        self._morphology = morphology
        self.words = Words(morphology)
        self.generator = self.words.generator
        self.readings = lru_cache(_WORDS_REMEMBERED)(self._readings)
        self.name_types = lru_cache(_WORDS_REMEMBERED)(self._name_types)

    def knows(self, orth: str) -> bool:
        """Whether the dictionary has the word."""
        return bool(self.readings(orth))

    def has_singular(self, noun: str) -> bool:
        return any(tag.number == "sg" for tag in self.generator.table_in_case(noun, "nom"))

    def _readings(self, orth: str) -> tuple[PhraseWord, ...]:
        """The word in each reading that the dictionary gives it."""
        readings = self._morphology.readings(orth)
        return tuple(dict.fromkeys(PhraseWord(orth, lemma, features(tag)) for lemma, tag in readings))

    def _name_types(self, orth: str, lemma: str) -> frozenset[str]:
        """What the word can name under this lemma, such as `imię`, `nazwisko` or `nazwa_pospolita`."""
        return frozenset(name_type for base, name_type in self._morphology.whole(orth).names if base == lemma)
