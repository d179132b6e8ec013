"""A language's inflection, written as data, that gives both forms and hypothetical lemmas."""

from functools import cache

from spejdpy.polish.data import FOLDER
from spejdpy.polish.words.description.classes import Description
from spejdpy.polish.words.description.reader import load_description

__all__ = ["Description", "load_description", "polish"]


@cache
def polish() -> Description:
    """The built-in description of Polish nouns and adjectives."""
    return load_description(str(FOLDER / "description.xml"))
