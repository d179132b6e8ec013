"""Sets of small numbers that are kept as the bits of an integer."""

from collections.abc import Iterator


def bit_numbers(bits: int) -> Iterator[int]:
    """The numbers of the bits that are set, from the lowest.

    >>> list(bit_numbers(0b1011))
    [0, 1, 3]
    """
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest
