"""Finding a table's header row, and what its names say about the columns."""

import re
from collections import Counter
from enum import Enum, auto

from spejdpy.lexicon.formats.glossary.rows import Record

TITLE_ROWS = 10
_POLISH = "pl|pol|polish|polsk(?:i|a|ie|u)"
_TERM = "terms?|terminy?|has[lł][oa]|poj[eę]ci[ea]|base form|forma podstawowa"
_MAYBE_TERM = "lemma|lemat|nazwa|name|label|etykieta|fraza|phrase|wyrażenie|słowo|word|entry|headword"
_OTHER = (
    "id|lp|l p|nr|numer|kod|code|definitions?|definicj[ae]|description|opis|objaśnienie|znaczenie|notes?|uwagi"
    "|comments?|komentarz|examples?|przykłady?|context|kontekst|score|frequency|częstość|count|forms|formy"
    "|variants?|warianty?|synonyms?|synonimy?|skrót|abbreviation|category|kategoria|domain|dziedzina|status"
    "|en|eng|english|angielsk(?:i|a|u)|de|german|deutsch|niemiecki|fr|french|francuski|es|ru|uk"
)
_NEUTRAL = "source|target|translation|tłumaczenie|odpowiednik|źródło|język|po|in|w|us|gb"
_KNOWN = re.compile(rf"(?:(?:{_POLISH}|{_TERM}|{_MAYBE_TERM}|{_OTHER}|{_NEUTRAL})(?: |$)){{1,4}}")
_UNMISTAKABLE = re.compile(rf"(?:(?:{_POLISH}|{_TERM})(?: |$)){{1,3}}")


class Kind(Enum):
    OTHER = auto()
    POLISH = auto()
    TERM = auto()
    UNKNOWN = auto()


def _words(name: str) -> str:
    return " ".join(re.findall(r"[^\W\d_]+", name[:100].lower()))


def kind_of(name: str) -> Kind:
    """`definicja PL` holds no terms, and `termin PL` is a surer sign than `termin`."""
    kinds = ((Kind.OTHER, _OTHER), (Kind.POLISH, _POLISH), (Kind.TERM, f"{_TERM}|{_MAYBE_TERM}"))
    return next((kind for kind, names in kinds if re.search(rf"\b(?:{names})\b", _words(name))), Kind.UNKNOWN)


def is_named(name: str, column: str | None) -> bool:
    return bool(column and name.casefold() == " ".join(column.split()).casefold())


def known_names(record: Record) -> int:
    """A header may be numbered (`termin 2`), but `PL-001` is an id."""
    return sum(bool(_KNOWN.fullmatch(_words(cell))) and not re.search(r"\S\d", cell) for cell in record.cells)


def find_header(records: list[Record], column: str | None) -> int | None:
    """The header's index. Rows above it are titles, so they must be narrower: `termin` can also be a term."""
    top = records[:TITLE_ROWS]
    if all(record.filled == 1 for record in records) and len({len(record.cells) for record in records}) == 1:
        for at, record in enumerate(top[:4]):
            set_apart = not at or record.line > top[at - 1].line + 1
            if set_apart and (_UNMISTAKABLE.fullmatch(_words(record.cells[-1])) or is_named(record.cells[-1], column)):
                return at
        return None
    widest = 0
    for at, record in enumerate(top):
        known = known_names(record)
        if record.filled > max(widest, min(at, 1)) or (known > 1 and record.line > top[at - 1].line + 1 and at < 4):
            # A lone number is an id, even if --column gives the same number.
            named = any(is_named(cell, column) and not cell.isdigit() for cell in record.cells)
            lone = record.filled == 1 and any(map(known_names, top[1:3]))
            numbered = any(cell.isdigit() for cell in record.cells) and known < 2
            if not lone and (named or (known and not numbered) or _heads_numbers(record, records[at + 1 : at + 50])):
                return at
        widest = max(widest, record.filled)
    return None


def _heads_numbers(record: Record, below: list[Record]) -> bool:
    return record.filled > 1 and any(
        cell and not re.search(r"\d", cell) and len(below) > 1 and all(row.cell(at).isdigit() for row in below)
        for at, cell in enumerate(record.cells)
    )


def column_names(header: list[str], width: int) -> list[str]:
    """
    >>> column_names(["en", "", "en"], 4)
    ['en', 'column 2', 'en (2)', 'column 4']
    """
    seen: Counter[str] = Counter()
    names = []
    for at in range(width):
        name = (header[at] if at < len(header) else "") or f"column {at + 1}"
        while seen[name]:
            seen[name] += 1
            name = f"{name} ({seen[name]})"
        seen[name] = 1
        names.append(name)
    return names
