"""Telling a text in another language from a Polish one."""

import re

from spejdpy.language.morphology import Morphology
from spejdpy.polish.words.priors import is_english

_WORD = re.compile(r"[^\W\d_]{3,}")
_WORDS_SAMPLED = 400
_FEWEST_WORDS = 4
_LEAST_POLISH_SHARE = 0.1


def is_other_language(text: str, morphology: Morphology) -> bool:
    words = _WORD.findall(text)
    sample = [word.lower() for word in words[:: 1 + len(words) // _WORDS_SAMPLED]]
    import simplemma

    polish = sum(morphology.knows(w) and not is_english(w) and not simplemma.is_known(w, "en") for w in sample)
    return len(sample) >= _FEWEST_WORDS and polish < len(sample) * _LEAST_POLISH_SHARE
