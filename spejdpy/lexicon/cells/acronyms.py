"""Telling an acronym of a term from one that only says where the term applies, as in `decyzja (UE)`."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from enum import Enum, auto

from spejdpy.language.morphology import PLACE, Morphology
from spejdpy.language.words import Words
from spejdpy.lexicon.cells.enclosures import without_brackets
from spejdpy.tags.features import Pos

_LONGEST = 12
_LONGEST_IN_LOWER_CASE = 5
_SHAPE = re.compile(r"\w[\w&/+.-]+|(?:[^\W\d_]{1,4}\.? )+(?:[^\W\d_]{1,4}\.)+")
_ROMAN_NUMBER = re.compile(r"[IVX]{1,4}")
_WORD = re.compile(r"[^\W_]+")
_BRACKET = re.compile(r"\(([^()]{1,60})\)")
_TERMS_IF_SHARED = 3
"""A bracket that follows so many different terms is a label, and says nothing of any one of them."""
_LONGEST_SKIPPED_WORD = 3
"""Initials may leave out a word as short as this."""


class AcronymRole(Enum):
    """What an acronym in brackets is to the words before it."""

    VARIANT = auto()
    NOTE = auto()
    PART = auto()
    """It is part of the term: `rating (AAA)`."""


def shared_labels(cells: Sequence[str]) -> set[str]:
    """The bracketed texts that a glossary puts after many terms, and the acronyms that it lists by themselves."""
    terms: defaultdict[str, set[str]] = defaultdict(set)
    for cell in cells:
        if labels := _BRACKET.findall(cell):
            term = without_brackets(cell).lower()
            for label in labels:
                terms[label].add(term)
    shared = {label for label, followed in terms.items() if len(followed) >= _TERMS_IF_SHARED}
    return shared | {cell for cell in cells if cell in terms and looks_like_acronym(cell)}


def looks_like_acronym(text: str) -> bool:
    """Whether it has the shape of one: `PKB`, `VaR`, `G30`."""
    capitals = sum(map(str.isupper, text))
    has_enough = capitals > 1 or (capitals == 1 and any(map(str.isdigit, text)))
    return has_enough and len(text) <= _LONGEST and bool(_SHAPE.fullmatch(text)) and not _ROMAN_NUMBER.fullmatch(text)


def is_short_for(text: str, term: str, morphology: Morphology) -> bool:
    """Whether the text is an acronym or an abbreviation that is made of the term's letters."""
    if not looks_like_acronym(text):
        is_word = text.isalpha() and any(not tag.startswith(Pos.ABBREVIATION) for _, tag in morphology.readings(text))
        if is_word or not _SHAPE.fullmatch(text) or not 1 < len(_letters(text)) <= _LONGEST_IN_LOWER_CASE:
            return False
    short, full = _letters(text), _letters(term)
    remaining = iter(full)
    return bool(short) and short[0] == full[:1] and short != full and all(letter in remaining for letter in short)


def role_of_acronym(acronym: str, term: str, neighbours: Sequence[str], labels: set[str], words: Words) -> AcronymRole:
    """What the acronym is to the term. `neighbours` are the row's other cells, and `labels` the `shared_labels`."""
    if any(_are_initials(acronym, text) for text in (term, *map(without_brackets, neighbours))):
        return AcronymRole.VARIANT
    entry = words.morphology.whole(acronym)
    is_place = any(kind == PLACE for base, kind in entry.names if base == acronym)
    if is_place or acronym in words.lists.cells.scopes or acronym in labels:
        return AcronymRole.NOTE
    is_attested = any(base == acronym for base, _ in entry.readings) or any(acronym in cell for cell in neighbours)
    if " " in term or is_attested or is_short_for(acronym, term, words.morphology):
        return AcronymRole.VARIANT
    return AcronymRole.PART


def _are_initials(acronym: str, text: str) -> bool:
    words = _WORD.findall(text)
    main_words = [word for word in words if len(word) > _LONGEST_SKIPPED_WORD]
    return any(_letters(acronym) == _letters("".join(word[0] for word in chosen)) for chosen in (words, main_words))


def _letters(text: str) -> str:
    """The letters in lower case and without accents."""
    return "".join(filter(str.isalpha, unicodedata.normalize("NFD", text.lower().replace("ł", "l"))))
