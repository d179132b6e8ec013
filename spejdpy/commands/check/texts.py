"""The texts of one input, as `check` reads them."""

from bisect import bisect_right
from functools import cached_property
from typing import NamedTuple

from spejdpy.commands.check.comments import switches
from spejdpy.core.limits import DOCUMENT_BYTES
from spejdpy.files.decoding import decode
from spejdpy.files.lines import LineIndex
from spejdpy.files.sample import suffix_of
from spejdpy.files.streams import joined_blocks
from spejdpy.formats.base import DocumentFormat, InputFormat, Source
from spejdpy.formats.documents.extracted import ExtractedFormat
from spejdpy.formats.documents.signs import MARKDOWN_SUFFIXES
from spejdpy.formats.documents.translations.format import TranslationFormat
from spejdpy.formats.documents.translations.records import has_pairs, pairs_in_records, texts_in_records
from spejdpy.formats.documents.translations.tables import pairs_in_table
from spejdpy.formats.documents.translations.units import Catalogue, Side, Unit
from spejdpy.formats.extract import Extract
from spejdpy.formats.layout import ExtractLayout
from spejdpy.pipeline.pipeline import Pipeline
from spejdpy.polish.language import POLISH


class PolishText(NamedTuple):
    """A readable text to check.

    Attributes:
        layout: Set where its pages or units must be looked up.
        counts_own_offsets: Whether offsets are reported within it, as for a record of JSON Lines.
    """

    doc: str | int
    extract: Extract
    layout: ExtractLayout | None = None
    unit: str = ""
    counts_own_offsets: bool = False


class CheckedFile:
    """An input as a `catalogue` of translations, or else as `texts`. Both are extracts of `given`.

    If it `is_text_based`, that is the file's own text, and `data` has its bytes if they were asked for.
    """

    def __init__(self, name: str) -> None:
        self.name = name
        self.data = b""
        self.given = ""
        self.catalogue: Catalogue | None = None
        self.texts: list[PolishText] = []
        self.is_text_based = True
        self.format: InputFormat | None = None
        self.is_empty = False

    @classmethod
    def read(cls, source: Source, pipeline: Pipeline, *, keep_data: bool) -> "CheckedFile":
        file = cls(source.name)
        file.format = source.format
        file.is_text_based = isinstance(source.format, DocumentFormat)
        if keep_data:
            file.data = joined_blocks(source.blocks, DOCUMENT_BYTES, source.name, "a file to be fixed")
            source = source._replace(blocks=iter([file.data]))
        file._read(source, pipeline)
        if file.catalogue:
            file.given, file.is_text_based = file.catalogue.given, file.catalogue.is_text_based
        has_text = any(text.extract.searched().strip() for text in file.texts)
        file.is_empty = not (has_text or (file.catalogue and file.catalogue.units))
        return file

    @classmethod
    def of_strings(cls, text: str, source: str, language: str) -> "CheckedFile":
        """A Polish text, perhaps with its source in some language. Offsets count from the text's start."""
        file = cls("")
        file.given = text
        sides = Side(language, [Extract.of(source, len(text))]), Side(POLISH, [Extract.of(text, 0)])
        file.catalogue = Catalogue(text, [Unit("", *sides)])
        return file

    def _read(self, source: Source, pipeline: Pipeline) -> None:
        row, encoding = source.format, pipeline.options.reading.encoding
        if isinstance(row, TranslationFormat):
            self.catalogue = row.catalogue(source, encoding)
        elif isinstance(row, ExtractedFormat):
            layout = row.layout(source, encoding)
            self.given, self.is_text_based = layout.given, layout.has_lines
            self.texts = [PolishText(self.name, layout.extract, layout)]
        elif isinstance(row, DocumentFormat):
            data = joined_blocks(source.blocks, DOCUMENT_BYTES, source.name, "a file to be checked")
            self.given = decode(data, source.name, encoding)
            self._read_text(source, holds_records=row.holds_records)
        else:
            passages = (passage for document in pipeline.read(source) for passage in document.passages())
            self.given = "".join(passage.gap + passage.text for passage in passages)
            self.texts = [PolishText(self.name, Extract.of(self.given, 0))]

    def _read_text(self, source: Source, *, holds_records: bool) -> None:
        if has_pairs(self.given):
            self.catalogue = pairs_in_records(self.given, source)
        elif holds_records:
            found = texts_in_records(self.given, source)
            self.texts = [PolishText(doc, extract, counts_own_offsets=True) for doc, extract in found]
        else:
            self.catalogue = pairs_in_table(self.given, source)
            self.texts = [] if self.catalogue else [PolishText(self.name, Extract.of(self.given, 0))]

    @cached_property
    def _switches(self) -> list[int]:
        return switches(self.given, is_markdown=suffix_of(self.name) in MARKDOWN_SUFFIXES)

    def is_excused(self, offset: int) -> bool:
        """Whether a comment has turned checking off at this offset in the given text."""
        return bisect_right(self._switches, offset) % 2 == 1

    @cached_property
    def _lines(self) -> LineIndex:
        return LineIndex(self.given)

    def line_and_column(self, offset: int) -> tuple[int, int]:
        """Of an offset in the given text; zeros if the file has no lines."""
        if not self.is_text_based:
            return 0, 0
        line = self._lines.line_at(offset)
        return line, offset - self._lines.starts[line - 1] + 1
