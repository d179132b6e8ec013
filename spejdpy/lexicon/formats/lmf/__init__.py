"""The Lexical Markup Framework, revision 16, in the PANACEA profile."""

from spejdpy.lexicon.formats.lmf.frequencies import Frequencies

__all__ = ["Frequencies"]
