"""Which Polish compounds are written with a hyphen."""

import re

from spejdpy.language.morphology import Morphology
from spejdpy.polish.data import table

_COMPOUNDS = table("endings")["compounds"]
_OF_EQUAL_RANK = re.compile(_COMPOUNDS["of_equal_rank"])


def keeps_hyphen(first: str, second: str, morphology: Morphology) -> bool:
    """Whether two halves that a hyphen parts at the end of a line are written with it inside a line too."""
    if morphology.readings(first + second):
        return _are_of_equal_rank(first.lower(), second.lower(), morphology)
    is_compound = _is_word(first, morphology) and _is_word(second, morphology)
    return is_compound or bool(morphology.readings(f"{first}-{second}"))


def _are_of_equal_rank(first: str, second: str, morphology: Morphology) -> bool:
    """Whether neither half qualifies the other: `komandytowo-akcyjna`, but not `krótkoterminowa`.

    Morfeusz accepts both kinds with and without a hyphen.
    """
    if first in _COMPOUNDS["directions"]:
        return second.startswith(tuple(_COMPOUNDS["second_directions"]))
    if (
        not _OF_EQUAL_RANK.fullmatch(first)
        or first in _COMPOUNDS["qualifying"]
        or not _is_first_half(first, morphology)
    ):
        return False
    return any(tag.startswith(("adj:", "ppas", "pact")) for _, tag in morphology.readings(second))


def _is_word(half: str, morphology: Morphology) -> bool:
    return bool(morphology.readings(half)) or _is_first_half(half, morphology)


def _is_first_half(half: str, morphology: Morphology) -> bool:
    compound = f"{half}-{_COMPOUNDS['any_adjective']}"
    return any(tag == "adja" for _, tag in morphology.split(compound)[0].readings)
