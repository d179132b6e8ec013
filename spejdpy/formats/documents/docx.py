"""Word documents."""

import io
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import DOCUMENT_BYTES
from spejdpy.files.sample import Sample
from spejdpy.files.xml import local_name, parse_xml
from spejdpy.formats.base import DocumentFormat, Source, TextDocument

if TYPE_CHECKING:
    from zipfile import ZipFile

    from lxml import etree

_ZIP_MAGIC = b"PK\x03\x04"
_MAIN_PART = "word/document.xml"
_PARTS = (_MAIN_PART, "word/footnotes.xml", "word/endnotes.xml")
_CHARACTER_ELEMENTS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-", "softHyphen": "\xad"}


class Docx(DocumentFormat):
    """The paragraphs of a .docx file, tables and notes included, with an empty line between them."""

    def recognises(self, sample: Sample) -> bool:
        return sample.start.startswith(_ZIP_MAGIC)

    def text_size(self, size: int, *, is_gzipped: bool) -> int:
        return super().text_size(size, is_gzipped=True)

    def texts(self, source: Source, encoding: str | None) -> Iterable[TextDocument]:
        with _opened(b"".join(source.blocks), source.name) as archive:
            paragraphs = list(_paragraphs(archive, source.name))
        return [TextDocument(source.name, ["\n\n".join(filter(str.strip, paragraphs))])]


def read_main_part(data: bytes, file: str) -> "etree._Element":
    """The root of a Word document's main text."""
    with _opened(data, file) as archive:
        return _read_part(archive, _MAIN_PART, file)


@contextmanager
def _opened(data: bytes, file: str) -> Iterator["ZipFile"]:
    """The archive of a Word document. Damage that shows while it is read becomes a `SpejdError`."""
    import zipfile
    import zlib

    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        if _MAIN_PART not in archive.namelist():
            raise SpejdError(Problem("this archive is not a Word document", file, hint="save it as .docx or as text"))
        yield archive
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError) as error:
        raise SpejdError(Problem(f"the Word file is damaged or locked: {error}", file)) from None


def _read_part(archive: "ZipFile", part: str, file: str) -> "etree._Element":
    from lxml import etree

    if archive.getinfo(part).file_size > DOCUMENT_BYTES:
        raise SpejdError(Problem(f"{part} unpacks to over {DOCUMENT_BYTES >> 20} MB", file))
    root = parse_xml(archive.read(part), f"{file}({part})")
    # A text box is stored twice, the second time as a fallback; a moved run is also kept at its old place.
    etree.strip_elements(root, "{*}Fallback", "{*}moveFrom", "{*}del")
    return root


def _paragraphs(archive: "ZipFile", file: str) -> Iterator[str]:
    members = archive.namelist()
    for part in _PARTS:
        if part in members:
            yield from map(paragraph_text, _read_part(archive, part, file).iter("{*}p"))


def paragraph_text(paragraph: "etree._Element") -> str:
    """The text of a paragraph, without that of the paragraphs inside it."""
    return "".join(_text_pieces(paragraph))


def _text_pieces(element: "etree._Element") -> Iterator[str]:
    for child in element:
        name = local_name(child.tag)
        if name == "t":
            yield child.text or ""
        elif name in _CHARACTER_ELEMENTS:
            yield _CHARACTER_ELEMENTS[name]
        elif name not in ("p", "pPr"):
            yield from _text_pieces(child)
