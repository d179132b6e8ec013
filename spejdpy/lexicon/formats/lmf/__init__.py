"""The Lexical Markup Framework, revision 16, in the PANACEA profile."""

from spejdpy.lexicon.formats.lmf.copying import copy_lmf
from spejdpy.lexicon.formats.lmf.entries import read_lmf
from spejdpy.lexicon.formats.lmf.frequencies import Frequencies
from spejdpy.lexicon.formats.lmf.metadata import resource_header
from spejdpy.lexicon.formats.lmf.parsing import is_lmf
from spejdpy.lexicon.formats.lmf.writing import write_lmf

__all__ = ["Frequencies", "copy_lmf", "is_lmf", "read_lmf", "resource_header", "write_lmf"]
