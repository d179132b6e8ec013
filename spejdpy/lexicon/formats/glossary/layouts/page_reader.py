"""Sorting the blocks of an HTML or Markdown page into tables, definitions, list items and paragraphs."""

from spejdpy.formats.documents.blocks import HEADINGS, Block
from spejdpy.lexicon.formats.glossary.layouts.blocks import BlockKind, GlossaryDocument
from spejdpy.lexicon.formats.glossary.layouts.merged_cells import lay_out, spanning_cells
from spejdpy.lexicon.formats.glossary.pairs import Pair
from spejdpy.lexicon.formats.glossary.rows import Table, TableRecord, clean_lines


class PageReader:
    """Walks a page and adds what it finds to a `document`."""

    def __init__(self, file: str) -> None:
        self.document = GlossaryDocument()
        self.file = file

    def read(self, page: Block) -> GlossaryDocument:
        self._add_content(page, 0, BlockKind.PARAGRAPH)
        return self.document

    def add_block(self, block: Block, depth: int, kind: BlockKind) -> None:
        """Add a block that is in `depth` lists. Unless it says otherwise, its text is of this `kind`."""
        if block.tag == "table" and not _is_page_layout(block):
            self._add_table(block)
        elif block.tag == "dl" and block.find("dt"):
            self._add_definitions(block)
        elif block.tag in HEADINGS or block.tag == "summary":
            self._add_content(block, depth, BlockKind.HEADING)
        elif block.tag == "li":
            self._add_content(block, depth + 1, BlockKind.ITEM)
        else:
            self._add_content(block, depth, kind)

    def _add_content(self, parent: Block, depth: int, kind: BlockKind) -> None:
        """Add the inner blocks and the text between them. The `kind` passes to a block that the parent starts with."""
        text, is_at_start = "", True
        for child in parent.content:
            if isinstance(child, Block):
                self.document.add_text(kind, parent.line, text, depth)
                self.add_block(child, depth, kind if is_at_start and not text.strip() else BlockKind.PARAGRAPH)
                text, is_at_start = "", False
            else:
                text += child.without_note_marks()
        self.document.add_text(kind, parent.line, text, depth)

    def _add_table(self, table: Block) -> None:
        rows = table.parts("tr")
        records = self.records_of(rows)
        first_row = next((cells for row in rows if len(cells := row.parts("td", "th")) > 1), [])
        is_marked = bool(first_row) and all(cell.tag == "th" for cell in first_row)
        has_header = is_marked and bool(records) and records[0].cells[0] == clean_lines(first_row[0].text())
        self.document.tables.append(Table(records, has_header=has_header))

    def records_of(self, rows: list[Block]) -> list[TableRecord]:
        """A table's records. The headings between them are left out, with a warning."""
        records, warnings = lay_out(((row.line, spanning_cells(row)) for row in rows), self.file)
        self.document.warnings += warnings
        return records

    def _add_definitions(self, definition_list: Block) -> None:
        """Add a <dl>. Terms in a row share the definition that follows them."""
        for inner in definition_list.parts("dl"):
            self._add_definitions(inner)
            inner.content.clear()
        entries: list[tuple[int, list[str], list[str]]] = []
        for block in definition_list.find("dt", "dd"):
            if block.tag == "dt" and (not entries or entries[-1][2]):
                entries.append((block.line, [], []))
            if entries:
                _, terms, definitions = entries[-1]
                (terms if block.tag == "dt" else definitions).append(clean_lines(block.text()))
        for line, terms, definitions in entries:
            self.document.definitions.append(Pair(line, "\n".join(terms), "\n".join(definitions) or None))


def _is_page_layout(table: Block) -> bool:
    """Whether the table only places the parts of a page: it has fewer rows than the tables and lists in it."""
    row_count = len(table.parts("tr"))
    inner_rows = len(table.find("tr")) - row_count
    inner_items = len(table.find("li", "dt")) if row_count == 1 else 0
    return inner_rows + inner_items > row_count or not row_count
