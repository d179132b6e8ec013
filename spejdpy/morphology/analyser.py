"""Morfeusz 2 behind a small interface. Nothing else in the package imports it."""

import re
from functools import cached_property
from itertools import repeat
from typing import Any, NamedTuple

from spejdpy.core.memo import Memo
from spejdpy.core.model import Reading
from spejdpy.tags.packing import expand_tag

LONGEST_WORD = 100
_UNSAFE = re.compile(r"[\s\x00-\x1f\ud800-\udfff\ufffd]")


class Segment(NamedTuple):
    """One way to read the text between two nodes of a word's segmentation graph."""

    start: int
    end: int
    orth: str
    readings: tuple[Reading, ...]
    names: tuple[tuple[str, str], ...]
    """Each base with its kinds, such as `imię` or `nazwisko`."""


class WordForm(NamedTuple):
    """A tag may join several values with dots; `expand_tag` separates them."""

    text: str
    tag: str


def plain_base(lemma: str) -> str:
    """Without the homonym mark of `zamek:Sm3~a`."""
    return lemma[:1] + lemma[1:].partition(":")[0]


class Morphology:
    """Analysis and generation, each distinct word worked out once. Tags are in the `morfeusz2` tagset."""

    def __init__(self) -> None:
        self._segments: Memo[str, tuple[Segment, ...]] = Memo(self._analyse)
        self._paradigms: Memo[str, tuple[WordForm, ...]] = Memo(self._generate, 20_000)

    @cached_property
    def _analyser(self) -> Any:
        import morfeusz2

        return morfeusz2.Morfeusz(generate=False)

    @cached_property
    def _generator(self) -> Any:
        import morfeusz2

        return morfeusz2.Morfeusz(analyse=False)

    def segments(self, text: str) -> tuple[Segment, ...]:
        """Every segment of a text without spaces. An unknown one has no readings."""
        return self._segments[text]

    def _analyse(self, text: str) -> tuple[Segment, ...]:
        if len(text) > LONGEST_WORD or _UNSAFE.search(text):
            return (Segment(0, 1, text, (), ()),)
        found: dict[tuple[int, int, str], tuple[list[Reading], list[tuple[str, str]]]] = {}
        for start, end, (orth, lemma, packed, kinds, _) in self._analyser.analyse(text):
            readings, names = found.setdefault((start, end, orth), ([], []))
            if packed != "ign":
                base = plain_base(lemma) if ":" in lemma else lemma
                readings += zip(repeat(base), expand_tag(packed))
                names += zip(repeat(base), kinds)
        return tuple(
            [Segment(*key, tuple(dict.fromkeys(readings)), tuple(names)) for key, (readings, names) in found.items()]
        )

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
        for segment in self.segments(word):
            if segment.orth == word:
                return segment
        return Segment(0, 1, word, (), ())

    def readings(self, word: str) -> tuple[Reading, ...]:
        return self.whole(word).readings

    def knows(self, word: str) -> bool:
        """Whole or, as `zrobiłem`, in segments."""
        return all(segment.readings for segment in self.split(word))

    def labels(self, word: str) -> dict[str, str]:
        """The style labels of each base, such as `daw.`: those of its least marked reading."""
        found: dict[str, str] = {}
        if len(word) <= LONGEST_WORD and not _UNSAFE.search(word):
            for _, _, (_, lemma, _, _, labels) in self._analyser.analyse(word):
                base, own = plain_base(lemma), ",".join(labels)
                found[base] = min(found.get(base, own), own, key=len)
        return found

    def paradigm(self, lemma: str) -> tuple[WordForm, ...]:
        """The forms of every lexeme with exactly this base."""
        return self._paradigms[lemma]

    def is_user_lemma(self, lemma: str) -> bool:
        """Whether a user dictionary gives this lemma forms that Morfeusz lacks."""
        return False

    def _generate(self, lemma: str) -> tuple[WordForm, ...]:
        if not lemma or len(lemma) > LONGEST_WORD or _UNSAFE.search(lemma):
            return ()
        generated = self._generator.generate(lemma)
        return tuple(dict.fromkeys(WordForm(form[0], form[2]) for form in generated if form[2] != "ign"))
