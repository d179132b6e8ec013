"""Word documents: the body, the notes, then the headers, the footers and the embedded chunks."""

import re
from collections.abc import Iterator
from email import message_from_bytes

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import CONTAINER_BYTES
from spejdpy.files.decoding import declared_code_page, decode
from spejdpy.files.kinds import ZIP_SIGNATURE, kind_of
from spejdpy.files.sample import Sample
from spejdpy.files.streams import joined_blocks
from spejdpy.formats.base import Source
from spejdpy.formats.documents.html_parser import DECLARED_CHARSET
from spejdpy.formats.documents.html_text import add_html
from spejdpy.formats.documents.office.paragraphs import OfficeParagraph, OfficeText
from spejdpy.formats.documents.office.word_parts import WordPackage
from spejdpy.formats.documents.office.word_text import WordWalker
from spejdpy.formats.extract import PARAGRAPH_BREAK, Extract
from spejdpy.formats.layout import ExtractLayout

_FURTHER_PARTS = ("footnotes", "endnotes", "header", "footer")
_EMBEDDED = "embedded text"
_DEEPEST_EMBEDDING = 5
_MIME_START = re.compile(rb"\s*(?:MIME-Version|Content-Type|From):", re.IGNORECASE)


def read(source: Source, encoding: str | None) -> ExtractLayout:
    text = OfficeText()
    data = joined_blocks(source.blocks, CONTAINER_BYTES, source.name, "an archive")
    _add_document(text, WordPackage(data, source.name), source, depth=0)
    return text.layout()


def _add_document(text: OfficeText, package: WordPackage, source: Source, depth: int) -> None:
    body = WordWalker(package, package.main_part, text.add, _EMBEDDED if depth else "")
    body.walk(package.archive.blocks(package.main_part))
    for kind in _FURTHER_PARTS:
        for part in package.parts(kind):
            WordWalker(package, part, text.add, kind).walk(package.archive.blocks(part))
    parts = {link.id: link.part for link in package.related}
    for chunk in body.chunks:
        try:
            _add_chunk(text, package, parts.get(chunk, chunk), source, depth)
        except SpejdError as error:
            source.on_fault(error.problems[0])


def _add_chunk(text: OfficeText, package: WordPackage, part: str, source: Source, depth: int) -> None:
    """Add a file that the document holds whole, for Word to convert when it opens it."""
    file = package.archive.name_of(part)
    if not package.archive.has(part):
        raise SpejdError(Problem("this embedded text is missing", file))
    data = b"".join(package.archive.blocks(part))
    if data.startswith(ZIP_SIGNATURE):
        if depth == _DEEPEST_EMBEDDING:
            raise SpejdError(Problem(f"documents are embedded over {_DEEPEST_EMBEDDING} levels deep", file))
        _add_document(text, WordPackage(data, file, package.archive), source, depth + 1)
        return
    for content in _chunk_texts(data, part, file):
        for piece in content.split(PARAGRAPH_BREAK):
            paragraph = OfficeParagraph(_EMBEDDED)
            paragraph.add(piece)
            text.add(paragraph)


def _chunk_texts(data: bytes, part: str, file: str) -> Iterator[str]:
    sample = Sample(data, part)
    if _MIME_START.match(data):
        for section in message_from_bytes(data).walk():
            content = section.get_payload(decode=True)
            if section.get_content_type() == "text/html" and isinstance(content, bytes):
                yield _html_text(content, file)
    elif kind := kind_of(sample):
        hint = "open the document in Word and save it again"
        raise SpejdError(Problem(f"this embedded text is {kind}, which is not read", file, hint=hint))
    else:
        yield decode(data, file) if sample.suffix == ".txt" else _html_text(data, file)


def _html_text(data: bytes, file: str) -> str:
    markup = decode(data, file, declared_code_page(data, DECLARED_CHARSET))
    extract = Extract()
    add_html(extract, markup)
    return extract.shown()
