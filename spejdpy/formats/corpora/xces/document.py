"""Whole XCES files."""

from collections.abc import Iterable, Iterator
from functools import cache
from itertools import chain, count
from typing import BinaryIO

from spejdpy.core.terms import Place
from spejdpy.files.xml import escape
from spejdpy.formats.corpora.xces.writer import XcesWriter
from spejdpy.formats.document import Document, WriteOptions

HEADER = b'<?xml version="1.0" encoding="UTF-8"?>\n<cesAna version="1.0">\n<chunkList>\n'
FOOTER = b"</chunkList>\n</cesAna>\n"


@cache
def shared_writer(options: WriteOptions) -> XcesWriter:
    """One writer keeps its caches from file to file."""
    return XcesWriter(options)


def write_xces(documents: Iterable[Document], stream: BinaryIO, options: WriteOptions) -> None:
    """One document read from XCES, in its own markup; or any number of others, in a new file."""
    writer, documents = shared_writer(options), iter(documents)
    first = next(documents, None)
    if first and first.kind == "xces":
        for piece in first.pieces:
            stream.write(piece if isinstance(piece, bytes) else writer.content(piece))
        return
    numbers = count(1)
    stream.write(HEADER)
    for document in chain([first], documents) if first else ():
        for part in _new_document(document, writer, numbers):
            stream.write(part)
    stream.write(FOOTER)


def _new_document(document: Document, writer: XcesWriter, numbers: Iterator[int]) -> Iterator[bytes]:
    paragraph = f'<chunk type="p" doc="{escape(str(document.id))}">\n'.encode()
    is_open = False
    for sentence in document.sentences():
        if not is_open or (isinstance(sentence.origin, Place) and sentence.origin.starts_paragraph):
            yield b"</chunk>\n" * is_open + paragraph
            is_open = True
        yield b'<chunk type="s">%b</chunk>\n' % writer.content(sentence, next(numbers))
    yield b"</chunk>\n" * is_open
