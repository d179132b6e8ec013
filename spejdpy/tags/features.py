"""The features of a tag that terms depend on, read from a real tag or from a lexicon's pattern of one.

Entries state their features with the values of the built-in tagsets, whatever their language. This module names them.
"""

import re
from functools import lru_cache
from typing import NamedTuple

from spejdpy.core.errors import did_you_mean
from spejdpy.tags.packing import expand_tag
from spejdpy.tags.tagset import TagError
from spejdpy.tags.tagset_file import built_in, built_in_tagsets


class Pos:
    """The parts of speech that code outside a language's own package may name."""

    NOUN = "subst"
    GERUND = "ger"
    DEPRECIATIVE = "depr"
    ADJECTIVE = "adj"
    NUMERAL = "num"
    COLLECTIVE_NUMERAL = "numcol"
    INFINITIVE = "inf"
    IMPERATIVE = "impt"
    PREDICATIVE = "pred"
    PRESENT = "fin"
    PERSONAL_PRONOUN = "ppron3"
    PARTICLE = "part"
    ADVERB = "adv"
    PREPOSITION = "prep"
    CONJUNCTION = "conj"
    SUBORDINATOR = "comp"
    ABBREVIATION = "brev"
    PUNCTUATION = "interp"
    OTHER = "xxx"


class Number:
    SINGULAR = "sg"
    PLURAL = "pl"


class Case:
    NOMINATIVE = "nom"
    GENITIVE = "gen"
    DATIVE = "dat"
    ACCUSATIVE = "acc"
    INSTRUMENTAL = "inst"
    LOCATIVE = "loc"
    VOCATIVE = "voc"


POSITIVE, AFFIRMATIVE = "pos", "aff"
"""The degree and the negation of a base form."""
NEUTER, PERSONAL = "n", "m1"
"""The genders of a gerund, and of an adjective's base form."""
PARTICIPLES = ("ppas", "pact")
CONVERBS = ("pcon", "pant")
NOUNS = ("subst", "ger", "depr")
MODIFIERS = ("adj", "ppas", "pact", "num", "numcol")
FINITE_VERBS = frozenset({"fin", "praet", "bedzie", "imps", "impt", "winien"})
VERB_FORMS = ("inf", "fin", "bedzie", "praet", "cond", "impt", "imps", "pcon", "pant", "ger", "pact", "ppas")
"""The classes that Morfeusz files under a verb."""
NUMBERS = ("sg", "pl")
CASES = ("nom", "gen", "dat", "acc", "inst", "loc", "voc")
GENDERS = ("m1", "m2", "m3", "f", "n")
ANY = "_"
DOTTED_ABBREVIATION = "brev:pun"
UNKNOWN_TAG = "ign"
"""The tag of a word that the dictionary lacks."""
ATTRIBUTE_NAMES = ("number", "case", "gender", "degree", "aspect", "negation")
"""The fields of `Features` that follow the part of speech."""

_MODERN_VALUES = {"n1": "n", "n2": "n", "n3": "n", "p1": "m1", "p2": "n", "p3": "n", "comp": "com"}
_FREE_FIELD = re.compile(r"_|\$\w+")


class Features(NamedTuple):
    """A tag with named attributes.

    A value is a constant, constants joined by dots, a `$variable`, `_` for any, or empty.
    """

    pos: str
    number: str = ""
    case: str = ""
    gender: str = ""
    degree: str = ""
    aspect: str = ""
    negation: str = ""

    @property
    def agreement(self) -> tuple[str, str, str]:
        """Number, case and gender: what a noun and its modifiers share."""
        return self.number, self.case, self.gender

    @property
    def number_and_case(self) -> tuple[str, str]:
        return self.number, self.case

    def __str__(self) -> str:
        return ":".join(filter(None, self))


def pos_of(tag: str) -> str:
    """The part of speech of a tag in any tagset."""
    return tag.partition(":")[0]


def is_variable(value: str) -> bool:
    return value.startswith("$")


@lru_cache(maxsize=1_000)
def constants(value: str) -> tuple[str, ...]:
    """The values that a feature is limited to; none if it is free."""
    if value in ("", ANY) or is_variable(value):
        return ()
    return tuple(value.split("."))


@lru_cache(maxsize=1_000)
def allows(value: str, actual: str) -> bool:
    """Whether a feature written as `value` can be `actual`."""
    return not constants(value) or actual in constants(value)


@lru_cache(maxsize=20_000)
def features(tag: str) -> Features:
    """Parse a tag or a pattern. Raises `TagError` for one that none of the built-in tagsets can explain.

    >>> features("ppas:$n:$c:n1.n2:perf:neg")
    Features(pos='ppas', number='$n', case='$c', gender='n', degree='', aspect='perf', negation='neg')
    """
    pos, *fields = tag.split(":")
    tagsets = [tagset for tagset in built_in_tagsets() if pos in tagset.classes]
    if not tagsets:
        raise TagError(f'"{pos}" is not a part of speech', did_you_mean(pos, built_in("morfeusz2").classes))
    order = tagsets[0].classes[pos]
    attribute_of = {
        value: name for tagset in tagsets for name in tagset.classes[pos] for value in tagset.attributes[name]
    }
    found: dict[str, str] = {}
    for position, field in enumerate(fields):
        values = list(dict.fromkeys(_MODERN_VALUES.get(value, value) for value in field.split(".")))
        if _FREE_FIELD.fullmatch(field) and position < len(order):
            attribute = order[position]
        else:
            attribute = _common_attribute(values, attribute_of, pos)
        if attribute in found:
            raise TagError(f"{attribute} is given twice")
        found[attribute] = ".".join(values)
    return Features(pos, *(found.get(name, "") for name in ATTRIBUTE_NAMES))


def _common_attribute(values: list[str], attribute_of: dict[str, str], pos: str) -> str:
    for value in values:
        if value not in attribute_of or attribute_of[value] != attribute_of[values[0]]:
            raise TagError(f'"{value}" is not a value that {pos} can have here', did_you_mean(value, attribute_of))
    return attribute_of[values[0]]


@lru_cache(maxsize=5_000)
def all_features(packed: str) -> tuple[Features, ...]:
    """The features of each tag that a packed one stands for."""
    return tuple(map(features, expand_tag(packed)))
