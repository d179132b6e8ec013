"""Formats whose readable text has to be taken out of markup."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from importlib import import_module
from typing import Any

from spejdpy.core.limits import DOCUMENT_BYTES
from spejdpy.files.decoding import declared_code_page, decode
from spejdpy.files.sample import Sample
from spejdpy.files.streams import BLOCK, joined_blocks
from spejdpy.formats.base import DocumentFormat, Source, TextDocument, markup_named
from spejdpy.formats.layout import ExtractLayout
from spejdpy.formats.markup import MarkupRules


@dataclass(frozen=True, kw_only=True)
class ExtractedFormat(DocumentFormat):
    """A file in such a format is one document.

    Attributes:
        shows: Whether a file's start shows the format. Failing that, one of the `suffixes` does.
        reader: `module:function`, which is imported only when it is needed. It takes a source and an encoding.
        editing: `module:NAME` of the rules for changing its text. Without them, its files are never changed.
    """

    shows: Callable[[Sample], bool] = field(compare=False)
    reader: str
    editing: str = ""
    place_fields: tuple[str, ...] = ("line",)
    is_packed: bool = False

    def recognises(self, sample: Sample) -> bool:
        return self.shows(sample)

    def may_be(self, sample: Sample) -> bool:
        return sample.suffix in self.suffixes

    def markup(self, path: str, *, holds_translations: bool) -> MarkupRules | None:
        return markup_named(self.editing) if self.editing else None

    def text_size(self, size: int, *, is_gzipped: bool) -> int:
        return super().text_size(size, is_gzipped=is_gzipped or self.is_packed)

    def texts(self, source: Source, encoding: str | None) -> Iterable[TextDocument]:
        layout = self.layout(source, encoding)
        text = layout.extract.searched()
        return [
            TextDocument(source.name, (text[start : start + BLOCK] for start in range(0, len(text), BLOCK)), layout)
        ]

    def layout(self, source: Source, encoding: str | None) -> ExtractLayout:
        layout: ExtractLayout = self._read(source, encoding)
        return layout

    def _read(self, source: Source, encoding: str | None) -> Any:
        module, _, function = self.reader.partition(":")
        return getattr(import_module(f"spejdpy.formats.documents.{module}"), function)(source, encoding)


def whole_text(
    source: Source, encoding: str | None, declaration: re.Pattern[bytes] | None = None, most: int = DOCUMENT_BYTES
) -> str:
    """The text of a file of up to `most` bytes. It is in the code page that its `declaration` names, if any."""
    data = joined_blocks(source.blocks, most, source.name, "a file of this format")
    return decode(data, source.name, encoding or (declaration and declared_code_page(data, declaration)))
