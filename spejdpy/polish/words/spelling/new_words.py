"""Signs that a word which the dictionary lacks is a new or a foreign word, and no typo."""

import re

from spejdpy.language.morphology import Morphology
from spejdpy.polish.data import table

_DATA = table("endings")["new_words"]
_FOREIGN_LOOK = re.compile(_DATA["foreign"])
_DERIVING_SUFFIX = re.compile(_DATA["deriving_suffix"])
_SHORTEST_PREFIX = 2
_SHORTEST_STEM = 5


def looks_foreign(word: str) -> bool:
    return bool(_FOREIGN_LOOK.search(word))


def is_derived(word: str, morphology: Morphology) -> bool:
    """Whether the word is a known noun with a productive suffix."""
    stem = _DERIVING_SUFFIX.sub("", word)
    nouns = (stem + ending for ending in _DATA["of_nouns"])
    return stem != word and any(morphology.knows(noun) or is_compound(noun, morphology) for noun in nouns)


def is_compound(word: str, morphology: Morphology) -> bool:
    """Whether the word is a prefix and a known word, from which Polish coins words freely."""
    starts = range(_SHORTEST_PREFIX, len(word) - _SHORTEST_STEM + 1)
    return any(morphology.readings(word[start:]) for start in starts)


def completions(word: str, morphology: Morphology) -> list[str]:
    """The known words that this one is if it was cut short."""
    if not word.endswith("o"):
        return []
    return [word + ending for ending in _DATA["lost_after_o"] if morphology.knows(word + ending)]
