"""The few features of a tag that terms depend on, from a real tag or from a lexicon's pattern of one."""

import re
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from spejdpy.core.errors import did_you_mean
from spejdpy.core.tagset import TagError
from spejdpy.core.tagset_file import BUILT_IN, built_in

NOUNS = ("subst", "ger", "depr")
MODIFIERS = ("adj", "ppas", "pact", "num", "numcol")
NUMBERS = ("sg", "pl")
CASES = ("nom", "gen", "dat", "acc", "inst", "loc", "voc")
GENDERS = ("m1", "m2", "m3", "f", "n")
ANY = "_"
_MODERN = {"n1": "n", "n2": "n", "n3": "n", "p1": "m1", "p2": "n", "p3": "n", "comp": "com"}


class Features(NamedTuple):
    """A value is a constant, constants joined by dots, a `$variable`, `_` for any, or empty."""

    pos: str
    number: str = ""
    case: str = ""
    gender: str = ""
    degree: str = ""
    aspect: str = ""
    negation: str = ""

    def __str__(self) -> str:
        return ":".join(filter(None, self))


def is_variable(value: str) -> bool:
    return value.startswith("$")


@lru_cache(maxsize=1_000)
def constants(value: str) -> tuple[str, ...]:
    """The values that a feature is limited to; none if it is free."""
    return () if value in ("", ANY) or is_variable(value) else tuple(value.split("."))


@lru_cache(maxsize=1_000)
def allows(value: str, actual: str) -> bool:
    return not constants(value) or actual in constants(value)


@lru_cache(maxsize=20_000)
def features(tag: str) -> Features:
    """Raises `TagError` for a tag that none of the built-in tagsets can explain.

    >>> features("ppas:$n:$c:n1.n2:perf:neg")
    Features(pos='ppas', number='$n', case='$c', gender='n', degree='', aspect='perf', negation='neg')
    """
    pos, *fields = tag.split(":")
    tagsets = [tagset for tagset in map(built_in, BUILT_IN) if pos in tagset.classes]
    if not tagsets:
        raise TagError(f'"{pos}" is not a part of speech', did_you_mean(pos, built_in("morfeusz2").classes))
    order = tagsets[0].classes[pos]
    owners = {value: name for tagset in tagsets for name in tagset.classes[pos] for value in tagset.attributes[name]}
    found: dict[str, str] = {}
    for position, field in enumerate(fields):
        values = list(dict.fromkeys(_MODERN.get(value, value) for value in field.split(".")))
        if re.fullmatch(r"_|\$\w+", field) and position < len(order):
            attribute = order[position]
        elif unknown := [value for value in values if value not in owners or owners[value] != owners.get(values[0])]:
            raise TagError(f'"{unknown[0]}" is not a value that {pos} can have here', did_you_mean(unknown[0], owners))
        else:
            attribute = owners[values[0]]
        if attribute in found:
            raise TagError(f"{attribute} is given twice")
        found[attribute] = ".".join(values)
    return Features(pos, *(found.get(name, "") for name in Features._fields[1:]))


@lru_cache(maxsize=5_000)
def expand_tag(packed: str) -> tuple[str, ...]:
    """
    >>> expand_tag("subst:sg:nom.acc:m3")
    ('subst:sg:nom:m3', 'subst:sg:acc:m3')
    """
    return tuple(":".join(values) for values in product(*(field.split(".") for field in packed.split(":"))))


@lru_cache(maxsize=5_000)
def all_features(packed: str) -> tuple[Features, ...]:
    return tuple(map(features, expand_tag(packed)))
