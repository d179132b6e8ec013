"""What an analysis of a phrase consists of."""

from enum import Enum, auto
from typing import NamedTuple

from msgspec import Struct

from spejdpy.polish.phrases.analysis.agreement import Mask
from spejdpy.polish.phrases.analysis.senses import Sense
from spejdpy.tags.features import Features


class Role(Enum):
    """How a word stands to the head of its phrase."""

    PREPOSITION = auto()
    """It governs the whole phrase, and is no part of the base form."""
    HEAD = auto()
    AGREES = auto()
    """It is a modifier of the head, or of a noun that inflects with the head."""
    APPOSED = auto()
    JOINED = auto()
    """It is coordinated with the head."""
    OBJECT = auto()
    """It is a verb's accusative object."""
    GOVERNED = auto()
    """Its case is given by another word of the phrase."""
    FROZEN = auto()
    STRAY = auto()
    """It is an ordinary word that could agree or be governed, and does neither."""


INFLECTING_ROLES = (Role.HEAD, Role.AGREES, Role.APPOSED, Role.JOINED, Role.OBJECT)


class PlacedWord(Struct, frozen=True, gc=False):
    """A word in one analysis. `mask` is a single combination for a word that inflects with the head.

    A word `is_counted` if it is in the genitive only because a numeral stands before it.
    """

    role: Role
    sense: Sense | None = None
    mask: Mask = 0
    is_counted: bool = False

    @property
    def inflects(self) -> bool:
        """Whether its spelling follows the phrase's case."""
        return self.role in INFLECTING_ROLES and self.sense is not None and not self.sense.is_fixed

    @property
    def declines(self) -> bool:
        return self.sense is not None and self.sense.declines

    @property
    def tag(self) -> Features:
        return self.sense.likeliest(self.mask) if self.sense else Features("")


FROZEN_WORD = PlacedWord(Role.FROZEN)


class Analysis(NamedTuple):
    """One way to understand a phrase, with a `PlacedWord` for each of its words."""

    score: float
    words: tuple[PlacedWord, ...]

    @property
    def head_position(self) -> int:
        return [word.role for word in self.words].index(Role.HEAD)

    @property
    def head(self) -> PlacedWord:
        return self.words[self.head_position]
