"""Finding sentence boundaries. Where in doubt it does not split, because a term cannot cross a boundary."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from spejdpy.core.limits import SENTENCE_TOKENS

LONGEST_SENTENCE = SENTENCE_TOKENS
"""In characters, so that no sentence has more tokens than the limit."""

NEVER_FINAL = frozenset(
    [
        "abp",
        "adw",
        "al",
        "ang",
        "arch",
        "art",
        "bł",
        "bp",
        "bryg",
        "dep",
        "doc",
        "dr",
        "ds",
        "dyr",
        "dz",
        "franc",
        "fot",
        "gen",
        "gł",
        "gm",
        "godz",
        "hab",
        "hr",
        "im",
        "inż",
        "jez",
        "kard",
        "kmdr",
        "kol",
        "kpt",
        "ks",
        "lek",
        "lit",
        "łac",
        "m",
        "marsz",
        "mec",
        "mgr",
        "mjr",
        "mł",
        "mrs",
        "niem",
        "np",
        "nr",
        "ob",
        "ok",
        "os",
        "oo",
        "ost",
        "p",
        "par",
        "pkt",
        "pl",
        "płk",
        "por",
        "pos",
        "pow",
        "poz",
        "ppkt",
        "ppłk",
        "ppor",
        "prez",
        "prof",
        "przyp",
        "pt",
        "red",
        "reż",
        "ros",
        "rozdz",
        "rtm",
        "ryc",
        "rys",
        "sen",
        "sierż",
        "sp",
        "st",
        "str",
        "sygn",
        "szer",
        "śp",
        "św",
        "tab",
        "tel",
        "tj",
        "tzn",
        "tzw",
        "ul",
        "ur",
        "urz",
        "ust",
        "wg",
        "wiceprez",
        "właśc",
        "woj",
        "ww",
        "wym",
        "zał",
        "zm",
        "zob",
        "zw",
        "mr",
        "ms",
        "jr",
        "ch",
        "th",
    ]
)
"""Abbreviations that announce what follows, so that a dot after one ends no sentence."""
_ALSO_WORDS = frozenset(
    ["gen", "par", "pos", "sen", "por", "kol", "lek", "lit", "ust", "dep", "mec", "ok", "red", "im"]
)

_BREAK = r"(?>\r\n|\r|\n)"
_LIST_MARKERS = (
    r"\(?\d{1,3}[a-z]{0,2}\)",
    r"\(?[a-z]\)",
    r"(?:\d{1,3}[a-z]?\.)++(?=\s+[^\Wa-ząćęłńóśźż\d])",
    r"[IVX]{1,5}\.",
    r"[•▪◦‣*]",
    r"(?:Art\.|§) ?\d+\w*\.",
    r"Rozdział \w+",
    r"(?P<dash>[-–—])",
)
_CANDIDATE = re.compile(
    r"""(?P<stop>[.!?…]++)[)\]"”’'»]*+(?P<spaced>(?=\s))?"""
    rf"|(?P<paragraph>{_BREAK}[^\S\r\n]*+{_BREAK}|[\f\u2029])"
    rf"|(?P<item>{_BREAK})(?=[^\S\r\n]*+(?:{'|'.join(_LIST_MARKERS)})\s)"
)
_FIRST = re.compile("[.!?…\r\n\f\u2029]")
_NEXT_WORD = re.compile(r"""[-–—(\["„“'«\s]{0,200}+(?P<word>\w+|\S)?""")
_ONLY_MARKERS = re.compile(r"\s*+(?:(?:Art\.|§)?\s*+(?:\d+\w*+|[IVX]+|[A-Za-z])\.\s*+)++")
_SPACE = re.compile(r"\s*+")


@dataclass(frozen=True)
class Splitter:
    """A dot after a word in `after`, or before one in `before`, ends no sentence either."""

    after: frozenset[str] = frozenset()
    before: frozenset[str] = frozenset()

    def spans(self, text: str) -> Iterator[tuple[int, int]]:
        """Each sentence's start and end, without the space around it."""
        start = 0
        position = 0
        # Finding the possible first characters alone is several times faster.
        while first := _FIRST.search(text, position):
            found = _CANDIDATE.match(text, first.start())
            position = found.end() if found else first.end()
            if found and self._is_boundary(text, start, found):
                yield from _trimmed(text, start, found.end())
                start = found.end()
        yield from _trimmed(text, start, len(text))

    def _is_boundary(self, text: str, start: int, found: re.Match[str]) -> bool:
        if found["paragraph"]:
            return True
        recent = text[max(start, found.start() - 60) : found.start()]
        if found["item"]:
            # A wrapped line can start with a dash too, but then the line before has no closing mark.
            return not found["dash"] or recent.rstrip().endswith((":", ";", ",", "."))
        if found["spaced"] is None:
            return False
        following = _NEXT_WORD.match(text, found.end())
        next_word = (following and following["word"]) or ""
        if next_word[:1].islower():
            return False
        if found["stop"] != ".":
            return True
        if next_word in self.before or (
            found.start() - start < 200 and _ONLY_MARKERS.fullmatch(text, start, found.start() + 1)
        ):
            return False
        return not self._is_abbreviation(recent, next_word)

    def _is_abbreviation(self, recent: str, next_word: str) -> bool:
        *earlier, last = recent.split() or [""]
        word = re.split(r"\W", last)[-1] if not recent[-1:].isspace() else ""
        lower = word.lower()
        if word in self.after or lower in self.after or last.lower() == "m.in":
            return True
        if last.count(".") > 1 and len(last) > 8:
            return False  # An address such as www.sklep.pl.
        if word.isdigit():
            # An ordinal, as in "skwer 1. Dywizji", unless the number closes a reference: "art. 5. Potem".
            return (
                word == last
                and len(word) <= 2
                and bool(earlier)
                and earlier[-1].isalpha()
                and earlier[-1].islower()
                and earlier[-1] not in NEVER_FINAL
            )
        if len(word) == 1 and word.isupper():
            return True
        if lower in _ALSO_WORDS:
            return lower in ("gen", "im", "por", "sen", "red") or next_word[:1].isdigit() or word.istitle()
        return lower in NEVER_FINAL or (next_word[:1].isdigit() and len(word) <= 2)


def _trimmed(text: str, start: int, end: int) -> Iterator[tuple[int, int]]:
    """The stretch without the space at its ends. One that is too long is cut where a term is least likely."""
    while (start := _after_space(text, start, end)) < end:
        stop = end
        if end - start > LONGEST_SENTENCE:
            window = start + LONGEST_SENTENCE // 2, start + LONGEST_SENTENCE
            cuts = (text.rfind(mark, *window) for mark in ("; ", ", ", "\n", " "))
            space = re.compile(r"\s|\Z").search(text, window[1], end)
            stop = next((cut + 1 for cut in cuts if cut >= 0), space.start() if space else end)
        yield start, start + len(text[start:stop].rstrip())
        start = stop


def _after_space(text: str, start: int, end: int) -> int:
    found = _SPACE.match(text, start, end)
    return found.end() if found else start
