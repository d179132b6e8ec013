"""How common a reading is, whatever stands around it: its lexeme's frequency times its form's share of that."""

from functools import cache, lru_cache
from math import prod
from pathlib import Path
from typing import NamedTuple

from spejdpy.polish.data import FOLDER, table

FREQUENCIES = FOLDER / "frequencies.txt"
CAPITALISED_FREQUENCIES = FOLDER / "frequencies-capitalised.txt"
"""Those of the names and common words that are spelled alike once they have a capital: `Marek`, `Pisze`."""
ENGLISH = "english"
"""What starts the lines of `FREQUENCIES` which list the English words that Morfeusz also has."""
LEVELS_PER_TENFOLD = 4
USUAL_PLURAL_SHARE = 0.25
UNLISTED = 60.0
"""Occurrences in a billion words that a lexeme is given if the file does not list it."""
RARE_STYLE = 0.05
"""What is left of a reading's weight if the dictionary labels it as obsolete, regional or the like."""

_SHARES = table("shares")
_CASES, _GENDERS, _VERB_FORMS = _SHARES["cases"], _SHARES["genders"], _SHARES["verb_forms"]
_MINOR_ADJECTIVE_FORMS = _SHARES["minor_adjective_forms"]
_NUMBERS = {"sg": 1 - USUAL_PLURAL_SHARE, "pl": USUAL_PLURAL_SHARE}
_MODIFIER_VALUES = _CASES | _NUMBERS | _GENDERS | _SHARES["modifiers"]
_VERB_VALUES = _NUMBERS | _GENDERS | _SHARES["persons"]
DEVERBAL_ENDINGS = {pos: tuple(endings) for pos, endings in table("endings")["deverbal"].items()}
"""The endings of the gerunds and participles that are also read as nouns and adjectives."""
_DEPRECIATIVE = 0.001
_SAME_CLASS = {"n1": "n", "n2": "n", "p1": "m1", "p2": "n", "p3": "n", "qub": "part"}


class Slot(NamedTuple):
    """A place in a paradigm.

    Attributes:
        kind: What tells lexemes of one lemma apart: a noun's gender, `verb`, or else the part of speech.
        share: Its part of the lexeme's occurrences; for a noun, of those in its number.
        number: A noun's number. How often that is used depends on the noun.
    """

    kind: str
    share: float
    number: str = ""


class Frequency(NamedTuple):
    """A lexeme's occurrences in a billion words, and the part of them that are plural."""

    occurrences: float
    plural_share: float = USUAL_PLURAL_SHARE


@lru_cache(maxsize=5_000)
def slot_of(tag: str) -> Slot:
    """The slot of an unpacked tag in any built-in tagset."""
    pos, *values = tag.split(":")

    def share(shares: dict[str, float]) -> float:
        return prod(shares.get(value, 1) for value in values)

    if pos == "subst" and len(values) >= len(("number", "case", "gender")):
        number, _, gender, *_ = values
        return Slot(_SAME_CLASS.get(gender, gender), share(_CASES), number)
    if pos == "depr":
        return Slot("m1", _DEPRECIATIVE)
    if pos == "ger":
        return Slot(pos, share(_CASES | _SHARES["gerunds"]))
    if pos == "num":
        return Slot(pos, share(_CASES | _GENDERS))
    if pos in ("adj", "ppas", "pact"):
        return Slot(pos, share(_MODIFIER_VALUES))
    if pos in _MINOR_ADJECTIVE_FORMS:
        return Slot("adj", _MINOR_ADJECTIVE_FORMS[pos])
    if pos in _VERB_FORMS:
        return Slot("verb", _VERB_FORMS[pos] * share(_VERB_VALUES))
    return Slot(_SAME_CLASS.get(pos, pos), share(_CASES) if pos.startswith("ppron") else 1)


def weight_of(base: str, tag: str, *, capitalised: bool = False) -> float:
    """How often, in a billion words, this reading is the right one."""
    slot = slot_of(tag)
    frequency = frequency_of(base, slot.kind, capitalised=capitalised)
    number_share = {"sg": 1 - frequency.plural_share, "pl": frequency.plural_share}.get(slot.number, 1)
    return frequency.occurrences * number_share * slot.share


def frequency_of(lemma: str, kind: str, *, capitalised: bool = False) -> Frequency:
    """A lexeme's frequency. That of a `capitalised` word was estimated with names among its rivals."""
    among_names = _table(CAPITALISED_FREQUENCIES).frequencies.get(kind, {}).get(lemma) if capitalised else None
    return among_names or _table(FREQUENCIES).frequencies.get(kind, {}).get(lemma) or Frequency(UNLISTED)


def is_english(word: str) -> bool:
    """Whether a word that the dictionary has is far commoner in English: `event`, `pull`."""
    return word.lower() in _table(FREQUENCIES).english


class _Table(NamedTuple):
    frequencies: dict[str, dict[str, Frequency]]
    english: set[str]


@cache
def _table(file: Path) -> _Table:
    table = _Table({}, set())
    for line in file.read_text("utf-8").splitlines():
        if line.startswith("#"):
            continue
        heading, _, lemmas = line.partition("\t")
        if heading == ENGLISH:
            table.english.update(lemmas.split())
        else:
            kind, level, plural_percent = heading.split()
            frequency = Frequency(10 ** (int(level) / LEVELS_PER_TENFOLD), int(plural_percent) / 100)
            table.frequencies.setdefault(kind, {}).update(dict.fromkeys(lemmas.split(), frequency))
    return table
