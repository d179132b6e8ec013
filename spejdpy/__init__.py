"""Find Polish multi-word terms in every inflected form."""

from importlib import import_module
from types import ModuleType

# This comes first, since it decides how the other modules are imported.
from spejdpy.core import compiled as _compiled  # noqa: F401

# isort: split
from spejdpy.api import Checker, Grammar, check, inflect, lemmatise, load
from spejdpy.core.errors import SpejdError
from spejdpy.core.findings import TermFinding
from spejdpy.core.terms import Candidate, Term
from spejdpy.core.version import __version__

__all__ = [
    "Candidate",
    "Checker",
    "Grammar",
    "SpejdError",
    "Term",
    "TermFinding",
    "__version__",
    "check",
    "inflect",
    "lemmatise",
    "lmf",
    "load",
]


def __getattr__(name: str) -> ModuleType:
    """Import a public module when it is first used, to keep start-up short."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return import_module(f"spejdpy.{name}")
