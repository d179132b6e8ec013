"""The paragraphs of one part of a Word document, as they read with all tracked changes accepted."""

from collections.abc import Callable
from dataclasses import dataclass, field

from spejdpy.formats.documents.office.paragraphs import OfficeParagraph
from spejdpy.formats.documents.office.word_parts import WordPackage, WordStyle
from spejdpy.formats.documents.xml_events import XmlWalker, attribute

_CHARACTERS = {
    "tab": "\t",
    "ptab": "\t",
    "br": "\n",
    "cr": "\n",
    "noBreakHyphen": "-",
    "softHyphen": "\xad",
    "sym": " ",
}
_REMOVED = ("del", "moveFrom")
# A text box is stored twice, the second time as a fallback.
_UNREAD = frozenset({"Fallback", "rPrChange", "pPrChange", "tabs", "sdtPr", *_REMOVED})
_NOTES = ("footnote", "endnote")
_STYLE_PROPERTIES = frozenset({"pStyle", "rStyle", "vanish", "vertAlign", "position"})
_PLAIN = WordStyle()


@dataclass(slots=True)
class OpenParagraph:
    """A paragraph that is being read, and the paragraphs of the text boxes in it, which follow it."""

    paragraph: OfficeParagraph
    style: WordStyle = _PLAIN
    run_style: WordStyle = _PLAIN
    is_mark_gone: bool = False
    inner: list[OfficeParagraph] = field(default_factory=list)


class WordWalker(XmlWalker):
    """Gives each paragraph to `on_paragraph`, and collects the relationships of the embedded `chunks`."""

    def __init__(
        self, package: WordPackage, part: str, on_paragraph: Callable[[OfficeParagraph], None], unit: str = ""
    ) -> None:
        super().__init__(package.archive.name_of(part))
        self.parser.buffer_text = True
        self.chunks: list[str] = []
        self._styles = package.styles
        self._on_paragraph = on_paragraph
        self._unit = unit
        self._notes = 0
        self._open: list[OpenParagraph] = []
        self._unfinished: OpenParagraph | None = None

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if name == "p":
            paragraph = OpenParagraph(OfficeParagraph(self._unit))
            if self._unfinished:
                paragraph.paragraph, paragraph.inner = self._unfinished.paragraph, self._unfinished.inner
            self._open.append(paragraph)
            self._unfinished = None
        elif name in _UNREAD:
            if name in _REMOVED and self._open and self.path[-3:-1] == ["pPr", "rPr"]:
                self._open[-1].is_mark_gone = True
            self.skip()
        elif self._open:
            self._start_in_paragraph(self._open[-1], name, attributes)
        elif name == "altChunk":
            self.chunks.append(attribute(attributes, "id"))
        elif name in _NOTES and attribute(attributes, "type", "normal") == "normal":
            self._notes += 1
            self._unit = f"{name} {self._notes}"

    def _start_in_paragraph(self, current: OpenParagraph, name: str, attributes: dict[str, str]) -> None:
        if name == "r":
            current.run_style = current.style
        elif name in _CHARACTERS:
            self._add(current, _CHARACTERS[name])
        elif name not in _STYLE_PROPERTIES:
            return
        elif name == "pStyle":
            current.style = self._styles.get(attribute(attributes, "val"), _PLAIN)
            current.paragraph.is_line = bool(current.style.is_line)
        elif self.path[-3] == "pPr":  # These are the properties of the paragraph's mark.
            current.is_mark_gone |= bool(_PLAIN.with_property(name, attributes).is_hidden)
        elif name == "rStyle":
            current.run_style = self._styles.get(attribute(attributes, "val"), _PLAIN).over(current.run_style)
        else:
            current.run_style = current.run_style.with_property(name, attributes)

    def text(self, text: str) -> None:
        if self._open and self.path[-1] == "t":
            self._add(self._open[-1], text)

    def _add(self, current: OpenParagraph, text: str) -> None:
        if not current.run_style.is_hidden:
            current.paragraph.add(text, is_raised=bool(current.run_style.is_raised))

    def end(self, name: str) -> None:
        if name == "p":
            closed = self._open.pop()
            if closed.is_mark_gone:
                self._unfinished = closed
            else:
                self.finish(closed)
        elif self._unfinished and (name in ("tc", "txbxContent", "tblPr", *_NOTES) or not self.path):
            # A paragraph is not joined to one in another cell, box or note.
            self.finish(self._unfinished)
            self._unfinished = None

    def finish(self, closed: OpenParagraph) -> None:
        """Hand on a paragraph whose text is complete."""
        if self._open:
            self._open[-1].inner += [closed.paragraph, *closed.inner]
        else:
            for paragraph in (closed.paragraph, *closed.inner):
                self._on_paragraph(paragraph)
