"""Things known by their characters. They are sought in a sentence's spelling, since corpora split them in any way."""

import re
from collections.abc import Iterator

from spejdpy.core.joining import text_and_spans
from spejdpy.core.model import Entity, Mark, Token
from spejdpy.language.lists import one_word_of
from spejdpy.polish.data import LISTS, table
from spejdpy.text.addresses import EMAIL, URL_PATH

_NUMBERS, _DATES, _TIMES, _TELEPHONES = (
    table("preprocessing/words")[name] for name in ("numbers", "dates", "times", "telephones")
)
_DAY = r"(?:0?[1-9]|[12]\d|3[01])"
_MONTH = r"(?:0?[1-9]|1[0-2])"
_ROMAN_MONTH = r"(?:I[VX]|VI{0,3}|X?I{1,2}|III|X)"
# Two figures are a year only before "r.": 15.11.20 is as likely to be a product code.
_YEAR = rf"(?:[12]\d{{3}}|\d\d(?= ?{_DATES['short_year']}))"
_HOUR = r"(?:[01]?\d|2[0-4])"
_MINUTES = r"[0-5]\d"
_DOMAINS = "pl|com|org|net|eu|edu|gov|info|biz|io|tv|de|uk|fr|cz|sk|ru|ua"


def _any_of(*alternatives: str) -> re.Pattern[str]:
    return re.compile("|".join(alternatives))


def _after(*cues: str) -> str:
    """An expression for the place just after any of these words, in any letter case."""
    return f"(?i:{'|'.join(f'(?<={re.escape(cue)})' for cue in cues)})"


def _figures(*alternatives: str) -> re.Pattern[str]:
    """Any of the alternatives, but not as a part of a longer row of figures, such as an account number."""
    return re.compile(rf"(?=[\d+(])(?<!\w)(?<!\d[-.,:/])(?:{'|'.join(alternatives)})(?!\w|[-.,:/]\d)")


_EMAIL = re.compile(EMAIL)
_URL = _any_of(
    rf"\b(?:(?:https?|ftp)://|www\.){URL_PATH}",
    rf"(?<![\w.@-])(?:[a-z\d-]{{2,}}+\.)+(?:{_DOMAINS})(?![\w@])(?:/{URL_PATH})?",
)

_POLISH_DATE = rf"{_DAY}(?:(?P<mark>[-./]){_MONTH}(?P=mark)|[ .]{_ROMAN_MONTH}[ .]){_YEAR}"
_ISO_DATE = r"[12]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])"
_DATE = _figures(rf"(?:{_POLISH_DATE}|{_ISO_DATE})(?: ?{_DATES['short_year']}\.?| {_DATES['year']})?")
_AT_HOUR = _after(*_TIMES["before_minutes"])
_NO_UNIT = f"(?! ?(?:{_NUMBERS['units']}))"
_TIME = _figures(
    rf"{_HOUR}:{_MINUTES}(?::{_MINUTES})?",
    rf"{_AT_HOUR}{_HOUR}\.{_MINUTES}(?: ?(?:[-–]|{_TIMES['and']}|{_TIMES['to']}) ?{_HOUR}\.{_MINUTES})?",
    rf"{_after(*_TIMES['before_hour'])}{_HOUR}",
    rf"(?<=\b{_TIMES['from']} ){_HOUR}\.{_MINUTES} {_TIMES['to']} {_HOUR}\.{_MINUTES}{_NO_UNIT}",
    rf"(?<=\b{_TIMES['at']} ){_HOUR}\.{_MINUTES}{_NO_UNIT}",
)

_AFTER_TELEPHONE = _after(*_TELEPHONES["before_any_number"])
_AFTER_NUMBER = _after(*_TELEPHONES["before_nine_figures"])
_AFTER_MOBILE = one_word_of([*LISTS.classes.conjunctions, *_TELEPHONES["after_mobile"]])
# Three groups of three also fit an amount, but that is round or goes on to say what it counts.
_MOBILE = rf"(?<!\d )[4-8]\d\d \d{{3}} (?!000)\d{{3}}(?= ?(?:[^\w\s%€$]|$)| {_AFTER_MOBILE}\b)"
_PHONE = _figures(
    r"\+\d\d(?: ?\(\d{2,3}\))?(?:[ -]?\d){7,10}",
    r"\(0?[ -]?\d\d\) ?\d{3}[ -]?\d\d[ -]?\d\d",
    r"(?<!\d )(?:0[ -]?)?\d\d[ -]\d{3}(?P<gap>[ -])\d\d(?P=gap)\d\d(?! \d)",
    r"(?:0-?)?\d{3}-\d{3}-\d{3}",
    rf"{_AFTER_TELEPHONE}\d(?:[ -]?\d){{6,10}}",
    rf"{_AFTER_NUMBER}(?:0 ?)?\d{{3}} \d{{3}} \d{{3}}(?! \d| (?:{_NUMBERS['currencies']}))",
    _MOBILE,
)
_SMILEY = _any_of(r"(?:[:;]-|(?<!\S)[:;])(?:\)+|\(+|[DPp])(?!\w)", r"\b[xX]D+\b", "[☹☺😀-🙄]")
_NUMBER_WITH_ENDING = _figures(rf"\d+-(?:{_NUMBERS['ending']})(?!-\w)")

# "ex" beside a tariff or product code means "a part of".
_CODE = _any_of(r"\bex ?\d{2,}(?:\.\d+)*\b", r"(?<![\w.])\d\d(?:[-.]\d+)+ ?ex\b")
_UNIT = re.compile(r"\b(?:(?:[cdkm]|dc)?m[23²³]|\d+[oO°º]C|(?<=\d )[kMGm](?:VA?|Wh?|Hz|Pa|J))(?!\w)")

# Figures with spaces may be the cells of a table, so a round end, a fraction or a currency must join them.
_SPACED_NUMBER = rf"(?<!\d[ .,])[1-9]\d{{0,2}}(?: \d{{3}})+(?:,\d+|(?<=000)|(?= (?:{_NUMBERS['currencies']})))(?! ?\d)"
# Or else a group that starts with 0 must, which is no number by itself.
_WITH_ZERO_GROUP = r"(?<!\d[ .,])[1-9]\d{0,2}(?: \d{3})?? 0\d\d(?: \d{3})?(?! ?\d)"
_PLAIN_NUMBER = rf"\d+(?:[.,]\d+)*{_NUMBERS['letter']}{{0,2}}"
_ROMAN_NUMBER = r"(?=[IVX]{2})X{0,3}(?:I[VX]|V?I{0,3})"
_NUMBER = re.compile(rf"(?<!\w)(?:{_SPACED_NUMBER}|{_WITH_ZERO_GROUP}|{_PLAIN_NUMBER}|{_ROMAN_NUMBER})(?!\w)")

SHAPES: dict[str, dict[str, re.Pattern[str]]] = {
    "emails": {"_EMAIL": _EMAIL},
    "urls": {"_URL": _URL},
    "dates": {"_DATE": _DATE},
    "times": {"_TIME": _TIME},
    "telephones": {"_PHONE": _PHONE},
    "smileys": {"_SMILEY": _SMILEY},
    "numerical-prefixes": {"_NUMBER": _NUMBER_WITH_ENDING},
    "numbers": {"_CODE": _CODE, "_UNIT": _UNIT, "_NUMBER": _NUMBER},
}
"""For each step, the types of word that it builds, in the order in which they are sought."""
SIGNS = {
    "_EMAIL": re.compile("@"),
    "_URL": re.compile(rf"[:.](?://|(?<=www\.)|{_DOMAINS})"),
    "_DATE": re.compile(r"\d[-./ ](?:\d\d?|[IVX]+)[-./ ]\d"),
    "_TIME": re.compile(rf"\d[:.]\d\d|{_TIMES['sign']}"),
    "_PHONE": re.compile(r"\d(?:[ ()-]{0,2}\d){6}"),
    "_CODE": re.compile(r"ex(?: ?\d|\b)"),
}
"""What every word of a type has, where that is much quicker to seek than the word."""


def spans(pattern: re.Pattern[str], items: list[Entity]) -> Iterator[tuple[int, int]]:
    """The slices of whole tokens that spell a match, from the last to the first."""
    text, offsets = text_and_spans(items)
    positions = [position for position, item in enumerate(items) if not isinstance(item, Mark)]
    slice_starts, slice_ends = {}, {}
    for position, (start_offset, end_offset) in zip(positions, offsets, strict=True):
        slice_starts[start_offset] = position
        slice_ends[end_offset] = position + 1
    for match in reversed(list(pattern.finditer(text))):
        start, end = slice_starts.get(match.start()), slice_ends.get(match.end())
        if start is not None and end is not None and is_plain(items[start:end]):
            yield start, end


def is_plain(items: list[Entity]) -> bool:
    """Whether there are only tokens and `ns` marks: no words, groups or foreign markup."""
    return all(type(item) is Token or item.form == "ns" for item in items)
