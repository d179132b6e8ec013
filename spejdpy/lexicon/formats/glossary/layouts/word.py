"""Glossaries in Word documents. These have no lines, so their paragraphs and table rows are numbered instead."""

import re
from collections.abc import Iterator
from itertools import count

from spejdpy.core.errors import Problem
from spejdpy.formats.documents.blocks import Block, span_of
from spejdpy.formats.documents.office.word_blocks import word_blocks
from spejdpy.formats.headers import HEADERS
from spejdpy.lexicon.formats.glossary.layouts.blocks import BlockKind, GlossaryDocument, read_document
from spejdpy.lexicon.formats.glossary.layouts.merged_cells import lay_out, spanning_cells
from spejdpy.lexicon.formats.glossary.markup import LIST_MARKER
from spejdpy.lexicon.formats.glossary.rows import Table
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.model import TermLexicon

_LIST_STYLE = re.compile(r"list(?!paragraph)", re.IGNORECASE)


def read(source: LexiconFile) -> TermLexicon:
    document = GlossaryDocument()
    _add_content(document, word_blocks(source.data, source.name), count(1), source.name)
    return read_document(document, source)


def _add_content(document: GlossaryDocument, parent: Block, numbers: Iterator[int], file: str) -> None:
    for block in parent.content:
        if not isinstance(block, Block):
            continue
        if block.tag == "table" and not _is_frame(block):
            records, warnings = lay_out(((next(numbers), spanning_cells(row)) for row in block.parts("tr")), file)
            document.tables.append(Table(records))
            document.warnings += warnings
            continue
        if block.tag == "p":
            _add_paragraph(document, block, next(numbers))
        elif block.tag == "embed":
            hint = "open the document in Word and save it again"
            document.warnings.append(Problem("an embedded text is left out", file, hint=hint))
        _add_content(document, block, numbers, file)


def _add_paragraph(document: GlossaryDocument, paragraph: Block, number: int) -> None:
    style = paragraph.attributes.get("style", "")
    text = "".join(part.without_note_marks() for part in paragraph.content if not isinstance(part, Block)).strip()
    marker = LIST_MARKER.match(text)
    start = marker.end() if marker else 0
    # People line up a term and its gloss with tabs.
    text = text[:start] + re.sub(r"\t[\s–—-]*", " – ", text[start:], count=1)
    if HEADERS.pattern("(?i)<heading_style>").match(style):
        document.add_text(BlockKind.HEADING, number, text)
    elif marker or _LIST_STYLE.match(style) or "numbered" in paragraph.attributes:
        level = paragraph.attributes.get("level") or "0"
        document.add_text(BlockKind.ITEM, number, text, depth=1 if level == "0" else 1 + span_of(level))
    else:
        document.add_text(BlockKind.PARAGRAPH, number, text)


def _is_frame(table: Block) -> bool:
    """Whether the table only frames others: they have more rows than it has."""
    return len(table.find("tr")) > 2 * len(table.parts("tr"))
