"""What raw text says about each of its words, with no dictionary."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

# The cases that each preposition governs.
GOVERNED = {
    preposition: frozenset(cases.split())
    for cases, prepositions in {
        "gen": "do od ode dla bez u według wobec podczas oprócz spośród wśród wskutek",
        "dat": "ku dzięki wbrew przeciw przeciwko",
        "acc": "przez poprzez",
        "loc": "przy",
        "acc loc": "w we na o po",
        "acc inst": "nad pod przed między pomiędzy poza",
        "gen inst": "z ze",
        "gen acc inst": "za",
    }.items()
    for preposition in prepositions.split()
}
# Pieces of addresses, codes and words broken by a hyphen are taken whole, and then passed over.
_TOKEN = re.compile(r"\w+(?:(?:[.@/:'’\xad]+|[-\xad]\s+)\w+)*|\S")
_LENGTHS = range(3, 41)
_CONTEXT = 60


@dataclass
class WordEvidence:
    """`capitals` counts only those inside a sentence. `governed` counts the prepositions before it, by their cases."""

    count: int = 0
    lower: int = 0
    capitals: int = 0
    governed: Counter[frozenset[str]] = field(default_factory=Counter)
    example: str = ""


def gather(texts: Iterable[str]) -> dict[str, WordEvidence]:
    """Words by their lower-case form. Acronyms do not inflect as the classes do, and are left out."""
    words: dict[str, WordEvidence] = defaultdict(WordEvidence)
    breaks: list[tuple[str, str]] = []
    for raw in texts:
        text, previous, end = unicodedata.normalize("NFC", raw), ".", 0
        for found in _TOKEN.finditer(text):
            token = found[0]
            if token.isalpha() and len(token) in _LENGTHS and token[1:].islower():
                word = words[token.lower()]
                word.count += 1
                word.lower += token.islower()
                word.capitals += not token.islower() and previous.isalpha()
                if cases := GOVERNED.get(previous.lower()):
                    word.governed[cases] += 1
                if not word.example:
                    word.example = _around(text, *found.span())
            if "\n" in text[end : found.start()]:
                breaks.append((previous.lower(), token))
            previous, end = token, found.end()
    # Text copied from a PDF may break a word with no hyphen. The whole word elsewhere gives that away.
    for pieces in [own for own in breaks if "".join(own) in words]:
        for piece in words.keys() & pieces:
            words[piece].count -= 1
    return {text: word for text, word in words.items() if word.count > 0}


def _around(text: str, start: int, end: int) -> str:
    pieces = text[max(0, start - _CONTEXT) : end + _CONTEXT].split()
    cut_before = start > _CONTEXT and len(text[start - _CONTEXT : start + 1].split()) > 1
    cut_after = end + _CONTEXT < len(text) and len(text[end - 1 : end + _CONTEXT].split()) > 1
    return " ".join(pieces[cut_before : len(pieces) - cut_after])
