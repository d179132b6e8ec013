"""Qt Linguist's TS files."""

from spejdpy.formats.base import Source
from spejdpy.formats.documents.translations.segments import SegmentWalker
from spejdpy.formats.documents.translations.units import Catalogue, Side, Unit
from spejdpy.formats.extract import Extract

_OBSOLETE = ("obsolete", "vanished")
_FORMS = ("numerusform", "lengthvariant")


def read(source: Source, encoding: str | None) -> Catalogue:
    return _QtWalker(source, encoding).catalogue()


class _QtWalker(SegmentWalker):
    root, title = "TS", "a Qt TS file"

    def __init__(self, source: Source, encoding: str | None) -> None:
        super().__init__(source, encoding)
        self._languages = "", ""
        self._message: dict[str, str] = {}
        self._sources: list[Extract] = []
        self._targets: list[Extract] = []
        self._is_obsolete = False

    def start_outer(self, name: str, attributes: dict[str, str]) -> None:
        if name == self.root:
            self._languages = attributes.get("sourcelanguage", ""), attributes.get("language", "")
        elif name == "message":
            self._message = attributes
            self._sources, self._targets, self._is_obsolete = [], [], False
        elif name == "source":
            self._sources.append(self.open_segment())
        elif name == "translation":
            self._is_obsolete = attributes.get("type") in _OBSOLETE
            self._targets.append(self.open_segment())
        elif name in _FORMS:
            self._targets.append(self.open_segment())

    def start_inline(self, segment: Extract, name: str, attributes: dict[str, str]) -> None:
        if name in _FORMS:
            # What stood before the first form was only indentation.
            self._targets[-1:] = [self.open_segment()]
        else:
            segment.put(" ", self.position(), self.position())

    def end_outer(self, name: str) -> None:
        if name == "message":
            sides = Side(self._languages[0], self._sources), Side(self._languages[1], self._targets)
            self.add_unit(Unit(self._message.get("id", ""), *sides, is_obsolete=self._is_obsolete))
