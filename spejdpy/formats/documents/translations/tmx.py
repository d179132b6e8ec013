"""TMX. Of a unit in many languages, two are kept: the source, and Polish or else the first other."""

from spejdpy.formats.base import Source
from spejdpy.formats.documents.translations.segments import SegmentWalker
from spejdpy.formats.documents.translations.units import Catalogue, Side, is_polish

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
            self._sides.append(Side(attributes.get("xml:lang") or attributes.get("lang", ""), []))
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
        sources = [side for side in self._sides if side.language[:2].lower() == language[:2].lower()]
        sources = sources or [side for side in self._sides if not is_polish(side.language)]
        source = sources[0] if sources else Side("", [])
        others = [side for side in self._sides if side is not source]
        targets = [side for side in others if is_polish(side.language)] or others[:1] or [Side("", [])]
        target = Side(targets[0].language, [form for side in targets for form in side.forms])
        self.add_unit(self._attributes.get("tuid", ""), source, target)
