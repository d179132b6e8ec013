"""What a glossary's columns say about a term's concept: its status, and its terms in other languages."""

import re
from collections.abc import Iterable, Iterator

from spejdpy.formats.headers import HEADERS, ColumnRole
from spejdpy.language.entries import Translation

PREFERRED, ADMITTED, FORBIDDEN = "preferred", "admitted", "forbidden"
STATUS_COLUMN = "status"
CONCEPT_COLUMN = "concept"

_STATUS_WORDS = {PREFERRED: "preferred_status", ADMITTED: "admitted_status"}


def is_status_column(name: str) -> bool:
    return HEADERS.role_of(name) is ColumnRole.STATUS


def is_forbidden_column(name: str) -> bool:
    """Whether the header says that the column's terms must not be used."""
    return HEADERS.role_of(name) is ColumnRole.FORBIDDEN


def is_concept_column(name: str) -> bool:
    return HEADERS.role_of(name) is ColumnRole.CONCEPT


def as_flag(cell: str) -> bool | None:
    """What a cell such as `tak` or `FALSE` says; None for any other text."""
    value = cell.strip()
    return HEADERS.has("yes", value) or (False if HEADERS.has("no", value) else None)


def status_named(text: str) -> str:
    """The status that the text names in Polish, English or TBX; empty if it names none.

    >>> status_named("Niezalecany"), status_named("preferredTerm-admn-sts"), status_named("do sprawdzenia")
    ('forbidden', 'preferred', '')
    """
    bare = HEADERS.pattern(r"(?i)\s*<beside_status>$|^<beside_status>\s+").sub("", text.strip(" .!"))
    if HEADERS.forbids(bare):
        return FORBIDDEN
    return next((status for status, words in _STATUS_WORDS.items() if HEADERS.has(words, bare)), "")


def status_of(columns: Iterable[tuple[str, str]]) -> str:
    """The status that a term's columns give it; empty if they give none."""
    named = (status_named(cell) for name, cell in columns if is_status_column(name))
    return next(filter(None, named), "")


def translations_in(columns: Iterable[tuple[str, str]], languages: dict[str, str]) -> Iterator[Translation]:
    """The terms in the columns for which `languages` has a code."""
    for name, cell in columns:
        if languages.get(name):
            yield from (Translation(languages[name], text) for text in re.split("; |\n", cell) if text)
