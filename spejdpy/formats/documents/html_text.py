"""HTML, whole or a fragment."""

import html
import re
from html.parser import HTMLParser

from spejdpy.core.errors import problem_at
from spejdpy.formats.base import Source
from spejdpy.formats.documents.extracted import whole_text
from spejdpy.formats.documents.inline import with_masked_placeholders
from spejdpy.formats.extract import Extract, PieceRole
from spejdpy.formats.layout import ExtractLayout

DECLARED_CHARSET = re.compile(rb"""<(?:meta[^<>]*charset|\?xml[^<>]*encoding)\s*=\s*["']?([\w-]+)""", re.IGNORECASE)
BLOCKS = frozenset(
    """address article aside blockquote body button caption center dd details dialog div dl dt fieldset figcaption
    figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr label legend li main menu nav noscript ol optgroup option
    p pre section select summary table tbody td textarea tfoot th thead title tr ul""".split()  # noqa: SIM905
)
CODE = frozenset({"code", "kbd", "samp", "tt", "var"})
_UNREAD = frozenset({"script", "style", "template", "rt", "rp", "del", "xml", "annotation"})
_OBJECTS = frozenset({"img", "input", "svg", "math", "video", "audio", "iframe", "text", "tspan"})
_PROSE_CLASSES = frozenset({"western", "cjk", "ctl"})
"""What LibreOffice calls its preformatted paragraphs."""
_SPECIAL = re.compile(r"&(?:#\d{1,8}+|#[xX][\da-fA-F]{1,8}+|[A-Za-z][A-Za-z\d]{1,31}+);?|\r\n?")
_SPECIAL_OR_SPACE = re.compile(rf"[ \t]*+[\r\n\f][ \t\r\n\f]*+|[ \t]{{2,}}+|{_SPECIAL.pattern}")
_CODE_SIGNS = re.compile(r"[={}_#$\\]|\w[(\[]|^\s*>>>|--\w", re.MULTILINE)
_WORDS_A_CODE_SIGN = 25
_FEWEST_WORDS_OF_PROSE = 4
_UNFINISHED = re.compile(r"<[A-Za-z/!?]")


def read(source: Source, encoding: str | None) -> ExtractLayout:
    given = whole_text(source, encoding, DECLARED_CHARSET)
    extract = Extract()
    if (stop := add_html(extract, given, 0, len(given))) < len(given):
        problem = problem_at("this tag or comment is never closed, so the rest is not read", source.name, given, stop)
        source.on_fault(problem)
    return ExtractLayout(given, with_masked_placeholders(extract), has_lines=True)


def add_html(extract: Extract, given: str, start: int, end: int) -> int:
    """Add the text of the HTML that stands from `start` to `end`. Returns where the reading stopped."""
    parser = _TextParser(extract, given[start:end], start)
    return start + parser.read()


class _TextParser(HTMLParser):
    """The library finds the tags. The text between them is taken from the markup itself, for its offsets."""

    def __init__(self, extract: Extract, markup: str, offset: int) -> None:
        super().__init__()
        self._page = self._extract = extract
        self._markup = markup
        self._offset = offset
        self._line, self._line_start = 1, 0
        self._unread: list[str] = []
        self._code_depth = 0
        self._is_raised = False
        self._is_known_prose = False

    def read(self) -> int:
        # HTML takes `<![` for a comment, and older libraries fail on it. The added tag flushes the last text.
        self.feed(self._markup.replace("<![", "<!?") + "<p>")
        self._end_preformatted()
        stop = min(self._position(), len(self._markup))
        return stop if _UNFINISHED.match(self._markup, stop) or self.cdata_elem else len(self._markup)

    def _position(self) -> int:
        line, column = self.getpos()
        while self._line < line:
            self._line_start = self._markup.index("\n", self._line_start) + 1
            self._line += 1
        return self._line_start + column

    def _here(self) -> int:
        return self._offset + min(self._position(), len(self._markup))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in _UNREAD:
            self._unread.append(tag)
        elif self._unread:
            return
        elif tag in BLOCKS:
            self._start_block(tag, dict(attrs).get("class") or "")
        elif tag in CODE:
            self._code_depth += 1
        elif tag == "sup" or (tag == "a" and "footnote" in (dict(attrs).get("class") or "")):
            self._is_raised = True
        elif tag == "br" or tag in _OBJECTS:
            self._extract.put("\n" if tag == "br" else " ", self._here(), self._here())

    def _start_block(self, tag: str, classes: str) -> None:
        if self._extract is self._page:
            self._code_depth, self._is_raised = 0, False
        self._extract.end_paragraph(self._here())
        if tag == "pre":
            self._end_preformatted()
            self._extract = Extract()
            self._is_known_prose = classes in _PROSE_CLASSES

    def handle_endtag(self, tag: str) -> None:
        if self._unread:
            if tag == self._unread[-1] or (self._unread[-1] in ("rt", "rp", "del") and tag in (*BLOCKS, "ruby")):
                self._unread.pop()
        elif tag in BLOCKS:
            if tag == "pre":
                self._end_preformatted()
            self._start_block("", "")
        elif tag in CODE:
            self._code_depth = max(0, self._code_depth - 1)
        elif tag in ("sup", "a"):
            self._is_raised = False

    def _end_preformatted(self) -> None:
        """Preformatted text is mostly code, but statutes and letters are published in it too."""
        if self._extract is not self._page and (self._is_known_prose or _reads_as_prose(self._extract.searched())):
            self._page.add(self._extract)
        self._extract = self._page

    def handle_data(self, data: str) -> None:
        if self._unread:
            return
        start = self._position()
        is_verbatim = self._markup.startswith(data, start) and "&" not in data
        end = start + len(data) if is_verbatim else self._markup.find("<", start + 1)
        end = len(self._markup) if end < 0 else end
        given_start, given_end = self._offset + start, self._offset + end
        if self._code_depth:
            self._extract.put(" ".join(data.split()), given_start, given_end, PieceRole.CODE)
        elif self._is_raised:
            self._extract.put_raised(data, given_start, given_end)
        else:
            self._add_text(start, end)

    def _add_text(self, start: int, end: int) -> None:
        extract, markup, offset = self._extract, self._markup, self._offset
        for found in (_SPECIAL_OR_SPACE if extract is self._page else _SPECIAL).finditer(markup, start, end):
            extract.keep(markup[start : found.start()], offset + start)
            start = found.end()
            extract.put(self._spelling(found[0]), offset + found.start(), offset + start)
        extract.keep(markup[start:end], offset + start)

    def _spelling(self, special: str) -> str:
        if special.startswith("&"):
            return html.unescape(special)
        if self._extract is not self._page:
            return "\n"
        # A line break is a space, but after a hyphen the tokeniser needs to know of it.
        last = self._extract.ending(1)
        return "" if not last.strip(" \n") else "\n" if last == "-" and "\n" in special else " "


def _reads_as_prose(text: str) -> bool:
    words = len(re.findall(r"[^\W\d_]{2,}", text))
    return words >= _FEWEST_WORDS_OF_PROSE and len(_CODE_SIGNS.findall(text)) * _WORDS_A_CODE_SIGN <= words
