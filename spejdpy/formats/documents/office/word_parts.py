"""Finding the parts of a Word document, and what its styles do to text."""

import posixpath
from typing import NamedTuple
from urllib.parse import unquote

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.kinds import kind_of, workbook_kind
from spejdpy.files.sample import Sample
from spejdpy.formats.documents.office.archive import OfficeArchive
from spejdpy.formats.documents.xml_events import DEEPEST, XmlWalker, attribute

_USUAL_MAIN_PART = "word/document.xml"
_LINE_STYLES = ("plain text", "preformatted text", "html preformatted")
_OFF = ("0", "false", "off")


class Relationship(NamedTuple):
    """A link from one part to another. `kind` is the last word of its type, such as `header`."""

    id: str
    kind: str
    part: str


class WordStyle(NamedTuple):
    """The formatting that a style or a run sets. None leaves a property to the style under it."""

    is_hidden: bool | None = None
    is_raised: bool | None = None
    is_line: bool | None = None

    def over(self, under: "WordStyle") -> "WordStyle":
        return WordStyle(*(theirs if ours is None else ours for ours, theirs in zip(self, under, strict=True)))

    def with_property(self, name: str, attributes: dict[str, str]) -> "WordStyle":
        if name == "vanish":
            return self._replace(is_hidden=attribute(attributes, "val") not in _OFF)
        if name == "vertAlign":
            return self._replace(is_raised=attribute(attributes, "val") == "superscript")
        if name == "position" and attribute(attributes, "val")[:1] in tuple("123456789"):
            return self._replace(is_raised=True)
        return self


class WordPackage:
    """A Word document's `main_part`, the parts that it is `related` to, and its `styles` by their ids."""

    def __init__(self, data: bytes, file: str, outer: OfficeArchive | None = None) -> None:
        self.archive = OfficeArchive(data, file, outer)
        named = [link.part for link in self._relationships("") if link.kind == "officeDocument"]
        self.main_part = next(iter(named), _USUAL_MAIN_PART)
        kind = kind_of(Sample(data)) or workbook_kind(Sample(data))
        if kind or not self.archive.has(self.main_part):
            hint = "save its text as DOCX, ODT, PDF or plain text" if kind else "unpack it first"
            raise SpejdError(Problem(f"this is {kind or 'a ZIP archive'}, which is not read", file, hint=hint))
        self.related = self._relationships(self.main_part)
        self.styles: dict[str, WordStyle] = {}
        for part in self.parts("styles"):
            walker = _StyleWalker(self.archive.name_of(part))
            walker.walk(self.archive.blocks(part))
            self.styles = walker.resolved()

    def parts(self, kind: str) -> list[str]:
        """The parts of one kind. A minimal file may have its notes under the usual name, with no relationship."""
        parts = [link.part for link in self.related if link.kind == kind] or [f"word/{kind}.xml"]
        return [part for part in dict.fromkeys(parts) if self.archive.has(part)]

    def _relationships(self, part: str) -> list[Relationship]:
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        walker = _RelationshipWalker(self.archive.name_of(listing), folder)
        if self.archive.has(listing):
            walker.walk(self.archive.blocks(listing))
        return walker.found


class _RelationshipWalker(XmlWalker):
    def __init__(self, file: str, folder: str) -> None:
        super().__init__(file)
        self.found: list[Relationship] = []
        self._folder = folder

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if name == "Relationship" and attributes.get("TargetMode") != "External":
            part = posixpath.normpath(posixpath.join("/", self._folder, unquote(attributes.get("Target", ""))))
            kind = attributes.get("Type", "").rpartition("/")[2]
            self.found.append(Relationship(attributes.get("Id", ""), kind, part.lstrip("/")))


class _StyleWalker(XmlWalker):
    def __init__(self, file: str) -> None:
        super().__init__(file)
        self._styles: dict[str, WordStyle] = {}
        self._parents: dict[str, str] = {}
        self._id = ""

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if name == "style":
            self._id = attribute(attributes, "styleId")
            self._styles[self._id] = WordStyle()
        elif "style" not in self.path:
            return
        elif name in ("tblStylePr", "rPrChange"):
            self.skip()
        elif name == "basedOn":
            self._parents[self._id] = attribute(attributes, "val")
        elif name == "name" and attribute(attributes, "val").lower() in _LINE_STYLES:
            self._styles[self._id] = self._styles[self._id]._replace(is_line=True)
        else:
            self._styles[self._id] = self._styles[self._id].with_property(name, attributes)

    def resolved(self) -> dict[str, WordStyle]:
        return {name: self._inherited(name) for name in self._styles}

    def _inherited(self, name: str) -> WordStyle:
        style = WordStyle()
        for _ in range(DEEPEST):
            if name not in self._styles:
                break
            style, name = style.over(self._styles[name]), self._parents.get(name, "\0")
        return style
