"""The parser of HTML, on which both a page's running text and its blocks are built."""

import html
import re
from html.parser import HTMLParser

from spejdpy.core.errors import Problem, problem_at
from spejdpy.formats.documents.html_inline import BLOCKS, InlineText

DECLARED_CHARSET = re.compile(rb"""<(?:meta[^<>]*charset|\?xml[^<>]*encoding)\s*=\s*["']?([\w-]+)""", re.IGNORECASE)
_OBJECTS = frozenset({"img", "input", "svg", "math", "video", "audio", "iframe", "text", "tspan"})
_SPECIAL = re.compile(r"&(?:#\d{1,8}+|#[xX][\da-fA-F]{1,8}+|[A-Za-z][A-Za-z\d]{1,31}+);?|\r\n?")
_SPECIAL_OR_SPACE = re.compile(rf"[ \t]*+[\r\n\f][ \t\r\n\f]*+|[ \t]{{2,}}+|{_SPECIAL.pattern}")
_UNFINISHED = re.compile(r"<[A-Za-z/!?]")

Attributes = list[tuple[str, str | None]]


class HtmlParser(HTMLParser):
    """Adds the text of some `markup`, which starts at `offset` in its file, to `text`. A subclass is told of blocks.

    The library finds the tags. The text between them is taken from the markup itself, for its offsets.
    `position` is the offset in the file of the tag or the text that is being handled.
    """

    def __init__(self, text: InlineText, markup: str, offset: int) -> None:
        super().__init__()
        self.text = text
        self.is_preformatted = False
        self._markup, self._size = markup, len(markup)
        self.position = self._offset = offset

    def read(self) -> int:
        """Read the markup. Returns how much of it was read, which is less than all if something is never closed."""
        # HTML takes `<![` for a comment, and older libraries fail on it. The added tag flushes the last text.
        self.feed(self._markup.replace("<![", "<!?") + "<p>")
        self.text.end_superscript()
        stop = self.position - self._offset
        return stop if _UNFINISHED.match(self._markup, stop) or self.cdata_elem else self._size

    def start_block(self, tag: str, attributes: Attributes) -> None:
        raise NotImplementedError

    def end_block(self, tag: str) -> None:
        raise NotImplementedError

    def add_code(self, code: str, start: int, end: int) -> None:
        self.text.add(" ".join(code.split()), start, end)

    def space_for(self, white_space: str) -> str:
        """What a run of white space reads as, outside preformatted text."""
        return " "

    def updatepos(self, i: int, j: int) -> int:
        """Keep the offset that the library has reached, where it would keep only a line and a column."""
        self.position = self._offset + min(j, self._size)
        return j

    def handle_starttag(self, tag: str, attrs: Attributes) -> None:
        if not self.text.start_tag(tag, (dict(attrs).get("class") or "") if tag == "a" else ""):
            return
        if tag in BLOCKS:
            self._close_inline_elements()
            self.start_block(tag, attrs)
        elif tag == "br" or tag in _OBJECTS:
            self.text.put("\n" if tag == "br" else " ", self.position, self.position)

    def handle_endtag(self, tag: str) -> None:
        if self.text.end_tag(tag) and tag in BLOCKS:
            self.text.end_superscript()
            self.end_block(tag)
            self._close_inline_elements()

    def _close_inline_elements(self) -> None:
        self.text.end_superscript()
        if not self.is_preformatted:
            self.text.code_depth = 0

    def handle_data(self, data: str) -> None:
        if self.text.unread_tag:
            return
        start = self.position - self._offset
        is_verbatim = self._markup.startswith(data, start) and "&" not in data
        end = start + len(data) if is_verbatim else self._markup.find("<", start + 1)
        end = self._size if end < 0 else end
        if self.text.code_depth:
            self.add_code(data, self._offset + start, self._offset + end)
        elif self.text.raised_tag:
            self.text.add(data, self._offset + start, self._offset + end)
        else:
            self._add_text(start, end)

    def _add_text(self, start: int, end: int) -> None:
        extract, markup, offset = self.text.extract, self._markup, self._offset
        for found in (_SPECIAL if self.is_preformatted else _SPECIAL_OR_SPACE).finditer(markup, start, end):
            extract.keep(markup[start : found.start()], offset + start)
            start = found.end()
            extract.put(self._spelling(found[0]), offset + found.start(), offset + start)
        extract.keep(markup[start:end], offset + start)

    def _spelling(self, special: str) -> str:
        if special.startswith("&"):
            return html.unescape(special)
        return "\n" if self.is_preformatted else self.space_for(special)


def never_closed(file: str, given: str, stop: int) -> Problem:
    """The fault of a page whose reading ended at `stop`."""
    return problem_at("this tag or comment is never closed, so the rest is not read", file, given, stop)
