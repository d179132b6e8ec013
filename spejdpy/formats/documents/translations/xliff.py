"""XLIFF 1.2 and 2. In version 2 each segment is a unit here, under its unit's id."""

from spejdpy.formats.base import Source
from spejdpy.formats.documents.translations.segments import SegmentWalker
from spejdpy.formats.documents.translations.units import Catalogue, Side
from spejdpy.formats.extract import Extract

_PAIRS = ("trans-unit", "segment")
_UNREAD = frozenset({"header", "alt-trans", "seg-source", "bin-unit", "matches", "ignorable", "skeleton", "glossary"})


def read(source: Source, encoding: str | None) -> Catalogue:
    return _XliffWalker(source, encoding).catalogue()


class _XliffWalker(SegmentWalker):
    root, title = "xliff", "XLIFF"

    def __init__(self, source: Source, encoding: str | None) -> None:
        super().__init__(source, encoding)
        self._languages = {"source": "", "target": ""}
        self._sides: dict[str, Side] = {}
        self._id = ""

    def start_outer(self, name: str, attributes: dict[str, str]) -> None:
        if name in _UNREAD:
            self.skip()
        elif name in self._languages and self.path[-2] in _PAIRS:
            self._sides[name] = Side(attributes.get("xml:lang") or self._languages[name], [self.open_segment()])
        elif "srcLang" in attributes:
            self._languages = {"source": attributes["srcLang"], "target": attributes.get("trgLang", "")}
        elif "source-language" in attributes:
            self._languages = {side: attributes.get(f"{side}-language", "") for side in self._languages}
        if name in ("trans-unit", "unit"):
            self._id = attributes.get("id", "")
        if name in _PAIRS:
            self._sides = {side: Side(language, []) for side, language in self._languages.items()}

    def start_inline(self, segment: Extract, name: str, attributes: dict[str, str]) -> None:
        if attributes.get("mtype") == "x-sdl-deleted":
            self.skip()
        elif name == "cp" or (attributes.get("mtype") == "seg" and segment.ending(1).strip()):
            segment.put(" ", self.position(), self.position())
        else:
            super().start_inline(segment, name, attributes)

    def end_outer(self, name: str) -> None:
        if name in _PAIRS:
            self.add_unit(self._id, self._sides["source"], self._sides["target"])
