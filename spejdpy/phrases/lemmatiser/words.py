"""The words of a phrase, and what the dictionary says about each."""

import re
import unicodedata
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from spejdpy.core.errors import Problem, SpejdError, counted
from spejdpy.morphology.analyser import plain_base
from spejdpy.morphology.guesser import Guesser
from spejdpy.morphology.loading import load_morphology
from spejdpy.tags.features import MODIFIERS, NOUNS, Features, features
from spejdpy.tags.packing import expand_tag
from spejdpy.tags.tagset import TagError

# An ending after an apostrophe, or after an acronym's hyphen, belongs to its word: Moore'a, PZPR-u.
_ENDING = r"\s?['’]\s?(?:a|u|e?m|ego|emu|owi|ie|ów|y|ach|ami|om)\b|(?<=[A-ZŁŚŻ])\s?-\s?(?:a|u|e?m|owi|[cz]?ie|ów|y)\b"
_TOKEN = re.compile(rf"\w+(?:{_ENDING})?|\S")
UNKNOWN = Features("ign")


class PhraseWord(NamedTuple):
    orth: str
    lemma: str
    tag: Features
    gap: str = " "
    """The space before it."""

    @property
    def is_noun(self) -> bool:
        return self.tag.pos in NOUNS

    @property
    def is_modifier(self) -> bool:
        return self.tag.pos in MODIFIERS


def agree(one: PhraseWord, other: PhraseWord) -> bool:
    return bool(one.tag.case) and one.tag.agreement == other.tag.agreement


def tokenise(text: str) -> list[PhraseWord]:
    text = " ".join(unicodedata.normalize("NFC", text).split())
    return [
        PhraseWord(found[0], found[0], UNKNOWN, " " * (text[found.start() - 1] == " "))
        for found in _TOKEN.finditer(text)
    ]


def tagged_words(orths: Sequence[str], lemmas: Sequence[str], tags: Sequence[str]) -> list[PhraseWord]:
    text = " ".join(orths)
    short = next((index for index, tag in enumerate(tags) if tag.startswith("brev")), None)
    if short is not None and (extra := len(lemmas) - len(tags)) > 0:
        # An abbreviation's lemma may have spaces in it: "ds" is "do spraw".
        lemmas = [*lemmas[: short + 1], *lemmas[short + 1 + extra :]]
    # A tagger splits off punctuation that the phrase may have kept attached.
    for pieces in (orths, re.findall(r"\w+|\S", text), [word.orth for word in tokenise(text)]):
        if len(pieces) == len(lemmas) == len(tags):
            break
    else:
        counts = f"{counted(len(orths), 'word')}, {counted(len(lemmas), 'lemma')} and {counted(len(tags), 'tag')}"
        raise SpejdError(Problem(f"the phrase has {counts}", hint="give one lemma and one tag for each word"))
    words: list[PhraseWord] = []
    at = 0
    for orth, lemma, tag in zip(pieces, lemmas, tags, strict=True):
        start = text.find(orth, at)
        try:
            parsed = _parse(tag)
        except TagError as error:
            raise SpejdError(Problem(f'bad tag "{tag}": {error.args[0]}')) from None
        base = plain_base(lemma)
        words.append(PhraseWord(unicodedata.normalize("NFC", orth), base, parsed, " " * (start > at)))
        at = start + len(orth)
        joined = text[text.rfind(words[-3].orth, 0, start) : at] if len(words) > 2 else ""
        if joined and not words[-2].orth.isalnum() and _TOKEN.fullmatch(joined):
            words[-3:] = [words[-3]._replace(orth=joined)]
    return words


def _parse(tag: str) -> Features:
    """Of a packed tag such as `subst:sg:nom.acc:m3`, the first values."""
    return Features(*(value.partition(".")[0] for value in features(tag)))


@lru_cache(maxsize=50_000)
def known(orth: str) -> tuple[PhraseWord, ...]:
    return tuple(
        dict.fromkeys(PhraseWord(orth, lemma, features(tag)) for lemma, tag in load_morphology().readings(orth))
    )


@lru_cache(maxsize=20_000)
def guessed(orth: str) -> tuple[PhraseWord, ...]:
    readings = _guesser().guess(orth.replace(" ", ""))
    return tuple({tag: PhraseWord(orth, lemma, features(tag)) for lemma, tag in readings}.values())


@lru_cache(maxsize=20_000)
def forms(lemma: str) -> dict[Features, str]:
    """The first form for each tag."""
    paradigm = reversed(load_morphology().paradigm(lemma))
    return {features(tag): text for text, packed in paradigm for tag in expand_tag(packed)}


@lru_cache(maxsize=50_000)
def kinds(orth: str, lemma: str) -> frozenset[str]:
    """Such as `imię`, `nazwisko` or `nazwa_pospolita`."""
    return frozenset(kind for base, kind in load_morphology().whole(orth).names if base == lemma)


@cache
def _guesser() -> Guesser:
    return Guesser(load_morphology())
