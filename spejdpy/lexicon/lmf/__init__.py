"""The Lexical Markup Framework, revision 16, in the PANACEA profile."""

from spejdpy.lexicon.lmf.copying import copy_lmf
from spejdpy.lexicon.lmf.entries import read_lmf
from spejdpy.lexicon.lmf.frequencies import Frequencies
from spejdpy.lexicon.lmf.metadata import resource_header
from spejdpy.lexicon.lmf.parsing import is_lmf
from spejdpy.lexicon.lmf.writing import write_lmf

__all__ = ["Frequencies", "copy_lmf", "is_lmf", "read_lmf", "resource_header", "write_lmf"]
