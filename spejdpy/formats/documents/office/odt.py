"""OpenDocument texts: the body, the notes, then the headers and footers."""

import re
from collections import Counter
from typing import NamedTuple

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import CONTAINER_BYTES
from spejdpy.files.streams import joined_blocks
from spejdpy.formats.base import Source
from spejdpy.formats.documents.office.archive import OfficeArchive
from spejdpy.formats.documents.office.paragraphs import OfficeParagraph, OfficeText
from spejdpy.formats.documents.xml_events import DEEPEST, XmlWalker, attribute
from spejdpy.formats.layout import ExtractLayout

_CONTENT, _STYLES, _MANIFEST = "content.xml", "styles.xml", "META-INF/manifest.xml"
_UNREAD = frozenset(
    {"annotation", "tracked-changes", "note-citation", "ruby-text", "binary-data", "desc", "number", "hidden-text"}
    | {"script", "notes-configuration", "linenumbering-configuration", "forms", "object"}
)
_CHARACTERS = {"tab": "\t", "line-break": "\n"}
_LINE_STYLE = "Preformatted_20_Text"
_MOST_SPACES = 20
_SPACES = re.compile(r"[ \t\r\n]+")
_RAISED = re.compile(r"super|0*[1-9]")


class _OdtStyle(NamedTuple):
    """The formatting that a style sets. None leaves a property to its `parent`, or to the text around it."""

    parent: str = ""
    is_hidden: bool | None = None
    is_raised: bool | None = None


def read(source: Source, encoding: str | None) -> ExtractLayout:
    archive = OfficeArchive(joined_blocks(source.blocks, CONTAINER_BYTES, source.name, "an archive"), source.name)
    if not archive.has(_CONTENT):
        raise SpejdError(Problem(f"this is no OpenDocument text: it has no {_CONTENT}", source.name))
    if archive.has(_MANIFEST) and any(b"encryption-data" in block for block in archive.blocks(_MANIFEST)):
        raise SpejdError(Problem("the document is locked with a password", source.name, hint="save a copy without it"))
    text = OfficeText()
    styles: dict[str, _OdtStyle] = {}
    later: list[OfficeParagraph] = []
    for part in filter(archive.has, (_STYLES, _CONTENT)):
        walker = _OdtWalker(archive.name_of(part), text, styles)
        walker.walk(archive.blocks(part))
        later = walker.later + later
    for paragraph in later:
        text.add(paragraph)
    return text.layout()


class _OdtWalker(XmlWalker):
    """Adds the body's paragraphs to `text`, and keeps those of notes, headers and footers for `later`."""

    def __init__(self, file: str, text: OfficeText, styles: dict[str, _OdtStyle]) -> None:
        super().__init__(file)
        self.parser.buffer_text = True
        self.later: list[OfficeParagraph] = []
        self._output = text
        self._styles = styles
        self._style_name = ""
        self._notes: Counter[str] = Counter()
        self._units = [""]
        self._open: list[OfficeParagraph] = []
        self._waiting: list[OfficeParagraph] = []
        self._formats = [_OdtStyle()]

    def start(self, name: str, attributes: dict[str, str]) -> None:
        is_hidden_section = name == "section" and attribute(attributes, "display") == "none"
        if name in _UNREAD or is_hidden_section or (name == "title" and self.path[-2:-1] == ["frame"]):
            self.skip()
        elif name in ("p", "h", "span"):
            self._start_styled(name, attribute(attributes, "style-name"))
        elif name in _CHARACTERS:
            self._add(_CHARACTERS[name])
        elif name == "s":
            count = attribute(attributes, "c", "1")[:3]
            self._add(" " * min(int(count) if count.isdecimal() else 1, _MOST_SPACES))
        elif name == "note":
            kind = attribute(attributes, "note-class", "footnote")
            self._notes[kind] += 1
            self._units.append(f"{kind} {self._notes[kind]}")
        elif self.path[-2:-1] == ["master-page"]:
            self._units = [name.partition("-")[0]]
        else:
            self._read_style(name, attributes)

    def _read_style(self, name: str, attributes: dict[str, str]) -> None:
        if name == "style":
            self._style_name = attribute(attributes, "name")
            self._styles[self._style_name] = _OdtStyle(attribute(attributes, "parent-style-name"))
        elif name == "text-properties" and self.path[-2:-1] == ["style"]:
            display, position = attribute(attributes, "display"), attribute(attributes, "text-position")
            self._styles[self._style_name] = self._styles[self._style_name]._replace(
                is_hidden=display == "none" if display else None,
                is_raised=bool(_RAISED.match(position)) if position else None,
            )

    def _start_styled(self, name: str, style_name: str) -> None:
        names: list[str] = []
        while style_name and len(names) < DEEPEST:
            names.append(style_name)
            style_name = self._styles.get(style_name, _OdtStyle()).parent
        styles = [self._styles[name] for name in names if name in self._styles]
        if name == "span":
            styles.append(self._formats[-1])
        else:
            self._open.append(OfficeParagraph(self._units[-1], is_line=_LINE_STYLE in names))
            (self.later if self._units[-1] else self._waiting).append(self._open[-1])
        is_hidden = next((style.is_hidden for style in styles if style.is_hidden is not None), None)
        is_raised = next((style.is_raised for style in styles if style.is_raised is not None), None)
        self._formats.append(_OdtStyle("", is_hidden, is_raised))

    def text(self, text: str) -> None:
        if self._open:
            text, pieces = _SPACES.sub(" ", text), self._open[-1].pieces
            self._add(text if pieces and not pieces[-1].endswith(" ") else text.lstrip(" "))

    def _add(self, text: str) -> None:
        if text and self._open and not self._formats[-1].is_hidden:
            self._open[-1].add(text, is_raised=bool(self._formats[-1].is_raised))

    def end(self, name: str) -> None:
        if name == "note":
            self._units.pop()
        elif name in ("p", "h", "span"):
            self._formats.pop()
        if name in ("p", "h"):
            self._open.pop()
            # The paragraphs of a frame follow the one in which it is anchored.
            if not self._open:
                for paragraph in self._waiting:
                    self._output.add(paragraph)
                self._waiting.clear()
