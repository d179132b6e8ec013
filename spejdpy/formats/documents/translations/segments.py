"""What the XML formats of translations share: segments of text with inline codes, at exact offsets."""

import html
import re
from dataclasses import replace
from typing import ClassVar

from spejdpy.core.errors import SpejdError
from spejdpy.formats.base import Source
from spejdpy.formats.documents.extracted import whole_text
from spejdpy.formats.documents.translations.malformed import without_malformed_units
from spejdpy.formats.documents.translations.units import Catalogue, Unit
from spejdpy.formats.documents.xml_events import XmlWalker
from spejdpy.formats.extract import Extract, PieceRole

DECLARED_ENCODING = re.compile(rb"""\A<\?xml[^<>]*encoding\s*=\s*["']([\w-]+)""")
# Real memories are full of control characters, which XML forbids.
_FORBIDDEN_CHARACTER = re.compile(r"[\x01-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_FORBIDDEN_REFERENCE = re.compile(r"&#(?:x0*+(?:1[\da-fA-F]|[1-8bcefBCEF])?|0*+(?:[1-8]|1[124-9]|2\d|3[01]));")
_PLACEHOLDER = "◊"
_PAIRED_CODES = frozenset({"bpt", "ept", "it", "bx", "ex", "sc", "ec", "sm", "em"})
_LONE_CODES = frozenset({"ph", "x", "ut"})


class SegmentWalker(XmlWalker):
    """Collects `units`. A subclass is told only of the elements outside segments, and says where those open."""

    root: ClassVar[str]
    title: ClassVar[str]

    def __init__(self, source: Source, encoding: str | None) -> None:
        super().__init__(source.name, "utf-8")
        self.units: list[Unit] = []
        self._source = source
        self._given = whole_text(source, encoding, DECLARED_ENCODING)
        markup = _FORBIDDEN_REFERENCE.sub(lambda found: " " * len(found[0]), _FORBIDDEN_CHARACTER.sub(" ", self._given))
        markup = markup.lstrip()  # Space before the declaration is a common slip.
        self._data = without_malformed_units(markup.encode(), source.name, source.on_fault)
        self._bytes_passed, self._characters_passed = 0, len(self._given) - len(markup)
        self._segment: Extract | None = None
        self._segment_depth = self._code_depth = 0
        self._subflows = Extract()
        self._is_in_cdata = False
        self.parser.StartCdataSectionHandler = self.parser.EndCdataSectionHandler = self._switch_cdata
        self.parser.SkippedEntityHandler = lambda name, _: self._text(html.unescape(f"&{name};"))

    def _switch_cdata(self) -> None:
        self._is_in_cdata = not self._is_in_cdata

    def catalogue(self) -> Catalogue:
        """All the units. Where the XML breaks off, those before that place are kept."""
        try:
            self.walk([self._data])
        except SpejdError as error:
            if not self.units:
                raise
            problem = error.problems[0]
            self._source.on_fault(replace(problem, message=f"{problem.message}; the rest of the file is not read"))
        self._data = b""
        return Catalogue(self._given, self.units)

    def position(self) -> int:
        """Where the current event starts in the file's text."""
        index = self.parser.CurrentByteIndex
        self._characters_passed += len(self._data[self._bytes_passed : index].decode())
        self._bytes_passed = index
        return self._characters_passed

    def open_segment(self) -> Extract:
        """Start a segment, and return the extract that the content of the current element goes into."""
        self._segment, self._segment_depth = Extract(), len(self.path)
        return self._segment

    def add_unit(self, unit: Unit) -> None:
        self.units.append(unit if unit.name else unit._replace(name=str(len(self.units) + 1)))

    def start_outer(self, name: str, attributes: dict[str, str]) -> None:
        raise NotImplementedError

    def end_outer(self, name: str) -> None:
        raise NotImplementedError

    def start_inline(self, segment: Extract, name: str, attributes: dict[str, str]) -> None:
        if name in _PAIRED_CODES or name in _LONE_CODES:
            self._code_depth = self._code_depth or len(self.path)
            if name in _LONE_CODES:
                segment.put(_PLACEHOLDER, self.position(), self.position(), PieceRole.GAP)
        elif name == "sub":
            self._subflows.put("\n\n", self.position(), self.position())

    def end_inline(self, segment: Extract, name: str) -> None:
        """Handle an end tag inside a segment."""

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if self._segment is not None:
            self.start_inline(self._segment, name, attributes)
        elif len(self.path) == 1 and name != self.root:
            raise SpejdError(self.problem(f"this is not {self.title}: its root is <{name}>, not <{self.root}>"))
        else:
            self.start_outer(name, attributes)

    def end(self, name: str) -> None:
        if self._segment is None:
            self.end_outer(name)
        elif len(self.path) < self._code_depth:
            self._code_depth = 0
        elif len(self.path) < self._segment_depth:
            if self._subflows.size:
                self._segment.add(self._subflows)
                self._subflows = Extract()
            self._segment = None
        else:
            self.end_inline(self._segment, name)

    def text(self, text: str) -> None:
        if self._segment is None or (self._code_depth and "sub" not in self.path):
            return
        # Text inside a code, such as a picture's description, follows the segment, so that it divides no term.
        extract = self._subflows if self._code_depth else self._segment
        start, given = self.position(), self._given
        if self._data.startswith(b"&", self._bytes_passed) and not self._is_in_cdata:
            extract.put(text, start, given.index(";", start) + 1)
        else:
            extract.put(text, start, start + len(text) + given.startswith("\r\n", start))
