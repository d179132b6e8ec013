"""Word documents."""

import io
from collections.abc import Iterable, Iterator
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
        import zipfile
        import zlib

        try:
            archive = zipfile.ZipFile(io.BytesIO(b"".join(source.blocks)))
            paragraphs = list(_paragraphs(archive, source.name))
        except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError) as error:
            raise SpejdError(Problem(f"the Word file is damaged or locked: {error}", source.name)) from None
        return [TextDocument(source.name, ["\n\n".join(filter(str.strip, paragraphs))])]


def _paragraphs(archive: "ZipFile", file: str) -> Iterator[str]:
    from lxml import etree

    members = archive.namelist()
    if _MAIN_PART not in members:
        raise SpejdError(Problem("this archive is not a Word document", file, hint="save it as .docx or as text"))
    for part in _PARTS:
        if part not in members:
            continue
        if archive.getinfo(part).file_size > DOCUMENT_BYTES:
            raise SpejdError(Problem(f"{part} unpacks to over {DOCUMENT_BYTES >> 20} MB", file))
        root = parse_xml(archive.read(part), f"{file}({part})")
        # A text box is stored twice, the second time as a fallback; a moved run is also kept at its old place.
        etree.strip_elements(root, "{*}Fallback", "{*}moveFrom", "{*}del", "{*}pPr")
        for paragraph in root.iter("{*}p"):
            yield "".join(_text_pieces(paragraph))


def _text_pieces(element: "etree._Element") -> Iterator[str]:
    """The text of a paragraph, without that of the paragraphs inside it."""
    for child in element:
        name = local_name(child.tag)
        if name == "t":
            yield child.text or ""
        elif name in _CHARACTER_ELEMENTS:
            yield _CHARACTER_ELEMENTS[name]
        elif name != "p":
            yield from _text_pieces(child)
