"""Whole XCES files."""

from collections.abc import Iterable, Iterator
from functools import cache
from itertools import count
from typing import BinaryIO

from spejdpy.core.memo import Memo
from spejdpy.core.model import Form, Sentence, Token, walk
from spejdpy.files.xml import escape
from spejdpy.formats.base import CorpusFormat, Document, WriteOptions
from spejdpy.formats.corpora.crossing import lexes, paragraphs
from spejdpy.formats.corpora.xces.markup import Markup, SentenceMarkup
from spejdpy.formats.corpora.xces.writer import XcesWriter

HEADER = b'<?xml version="1.0" encoding="UTF-8"?>\n<cesAna version="1.0">\n<chunkList>\n'
FOOTER = b"</chunkList>\n</cesAna>\n"


@cache
def shared_writer(options: WriteOptions) -> XcesWriter:
    """One writer keeps its caches from file to file."""
    return XcesWriter(options)


def rewrite(document: Document, stream: BinaryIO, options: WriteOptions) -> None:
    """Write a document that was read from XCES, in its own markup."""
    writer = shared_writer(options)
    for piece in document.pieces:
        stream.write(piece if isinstance(piece, bytes) else writer.content(piece))


def write_new(documents: Iterable[Document], stream: BinaryIO, options: WriteOptions) -> None:
    writer, numbers = shared_writer(options), count(1)
    stream.write(HEADER)
    for document in documents:
        is_corpus = isinstance(document.format, CorpusFormat)
        for part in _new_document(_with_markup(document, options) if is_corpus else document, writer, numbers):
            stream.write(part)
    stream.write(FOOTER)


def _with_markup(document: Document, options: WriteOptions) -> Document:
    """Gives the XCES writer the paragraphs and the chosen readings of another corpus."""

    def markup(key: tuple[Form, bool]) -> Markup:
        body = "\n".join(["", f"<orth>{escape(key[0].orth)}</orth>", *lexes(*key, options), ""]).encode()
        return Markup(key[0], b"\n<tok>%b</tok>" % body, b"\n", b"<tok>", body, b"</tok>")

    def sentences() -> Iterator[Sentence]:
        known = Memo(markup, 60_000)
        for sentence, starts in paragraphs(document):
            if isinstance(sentence.origin, SentenceMarkup):
                yield sentence
                continue
            for entity in walk(sentence.items):
                if isinstance(entity, Token):
                    entity.origin = known[entity.form, sentence.changed]
            sentence.starts_paragraph = starts
            yield sentence

    return document._replace(pieces=sentences())


def _new_document(document: Document, writer: XcesWriter, numbers: Iterator[int]) -> Iterator[bytes]:
    paragraph = f'<chunk type="p" doc="{escape(str(document.id))}">\n'.encode()
    is_open = False
    for sentence in document.sentences():
        if not is_open or sentence.starts_paragraph:
            yield b"</chunk>\n" * is_open + paragraph
            is_open = True
        yield b'<chunk type="s">%b</chunk>\n' % writer.content(sentence, next(numbers))
    yield b"</chunk>\n" * is_open
