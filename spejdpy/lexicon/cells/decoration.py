"""What is typed around a term and is no part of it: markup, list markers, quotation marks, closing punctuation."""

import html
import re
from collections.abc import Iterable
from html.entities import html5

from spejdpy.language.entries import QUOTES
from spejdpy.language.morphology import Morphology
from spejdpy.lexicon.cells.enclosures import is_one_quotation
from spejdpy.lexicon.characters import tidy
from spejdpy.tags.features import DOTTED_ABBREVIATION, Pos

_MARKUP = tuple(
    re.compile(pattern)
    for pattern in (
        r"\[(?P<text>[^\[\]\n]+)\]\((?:[#./]|\w+:/|[\w-]+\.\w)[^()\s]*\)",  # a Markdown link
        r"\[\[(?:[^\[\]|\n]*\|)?(?P<text>[^\[\]\n]+)\]\]",  # a wiki link
        r"(?<![\w*])(?P<mark>\*{1,3}|_{1,3}|`{1,2}|~~)(?=[^\s*_`])(?P<text>[^\n]{1,300}?)(?<=\S)(?P=mark)(?![\w*])",
        r"(?i)</?(?:b|i|u|em|strong|span|code|mark)(?:\s[^<>]*)?>(?P<text>)",
        r"(?<!\w)&(?P<text>[^\W\d_]{2,})(?![\w;])",  # a menu's shortcut key
    )
)
_HTML_ENTITY = re.compile(r"&(?:#\d{1,7}|#x[\da-fA-F]{1,6}|[a-zA-Z]{2,8});")
_LINE_BREAK_TAG = re.compile(r"\s*<br\s*/?>\s*", re.IGNORECASE)
_OTHER_ENDING = re.compile(r"(?<=[^\W\d_]{3})/(?P<ending>-[^\W\d_]{1,6})\b")
"""An ending after a slash, which is read as if it stood in brackets: `użytkownik/-czka`."""
_BULLET = re.compile(r"(?:[-–—*+>]\s+(?:\[[ xX]\]\s+)?|[•·▪■□●○◦‣►▶➢➤✓✔→\uf0a7\uf0b7]\s*|[-–](?=[^\W\d_]{5}))+")
_ENUMERATOR = re.compile(r"(?:\(?(?:\d{1,4}[a-z]?|[a-z]|[ivx]{2,4})\)|\[\d{1,4}\]|\d{1,3}(?:\.\d{1,3})+\.)\s*+(?=\S)")
_NUMBER = re.compile(r"(?P<number>\d{1,5})(?:\.\s*+|\s+[-–]\s+|\s++)(?=[^\d\s])")
_ORDERED_MARKERS = re.compile(r"(?:(?P<letter>[a-z])\.|[IVX]{1,6}\.|\d{1,3}(?:\.\d{1,3})+)\s++")
_SENSE_NUMBER = re.compile(r"(?:^|[;,]? )[1-9][.)] ")
_TWO_SENSES = re.compile(r"1[.)] .*\w{3}.* 2[.)] ")
_FOOTNOTE = re.compile(r"(?<=[^\W\d_]{4})(?:\*{1,3}|[¹²³⁴⁵⁶⁷⁸⁹†]+|\[\^?\d{1,3}\])$")
_CLOSING_PUNCTUATION = ".…:;,!? "
_STRAY_EDGES = "-–—/= "
_LAST_WORD = re.compile(r"[\w.]*\w$")
_LONGEST_UNLISTED_ABBREVIATION = 2
_SHORTEST_BARE_NUMBERING = 3
"""Numbers without a dot are taken for a list only if so many follow each other."""


def without_markup(cell: str) -> str:
    """The cell without Markdown's emphasis and links, or HTML's tags and entities.

    >>> without_markup("**akt** _notarialny_"), without_markup("[akt](#akt)"), without_markup("wskaźnik a_b_c")
    ('akt notarialny', 'akt', 'wskaźnik a_b_c')
    """
    for pattern in _MARKUP:
        cell = pattern.sub(r"\g<text>", cell)
    cell = _HTML_ENTITY.sub(_character_of, cell)
    return _LINE_BREAK_TAG.sub("\n", _OTHER_ENDING.sub(r" (\g<ending>)", cell))


def _character_of(entity: re.Match[str]) -> str:
    # `unescape` would also read the start of an unknown name, as in "&notes;".
    is_known = entity[0].startswith("&#") or entity[0][1:] in html5
    return tidy(html.unescape(entity[0])) if is_known else entity[0]


def numbered_senses(line: str) -> list[str]:
    """The line's senses without their numbers, if it lists them as a dictionary does.

    >>> numbered_senses("1. ramka; 2. plaster"), numbered_senses("1. pułk")
    (['ramka', 'plaster'], ['1. pułk'])
    """
    return _SENSE_NUMBER.split(line)[1:] if _TWO_SENSES.match(line) else [line]


class ListMarkers:
    """Tells the number of a list's item from a number that starts a term, as in `1. Dywizja Pancerna`."""

    def __init__(self, cells: Iterable[str]) -> None:
        lines = [line for cell in cells for line in cell.split("\n") if line]
        numbered = [found for line in lines if (found := _NUMBER.match(line))]
        self._numbers = {int(found["number"]) for found in numbered}
        self._is_numbered = sum("." in found[0] for found in numbered) * 2 > len(lines)
        self._is_ordered = sum(bool(_ORDERED_MARKERS.match(line)) for line in lines) * 2 > max(len(lines), 2)
        self._has_many_numbers = len(self._numbers) * 2 > len(lines)

    def strip(self, line: str) -> str:
        if bullet := _BULLET.match(line):
            line = line[bullet.end() :]
        marker = _ENUMERATOR.match(line)
        if marker and marker[0].startswith("(") and not marker[0].endswith(" "):
            return line  # "(e)book"
        if not marker and self._is_ordered:
            marker = _ORDERED_MARKERS.match(line)
        if not marker and (number := _NUMBER.match(line)) and self._counts_items(number):
            marker = number
        return line[marker.end() :] if marker else line

    def _counts_items(self, marker: re.Match[str]) -> bool:
        number = int(marker["number"])
        if "." in marker[0]:
            return self._is_numbered or number - 1 in self._numbers or number + 1 in self._numbers
        return self._has_many_numbers and self._numbers.issuperset(range(1, _SHORTEST_BARE_NUMBERING + 1))


def trimmed(text: str, morphology: Morphology) -> str:
    """The text without closing punctuation, a footnote's mark, or quotation marks around all of it."""
    previous, text = None, " ".join(text.split())
    while text != previous:
        previous = text
        text = _FOOTNOTE.sub("", _without_closing_punctuation(text, morphology))
        text = _without_quotation_marks(text).strip()
    return text


def _without_closing_punctuation(text: str, morphology: Morphology) -> str:
    bare = text.rstrip(_CLOSING_PUNCTUATION)
    closing = text[len(bare) :]
    if closing.startswith(".") and not closing.startswith("..") and _ends_in_abbreviation(bare, morphology):
        return bare + "."
    # A hyphen that touches the word is part of it: "krótko-".
    return bare.rstrip(_STRAY_EDGES) if bare[-2:-1] == " " or bare.endswith("/") else bare


def _ends_in_abbreviation(text: str, morphology: Morphology) -> bool:
    last = _LAST_WORD.search(text.rpartition(" ")[2])
    if not last or last[0].isdigit():
        return False
    word = last[0].rpartition(".")[2]
    tags = [tag for _, tag in morphology.readings(word)]
    if DOTTED_ABBREVIATION in tags:
        # "dom" is short for something too.
        return len(word) <= _LONGEST_UNLISTED_ABBREVIATION or not any(tag.startswith(Pos.NOUN) for tag in tags)
    return len(word) == 1 or (len(word) <= _LONGEST_UNLISTED_ABBREVIATION and not word.isupper() and not tags)


def _without_quotation_marks(text: str) -> str:
    if is_one_quotation(text):
        return text.removeprefix(",,").removesuffix("''").strip(QUOTES + "‚’")
    if len(text) > 2 and text[0] in "'‘" and text[-1] in "'’":
        return text[1:-1]
    # An opening mark that nothing closes, or the reverse. After a digit it means inches.
    is_stray = sum(map(text.count, QUOTES)) == 1 and not text[-2:-1].isdigit()
    return text.strip(QUOTES) if is_stray else text
