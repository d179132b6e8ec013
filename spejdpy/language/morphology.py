"""The analysis of single words, as the rest of the package sees it."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import NamedTuple

from spejdpy.core.memo import Memo
from spejdpy.core.model import Reading

GIVEN_NAME, SURNAME, PLACE, ORGANISATION = "given name", "surname", "place", "organisation"
"""The types of name that all languages call alike. A dictionary may have others."""
COMMON_NOUN = "common noun"
"""The type of a word that is no name, even if it has a capital as a nationality does."""
NAME = "name"
"""Stands for any type of name."""


class Segment(NamedTuple):
    """One way to read the text between two nodes of a word's segmentation graph."""

    start: int
    end: int
    orth: str
    readings: tuple[Reading, ...]
    names: tuple[tuple[str, str], ...]
    """Pairs of a base and a type of name that it can be, such as `GIVEN_NAME`."""
    rare: tuple[Reading, ...] = ()
    """The readings that the dictionary labels as obsolete, regional or the like."""


class WordForm(NamedTuple):
    """One inflected form of a word. Its tag may join several values with dots; `expand_tag` separates them."""

    text: str
    tag: str


class Morphology(ABC):
    """Analyses each distinct word once. Tags are in the `morfeusz2` tagset. A language need only give `_analyse`."""

    def __init__(self) -> None:
        self._segments: Memo[str, tuple[Segment, ...]] = Memo(self._analyse)

    @abstractmethod
    def _analyse(self, text: str) -> tuple[Segment, ...]: ...

    def segments(self, text: str) -> tuple[Segment, ...]:
        """Every segment of a text without spaces. An unknown one has no readings."""
        return self._segments[text]

    def split(self, text: str) -> list[Segment]:
        """One path through the segments, taking the longest at each step."""
        longest: dict[int, Segment] = {}
        for segment in self.segments(text):
            if segment.start not in longest or len(segment.orth) > len(longest[segment.start].orth):
                longest[segment.start] = segment
        path, node = [], 0
        while node in longest:
            path.append(longest[node])
            node = longest[node].end
        return path

    def whole(self, word: str) -> Segment:
        """The word as one segment, with no readings if it is unknown as such."""
        for segment in self._segments[word]:
            if segment.orth == word:
                return segment
        return Segment(0, 1, word, (), ())

    def readings(self, word: str) -> tuple[Reading, ...]:
        """The readings of the word as one segment."""
        return self.whole(word).readings

    def is_rare(self, word: str) -> bool:
        """Whether the dictionary has the word, but labels all its readings as obsolete, regional or the like."""
        segment = self.whole(word)
        return len(segment.rare) == len(segment.readings) > 0

    def knows(self, word: str) -> bool:
        """Whether the dictionary has the word, whole or in segments."""
        return all(segment.readings for segment in self.split(word))

    def token_readings(self, word: str) -> Sequence[Reading]:
        """The readings that a known word has as one token of a text."""
        return self.readings(word)

    def guess(self, word: str) -> list[Reading]:
        """The likely readings of a word that the dictionary lacks."""
        return []

    def paradigm(self, lemma: str) -> tuple[WordForm, ...]:
        """The forms of every lexeme with exactly this base."""
        return ()

    def keeps_hyphen(self, first: str, second: str) -> bool:
        """Whether two halves that a hyphen parts at the end of a line are written with it inside a line too."""
        return not self.readings(first + second)

    def bases(self, word: str) -> list[str]:
        """The bases of a known word of one segment, if they can be found faster than its readings; else none."""
        return []

    def orths_and_bases(self, text: str) -> list[str]:
        """The orths and bases of all the segments, if they can be found that fast and all are known; else none."""
        return []
