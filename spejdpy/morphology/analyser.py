"""Morfeusz 2 behind a small interface. Nothing else in the package calls it."""

import os
import re
import sys
from functools import cached_property
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from spejdpy.core.memo import Memo
from spejdpy.core.model import Reading
from spejdpy.morphology.morfeusz_calls import Interpretation, WrappedCalls, start_morfeusz
from spejdpy.tags.packing import expand_tag

LONGEST_WORD = 100
_PARADIGMS_REMEMBERED = 20_000
_UNSAFE = re.compile(r"[\s\x00-\x1f\ud800-\udfff\ufffd]")
RARE_STYLE_LABEL = re.compile(r"daw|przest|arch\.|gwar|rzad|reg|indyw|niepopr|poet")
_LIBRARY_NAMES = ("libmorfeusz2", "morfeusz2.dll")


class Segment(NamedTuple):
    """One way to read the text between two nodes of a word's segmentation graph."""

    start: int
    end: int
    orth: str
    readings: tuple[Reading, ...]
    names: tuple[tuple[str, str], ...]
    """Pairs of a base and a type of name that it can be, such as `imię` or `nazwisko`."""
    rare: tuple[Reading, ...] = ()
    """The readings that the dictionary labels as obsolete, regional or the like."""


class WordForm(NamedTuple):
    """One inflected form of a word. Its tag may join several values with dots; `expand_tag` separates them."""

    text: str
    tag: str


def plain_base(lemma: str) -> str:
    """A lemma without the homonym mark of `zamek:Sm3~a`."""
    return lemma[:1] + lemma[1:].partition(":")[0]


def dictionary_id() -> str:
    """A text that changes whenever Morfeusz's dictionary does, for stamping what was made with it.

    Morfeusz names its dictionary only once it has loaded it, which takes over 100 ms. A wheel has the dictionary
    compiled into a library beside the module, so the size and time of that file stand in for the name.
    Only an installation that keeps its library elsewhere pays for the loading.
    """
    if libraries := _bundled_libraries():
        return " ".join(map(_file_stamp, libraries))
    import morfeusz2

    return str(morfeusz2.Morfeusz(generate=False).dict_id())


def _bundled_libraries() -> list[Path]:
    """The shared libraries that were installed beside Morfeusz's Python module, found without importing it."""
    module = find_spec("morfeusz2")
    if module is None or module.origin is None:
        return []
    with os.scandir(Path(module.origin).parent) as files:
        return sorted(Path(file.path) for file in files if file.name.startswith(_LIBRARY_NAMES))


def _file_stamp(path: Path) -> str:
    status = path.stat()
    return f"{path.name}:{status.st_size}:{status.st_mtime_ns}"


def _is_safe(text: str) -> bool:
    """Whether Morfeusz can be given this text as one word."""
    return len(text) <= LONGEST_WORD and not _UNSAFE.search(text)


def _only_rare(rare: list[Reading], readings: list[Reading]) -> tuple[Reading, ...]:
    """The rare readings that no homonym in ordinary use has too."""
    return tuple(reading for reading in dict.fromkeys(rare) if rare.count(reading) == readings.count(reading))


def _segment(rows: list[Interpretation]) -> Segment:
    """The interpretations of one stretch as a segment."""
    readings: list[Reading] = []
    names: list[tuple[str, str]] = []
    rare: list[Reading] = []
    for _, _, _, lemma, packed, name_types, labels in rows:
        if packed != "ign":
            base = sys.intern(plain_base(lemma) if ":" in lemma else lemma)
            found = [(base, tag) for tag in expand_tag(packed)]
            readings += found
            if name_types:
                names += [(base, kind) for kind in name_types]
            if labels and all(map(RARE_STYLE_LABEL.search, labels)):
                rare += found
    only_rare = _only_rare(rare, readings) if rare else ()
    return Segment(*rows[0][:3], tuple(dict.fromkeys(readings)), tuple(names), only_rare)


class Morphology:
    """Analysis and generation, each distinct word worked out once. Tags are in the `morfeusz2` tagset."""

    def __init__(self) -> None:
        self._segments: Memo[str, tuple[Segment, ...]] = Memo(self._analyse)
        self._paradigms: Memo[str, tuple[WordForm, ...]] = Memo(self._generate, _PARADIGMS_REMEMBERED)

    @cached_property
    def _analyser(self) -> WrappedCalls:
        return start_morfeusz(generate=False)

    @cached_property
    def _generator(self) -> WrappedCalls:
        return start_morfeusz(analyse=False)

    @cached_property
    def _conjugator(self) -> WrappedCalls:
        return start_morfeusz(analyse=False, praet="composite")

    def forget(self) -> None:
        self._segments.clear()
        self._paradigms.clear()

    def segments(self, text: str) -> tuple[Segment, ...]:
        """Every segment of a text without spaces. An unknown one has no readings."""
        return self._segments[text]

    def _analyse(self, text: str) -> tuple[Segment, ...]:
        if not _is_safe(text):
            return (Segment(0, 1, text, (), ()),)
        rows = self._analyser.analyse(text)
        if rows and rows[-1][1] == 1:  # Most words are one segment.
            return (_segment(rows),)
        by_edge: dict[tuple[int, int, str], list[Interpretation]] = {}
        for row in rows:
            by_edge.setdefault(row[:3], []).append(row)
        return tuple(map(_segment, by_edge.values()))

    def bases(self, word: str) -> list[str]:
        """Those of a known word of one segment, found much faster than its readings are; else none."""
        lemmas = self._analyser.lemmas(word) if _is_safe(word) else ()
        return [plain_base(lemma) if ":" in lemma else lemma for lemma in lemmas]

    def orths_and_bases(self, text: str) -> list[str]:
        """Those of all the segments, likewise; none if some segment is unknown."""
        rows = self._analyser.analyse(text) if _is_safe(text) else []
        return (
            []
            if any(row[4] == "ign" for row in rows)
            else [word for row in rows for word in (row[2], plain_base(row[3]))]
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
        """Whether the dictionary has the word, whole or, like `zrobiłem`, in segments."""
        return all(segment.readings for segment in self.split(word))

    def labels(self, word: str) -> dict[str, str]:
        """The style labels of each base, such as `daw.`: those of its least marked reading."""
        if not _is_safe(word):
            return {}
        styles: dict[str, str] = {}
        for _, _, _, lemma, _, _, labels in self._analyser.analyse(word):
            base, style = plain_base(lemma), ",".join(labels)
            if base not in styles or len(style) < len(styles[base]):
                styles[base] = style
        return styles

    def paradigm(self, lemma: str) -> tuple[WordForm, ...]:
        """The forms of every lexeme with exactly this base."""
        return self._paradigms[lemma]

    def conjugation(self, verb: str) -> list[WordForm]:
        """A verb's paradigm with the past and the conditional in every person. In a text these are several segments."""
        generated = self._conjugator.generate(verb) if _is_safe(verb) else ()
        return list(map(WordForm._make, generated)) or list(self.paradigm(verb))

    def is_user_lemma(self, lemma: str) -> bool:
        """Whether a user dictionary gives this lemma forms that Morfeusz lacks."""
        return False

    def _generate(self, lemma: str) -> tuple[WordForm, ...]:
        if not lemma or not _is_safe(lemma):
            return ()
        return tuple(map(WordForm._make, dict.fromkeys(self._generator.generate(lemma))))
