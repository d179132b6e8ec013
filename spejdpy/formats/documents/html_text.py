"""The running text of HTML, whole or a fragment."""

import re

from spejdpy.formats.base import Source
from spejdpy.formats.documents.extracted import whole_text
from spejdpy.formats.documents.html_inline import InlineText
from spejdpy.formats.documents.html_parser import DECLARED_CHARSET, Attributes, HtmlParser, never_closed
from spejdpy.formats.documents.inline import with_masked_placeholders
from spejdpy.formats.extract import Extract
from spejdpy.formats.layout import ExtractLayout

_PROSE_CLASSES = frozenset({"western", "cjk", "ctl"})
"""What LibreOffice calls its preformatted paragraphs."""
_CODE_SIGNS = re.compile(r"[={}_#$\\]|\w[(\[]|^\s*>>>|--\w", re.MULTILINE)
_WORDS_A_CODE_SIGN = 25
_FEWEST_WORDS_OF_PROSE = 4


def read(source: Source, encoding: str | None) -> ExtractLayout:
    given = whole_text(source, encoding, DECLARED_CHARSET)
    extract = Extract()
    if (stop := add_html(extract, given)) < len(given):
        source.on_fault(never_closed(source.name, given, stop))
    return ExtractLayout(given, with_masked_placeholders(extract), has_lines=True)


def add_html(extract: Extract, markup: str, offset: int = 0) -> int:
    """Add the text of HTML that starts at `offset` in its file. Returns how much of the markup was read."""
    parser = _TextParser(extract, markup, offset)
    stop = parser.read()
    parser.end_preformatted()
    return stop


class _TextParser(HtmlParser):
    """Makes a paragraph of each block."""

    def __init__(self, extract: Extract, markup: str, offset: int) -> None:
        super().__init__(InlineText(extract), markup, offset)
        self._page = extract
        self._is_known_prose = False

    def start_block(self, tag: str, attributes: Attributes) -> None:
        self.text.extract.end_paragraph(self.position)
        if tag == "pre":
            self.end_preformatted()
            self.text.extract, self.is_preformatted = Extract(), True
            self._is_known_prose = dict(attributes).get("class") in _PROSE_CLASSES

    def end_block(self, tag: str) -> None:
        if tag == "pre":
            self.end_preformatted()
        self.text.extract.end_paragraph(self.position)

    def end_preformatted(self) -> None:
        """Keep the preformatted text if it is prose. It is mostly code, but statutes are published in it too."""
        if self.is_preformatted and (self._is_known_prose or _reads_as_prose(self.text.extract.searched())):
            self._page.add(self.text.extract)
        self.text.extract, self.is_preformatted = self._page, False

    def space_for(self, white_space: str) -> str:
        # A line break is a space, but after a hyphen the tokeniser needs to know of it.
        last = self._page.ending(1)
        return "" if not last.strip(" \n") else "\n" if last == "-" and "\n" in white_space else " "


def _reads_as_prose(text: str) -> bool:
    words = len(re.findall(r"[^\W\d_]{2,}", text))
    return words >= _FEWEST_WORDS_OF_PROSE and len(_CODE_SIGNS.findall(text)) * _WORDS_A_CODE_SIGN <= words
