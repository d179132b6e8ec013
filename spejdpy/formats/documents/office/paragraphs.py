"""The paragraphs of an office document, and the one text that they make."""

import io
from dataclasses import dataclass, field

from spejdpy.core.terms import Location
from spejdpy.formats.extract import PARAGRAPH_BREAK, Extract
from spejdpy.formats.layout import ExtractLayout


@dataclass(slots=True)
class OfficeParagraph:
    """A paragraph's text, and the spans in it that are superscripts.

    It `is_line` if its style is one for plain text, in which each line is a paragraph and sentences run across them.
    """

    unit: str = ""
    is_line: bool = False
    size: int = 0
    pieces: list[str] = field(default_factory=list)
    raised: list[tuple[int, int]] = field(default_factory=list)

    def add(self, text: str, *, is_raised: bool = False) -> None:
        start = self.size
        self.pieces.append(text)
        self.size += len(text)
        if is_raised:
            is_continued = self.raised and self.raised[-1][1] == start
            self.raised.append((self.raised.pop()[0] if is_continued else start, self.size))

    @property
    def text(self) -> str:
        return "".join(self.pieces)

    def add_to(self, extract: Extract, offset: int) -> None:
        """Add the text to an extract, as standing at `offset`."""
        text, done = self.text, 0
        for start, end in self.raised:
            extract.keep(text[done:start], offset + done)
            extract.put_raised(text[start:end], offset + start, offset + end)
            done = end
        extract.keep(text[done:], offset + done)


class OfficeText:
    """The paragraphs that are not blank, with an empty line between each two. Offsets count this text."""

    def __init__(self) -> None:
        self._given = io.StringIO(newline="")
        self._size = self._body_paragraphs = 0
        self._follows_line = False
        self._layout = ExtractLayout("", Extract(), has_lines=False)

    def add(self, paragraph: OfficeParagraph) -> None:
        text, extract = paragraph.text, self._layout.extract
        if not text.strip():
            self._follows_line = False
            return
        if self._size:
            between = "\n" if self._follows_line and paragraph.is_line else PARAGRAPH_BREAK
            extract.put(between, self._size, self._size + len(PARAGRAPH_BREAK))
            self._size += self._given.write(PARAGRAPH_BREAK)
        self._body_paragraphs += not paragraph.unit
        self._layout.mark(Location(unit=paragraph.unit or f"paragraph {self._body_paragraphs}"))
        paragraph.add_to(extract, self._size)
        self._size += self._given.write(text)
        self._follows_line = paragraph.is_line

    def layout(self) -> ExtractLayout:
        self._layout.given = self._given.getvalue()
        return self._layout
