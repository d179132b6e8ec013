"""Word documents. They have no lines, so their paragraphs and table rows are numbered instead."""

import re
from collections.abc import Iterator
from itertools import count

from lxml import etree

from spejdpy.lexicon.formats.glossary.layouts.blocks import BlockKind, GlossaryDocument, read_document
from spejdpy.lexicon.formats.glossary.layouts.merged_cells import SpanningCell, lay_out, span_of
from spejdpy.lexicon.formats.glossary.layouts.word_outline import read_outline
from spejdpy.lexicon.formats.glossary.markup import LIST_MARKER
from spejdpy.lexicon.formats.glossary.rows import Table, clean_lines
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.model import TermLexicon

_HEADING_STYLE = re.compile(r"heading|nag[łl]?[óo]?wek|(?:sub)?title|(?:pod)?tytu|toc|spis|caption|legenda", re.I)
_LIST_STYLE = re.compile(r"list(?!paragraph)", re.IGNORECASE)


def read(source: LexiconFile) -> TermLexicon:
    document = GlossaryDocument()
    _add_content(document, read_outline(source.data, source.name), count(1), source.name)
    return read_document(document, source)


def _add_content(document: GlossaryDocument, parent: etree._Element, numbers: Iterator[int], file: str) -> None:
    for element in parent:
        if element.tag == "tbl" and not _is_frame(element):
            records, warnings = lay_out(_rows(element, numbers), file)
            document.tables.append(Table(records))
            document.warnings += warnings
            continue
        if element.tag == "p":
            _add_paragraph(document, element, next(numbers))
        _add_content(document, element, numbers, file)


def _add_paragraph(document: GlossaryDocument, paragraph: etree._Element, number: int) -> None:
    style = paragraph.get("pStyle") or ""
    text = (paragraph.text or "").strip()
    marker = LIST_MARKER.match(text)
    start = marker.end() if marker else 0
    # People line up a term and its gloss with tabs.
    text = text[:start] + re.sub(r"\t[\s–—-]*", " – ", text[start:], count=1)
    if _HEADING_STYLE.match(style):
        document.add_text(BlockKind.HEADING, number, text)
    elif marker or _LIST_STYLE.match(style) or paragraph.get("numPr") is not None:
        level = paragraph.get("ilvl") or "0"
        document.add_text(BlockKind.ITEM, number, text, depth=1 if level == "0" else 1 + span_of(level))
    else:
        document.add_text(BlockKind.PARAGRAPH, number, text)


def _is_frame(table: etree._Element) -> bool:
    """Whether the table only frames others: they have more rows than it has."""
    row_count = sum(1 for _ in table.iterchildren("tr"))
    return sum(1 for _ in table.iter("tr")) - row_count > row_count


def _rows(table: etree._Element, numbers: Iterator[int]) -> list[tuple[int, list[SpanningCell]]]:
    """The rows with their numbers. Word writes an empty cell under a merged one; here the merged one grows."""
    rows: list[tuple[int, list[SpanningCell]]] = []
    tops: dict[int, tuple[list[SpanningCell], int]] = {}
    for row in table.iterchildren("tr"):
        cells: list[SpanningCell] = []
        gap = row.get("gridBefore")
        column = span_of(gap) if gap and gap != "0" else 0
        next_tops = {}
        for cell in row.iterchildren("tc"):
            width = span_of(cell.get("gridSpan"))
            text = clean_lines("\n".join(paragraph.text or "" for paragraph in cell.iter("p")))
            if not text and column in tops and cell.get("vMerge") in ("", "continue"):
                top_row, index = next_tops[column] = tops[column]
                top_row[index] = top_row[index]._replace(rows=top_row[index].rows + 1)
            else:
                next_tops[column] = cells, len(cells)
                cells.append(SpanningCell(text, columns=width, column=column))
            column += width
        tops = next_tops
        rows.append((next(numbers), cells))
    return rows
