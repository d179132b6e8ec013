"""What a glossary's columns say about a term's concept: its status, and its terms in other languages."""

import re
from collections.abc import Iterable, Iterator

from spejdpy.language.entries import Translation

PREFERRED, ADMITTED, FORBIDDEN = "preferred", "admitted", "forbidden"
STATUS_COLUMN = "status"
CONCEPT_COLUMN = "concept"

_OF_POLISH_TERM = r"(?:\W*(?:pl|pol|polish|polsk\w+|terms?|termin[uy]?|form[ay]?|\d+))*\W*"
_STATUS_HEADER = re.compile(
    rf"{_OF_POLISH_TERM}(?:(?:administrative|usage)[\W_]*status|status|normative[\W_]*authori[sz]ation){_OF_POLISH_TERM}",
    re.IGNORECASE,
)
FORBIDDING_WORDS = (
    r"nie ?(?:u[żz]ywa[ćcj]|używamy|stosowa[ćc]|stosuj|stosujemy)|unika[ćcj]|b[łl][ęe]dnie|niepoprawnie|źle"
    r"|(?:zakazan|zabronion|nie ?zalecan|niepreferowan|b[łl][ęe]dn|niepoprawn|niedozwolon|niedopuszczaln|odrzucon"
    r"|przestarzał|wycofan)[yae]|forbidden|prohibited|banned|deprecated|superseded|obsolete|rejected|(?:to )?avoid"
    r"|no[tn][ _-]?(?:recommended|preferred)|(?:do[ _]?not|don['’ ]?t)[ _]?use|incorrect|wrong"
)
"""An expression for the words that forbid a term, in a header or as a status."""
_FORBIDDEN_HEADER = re.compile(rf"{_OF_POLISH_TERM}(?:{FORBIDDING_WORDS}){_OF_POLISH_TERM}", re.IGNORECASE)
_STATUS_WORDS = {
    FORBIDDEN: re.compile(FORBIDDING_WORDS, re.IGNORECASE),
    PREFERRED: re.compile(
        r"preferred|recommended|approved|standardi[sz]ed|(?:preferowan|zalecan|zatwierdzon|główn|obowiązując)[yae]",
        re.IGNORECASE,
    ),
    ADMITTED: re.compile(
        r"admitted|allowed|permitted|accept(?:ed|able)|synon[iy]m|(?:dopuszcz(?:aln|on)|dozwolon|akceptowa(?:ln|n))[yae]",
        re.IGNORECASE,
    ),
}
_TERM_WORD = re.compile(r"(?:term)?-admn-sts$|\s*term(?:in)?$|^termin\s+", re.IGNORECASE)
_CONCEPT_HEADER = re.compile(r"concept(?:[\W_]*id)?|id[\W_]*(?:pojęcia|konceptu)|koncept", re.IGNORECASE)
_YES = frozenset({"tak", "t", "yes", "y", "true", "prawda", "1", "x", "+", "✓", "✔"})
_NO = frozenset({"nie", "n", "no", "false", "fałsz", "0", "-", "–"})


def is_status_column(name: str) -> bool:
    return bool(_STATUS_HEADER.fullmatch(name))


def is_forbidden_column(name: str) -> bool:
    """Whether the header says that the column's terms must not be used."""
    return bool(_FORBIDDEN_HEADER.fullmatch(name))


def is_concept_column(name: str) -> bool:
    return bool(_CONCEPT_HEADER.fullmatch(name))


def as_flag(cell: str) -> bool | None:
    """What a cell such as `tak` or `FALSE` says; None for any other text."""
    value = cell.strip().lower()
    return value in _YES if value in _YES | _NO else None


def status_named(text: str) -> str:
    """The status that the text names in Polish, English or TBX; empty if it names none.

    >>> status_named("Niezalecany"), status_named("preferredTerm-admn-sts"), status_named("do sprawdzenia")
    ('forbidden', 'preferred', '')
    """
    bare = _TERM_WORD.sub("", text.strip(" .!"))
    return next((status for status, words in _STATUS_WORDS.items() if words.fullmatch(bare)), "")


def status_of(columns: Iterable[tuple[str, str]]) -> str:
    """The status that a term's columns give it; empty if they give none."""
    named = (status_named(cell) for name, cell in columns if is_status_column(name))
    return next(filter(None, named), "")


def translations_in(columns: Iterable[tuple[str, str]], languages: dict[str, str]) -> Iterator[Translation]:
    """The terms in the columns for which `languages` has a code."""
    for name, cell in columns:
        if languages.get(name):
            yield from (Translation(languages[name], text) for text in re.split("; |\n", cell) if text)
