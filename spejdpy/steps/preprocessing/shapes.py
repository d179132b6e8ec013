"""Things known by their characters. They are sought in a sentence's spelling, since corpora split them in any way."""

import re
from collections.abc import Iterator

from spejdpy.core.joining import text_and_spans
from spejdpy.core.model import Entity, Mark, Token

_DAY, _MONTH, _HOUR = r"(?:0?[1-9]|[12]\d|3[01])", r"(?:0?[1-9]|1[0-2])", r"(?:[01]?\d|2[0-4])"
_ROMAN_MONTH = r"(?:I[VX]|VI{0,3}|X?I{1,2}|III|X)"
_NUMERAL_ENDING = r"(?:ci[ou]|[mi]io|miu|s?t[aeouy]|t?ego|go|[mt]ej|cia|ści[ae]|ch|u)"


def _figures(pattern: str) -> re.Pattern[str]:
    """Not as a part of a longer row of figures, such as an account number."""
    return re.compile(rf"(?=[\d+(])(?<!\w)(?<!\d[-.,:/])(?:{pattern})(?!\w|[-.,:/]\d)")


# A step, then the base of each kind of word that it builds.
SHAPES: dict[str, dict[str, re.Pattern[str]]] = {
    "emails": {"_EMAIL": re.compile(r"(?<![\w.+-])\w[\w.+-]*+@[\w-]++(?:\.[\w-]++)+")},
    "urls": {
        "_URL": re.compile(
            r"""\b(?:(?:https?|ftp)://|www\.)[^\s<>"„”]*[\w/]"""
            r"""|(?<![\w.@-])(?:[a-z\d-]{2,}+\.)+(?:pl|com|org|net|eu|edu|gov)(?![\w@])(?:/[^\s<>"„”]*[\w/])?"""
        )
    },
    "dates": {
        # Two figures are a year only before "r.": 15.11.20 is as likely to be a product code.
        "_DATE": _figures(
            rf"(?:{_DAY}(?:([-./]){_MONTH}\1|[ .]{_ROMAN_MONTH}[ .])(?:[12]\d{{3}}|\d\d(?= ?r\b))"
            r"|[12]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01]))(?: ?r\b\.?| roku)?"
        )
    },
    "times": {
        "_TIME": _figures(
            rf"{_HOUR}:[0-5]\d(?::[0-5]\d)?|(?:(?<=godz\. )|(?<=godzin[ayę] )|(?<=godzinie )){_HOUR}\.[0-5]\d"
        )
    },
    "telephones": {
        # Spaces alone would also fit an amount, so they need a country, an area code or "tel.".
        "_PHONE": _figures(
            r"\+\d\d(?: ?\(\d{2,3}\))?(?:[ -]?\d){7,10}|\(0?[ -]?\d\d\) ?\d{3}[ -]?\d\d[ -]?\d\d|\d{3}-\d{3}-\d{3}"
            r"|(?:(?<=[Tt]el\. )|(?<=[Tt]el\.: )|(?<=[Ff]aks )|(?<=[Ff]ax ))\d(?:[ -]?\d){6,10}"
        )
    },
    "smileys": {"_SMILEY": re.compile(r"(?:[:;]-|(?<!\S)[:;])(?:\)+|\(+|[DPp])(?!\w)|\b[xX]D+\b|[☹☺😀-🙄]")},
    "numerical-prefixes": {"_NUMBER": _figures(rf"\d+-{_NUMERAL_ENDING}(?!-\w)")},
    "numbers": {
        # "ex" beside a tariff or product code means "a part of".
        "_CODE": re.compile(r"\bex ?\d{2,}(?:\.\d+)*\b|(?<![\w.])\d\d(?:[-.]\d+)+ ?ex\b"),
        "_UNIT": re.compile(r"\b(?:(?:[cdkm]|dc)?m[23²³]|\d+[oO°º]C|(?<=\d )[kMGm](?:VA?|Wh?|Hz|Pa|J))(?!\w)"),
        # Figures with spaces may be the cells of a table, so a round end, a fraction or a currency must join them.
        "_NUMBER": re.compile(
            r"(?<!\w)(?:(?<!\d[ .,])[1-9]\d{0,2}(?: \d{3})+(?:,\d+|(?<=000)|(?= (?:zł|PLN|euro|EUR|USD)))(?! ?\d)"
            r"|\d+(?:[.,]\d+)*[a-zł]{0,2}|(?=[IVX]{2})X{0,3}(?:I[VX]|V?I{0,3}))(?!\w)"
        ),
    },
}


def spans(pattern: re.Pattern[str], items: list[Entity]) -> Iterator[tuple[int, int]]:
    """The slices of whole tokens that spell a match, from the last to the first."""
    text, extents = text_and_spans(items)
    positions = [position for position, item in enumerate(items) if not isinstance(item, Mark)]
    starts = {start: position for position, (start, _) in zip(positions, extents, strict=True)}
    ends = {end: position + 1 for position, (_, end) in zip(positions, extents, strict=True)}
    for found in reversed(list(pattern.finditer(text))):
        start, end = starts.get(found.start()), ends.get(found.end())
        if start is not None and end is not None and is_plain(items[start:end]):
            yield start, end


def is_plain(items: list[Entity]) -> bool:
    """Without words, groups or foreign markup."""
    return all(type(item) is Token or item.form == "ns" for item in items)
