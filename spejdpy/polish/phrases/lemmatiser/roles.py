"""The names under which a model knows the roles of words. Models have them in their features, so they cannot change."""

from collections.abc import Sequence

from spejdpy.polish.phrases.analysis.result import PlacedWord, Role
from spejdpy.polish.phrases.lemmatiser.words import PhraseWord

BEFORE = "before"
"""Before the head, and not in agreement with it."""
HEAD = "head"
AGREES = "agrees"
APPOSED = "apposed"
JOINED = "joined"
LATE = "late"
"""In agreement with the head after a governed word."""
GOVERNED = "governed"
"""A preposition after the head, or a word after that."""
AFTER = "after"
"""Any other word after the head."""

_NAMES = {Role.HEAD: HEAD, Role.AGREES: AGREES, Role.APPOSED: APPOSED, Role.JOINED: JOINED}


def roles_of(placed: Sequence[PlacedWord], words: Sequence[PhraseWord]) -> list[str]:
    """The name of each word's role."""
    roles = []
    otherwise, is_run_broken = BEFORE, False
    for its_place, word in zip(placed, words, strict=True):
        if otherwise != BEFORE and word.tag.pos == "prep":
            otherwise = GOVERNED
        role = _NAMES.get(its_place.role, otherwise)
        roles.append(LATE if is_run_broken and role in (AGREES, APPOSED) else role)
        is_run_broken |= its_place.role is Role.GOVERNED
        if role == HEAD:
            otherwise = AFTER
    return roles
