"""Sets of agreement values as integers, with one bit for each combination of number, case and gender."""

from collections.abc import Iterator
from functools import cache
from itertools import product
from typing import TypeAlias

from spejdpy.tags.features import CASES, GENDERS, NUMBERS, Features

Mask: TypeAlias = int

_COMBINATIONS = list(product(NUMBERS, CASES, GENDERS))
_BITS = {combination: 1 << index for index, combination in enumerate(_COMBINATIONS)}
EVERY_FORM: Mask = sum(_BITS.values())


@cache
def having(*values: str) -> Mask:
    """The combinations that have any of these values."""
    return sum(bit for combination, bit in _BITS.items() if not set(values).isdisjoint(combination))


def bit_of(tag: Features) -> Mask:
    """The tag's combination; none if it lacks a number, a case or a gender."""
    return _BITS.get(tag.agreement, 0)


def values_of(bit: Mask) -> tuple[str, str, str]:
    """The number, case and gender of one combination."""
    return _COMBINATIONS[bit.bit_length() - 1]


def bits(mask: Mask) -> Iterator[Mask]:
    while mask:
        lowest = mask & -mask
        yield lowest
        mask ^= lowest


@cache
def same_case(mask: Mask) -> Mask:
    """Every combination in a case that the mask has."""
    return having(*(case for case in CASES if mask & having(case)))


@cache
def same_number(mask: Mask) -> Mask:
    return having(*(number for number in NUMBERS if mask & having(number)))


@cache
def same_gender(mask: Mask) -> Mask:
    return having(*(gender for gender in GENDERS if mask & having(gender)))


SINGULAR, PLURAL = having("sg"), having("pl")
NOMINATIVE, GENITIVE, ACCUSATIVE = having("nom"), having("gen"), having("acc")
