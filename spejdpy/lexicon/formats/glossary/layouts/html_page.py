"""HTML pages, including the tables that web applications save as .xls."""

import re
from collections.abc import Iterator

from lxml import etree

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.decoding import declared_code_page, decode
from spejdpy.files.xml import line_of
from spejdpy.formats.documents.html_text import DECLARED_CHARSET
from spejdpy.lexicon.formats.glossary.layouts.blocks import BlockKind, GlossaryDocument, read_document
from spejdpy.lexicon.formats.glossary.layouts.merged_cells import SpanningCell, lay_out, span_of
from spejdpy.lexicon.formats.glossary.pairs import Pair
from spejdpy.lexicon.formats.glossary.rows import Table, clean_lines
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.model import TermLexicon

_PAGE_END = re.compile(r"</(?:body|html)\s*>", re.IGNORECASE)
_UNREAD = ("script", "style", "title", "template", "nav", "footer", "caption", "select", "button", "noscript")
_HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6", "summary")
_BLOCKS = frozenset(
    (*_HEADINGS, "p", "div", "li", "ul", "ol", "dl", "dt", "dd", "table", "tr", "td", "th", "blockquote", "pre")
) | {"body", "main", "section", "article", "header", "aside", "details", "form", "figure", "hr"}


def read(source: LexiconFile) -> TermLexicon:
    document = GlossaryDocument()
    encoding = source.encoding or declared_code_page(source.data, DECLARED_CHARSET)
    add_page(document, decode(source.data, source.name, encoding), source.name)
    if document.tables or document.definitions:  # Beside these, a plain list is likelier a menu than terms.
        document.blocks = [
            block._replace(kind=BlockKind.PARAGRAPH) if block.kind is BlockKind.ITEM else block
            for block in document.blocks
        ]
    return read_document(document, source)


def add_page(document: GlossaryDocument, markup: str, file: str, lines_above: int = 0) -> None:
    """Add the tables, lists and paragraphs of a page, or of a piece of one that starts below `lines_above` lines."""
    parser = etree.HTMLParser(encoding="utf-8", remove_comments=True, remove_pis=True, no_network=True)
    # The parser would drop whatever follows the end of the page, as in joined exports.
    root = etree.fromstring(("<body>" + _PAGE_END.sub("", markup)).encode(), parser)
    for error in parser.error_log:
        if error.level_name == "FATAL":
            message = f"malformed HTML: {error.message.strip().partition(', use')[0]}"
            raise SpejdError(Problem(message, file, error.line + lines_above))
    etree.strip_elements(root, *_UNREAD, with_tail=False)
    _PageReader(document, file, lines_above).add_content(root, depth=0)


class _PageReader:
    """Walks a page and adds what it finds to a document."""

    def __init__(self, document: GlossaryDocument, file: str, lines_above: int) -> None:
        self._document = document
        self._file = file
        self._lines_above = lines_above

    def _line(self, element: etree._Element) -> int:
        return line_of(element) + self._lines_above

    def add_content(self, element: etree._Element, depth: int, kind: BlockKind = BlockKind.PARAGRAPH) -> None:
        """Add the blocks inside the element, and the text between them as blocks of this `kind`."""
        pieces = [_flowing(element.text)]
        for child in element:
            if child.tag in _BLOCKS or next(child.iter(*_BLOCKS), None) is not None:
                self._document.add_text(kind, self._line(element), "".join(pieces), depth)
                is_first = not "".join(pieces).strip() and child is element[0]
                self._add_block(child, depth, kind if is_first else BlockKind.PARAGRAPH)
                pieces = []
            else:
                pieces += _text_pieces(child)
            pieces.append(_flowing(child.tail))
        self._document.add_text(kind, self._line(element), "".join(pieces), depth)

    def _add_block(self, element: etree._Element, depth: int, kind: BlockKind) -> None:
        if element.tag == "table" and not _is_page_layout(element):
            self._add_table(element)
        elif element.tag == "dl" and element.find(".//dt") is not None:
            self._add_definitions(element)
        elif element.tag in _HEADINGS:
            self.add_content(element, depth, BlockKind.HEADING)
        elif element.tag == "li":
            self.add_content(element, depth + 1, BlockKind.ITEM)
        elif element.tag == "pre":
            self._document.add_text(kind, self._line(element), "".join(map(str, element.itertext())), depth)
        else:
            self.add_content(element, depth, kind)

    def _add_table(self, table: etree._Element) -> None:
        rows = [(self._line(row), list(map(_cell, row.iterchildren("td", "th")))) for row in _rows(table)]
        records, warnings = lay_out(rows, self._file)
        first_row = next((row for row in _rows(table) if len(row) > 1), None)
        is_marked = first_row is not None and first_row.find("td") is None
        is_first = bool(records) and first_row is not None and records[0].cells[0] == _text(first_row[0])
        self._document.tables.append(Table(records, has_header=is_marked and is_first))
        self._document.warnings += warnings

    def _add_definitions(self, definition_list: etree._Element) -> None:
        """Add a <dl>. Terms in a row share the definition that follows them."""
        nested = definition_list.findall(".//dl")
        for inner in nested:
            self._add_definitions(inner)
            inner.clear(keep_tail=True)  # type: ignore[call-arg]
        entries: list[tuple[int, list[str], list[str]]] = []
        for element in definition_list.iter("dt", "dd"):
            if element.tag == "dt" and (not entries or entries[-1][2]):
                entries.append((self._line(element), [], []))
            if entries:
                _, terms, definitions = entries[-1]
                (terms if element.tag == "dt" else definitions).append(_text(element))
        for line, terms, definitions in entries:
            self._document.definitions.append(Pair(line, "\n".join(terms), "\n".join(definitions) or None))


def _rows(table: etree._Element) -> list[etree._Element]:
    """The table's rows, without those of the tables inside it."""
    return [row for row in table.iter("tr") if next(row.iterancestors("table")) is table]


def _is_page_layout(table: etree._Element) -> bool:
    """Whether the table only places the parts of a page: it has fewer rows than the tables and lists in it."""
    row_count = len(_rows(table))
    inner_rows = sum(1 for _ in table.iter("tr")) - row_count
    inner_items = sum(1 for _ in table.iter("li", "dt")) if row_count == 1 else 0
    return inner_rows + inner_items > row_count or not row_count


def _cell(cell: etree._Element) -> SpanningCell:
    return SpanningCell(_text(cell), span_of(cell.get("rowspan")), span_of(cell.get("colspan")))


def _text(element: etree._Element) -> str:
    return clean_lines("".join(_text_pieces(element)))


def _text_pieces(element: etree._Element) -> Iterator[str]:
    """The element's text, with a line end for each <br> and around each block."""
    edge = "\n" if element.tag == "br" or element.tag in _BLOCKS else ""
    yield edge + _flowing(element.text)
    for child in element:
        yield from _text_pieces(child)
        yield _flowing(child.tail)
    yield edge


def _flowing(text: str | None) -> str:
    """Text in which the line ends of the source are mere spaces."""
    return (text or "").replace("\n", " ").replace("\r", " ")
