"""The morphology of Polish: Morfeusz 2, and guesses for the words that it lacks."""

import os
import re
import sys
from collections.abc import Sequence
from functools import cached_property
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from spejdpy.core.memo import Memo
from spejdpy.core.model import Reading
from spejdpy.language.lists import one_of
from spejdpy.language.morphology import Morphology, Segment, WordForm
from spejdpy.polish.data import table
from spejdpy.polish.words.morfeusz_calls import Interpretation, WrappedCalls, start_morfeusz
from spejdpy.tags.packing import expand_tag

if TYPE_CHECKING:
    from spejdpy.polish.words.analogy import Analogy

LONGEST_WORD = 100
_PARADIGMS_REMEMBERED = 20_000
_UNSAFE = re.compile(r"[\s\x00-\x1f\ud800-\udfff\ufffd]")
_LABELS = table("morfeusz")
RARE_STYLE_LABEL = re.compile(one_of(_LABELS["rare_styles"]))
NAME_TYPES: dict[str, str] = _LABELS["name_types"]
_VERBS_WITH_ENDINGS = ("praet", "winien")
_LIBRARY_NAMES = ("libmorfeusz2", "morfeusz2.dll")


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
    return start_morfeusz(generate=False).dictionary_id()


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
                names += [(base, NAME_TYPES.get(kind, kind)) for kind in name_types]
            if labels and all(map(RARE_STYLE_LABEL.search, labels)):
                rare += found
    only_rare = _only_rare(rare, readings) if rare else ()
    return Segment(*rows[0][:3], tuple(dict.fromkeys(readings)), tuple(names), only_rare)


class PolishMorphology(Morphology):
    """Analyses and generates words with Morfeusz."""

    def __init__(self) -> None:
        super().__init__()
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
        lemmas = self._analyser.lemmas(word) if _is_safe(word) else ()
        return [plain_base(lemma) if ":" in lemma else lemma for lemma in lemmas]

    def orths_and_bases(self, text: str) -> list[str]:
        rows = self._analyser.analyse(text) if _is_safe(text) else []
        if any(row[4] == "ign" for row in rows):
            return []
        return [word for row in rows for word in (row[2], plain_base(row[3]))]

    def token_readings(self, word: str) -> Sequence[Reading]:
        """Those of the whole word, and those of a verb before its ending: `miałem` is a noun and a past form."""
        readings = list(self.readings(word))
        for segment in self.segments(word) if readings else ():
            if segment.start == 0 and segment.orth != word:
                readings += [(base, tag) for base, tag in segment.readings if tag.startswith(_VERBS_WITH_ENDINGS)]
        return readings

    @cached_property
    def analogy(self) -> "Analogy":
        from spejdpy.polish.words.analogy import Analogy

        return Analogy(self)

    def guess(self, word: str) -> list[Reading]:
        from spejdpy.polish.words.guessers import guess_readings

        return guess_readings(word, self.analogy)

    def keeps_hyphen(self, first: str, second: str) -> bool:
        from spejdpy.polish.words.hyphens import keeps_hyphen

        return keeps_hyphen(first, second, self)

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

    def name_types(self, word: str) -> dict[Reading, list[str]]:
        """The types of name of each reading that has some. The town `Jarosław` and the man differ in gender."""
        types: dict[Reading, list[str]] = {}
        for _, _, orth, lemma, packed, name_types, _ in self._analyser.analyse(word) if _is_safe(word) else ():
            for tag in expand_tag(packed) if name_types and orth == word else ():
                types.setdefault((plain_base(lemma), tag), []).extend(NAME_TYPES.get(kind, kind) for kind in name_types)
        return types

    def paradigm(self, lemma: str) -> tuple[WordForm, ...]:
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
