"""Markdown: CommonMark with tables, struck text, footnotes and front matter.

The library gives the lines of a block, but no places within it. So each piece of text is sought in the file, from
where the previous one ended.
"""

import re

from markdown_it import MarkdownIt
from markdown_it.token import Token

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import MARKDOWN_BYTES, MARKDOWN_LINES
from spejdpy.files.lines import LineIndex
from spejdpy.formats.base import Source
from spejdpy.formats.documents.extracted import whole_text
from spejdpy.formats.documents.html_text import BLOCKS, CODE, add_html
from spejdpy.formats.documents.inline import with_masked_placeholders
from spejdpy.formats.documents.signs import FRONT_MATTER
from spejdpy.formats.extract import Extract, PieceRole
from spejdpy.formats.layout import ExtractLayout
from spejdpy.text.reader import LONG_RUN, long_run_problem

_DEEPEST = 100
_DEEPEST_INLINE = 8
_LINK_END = re.compile(
    r"""\](?:\(\s*+(?:<[^>\n]*+>|(?:\\.|[^\s()\\]|\([^\s()]*+\))*+)
    \s*+(?:"(?:\\.|[^"\\])*+"|'(?:\\.|[^'\\])*+'|\([^()]*+\))?\s*+\)|\[[^\[\]]*+\])?""",
    re.VERBOSE,
)
_TAG_NAME = re.compile(r"<(/?)(\w*)")
_FOOTNOTE_MARK = re.compile(r"\[\^[^\s\[\]]{1,50}+\]:?")
_FOOTNOTE_LABEL = re.compile(r"(?m)^ {0,3}(?=\[\^[^\s\[\]]{1,50}+\]:)")


def read(source: Source, encoding: str | None) -> ExtractLayout:
    given = whole_text(source, encoding, most=MARKDOWN_BYTES)
    lines = LineIndex(given)
    if len(lines.starts) > MARKDOWN_LINES:
        message = f"Markdown of over {MARKDOWN_LINES:,} lines is not read"
        raise SpejdError(Problem(message, source.name, hint="divide it into several files, or use --from text"))
    reader = _MarkdownReader(given, lines)
    for line in reader.read(_parsable(given, lines, source)):
        source.on_fault(Problem(f"this is nested over {_DEEPEST} levels deep, and is not read", source.name, line))
    extract = reader.extract.rewritten(_FOOTNOTE_MARK, lambda mark: (mark[0], PieceRole.GAP))
    return ExtractLayout(given, with_masked_placeholders(extract), has_lines=True)


def _parsable(given: str, lines: LineIndex, source: Source) -> str:
    """The same lines without front matter and endless runs. A footnote must not look like the address of a link."""

    def passed_over(run: re.Match[str]) -> str:
        source.on_fault(long_run_problem(run[0], source.name, lines.line_at(run.start())))
        return ""

    text = LONG_RUN.sub(passed_over, given)
    if front := FRONT_MATTER.match(text):
        text = "\n" * front[0].count("\n") + text[front.end() :]
    return _FOOTNOTE_LABEL.sub(r"\\", text)


class _MarkdownReader:
    def __init__(self, given: str, lines: LineIndex) -> None:
        self.extract = Extract()
        self._given = given
        self._line_starts = lines.starts
        self._position = self._block_end = 0
        self._open_tag = ""
        self._parser = MarkdownIt("commonmark", {"maxNesting": _DEEPEST}).enable(["table", "strikethrough"])
        # Blocks are parsed one at a time to save memory. Escapes and entities must stay apart from the text.
        self._parser.disable(["inline", "text_join"])
        self._parser.validateLink = lambda url: True  # type: ignore[method-assign]

    def read(self, text: str) -> list[int]:
        """Fill the extract. Returns the lines whose content the library leaves out as too deep."""
        references: dict[str, object] = {}
        too_deep = []
        blocks = self._parser.parse(text, references)
        # Unclosed brackets cost time in proportion to this limit, and what is deeper is still read, as text.
        self._parser.options["maxNesting"] = _DEEPEST_INLINE
        for block in blocks:
            if not block.map:
                continue
            start, self._block_end = map(self._line_start, block.map)
            self._position = max(self._position, start)
            if block.type == "inline":
                self._open_tag = ""
                self._add_inline(self._parser.inline.parse(block.content, self._parser, references, []))
                self.extract.end_paragraph(self._position)
            elif block.type == "html_block":
                add_html(self.extract, self._given, start, self._block_end)
                self.extract.end_paragraph(self._block_end)
            elif block.nesting > 0 and block.level == _DEEPEST - 1:
                too_deep.append(block.map[0] + 1)
        return too_deep

    def _line_start(self, line: int) -> int:
        return self._line_starts[line] if line < len(self._line_starts) else len(self._given)

    def _pass(self, written: str) -> tuple[int, int]:
        """Move past the next place where this is written, and give its span."""
        start = self._given.find(written, self._position, self._block_end)
        if start < 0:
            return self._position, self._position
        self._position = start + len(written)
        return start, self._position

    def _add_inline(self, tokens: list[Token]) -> None:
        is_address = False
        for token in tokens:
            if token.markup == "autolink":
                is_address = token.nesting > 0
                self._pass("<" if is_address else ">")
            elif is_address:
                self.extract.put(token.content, self._position, self._position, PieceRole.CODE)
            else:
                self._add_token(token)

    def _add_token(self, token: Token) -> None:
        match token.type:
            case "text":
                # The library takes the backslash off `\|` in a table, so the whole may not stand in the file.
                is_whole = self._given.find(token.content, self._position, self._block_end) >= 0
                for piece in [token.content] if is_whole else re.split(r"([|\s])", token.content):
                    self._add_text(piece, *self._pass(piece))
            case "text_special":
                self._add_text(token.content, *self._pass(token.markup))
            case "softbreak" | "hardbreak":
                self.extract.put("\n", self._position, self._position)
                self._pass("\n")
            case "code_inline":
                start, _ = self._pass(token.markup)
                self.extract.put(token.content, start, self._pass(token.markup)[1], PieceRole.CODE)
            case "html_inline":
                self._add_tag(token.content)
            case "image":
                self.extract.end_paragraph(self._pass("![")[0])
                self._add_inline(token.children or [])
                self._pass_link_end()
                self.extract.end_paragraph(self._position)
            case "link_close":
                self._pass_link_end()
            case "link_open":
                self._pass("[")
            case _:
                self._pass(token.markup)

    def _add_text(self, text: str, start: int, end: int) -> None:
        if self._open_tag == "sup":
            self.extract.put_raised(text, start, end)
        else:
            self.extract.put(text, start, end, PieceRole.CODE if self._open_tag else PieceRole.TEXT)

    def _pass_link_end(self) -> None:
        if found := _LINK_END.search(self._given, self._position, self._block_end):
            self._position = found.end()

    def _add_tag(self, tag: str) -> None:
        start = self._position
        for line in tag.split("\n"):
            self._pass(line.strip())
        found = _TAG_NAME.match(tag)
        is_closing, name = (bool(found[1]), found[2].lower()) if found else (False, "")
        if name in CODE or name == "sup":
            self._open_tag = "" if is_closing else name
        elif name in BLOCKS:
            self.extract.end_paragraph(start)
        elif name in ("br", "img"):
            self.extract.put(" ", start, self._position)
