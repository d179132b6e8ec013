"""The blocks of Markdown as people type it, which is not always as CommonMark has it."""

import re

from markdown_it.token import Token

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import GLOSSARY_DEPTH
from spejdpy.files.lines import split_lines
from spejdpy.formats.documents.blocks import Block
from spejdpy.formats.documents.html_inline import BLOCKS, CODE, InlineText
from spejdpy.formats.documents.markdown_parser import FOOTNOTE_MARK, MarkdownParser, is_too_deep
from spejdpy.formats.documents.signs import MARKDOWN_ALIGNMENT_ROW
from spejdpy.formats.extract import Extract, PieceRole

_MORE_THAN_EMPHASIS = re.compile(r"[\n\\`\[{<&]")
_CELL_BORDER = re.compile(r"(?<!\\)\|")
_CONTENTS_ITEM = re.compile(r"\[[^\[\]]*\]\(#[^()]*\)")
_FOOTNOTE = re.compile(rf"(?m)^\\{FOOTNOTE_MARK}:")
_UNSEEN = re.compile(
    rf"""{FOOTNOTE_MARK} | \{{\#[\w-]+\}} | \A\[[ xX]\]\  # a footnote's mark, a heading's anchor or a task's box
    | \[ (?P<label>[^\[\]]*) \] (?: \((?:[^()\n]|\([^()\n]*\))*+\) | \[[^\[\]\n]*\] )  # a link that leads nowhere
    """,
    re.VERBOSE,
)
_INLINE_ELEMENTS = CODE | frozenset(
    "a abbr b big cite del dfn em font i img ins mark q rp rt ruby s small span strike strong sub sup u wbr".split()  # noqa: SIM905
)


def markdown_blocks(given: str, file: str) -> Block:
    """The content of a file, without its images, footnotes and table of contents.

    The text keeps its marks of emphasis, which may tell a term from its definition. Indented text is not code, and a
    fenced block is an empty `pre` with its `language`. A table of Markdown's own has the attribute `pipes`, which is
    `unaligned` if it lacks the row of dashes.
    """
    return _MarkdownBlockParser(given, file).read(given)


class _MarkdownBlockParser(MarkdownParser):
    def __init__(self, given: str, file: str) -> None:
        super().__init__(given, InlineText(Extract(), PieceRole.TEXT))
        self.library.disable("code")
        self._file = file

    def read(self, given: str) -> Block:
        containers = [Block("body", 1)]
        previous = Token("", "", 0)
        for token in self.block_tokens(given):
            line = token.map[0] + 1 if token.map else 0
            if is_too_deep(token):
                raise SpejdError(Problem(f"the lists are nested over {GLOSSARY_DEPTH} levels deep", self._file, line))
            if token.type == "list_item_close":
                containers.pop()
            elif block := self._block(token, previous, line):
                containers[-1].content.append(block)
                if block.tag == "li":
                    containers.append(block)
            previous = token
        return containers[0]

    def _block(self, token: Token, previous: Token, line: int) -> Block | None:
        match token.type:
            case "list_item_open":
                return Block("li", line)
            case "table_open":
                return self._table(split_lines(self.written(token)), line)
            case "fence":
                return Block("pre", line, {"language": token.info.strip()})
            case "html_block":
                from spejdpy.formats.documents.html_blocks import html_blocks

                return html_blocks(*self.html_of(token), self.lines, self._file)[0]
            case "inline" if previous.type in ("heading_open", "paragraph_open"):
                return self._paragraph(previous.tag, token.content, line)
        return None

    def _paragraph(self, tag: str, content: str, line: int) -> Block | None:
        # A rule straight under several lines would make one heading of them all.
        if tag != "p" and "\n" not in content:
            return Block(tag, line, content=[self._inline(content)])
        content = _FOOTNOTE.split(content, maxsplit=1)[0]
        if content.startswith("|") or MARKDOWN_ALIGNMENT_ROW.search(content):
            return self._table(content.split("\n"), line)
        return None if _CONTENTS_ITEM.fullmatch(content) else Block("p", line, content=[self._inline(content)])

    def _table(self, lines: list[str], first_line: int) -> Block:
        """The table on these lines. They are split here, since the library drops the cells that the header lacks."""
        table = Block("table", first_line, {"pipes": "unaligned"})
        for line, written in enumerate(lines, first_line):
            row = written.lstrip("> \t")
            if MARKDOWN_ALIGNMENT_ROW.match(row):
                table.attributes["pipes"] = "aligned"
                continue
            self.move_to(line - 1, line)
            cells = [cell.strip().replace("\\|", "|") for cell in _CELL_BORDER.split(row.removeprefix("|"))]
            if not cells[-1]:
                cells.pop()
            table.content.append(Block("tr", line, {}, [Block("td", line, {}, [self._inline(cell)]) for cell in cells]))
        return table

    def _inline(self, content: str) -> Extract:
        self.text.extract = Extract()
        if not _MORE_THAN_EMPHASIS.search(content):
            self.add_text(content)
            return self.text.extract
        self.add_inline(content)
        return self.text.extract.rewritten(_UNSEEN, lambda found: slice(*found.span("label")) if found["label"] else "")

    def add_mark(self, mark: str) -> None:
        self.text.put(mark, *self.skip(mark))

    def add_image(self, description: list[Token]) -> None:
        self.skip_link_end()

    def add_element(self, name: str, tag: str, start: int) -> None:
        if name == "br" or name in BLOCKS:
            self.text.put("\n", start, self.position)
        elif name and name not in _INLINE_ELEMENTS and not tag.startswith("</"):
            self.text.put(tag, start, self.position)  # A word in angle brackets, as in `List<T>`.
