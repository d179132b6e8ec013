"""The blocks of HTML as a tree, with the omitted end tags implied."""

from collections.abc import Collection

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.lines import LineIndex
from spejdpy.formats.documents.blocks import HEADINGS, Block
from spejdpy.formats.documents.html_inline import InlineText
from spejdpy.formats.documents.html_parser import Attributes, HtmlParser
from spejdpy.formats.extract import Extract, PieceRole

_DEEPEST = 256
_NO_CONTENT = frozenset({"title", "nav", "footer", "caption", "select", "button", "noscript"})
"""These only guide the reader through the page."""
_WITHOUT_TEXT = frozenset({"table", "tr", "ul", "ol", "dl"})
_ROW_GROUPS = ("thead", "tbody", "tfoot")
_TRANSPARENT = frozenset({"head", "body", "label", *_ROW_GROUPS})
_WITHIN_PARAGRAPH = frozenset({"button", "select", "textarea", "noscript"})
_ENDS_HEADING = frozenset({"p", "li", "table", *HEADINGS})
_CELLS = ("td", "th")
_IMPLIED_ENDS: dict[str, tuple[Collection[str], Collection[str]]] = {
    **dict.fromkeys(_CELLS, ((*_CELLS, "caption"), ("tr", "table"))),
    **dict.fromkeys(("tr", *_ROW_GROUPS), (("tr", "caption"), ("table",))),
    **dict.fromkeys(("dt", "dd"), (("dt", "dd"), ("dl", "table"))),
    **dict.fromkeys(("option", "optgroup"), (("option", "optgroup"), ("select",))),
    "li": (("li",), ("ul", "ol", "menu", "table")),
}
"""For a start tag: the elements that it ends, and those past which they are not sought."""


def html_blocks(markup: str, offset: int, lines: LineIndex, file: str) -> tuple[Block, int]:
    """The content of HTML that starts at `offset` in a file with these `lines`, and how much of it was read.

    Menus, footers and controls are left out, and code is text like any other.
    """
    parser = _HtmlBlockParser(markup, offset, lines, file)
    stop = parser.read()
    parser.end_text()
    return parser.root, stop


class _HtmlBlockParser(HtmlParser):
    def __init__(self, markup: str, offset: int, lines: LineIndex, file: str) -> None:
        super().__init__(InlineText(Extract(), PieceRole.TEXT), markup, offset)
        self.root = Block("body", lines.line_at(offset))
        self._lines = lines
        self._file = file
        self._open = [self.root]

    def start_block(self, tag: str, attributes: Attributes) -> None:
        if tag in _IMPLIED_ENDS:
            self._close(*_IMPLIED_ENDS[tag])
        if tag in _TRANSPARENT:
            return
        innermost = self._open[-1].tag
        if (innermost == "p" and tag not in _WITHIN_PARAGRAPH) or (innermost in HEADINGS and tag in _ENDS_HEADING):
            self._close((innermost,))
        if tag in _CELLS and self._open[-1].tag == "table":
            self._open_block("tr", [])
        self._open_block(tag, attributes)
        if tag == "hr":
            self._close((tag,))

    def end_block(self, tag: str) -> None:
        self._close(HEADINGS if tag in HEADINGS else (tag,), ("table",))

    def handle_data(self, data: str) -> None:
        is_indent = self._open[-1].tag in _WITHOUT_TEXT and not self.text.extract.size and data.isspace()
        if not is_indent:
            super().handle_data(data)

    def add_code(self, code: str, start: int, end: int) -> None:
        self.text.add(code if self.is_preformatted else code.replace("\r", " ").replace("\n", " "), start, end)

    def end_text(self) -> None:
        """Give the text since the last block's tag to the innermost open block."""
        if self.text.extract.size:
            self._open[-1].content.append(self.text.extract)
            self.text.extract = Extract()

    def _open_block(self, tag: str, attributes: Attributes) -> None:
        self.end_text()
        spans = {name: value for name, value in attributes if value and name in ("rowspan", "colspan")}
        block = Block(tag, self._lines.line_at(self.position), spans)
        if len(self._open) > _DEEPEST:
            message = f"malformed HTML: blocks are nested over {_DEEPEST} levels deep"
            raise SpejdError(Problem(message, self._file, block.line))
        if tag not in _NO_CONTENT:
            self._open[-1].content.append(block)
        self._open.append(block)
        self.is_preformatted |= tag == "pre"

    def _close(self, tags: Collection[str], bounds: Collection[str] = ()) -> None:
        """Close the innermost open block with one of the `tags`, unless one of the `bounds` is open inside it."""
        for depth in range(len(self._open) - 1, 0, -1):
            if self._open[depth].tag in tags:
                self.end_text()
                del self._open[depth:]
                self.is_preformatted = self.is_preformatted and any(block.tag == "pre" for block in self._open)
                return
            if self._open[depth].tag in bounds:
                return
