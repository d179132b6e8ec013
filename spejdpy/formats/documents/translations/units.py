"""The model of a translation file: units, each with a source and a target."""

from operator import attrgetter
from typing import NamedTuple

from spejdpy.formats.extract import Extract
from spejdpy.formats.headers import HEADERS

_SIZE = attrgetter("size")


class Side(NamedTuple):
    """A unit's text in one language, which may be unnamed. It has several `forms` where it has plurals."""

    language: str
    forms: list[Extract]

    @property
    def is_empty(self) -> bool:
        return not any(map(_SIZE, self.forms))


class Unit(NamedTuple):
    """A text with its translation.

    Attributes:
        name: Its own id, or else its number from 1.
        is_obsolete: Whether the file keeps it only for reference.
        is_pending: Whether the file says that it is not to be translated, or not yet.
        segments: The pieces of its source, each with its translation, if the file divides it.
        others: Its texts in further languages.
    """

    name: str
    source: Side
    target: Side
    is_obsolete: bool = False
    is_pending: bool = False
    segments: tuple[tuple[Extract, Extract], ...] = ()
    others: tuple[Side, ...] = ()


class Catalogue(NamedTuple):
    """The text of a translation file, and its units. A workbook has no text of its own, so it is not text-based."""

    given: str
    units: list[Unit]
    is_text_based: bool = True


def is_polish(language: str) -> bool:
    """Whether a language code is that of Polish.

    >>> is_polish("pl-PL"), is_polish("PL_pl"), is_polish("plt")
    (True, True, False)
    """
    return bool(HEADERS.pattern("(?i)<polish>(?![a-z])").match(language))
