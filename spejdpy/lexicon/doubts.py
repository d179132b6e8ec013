"""Signs that a glossary's term is more than a term, and so will hardly be found in any text."""

import re

from spejdpy.language.words import Words
from spejdpy.lexicon.cells.enclosures import HIDDEN, outside_quotations
from spejdpy.lexicon.cells.fragment import Fragment

_MOST_WORDS = 14
_SHORTEST_SENTENCE = 4
_BEFORE_GLOSS = re.compile(r" [-–—] |: | ?(?:=|→|->) ?")
_LIST = re.compile(r"; | / | \| ")


def more_than_a_term(term: str, words: Words) -> str:
    """What the text looks like instead; empty if it looks like a term."""
    text = outside_quotations(term)
    length = len(text.split())
    if (mark := _BEFORE_GLOSS.search(text)) and not _is_lone_name(text[mark.end() :]):
        return "a term with its explanation"
    if _LIST.search(text):
        return "several terms"
    if length >= _SHORTEST_SENTENCE and Fragment(text.replace(HIDDEN, "").partition(",")[0], words).has_finite_verb:
        return "a sentence"
    return "a definition" if length > _MOST_WORDS else ""


def _is_lone_name(text: str) -> bool:
    """Whether it is one word with a capital, or a number, such as follows the dash in `Bielsko - Biała`."""
    return (text[:1].isupper() or text[:1].isdigit()) and " " not in text
