"""PDF files: the running text of all the pages, and after it the footnotes and running heads."""

import re
from contextlib import closing

import pypdfium2
import pypdfium2.raw as pdfium

from spejdpy.core.errors import FEW_SHOWN, Problem, SpejdError
from spejdpy.core.limits import CONTAINER_BYTES, PDF_PAGES
from spejdpy.files.streams import joined_blocks
from spejdpy.formats.base import Source
from spejdpy.formats.documents.pdf.flow import flowed
from spejdpy.formats.documents.pdf.furniture import PdfPage, set_apart
from spejdpy.formats.documents.pdf.lines import lines_of
from spejdpy.formats.documents.pdf.streams import check_streams
from spejdpy.formats.documents.pdf.words import page_words
from spejdpy.formats.layout import ExtractLayout

_SCAN = "a scan or a picture"
_OCR = "run OCR on it first, for example with ocrmypdf -l pol"
_MOST_WORDS_ON_A_SCAN = 5
"""A scanner may stamp a few words on the page."""
_SHARE_OF_A_SCANNED_PAGE = 0.6
_UNDECODED = re.compile("[\x01-\x08\x0e-\x1f\ue000-\uf8ff\ufffd]")
_MOST_UNDECODED = 0.2


def read(source: Source, encoding: str | None) -> ExtractLayout:
    data = joined_blocks(source.blocks, CONTAINER_BYTES, source.name, "a PDF file")
    check_streams(data, source.name)
    pages: list[PdfPage] = []
    unread: dict[str, list[int]] = {}
    with closing(_opened(data, source.name)) as document:
        if len(document) > PDF_PAGES:
            raise SpejdError(Problem(f"a PDF file of over {PDF_PAGES:,} pages is not read", source.name))
        for number in range(1, len(document) + 1):
            page, fault = _page(document, number)
            pages.append(page)
            if fault:
                unread.setdefault(fault, []).append(number)
    if not any(page.body for page in pages) or any(len(numbers) == len(pages) for numbers in unread.values()):
        cause = next(iter(unread), _SCAN)
        raise SpejdError(Problem(f"this PDF has no text to read: it is {cause}", source.name, hint=_OCR))
    for fault, numbers in unread.items():
        listed = ", ".join(map(str, numbers[:FEW_SHOWN])) + (", …" if numbers[FEW_SHOWN:] else "")
        source.on_fault(Problem(f"a page that is {fault} cannot be read: {listed}", source.name, hint=_OCR))
    set_apart(pages)
    return flowed(pages)


def _opened(data: bytes, file: str) -> pypdfium2.PdfDocument:
    try:
        return pypdfium2.PdfDocument(data)
    except pypdfium2.PdfiumError as error:
        if error.err_code in (pdfium.FPDF_ERR_PASSWORD, pdfium.FPDF_ERR_SECURITY):
            raise SpejdError(
                Problem("this PDF is locked with a password", file, hint="save a copy without it")
            ) from None
        raise SpejdError(Problem("this PDF is damaged, or is no PDF file", file)) from None


def _page(document: pypdfium2.PdfDocument, number: int) -> tuple[PdfPage, str]:
    """The page, and what it is if its text cannot be read."""
    try:
        with closing(document[number - 1]) as page:
            words, *turned = page_words(page) or [[]]
            is_scan = len(words) <= _MOST_WORDS_ON_A_SCAN and _is_covered_by_picture(page)
    except pypdfium2.PdfiumError:
        return PdfPage(number, []), "damaged"
    text = "".join(word.text for word in words)
    is_garbled = len(_UNDECODED.findall(text)) > max(len(text) * _MOST_UNDECODED, _MOST_WORDS_ON_A_SCAN)
    fault = _SCAN if is_scan else "set in a font that does not name its letters" if is_garbled else ""
    return PdfPage(number, lines_of(words), list(map(lines_of, turned))), fault


def _is_covered_by_picture(page: pypdfium2.PdfPage) -> bool:
    width, height = page.get_size()
    boxes = (picture.get_bounds() for picture in page.get_objects([pdfium.FPDF_PAGEOBJ_IMAGE]))
    area = sum((right - left) * (top - bottom) for left, bottom, right, top in boxes)
    return bool(area > width * height * _SHARE_OF_A_SCANNED_PAGE)
