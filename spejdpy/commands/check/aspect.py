"""Recognising the two aspects of one verb, which the dictionary lists as two: `zapisać` and `zapisywać`."""

import re

_ENDING = re.compile("(?:[oyi]?wać|nąć|i?ać|[iye]ć)$")
_VOWELS = re.compile("[aąeęioóuy]")
_HARD = str.maketrans("śźżćńł", "szzcnl")
_SHORTEST_SKELETON = 3
_OTHER = {"perf": "imperf", "imperf": "perf"}


def aspect_key(verb: str, tag: str, *, of_partner: bool = False) -> str:
    """The consonants of the verb's stem with its aspect, or with the other one; empty if this is no verb.

    >>> aspect_key("otworzyć", "inf:perf", of_partner=True) == aspect_key("otwierać", "inf:imperf")
    True
    """
    aspect = next((value for value in tag.split(":") if value in _OTHER), "")
    stem = _ENDING.sub("", verb)
    skeleton = stem[:1] + _VOWELS.sub("", stem[1:]).replace("rz", "r").replace("dz", "d").translate(_HARD)
    if not aspect or stem == verb or len(skeleton) < _SHORTEST_SKELETON:
        return ""
    return f"{skeleton} {_OTHER[aspect] if of_partner else aspect}"
