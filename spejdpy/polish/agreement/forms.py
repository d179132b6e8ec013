"""Spelling a noun in a given case, and a modifier, a pronoun or a preposition beside it."""

import re
from collections.abc import Iterable

from spejdpy.language.morphology import Morphology
from spejdpy.polish.agreement.window import WORDS, LikelyReading, Nearby
from spejdpy.polish.data import table
from spejdpy.polish.words.analyser import PolishMorphology
from spejdpy.tags.features import Features, features
from spejdpy.tags.packing import expand_tag

_VOCALISED: dict[str, str] = table("prepositions")["vocalised"]


def usual_form(texts: Iterable[str], tag: Features, morphology: Morphology) -> str:
    """Of a term's spellings in one number and case, the one that is written most: `programu`, not `programa`."""
    endings = WORDS["doublets"].get(f"{tag.number}:{tag.case}", [])

    def rank(word: str) -> int:
        return next((at for at, ending in enumerate(endings) if re.search(f"(?:{ending})$", word)), len(endings))

    return min(texts, key=lambda text: (sum(map(morphology.is_rare, text.split())), sum(map(rank, text.split()))))


def respelt(word: Nearby, reading: LikelyReading, noun: Features, morphology: PolishMorphology) -> str:
    """The word in this reading, but in the noun's number and gender; empty if the dictionary has no one such form."""
    wanted = reading.tag._replace(number=noun.number, gender=noun.gender if reading.tag.gender else "")
    # A pronoun has one form after a preposition and another elsewhere.
    marks = {value for value in reading.written_tag.split(":") if value.endswith("praep")}
    texts = {
        text.lower()
        for text, packed in morphology.paradigm(reading.lemma)
        if packed.startswith(wanted.pos) and wanted.case in packed
        for tag in expand_tag(packed)
        if features(tag) == wanted and marks.issubset(tag.split(":"))
    }
    if word.lower in texts:
        return word.text
    usual = texts.difference(WORDS["unusual_forms"]) or texts
    return cased_like(word.text, usual.pop()) if len(usual) == 1 else ""


def would_change(word: Nearby, readings: Iterable[LikelyReading], noun: Features, morphology: PolishMorphology) -> bool:
    """Whether the word, if it has one of these readings, may have to be spelt otherwise beside the noun."""
    return any(respelt(word, reading, noun, morphology) != word.text for reading in readings)


def preposition_before(written: str, old: str, new: str) -> str:
    """The word that stood before `old`, as it is spelt before `new`.

    >>> preposition_before("Z", "szablonem", "wzorem"), preposition_before("we", "wpisie", "poście")
    ('Ze', 'w')
    """
    bare = written.lower().removesuffix("e")
    start = _VOCALISED.get(bare)
    if not start or old == new:
        return written
    vowel = "E" if written.isupper() and new.isupper() else "e"
    return written[: len(bare)] + (vowel if re.match(start, new, re.IGNORECASE) else "")


def cased_like(model: str, text: str) -> str:
    if model.isupper() and len(model) > 1:
        return text.upper()
    return text.capitalize() if model[0].isupper() else text
