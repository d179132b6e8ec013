"""The registry's row for a format of translations."""

from dataclasses import dataclass

from spejdpy.formats.base import Source
from spejdpy.formats.documents.extracted import ExtractedFormat
from spejdpy.formats.documents.translations.units import Catalogue
from spejdpy.formats.layout import ExtractLayout


@dataclass(frozen=True, kw_only=True)
class TranslationFormat(ExtractedFormat):
    """A format of texts with their translations. Its `reader` gives a catalogue, whose Polish side is the text."""

    place_fields: tuple[str, ...] = ("line", "unit", "source")

    def catalogue(self, source: Source, encoding: str | None) -> Catalogue:
        catalogue: Catalogue = self._read(source, encoding)
        return catalogue

    def layout(self, source: Source, encoding: str | None) -> ExtractLayout:
        from spejdpy.formats.documents.translations.polish_side import polish_layout

        return polish_layout(self.catalogue(source, encoding), source.name)
