"""Markdown: tables, lists and paragraphs of terms."""

import html
import re
from collections.abc import Sequence

from markdown_it import MarkdownIt
from markdown_it.token import Token

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import GLOSSARY_DEPTH
from spejdpy.files.lines import split_lines
from spejdpy.formats.documents.signs import FRONT_MATTER
from spejdpy.formats.headers import HEADERS, ColumnRole
from spejdpy.lexicon.formats.glossary.layouts.blocks import BlockKind, GlossaryDocument, read_document
from spejdpy.lexicon.formats.glossary.markup import unmarked
from spejdpy.lexicon.formats.glossary.rows import Table, TableRecord, clean_lines, drop_trailing_blanks
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.formats.signs import MARKDOWN_ALIGNMENT_ROW
from spejdpy.lexicon.model import TermLexicon

_LEVELS_OF_LIST = 2
"""The parser counts a list and its item as a level each."""
_DATA_LANGUAGE = re.compile(r"|te?xt|[ct]sv|json|ya?ml|md|markdown")
"""A fenced block marked so may hold terms."""
_CELL_BORDER = re.compile(r"(?<!\\)\|")
_LINE_BREAK = re.compile(r"<br\s*/?>", re.IGNORECASE)
_LINK_TARGET = r"(?:\((?:[^()\n]|\([^()\n]*\))*+\)|\[[^\[\]\n]*\])"
_LINK = re.compile(rf"\[([^\[\]]*)\]{_LINK_TARGET}")
_CONTENTS_ITEM = re.compile(r"\[[^\[\]]*\]\(#[^()]*\)")
_UNSEEN = re.compile(
    rf"""!\[[^\[\]]*\]{_LINK_TARGET} | <!--[^<>]*--> | \[\^\w+\] | \{{\#[\w-]+\}} | ^\[[ xX]\]\  | `+ | \\$
       | </?(?:a|b|i|u|em|strong|span|code|kbd|sup|sub|small|abbr|dfn|mark|img|p)\b[^<>]*>""",
    re.VERBOSE | re.MULTILINE,
)
_ESCAPED = re.compile(r"\\([!-/:-@\[-`{-~])")
_ENTITY = re.compile(r"&#?\w{1,10};")


def read(source: LexiconFile) -> TermLexicon:
    text = "\n".join(split_lines(source.text))
    if front_matter := FRONT_MATTER.match(text):
        text = "\n" * front_matter[0].count("\n") + text[front_matter.end() :]
    options = {"maxNesting": (GLOSSARY_DEPTH + 2) * _LEVELS_OF_LIST}
    parser = MarkdownIt("commonmark", options).enable("table").disable(["code", "inline"])
    return read_document(_document(parser.parse(text), text.split("\n"), source.name), source)


def _document(tokens: Sequence[Token], lines: list[str], file: str) -> GlossaryDocument:
    document = GlossaryDocument()
    depth = 0
    for index, token in enumerate(tokens):
        start, end = token.map or (0, 0)
        if token.level > GLOSSARY_DEPTH * _LEVELS_OF_LIST:
            raise SpejdError(Problem(f"the lists are nested over {GLOSSARY_DEPTH} levels deep", file, start + 1))
        if token.type in ("list_item_open", "list_item_close"):
            depth += token.nesting
        elif token.type == "table_open":
            document.tables.append(_table(lines[start:end], start + 1))
        elif token.type == "html_block":
            _add_html(document, token.content, start, file)
        elif token.type == "fence" and _DATA_LANGUAGE.fullmatch(token.info.strip()):
            document.warnings.append(Problem("a block of code is left out", file, start + 1))
        elif token.type in ("heading_open", "paragraph_open"):
            content = tokens[index + 1].content
            # A rule straight under a run of terms makes one heading of them all.
            if token.type == "heading_open" and "\n" not in content:
                document.add_text(BlockKind.HEADING, start + 1, content)
            elif content.startswith("|") or MARKDOWN_ALIGNMENT_ROW.search(content):
                _add_loose_rows(document, content.split("\n"), start + 1)
            elif not _CONTENTS_ITEM.fullmatch(content):
                is_item = index > 0 and tokens[index - 1].type == "list_item_open"
                document.add_text(BlockKind.ITEM if is_item else BlockKind.PARAGRAPH, start + 1, _seen(content), depth)
    return document


def _add_html(document: GlossaryDocument, markup: str, lines_above: int, file: str) -> None:
    from spejdpy.lexicon.formats.glossary.layouts.html_page import add_page

    add_page(document, markup, file, lines_above)


def _add_loose_rows(document: GlossaryDocument, lines: list[str], first_line: int) -> None:
    """Add rows that are no valid table. Without an alignment row, they go on with the table above an empty line."""
    table = _table(lines, first_line)
    if document.tables and not any(map(MARKDOWN_ALIGNMENT_ROW.match, lines)):
        document.tables[-1].records.extend(table.records)
    else:
        document.tables.append(table)


def _table(lines: list[str], first_line: int) -> Table:
    """The table on these lines. They are split here, since the parser drops the cells that the header lacks."""
    records = []
    for line, written in enumerate(lines, first_line):
        row = written.lstrip("> \t")
        cells = [clean_lines(_seen(cell)) for cell in _CELL_BORDER.split(row.removeprefix("|"))]
        drop_trailing_blanks(cells)
        if cells and not MARKDOWN_ALIGNMENT_ROW.match(row):
            records.append(TableRecord(line, cells))
    return Table(records, has_header=bool(records) and records[0].line == first_line and _stands_out(records))


def _stands_out(records: list[TableRecord]) -> bool:
    """Whether the first row reads as a header. Markdown demands one, so people also put an entry there."""
    if sum(HEADERS.role_of(cell) is not ColumnRole.UNKNOWN for cell in records[0].cells) > 1:
        return not HEADERS.translate_each_other(records[0].cells)
    first, *below = ([unmarked(cell)[:1].isupper() for cell in record.cells if cell] for record in records)
    return bool(below) and all(first) and sum(map(all, below)) < len(below) / 2


def _seen(text: str) -> str:
    """The text as a reader sees it, without the targets of links and the like. Emphasis stays."""
    text = _LINK.sub(r"\1", _UNSEEN.sub("", _LINE_BREAK.sub("\n", text)))
    return _ENTITY.sub(lambda entity: html.unescape(entity[0]), _ESCAPED.sub(r"\1", text))
