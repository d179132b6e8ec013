"""The Polish Named Entity Gazetteer. Section numbers are those of Savary's "LMF Format for PNEG" (2012)."""

from spejdpy.lexicon.formats.pneg.entries import read_gazetteer
from spejdpy.lexicon.formats.pneg.export import convert_gazetteer
from spejdpy.lexicon.formats.pneg.records import LOOKS_LIKE

__all__ = ["LOOKS_LIKE", "convert_gazetteer", "read_gazetteer"]
