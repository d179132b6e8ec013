"""Glossaries in Markdown: tables, lists and paragraphs of terms."""

import re

from spejdpy.core.errors import Problem
from spejdpy.formats.documents.blocks import Block
from spejdpy.formats.documents.markdown_blocks import markdown_blocks
from spejdpy.formats.headers import HEADERS, ColumnRole
from spejdpy.lexicon.formats.glossary.layouts.blocks import BlockKind, read_document
from spejdpy.lexicon.formats.glossary.layouts.page_reader import PageReader
from spejdpy.lexicon.formats.glossary.markup import unmarked
from spejdpy.lexicon.formats.glossary.rows import Table, TableRecord
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.model import TermLexicon

_DATA_LANGUAGE = re.compile(r"|te?xt|[ct]sv|json|ya?ml|md|markdown")
"""A fenced block marked so may hold terms."""


def read(source: LexiconFile) -> TermLexicon:
    return read_document(_MarkdownReader(source.name).read(markdown_blocks(source.text, source.name)), source)


class _MarkdownReader(PageReader):
    def add_block(self, block: Block, depth: int, kind: BlockKind) -> None:
        if "pipes" in block.attributes:
            self._add_pipe_table(block)
        elif block.content or "language" not in block.attributes:
            super().add_block(block, depth, kind)
        elif _DATA_LANGUAGE.fullmatch(block.attributes["language"]):
            self.document.warnings.append(Problem("a block of code is left out", self.file, block.line))

    def _add_pipe_table(self, table: Block) -> None:
        """Add a table. Rows without a row of dashes go on with the table above an empty line."""
        records = self.records_of(table.parts("tr"))
        if self.document.tables and table.attributes["pipes"] == "unaligned":
            self.document.tables[-1].records.extend(records)
        else:
            has_header = bool(records) and records[0].line == table.line and _stands_out(records)
            self.document.tables.append(Table(records, has_header=has_header))


def _stands_out(records: list[TableRecord]) -> bool:
    """Whether the first row reads as a header. Markdown demands one, so people also put an entry there."""
    if sum(HEADERS.role_of(cell) is not ColumnRole.UNKNOWN for cell in records[0].cells) > 1:
        return not HEADERS.translate_each_other(records[0].cells)
    first, *below = ([unmarked(cell)[:1].isupper() for cell in record.cells if cell] for record in records)
    return bool(below) and all(first) and sum(map(all, below)) < len(below) / 2
