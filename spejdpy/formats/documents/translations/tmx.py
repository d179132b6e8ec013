"""TMX. Of a unit in many languages, the sides are the source, and Polish or else the first other."""

import sys
from functools import lru_cache

from spejdpy.formats.base import Source
from spejdpy.formats.documents.translations.segments import SegmentWalker
from spejdpy.formats.documents.translations.units import Catalogue, Side, Unit, is_polish

_ANY_LANGUAGE = "*all*"


def read(source: Source, encoding: str | None) -> Catalogue:
    return _TmxWalker(source, encoding).catalogue()


class _TmxWalker(SegmentWalker):
    root, title = "tmx", "TMX"

    def __init__(self, source: Source, encoding: str | None) -> None:
        super().__init__(source, encoding)
        self._file_language = _ANY_LANGUAGE
        self._attributes: dict[str, str] = {}
        self._sides: list[Side] = []

    def start_outer(self, name: str, attributes: dict[str, str]) -> None:
        if name == "tuv":
            self._sides.append(Side(sys.intern(attributes.get("xml:lang") or attributes.get("lang", "")), []))
        elif name == "seg" and self._sides:
            self._sides[-1].forms.append(self.open_segment())
        elif name == "tu":
            self._attributes, self._sides = attributes, []
        elif name == "header":
            self._file_language = attributes.get("srclang", _ANY_LANGUAGE)

    def end_outer(self, name: str) -> None:
        if name != "tu":
            return
        language = self._attributes.get("srclang", self._file_language)
        first, others = _chosen(language, tuple([side.language for side in self._sides]))
        source = self._sides[first[0]] if first else Side("", [])
        target = self._sides[others[0]] if others else Side("", [])
        for further in others[1:]:
            target.forms.extend(self._sides[further].forms)
        unused = tuple(side for index, side in enumerate(self._sides) if index not in first and index not in others)
        self.add_unit(Unit(self._attributes.get("tuid", ""), source, target, others=unused))


@lru_cache(maxsize=1000)
def _chosen(source_language: str, languages: tuple[str, ...]) -> tuple[list[int], list[int]]:
    """Which of a unit's variants is its source, if any, and which are its target."""
    sources = [index for index, code in enumerate(languages) if code[:2].lower() == source_language[:2].lower()]
    source = (sources or [index for index, code in enumerate(languages) if not is_polish(code)])[:1]
    others = [index for index in range(len(languages)) if index not in source]
    return source, [index for index in others if is_polish(languages[index])] or others[:1]
