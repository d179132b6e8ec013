"""Glossaries in HTML pages, including the tables that web applications save as .xls."""

from spejdpy.files.decoding import declared_code_page, decode
from spejdpy.files.lines import LineIndex
from spejdpy.formats.documents.html_blocks import html_blocks
from spejdpy.formats.documents.html_parser import DECLARED_CHARSET, never_closed
from spejdpy.lexicon.formats.glossary.layouts.blocks import BlockKind, read_document
from spejdpy.lexicon.formats.glossary.layouts.page_reader import PageReader
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.model import TermLexicon


def read(source: LexiconFile) -> TermLexicon:
    markup = decode(source.data, source.name, source.encoding or declared_code_page(source.data, DECLARED_CHARSET))
    page, stop = html_blocks(markup, 0, LineIndex(markup), source.name)
    document = PageReader(source.name).read(page)
    if stop < len(markup):
        document.warnings.append(never_closed(source.name, markup, stop))
    if document.tables or document.definitions:  # Beside these, a plain list is likelier a menu than terms.
        document.blocks = [
            block._replace(kind=BlockKind.PARAGRAPH) if block.kind is BlockKind.ITEM else block
            for block in document.blocks
        ]
    return read_document(document, source)
