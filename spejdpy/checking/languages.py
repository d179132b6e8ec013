"""Telling a text in another language from a Polish one. In doubt it is Polish, so that it is checked."""

import re

import simplemma

from spejdpy.formats.headers import HEADERS
from spejdpy.language.morphology import Morphology

# Anchors, paths and identifiers are English in any text.
_WORD = re.compile(r"(?<![\w#/.{-])[^\W\d_]{2,}+(?![\w/}]|[.-]\w)")
_WORDS_SAMPLED = 1000
_FEWEST_ENGLISH_WORDS, _FEWEST_OTHER_WORDS = 4, 12
_MOST_WITH_POLISH_SPELLING = 0.01
"""Names give any language a few."""
_LEAST_ENGLISH, _LEAST_UNKNOWN = 0.8, 0.55


def is_other_language(text: str, morphology: Morphology) -> bool:
    every = _WORD.findall(text)
    words = [word.lower() for word in every[:: 1 + len(every) // _WORDS_SAMPLED]]
    only_polish = HEADERS.pattern("<polish_spelling>")
    if sum(bool(only_polish.search(word)) for word in words) > len(words) * _MOST_WITH_POLISH_SPELLING:
        return False
    unknown = sum(not morphology.knows(word) for word in words)
    if len(set(words)) >= _FEWEST_OTHER_WORDS and unknown >= len(words) * _LEAST_UNKNOWN:
        return True
    if len(words) < _FEWEST_ENGLISH_WORDS or unknown * 3 < len(words):
        return False
    return sum(simplemma.is_known(word, "en") for word in words) >= len(words) * _LEAST_ENGLISH
