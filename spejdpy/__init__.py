"""Find Polish multi-word terms in every inflected form."""

from spejdpy.api import Grammar, lemmatise, load
from spejdpy.core.errors import SpejdError
from spejdpy.core.terms import Term
from spejdpy.core.version import __version__

__all__ = ["Grammar", "SpejdError", "Term", "__version__", "lemmatise", "load"]
