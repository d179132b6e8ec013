"""Find Polish multi-word terms in every inflected form."""

from importlib import import_module
from types import ModuleType

from spejdpy.api import Grammar, inflect, lemmatise, load
from spejdpy.core.errors import SpejdError
from spejdpy.core.terms import Term
from spejdpy.core.version import __version__

__all__ = ["Grammar", "SpejdError", "Term", "__version__", "inflect", "lemmatise", "lmf", "load"]


def __getattr__(name: str) -> ModuleType:
    """`lmf` is imported when first used, to keep start-up short."""
    if name != "lmf":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return import_module("spejdpy.lmf")
