"""What the dictionary says about the words of phrases."""

from functools import lru_cache

from spejdpy.polish.phrases.lemmatiser.words import PhraseWord
from spejdpy.polish.words.analyser import NAME_TYPES
from spejdpy.polish.words.generation import Generator
from spejdpy.tags.features import features

_WORDS_REMEMBERED = 50_000
_LABEL_OF = {name_type: label for label, name_type in NAME_TYPES.items()}


class Vocabulary:
    """Looks words up for the lemmatiser. It remembers the answers, as each word is asked about often."""

    def __init__(self, generator: Generator) -> None:
        self._morphology = generator.morphology
        self.generator = generator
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
        """What the word can name under this lemma, by Morfeusz's own labels, since stored models know those."""
        names = self._morphology.whole(orth).names
        return frozenset(_LABEL_OF.get(name_type, name_type) for base, name_type in names if base == lemma)
