"""Verbs that the dictionary lists as two and speakers take for one: the two aspects, and two infinitives."""

import re

from spejdpy.polish.data import table

_DATA = table("endings")
_ENDING = re.compile(_DATA["aspect"]["ending"])
_VOWEL = re.compile(f"[{_DATA['vowels']}]")
_SHORTEST_SKELETON = 3
_DOUBLET_STEM = 3
_OTHER = {"perf": "imperf", "imperf": "perf"}


def aspect_key(verb: str, tag: str, *, of_partner: bool = False) -> str:
    """The consonants of the verb's stem with its aspect, or with the other one; empty if this is no verb.

    >>> aspect_key("otworzyć", "inf:perf", of_partner=True) == aspect_key("otwierać", "inf:imperf")
    True
    """
    aspect = next((value for value in tag.split(":") if value in _OTHER), "")
    stem = _ENDING.sub("", verb) if aspect else verb
    if stem == verb:
        return ""
    consonants = _VOWEL.sub("", stem[1:])
    for soft, hard in _DATA["aspect"]["hard"].items():
        consonants = consonants.replace(soft, hard)
    skeleton = stem[:1] + consonants
    return f"{skeleton} {_OTHER[aspect] if of_partner else aspect}" if len(skeleton) >= _SHORTEST_SKELETON else ""


def are_doublets(written: str, listed: str) -> bool:
    """Whether an infinitive is only another form of the one that the dictionary lists: `sprząc`, `sprzęgnąć`."""
    of_written, of_listed = _DATA["doublet"]
    has_endings = written.endswith(of_written) and listed.endswith(of_listed)
    return has_endings and written[:_DOUBLET_STEM] == listed[:_DOUBLET_STEM]
