"""What raw text says about each of its words, with no dictionary."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

from spejdpy.polish.data import table

_GOVERNED_CASES = {
    preposition: frozenset(cases.split())
    for cases, prepositions in table("prepositions")["primary"].items()
    for preposition in prepositions
}
# Pieces of addresses, codes and words broken by a hyphen are taken whole, and then passed over.
_TOKEN = re.compile(r"\w+(?:(?:[.@/:'’\xad]+|[-\xad]\s+)\w+)*|\S")
_WORD_LENGTHS = range(3, 41)
_EXAMPLE_MARGIN = 60


@dataclass
class WordEvidence:
    """How a word is used in the texts."""

    count: int = 0
    in_lower_case: int = 0
    capitalised: int = 0
    """How often it has a capital inside a sentence."""
    governed: Counter[frozenset[str]] = field(default_factory=Counter)
    """How often it follows a preposition, by the cases that the preposition allows."""
    example: str = ""

    def record(self, token: str, previous: str) -> None:
        """Count one occurrence, given with the token before it."""
        self.count += 1
        if token.islower():
            self.in_lower_case += 1
        elif previous.isalpha():
            self.capitalised += 1
        if cases := _GOVERNED_CASES.get(previous.lower()):
            self.governed[cases] += 1


def gather(texts: Iterable[str]) -> dict[str, WordEvidence]:
    """The evidence on each word, by its lower-case form. Acronyms fit no inflection class, and are left out."""
    words: dict[str, WordEvidence] = defaultdict(WordEvidence)
    around_line_ends: list[tuple[str, str]] = []
    for raw in texts:
        text = unicodedata.normalize("NFC", raw)
        previous, previous_end = ".", 0
        for match in _TOKEN.finditer(text):
            token = match[0]
            if token.isalpha() and len(token) in _WORD_LENGTHS and token[1:].islower():
                evidence = words[token.lower()]
                evidence.record(token, previous)
                if not evidence.example:
                    evidence.example = _example(text, *match.span())
            if "\n" in text[previous_end : match.start()]:
                around_line_ends.append((previous.lower(), token))
            previous, previous_end = token, match.end()
    _discount_broken_words(words, around_line_ends)
    return {word: evidence for word, evidence in words.items() if evidence.count > 0}


def _discount_broken_words(words: dict[str, WordEvidence], around_line_ends: list[tuple[str, str]]) -> None:
    """Take back the halves of words broken with no hyphen, as in a PDF. The whole word elsewhere gives them away."""
    for halves in around_line_ends:
        if "".join(halves) in words:
            for half in words.keys() & halves:
                words[half].count -= 1


def _example(text: str, start: int, end: int) -> str:
    """The text around a span, on one line, and without a word at either edge that may have been cut."""
    left, right = start - _EXAMPLE_MARGIN, end + _EXAMPLE_MARGIN
    pieces = text[max(0, left) : right].split()
    if left > 0 and len(text[left : start + 1].split()) > 1:
        del pieces[0]
    if right < len(text) and len(text[end - 1 : right].split()) > 1:
        del pieces[-1]
    return " ".join(pieces)
