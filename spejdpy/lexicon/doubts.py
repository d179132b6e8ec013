"""Signs that a glossary's term is more than a term, and so will hardly be found in any text."""

import re

from spejdpy.lexicon.cells.enclosures import HIDDEN, outside_quotations
from spejdpy.lexicon.cells.fragment import Fragment
from spejdpy.lexicon.words import Words

_MOST_WORDS = 14
_SHORTEST_SENTENCE = 4
_BEFORE_GLOSS = re.compile(r" [-–—] |: | ?(?:=|→|->) ?")
_LONE_NAME = re.compile(r"[A-ZĆŁŚŹŻ\d]\S*")
"""What follows the dash in `Bielsko - Biała`."""
_LIST = re.compile(r"; | / | \| ")


def more_than_a_term(term: str, words: Words) -> str:
    """What the text looks like instead; empty if it looks like a term."""
    text = outside_quotations(term)
    length = len(text.split())
    if (mark := _BEFORE_GLOSS.search(text)) and not _LONE_NAME.fullmatch(text, mark.end()):
        return "a term with its explanation"
    if _LIST.search(text):
        return "several terms"
    if length >= _SHORTEST_SENTENCE and Fragment(text.replace(HIDDEN, "").partition(",")[0], words).has_finite_verb:
        return "a sentence"
    return "a definition" if length > _MOST_WORDS else ""
