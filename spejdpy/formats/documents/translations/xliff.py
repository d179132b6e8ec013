"""XLIFF 1.2 and 2. In version 2 each segment is a unit here, under its unit's id."""

from spejdpy.formats.base import Source
from spejdpy.formats.documents.translations.segments import SegmentWalker
from spejdpy.formats.documents.translations.units import Catalogue, Side, Unit
from spejdpy.formats.extract import Extract

_PAIRS = ("trans-unit", "segment")
_DIVIDED_SOURCE = "seg-source"
_UNREAD = frozenset({"header", "alt-trans", "bin-unit", "matches", "ignorable", "skeleton", "glossary"})
_UNTRANSLATED_STATES = ("new", "needs-translation")


def read(source: Source, encoding: str | None) -> Catalogue:
    return _XliffWalker(source, encoding).catalogue()


class _XliffWalker(SegmentWalker):
    root, title = "xliff", "XLIFF"

    def __init__(self, source: Source, encoding: str | None) -> None:
        super().__init__(source, encoding)
        self._languages = {"source": "", "target": ""}
        self._sides: dict[str, Side] = {}
        self._id = ""
        # For each depth, whether the element there is to be translated. Its children inherit that.
        self._is_translated = {0: True}
        self._is_pending = False
        self._pieces: dict[str, dict[str, Extract]] = {}
        self._open_piece: tuple[str, str, int, int] | None = None

    def start_outer(self, name: str, attributes: dict[str, str]) -> None:
        depth = len(self.path)
        stated = attributes.get("translate")
        self._is_translated[depth] = stated != "no" if stated else self._is_translated[depth - 1]
        if name in _UNREAD:
            self.skip()
        elif name in self._languages and self.path[-2] in _PAIRS:
            self._sides[name] = Side(attributes.get("xml:lang") or self._languages[name], [self.open_segment()])
            self._is_pending |= attributes.get("state") in _UNTRANSLATED_STATES
        elif name == _DIVIDED_SOURCE:
            self.open_segment()
        elif "srcLang" in attributes:
            self._languages = {"source": attributes["srcLang"], "target": attributes.get("trgLang", "")}
        elif "source-language" in attributes:
            self._languages = {side: attributes.get(f"{side}-language", "") for side in self._languages}
        if name in ("trans-unit", "unit"):
            self._id = attributes.get("id", "")
        if name in _PAIRS:
            self._sides = {side: Side(language, []) for side, language in self._languages.items()}
            self._is_pending = not self._is_translated[depth] or attributes.get("state") == "initial"
            self._pieces = {}

    def start_inline(self, segment: Extract, name: str, attributes: dict[str, str]) -> None:
        is_piece = attributes.get("mtype") == "seg"
        if attributes.get("mtype") == "x-sdl-deleted":
            self.skip()
        elif name == "cp" or (is_piece and segment.ending(1).strip()):
            segment.put(" ", self.position(), self.position())
        else:
            super().start_inline(segment, name, attributes)
        if is_piece:
            side = _DIVIDED_SOURCE if _DIVIDED_SOURCE in self.path else "target"
            self._open_piece = side, attributes.get("mid", ""), segment.size, len(self.path)

    def end_inline(self, segment: Extract, name: str) -> None:
        if self._open_piece and len(self.path) < self._open_piece[-1]:
            side, number, start, _ = self._open_piece
            self._pieces.setdefault(side, {})[number] = piece = Extract()
            piece.add(segment, start)
            self._open_piece = None

    def end_outer(self, name: str) -> None:
        if name in _PAIRS:
            sources, targets = (self._pieces.get(side, {}) for side in (_DIVIDED_SOURCE, "target"))
            is_divided = bool(targets) and targets.keys() <= sources.keys()
            segments = tuple((piece, targets.get(number, Extract())) for number, piece in sources.items() if is_divided)
            self.add_unit(
                Unit(self._id, self._sides["source"], self._sides["target"], False, self._is_pending, segments)
            )
