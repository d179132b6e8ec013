"""A glossary's Polish names where they stand in a text."""

from typing import NamedTuple

from spejdpy.checking.termbase import PolishName
from spejdpy.core.terms import Term
from spejdpy.text.reader import RawSentence


class PolishHit(NamedTuple):
    """A term, with the names that it is: one for each concept that lists it."""

    term: Term
    names: list[PolishName]
    sentence: RawSentence

    def is_inside(self, other: "PolishHit") -> bool:
        """Whether all its words belong to a longer term."""
        ours, theirs = (term.parts or ((term.start, term.end),) for term in (self.term, other.term))
        is_covered = all(any(left <= start and end <= right for left, right in theirs) for start, end in ours)
        return is_covered and ours != theirs


class ForbiddenUse(NamedTuple):
    """A hit of a `wrong` name, and the `right` one if the glossary gives any.

    It `has_several_senses` if the glossary lists it under concepts that prefer different names.
    """

    hit: PolishHit
    wrong: PolishName
    right: PolishName | None
    has_several_senses: bool = False
