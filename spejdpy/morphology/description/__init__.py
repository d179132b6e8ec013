"""A language's inflection, written as data, that gives both forms and hypothetical lemmas."""

from functools import cache
from pathlib import Path

from spejdpy.morphology.description.classes import Description
from spejdpy.morphology.description.reader import load_description

__all__ = ["Description", "load_description", "polish"]


@cache
def polish() -> Description:
    """The built-in description of Polish nouns and adjectives."""
    return load_description(str(Path(__file__).with_name("polish.xml")))
