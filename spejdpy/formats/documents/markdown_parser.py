"""The parser of Markdown: CommonMark with tables, struck text, footnotes and front matter.

The library gives the lines of a block, but no places within it. So each piece of text is sought in the file, from
where the previous one ended.
"""

import re
from collections.abc import Iterator

from markdown_it import MarkdownIt
from markdown_it.token import Token

from spejdpy.files.lines import LineIndex, split_lines
from spejdpy.formats.documents.html_inline import BLOCKS, UNREAD, InlineText
from spejdpy.formats.documents.signs import FRONT_MATTER

DEEPEST = 100
FOOTNOTE_MARK = r"\[\^[^\s\[\]]{1,50}+\]"
_DEEPEST_INLINE = 8
_LINK_END = re.compile(
    r"""\](?:\(\s*+(?:<[^>\n]*+>|(?:\\.|[^\s()\\]|\([^\s()]*+\))*+)
    \s*+(?:"(?:\\.|[^"\\])*+"|'(?:\\.|[^'\\])*+'|\([^()]*+\))?\s*+\)|\[[^\[\]]*+\])?""",
    re.VERBOSE,
)
_TAG_NAME = re.compile(r"<(/?)(\w*)")
_MAY_HOLD_MARKUP = re.compile(r"[\n\\`*_~\[<&]")
_FOOTNOTE_LABEL = re.compile(rf"(?m)^ {{0,3}}(?={FOOTNOTE_MARK}:)")


def is_too_deep(token: Token) -> bool:
    """Whether this opens a block whose content the library leaves out."""
    return token.nesting > 0 and token.level == DEEPEST - 1


class MarkdownParser:
    """Gives the blocks of a file, and adds the content of those that it is asked for to `text`.

    `position` is the offset up to which the file has been read.
    """

    def __init__(self, given: str, text: InlineText) -> None:
        self.text = text
        self.lines = LineIndex(given)
        self.position = self._block_end = 0
        self.library = MarkdownIt("commonmark", {"maxNesting": DEEPEST}).enable(["table", "strikethrough"])
        # Blocks are parsed one at a time to save memory. Escapes and entities must stay apart from the text.
        self.library.disable(["inline", "text_join"])
        self.library.validateLink = lambda url: True  # type: ignore[method-assign]
        self._given = given
        self._references: dict[str, object] = {}
        self._closed_tags: set[str] = set()

    def block_tokens(self, text: str) -> Iterator[Token]:
        """The tokens of a text that has the file's lines. A footnote is a paragraph that starts with `\\[^`."""
        if front := FRONT_MATTER.match(text):
            text = "\n" * front[0].count("\n") + text[front.end() :]
        # Without the backslash, a footnote would look like the address of a link.
        tokens = self.library.parse(_FOOTNOTE_LABEL.sub(r"\\", text), self._references)
        # Unclosed brackets cost time in proportion to this limit, and what is deeper is still read, as text.
        self.library.options["maxNesting"] = _DEEPEST_INLINE
        for token in tokens:
            if token.map:
                self.move_to(*token.map)
            yield token

    def move_to(self, first_line: int, end_line: int) -> None:
        """Seek the following text only on these lines, which are counted from 0."""
        self.position = max(self.position, self._line_start(first_line))
        self._block_end = self._line_start(end_line)

    def written(self, token: Token) -> str:
        """A block's lines as they stand in the file."""
        start, end = map(self._line_start, token.map or (0, 0))
        return self._given[start:end]

    def html_of(self, token: Token) -> tuple[str, int]:
        """A block of HTML and its offset. The marks of the quotations and lists around it become spaces."""
        lines = split_lines(self.written(token), keep_ends=True)
        for number, (line, content) in enumerate(zip(lines, token.content.split("\n"), strict=False)):
            indent = len(line.rstrip().removesuffix(content.strip()))
            if token.level and line.rstrip().endswith(content.strip()):
                lines[number] = " " * indent + line[indent:]
        return "".join(lines), self._line_start(token.map[0] if token.map else 0)

    def add_inline(self, content: str) -> None:
        """Add the content of a paragraph, a heading or a cell. Elements that it leaves open end with it."""
        if not _MAY_HOLD_MARKUP.search(content):
            self.add_text(content)
            return
        self._closed_tags = {name.lower() for slash, name in _TAG_NAME.findall(content) if slash}
        self._add_tokens(self.library.inline.parse(content, self.library, self._references, []))
        self.text.end_superscript()
        self.text.unread_tag, self.text.code_depth = "", 0

    def add_mark(self, mark: str) -> None:
        """Deal with a mark of emphasis, or an angle bracket around an address."""
        self.skip(mark)

    def add_image(self, description: list[Token]) -> None:
        self.text.end_paragraph(self.skip("![")[0])
        self._add_tokens(description)
        self.skip_link_end()
        self.text.end_paragraph(self.position)

    def add_element(self, name: str, tag: str, start: int) -> None:
        """Add what an HTML tag, which has just been skipped, puts into the text."""
        if name in BLOCKS:
            self.text.end_paragraph(start)
        elif name in ("br", "img"):
            self.text.put(" ", start, self.position)

    def skip(self, written: str) -> tuple[int, int]:
        """Move past the next place where this is written, and give its span."""
        start = self._given.find(written, self.position, self._block_end)
        if start < 0:
            return self.position, self.position
        self.position = start + len(written)
        return start, self.position

    def skip_link_end(self) -> None:
        if found := _LINK_END.search(self._given, self.position, self._block_end):
            self.position = found.end()

    def _line_start(self, line: int) -> int:
        return self.lines.starts[line] if line < len(self.lines.starts) else len(self._given)

    def _add_tokens(self, tokens: list[Token]) -> None:
        is_address = False
        for token in tokens:
            if token.markup == "autolink":
                is_address = token.nesting > 0
                self.add_mark("<" if is_address else ">")
            elif is_address:
                self.text.put(token.content, self.position, self.position, self.text.code_role)
            else:
                self._add_token(token)

    def _add_token(self, token: Token) -> None:
        match token.type:
            case "text":
                self.add_text(token.content)
            case "text_special":
                self.text.add(token.content, *self.skip(token.markup))
            case "softbreak" | "hardbreak":
                self.text.put("\n", self.position, self.position)
                self.skip("\n")
            case "code_inline":
                start, _ = self.skip(token.markup)
                self.text.put(token.content, start, self.skip(token.markup)[1], self.text.code_role)
            case "html_inline":
                self._add_tag(token.content)
            case "image":
                self.add_image(token.children or [])
            case "link_close":
                self.skip_link_end()
            case "link_open":
                self.skip("[")
            case _:
                self.add_mark(token.markup)

    def add_text(self, text: str) -> None:
        """Add text that has no markup."""
        # The library takes the backslash off `\|` in a table, so the whole may not stand in the file.
        is_whole = self._given.find(text, self.position, self._block_end) >= 0
        for piece in [text] if is_whole else re.split(r"([|\s])", text):
            self.text.add(piece, *self.skip(piece))

    def _add_tag(self, tag: str) -> None:
        start = self.position
        for line in tag.split("\n"):
            self.skip(line.strip())
        found = _TAG_NAME.match(tag)
        is_closing, name = (bool(found[1]), found[2].lower()) if found else (False, "")
        # With no end tag, `<script>` is only spoken of, and hides nothing.
        is_mention = name in UNREAD and name not in self._closed_tags
        if is_mention or (self.text.end_tag(name) if is_closing else self.text.start_tag(name)):
            self.add_element(name, tag, start)
