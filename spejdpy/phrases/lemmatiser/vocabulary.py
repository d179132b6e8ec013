"""What the dictionary says about the words of phrases."""

from functools import lru_cache

from spejdpy.morphology.analyser import Morphology
from spejdpy.morphology.generation import Generator
from spejdpy.morphology.guesser import Guesser
from spejdpy.phrases.lemmatiser.words import PhraseWord
from spejdpy.tags.features import features

_WORDS_REMEMBERED = 50_000
_GUESSES_REMEMBERED = 20_000


class Vocabulary:
    """The lemmatiser's only way to a `Morphology`. It remembers the answers, as each word is asked about often."""

    def __init__(self, morphology: Morphology) -> None:
        self._morphology = morphology
        self._guesser = Guesser(morphology)
        self.generator = Generator(morphology)
        self.readings = lru_cache(_WORDS_REMEMBERED)(self._readings)
        self.guesses = lru_cache(_GUESSES_REMEMBERED)(self._guesses)
        self.name_types = lru_cache(_WORDS_REMEMBERED)(self._name_types)

    def knows(self, orth: str) -> bool:
        """Whether the dictionary has the word."""
        return bool(self.readings(orth))

    def _readings(self, orth: str) -> tuple[PhraseWord, ...]:
        """The word in each reading that the dictionary gives it."""
        readings = self._morphology.readings(orth)
        return tuple(dict.fromkeys(PhraseWord(orth, lemma, features(tag)) for lemma, tag in readings))

    def _guesses(self, orth: str) -> tuple[PhraseWord, ...]:
        """An unknown word in one guessed reading for each tag that it may have."""
        readings = self._guesser.guess(orth.replace(" ", ""))
        by_tag = {tag: PhraseWord(orth, lemma, features(tag)) for lemma, tag in readings}
        return tuple(by_tag.values())

    def _name_types(self, orth: str, lemma: str) -> frozenset[str]:
        """What the word can name under this lemma, such as `imię`, `nazwisko` or `nazwa_pospolita`."""
        return frozenset(name_type for base, name_type in self._morphology.whole(orth).names if base == lemma)
