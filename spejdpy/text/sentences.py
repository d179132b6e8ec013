"""Finding sentence boundaries. Where in doubt it does not split, because a term cannot cross a boundary.

An expression finds each place where a sentence might end. A paragraph's end is one, and elsewhere the first of
`RULES` that has an opinion decides.
"""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TypeAlias

from spejdpy.core.limits import SENTENCE_TOKENS
from spejdpy.text.abbreviations import ALSO_WORDS, AMONG_OTHERS, NEVER_FINAL, SELDOM_WORDS
from spejdpy.text.notes import SUPERSCRIPTS

LONGEST_SENTENCE = SENTENCE_TOKENS
"""In characters, so that no sentence has more tokens than the limit."""
_FORCED_CUTS = ("; ", ", ", "\n", " ")
"""Where a longer one is cut, the best place first."""

# How many characters the rules look at, so that their cost does not grow with the sentence.
_LOOK_BEHIND = 60
_LOOK_AHEAD = 200
_LONGEST_NUMBERING = 200

_LONGEST_DOTTED_ABBREVIATION = 8
_MOST_ORDINAL_DIGITS = 2
_LONGEST_UNLISTED_ABBREVIATION = 2

STOPS = ".!?…"
_LINE_BREAK = r"(?>\r\n|\r|\n)"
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
_ANY_LIST_MARKER = "|".join(_LIST_MARKERS)
_CLOSING = rf"""[)\]"”’'»\x1a{SUPERSCRIPTS}]*+"""
_POSSIBLE_END = re.compile(
    rf"(?P<stop>[.!?…]++){_CLOSING}(?P<spaced>(?=\s))?"
    rf"|(?P<paragraph>{_LINE_BREAK}[^\S\r\n]*+{_LINE_BREAK}|[\f\u2029])"
    rf"|(?P<item>{_LINE_BREAK})(?=[^\S\r\n]*+(?:{_ANY_LIST_MARKER})\s)"
)
_SHORT_ABBREVIATIONS = "|".join(sorted(word for word in NEVER_FINAL | ALSO_WORDS if len(word) == len("art")))
# It starts with a set of characters, which is sought fastest, and rules out the commonest places that `RULES` would.
_CANDIDATE = re.compile(
    r"[.!?…\r\n\f\u2029](?:"
    rf"(?<=[.!?…])(?<![.!?…]{{2}})(?=[.!?…]*+{_CLOSING}\s++(?![a-ząćęłńóśźż]))"
    rf"(?!(?<=\s(?:{_SHORT_ABBREVIATIONS})\.)\s\d)"
    rf"|(?<=[\r\n])(?=[^\S\r\n]*+(?:[\r\n]|(?:{_ANY_LIST_MARKER})\s))"
    r"|(?<=[\f\u2029]))"
)
_NEXT_WORD = re.compile(rf"""[-–—(\["„“'«\s\x1a]{{0,{_LOOK_AHEAD}}}+(\w+|\S)""")
_NUMBERING = re.compile(r"\s*+(?:(?:Art\.|§)?\s*+(?:\d+\w*+|[IVX]+|[A-Za-z])\.\s*+)++")
_NOT_IN_WORDS = re.compile(r"\W")
_SPACES = re.compile(r"\s*+")
_SPACE = re.compile(r"\s")


@dataclass(frozen=True)
class Splitter:
    """Divides text into sentences. A dot after a word in `after`, or before one in `before`, ends none.

    Nor does a stop inside a term: `in_terms` has, for the word before one, how the word after it may start.
    """

    after: frozenset[str] = frozenset()
    before: frozenset[str] = frozenset()
    in_terms: Mapping[str, tuple[str, ...]] = field(default_factory=dict, hash=False)

    def spans(self, text: str) -> list[tuple[int, int]]:
        """Each sentence's start and end, without the space around it."""
        spans: list[tuple[int, int]] = []
        start = position = 0
        while first := _CANDIDATE.search(text, position):
            match = _POSSIBLE_END.match(text, first.start())
            position = (match or first).end()
            if match and (match["paragraph"] or _is_boundary(PossibleEnd(match, start, self))):
                spans += _trimmed(text, start, position)
                start = position
        return spans + _trimmed(text, start, len(text))


class PossibleEnd:
    """A place where a sentence might end, as the rules see it.

    The words around it are filled in only for a stop with a space after it. The examples are for "w Dz.U. Potem".

    Attributes:
        match: A match of `_POSSIBLE_END`.
        sentence_start: Where the sentence that it would end starts.
        next_word: The word or mark after it, past any opening marks: "Potem".
        word: The letters and digits that touch the stop: "U".
        run: All that stands between the last space and the stop: "Dz.U".
        previous_run: The run before that one: "w".
    """

    __slots__ = ("match", "next_word", "previous_run", "run", "sentence_start", "splitter", "word")

    def __init__(self, match: re.Match[str], sentence_start: int, splitter: Splitter) -> None:
        self.match = match
        self.sentence_start = sentence_start
        self.splitter = splitter
        self.next_word = self.word = self.run = self.previous_run = ""
        if match["spaced"] is not None:
            self._read_words()

    def text_before(self) -> str:
        """The last stretch of the sentence so far."""
        end = self.match.start()
        return self.match.string[max(self.sentence_start, end - _LOOK_BEHIND) : end]

    def _read_words(self) -> None:
        if following := _NEXT_WORD.match(self.match.string, self.match.end()):
            self.next_word = following[1]
        before = self.text_before()
        runs = before.rsplit(None, 2)
        if len(runs) > 1:
            self.previous_run = runs[-2]
        if runs:
            self.run = runs[-1]
            if not before[-1].isspace():
                self.word = self.run if self.run.isalnum() else _NOT_IN_WORDS.split(self.run)[-1]


Verdict: TypeAlias = bool | None
"""`SPLIT`, `JOIN`, or None from a rule that has no opinion."""
SPLIT, JOIN = True, False


def list_item(end: PossibleEnd) -> Verdict:
    """A line that starts with a marker. A wrapped line can start with a dash too, but then no mark precedes it."""
    if not end.match["item"]:
        return None
    if end.match["dash"] and not end.text_before().rstrip().endswith((":", ";", ",", ".")):
        return JOIN
    return SPLIT


def no_space_follows(end: PossibleEnd) -> Verdict:
    """`12.50`."""
    return JOIN if end.match["spaced"] is None else None


def lower_case_follows(end: PossibleEnd) -> Verdict:
    """`w 1994 r. w Gdyni`."""
    return JOIN if end.next_word[:1].islower() else None


def inside_a_term(end: PossibleEnd) -> Verdict:
    """`prawo jazdy kat. B`, if the lexicon lists it."""
    word = end.word or _NOT_IN_WORDS.sub("", end.run)
    starts = end.splitter.in_terms.get(word.lower())
    return JOIN if starts and end.next_word.lower().startswith(starts) else None


def stronger_than_a_dot(end: PossibleEnd) -> Verdict:
    """`?`, `!` and `...`. The later rules are all about a single dot."""
    return SPLIT if end.match["stop"] != "." else None


def named_by_the_user(end: PossibleEnd) -> Verdict:
    after, before = end.splitter.after, end.splitter.before
    return JOIN if end.next_word in before or end.word in after or end.word.lower() in after else None


def only_numbering_so_far(end: PossibleEnd) -> Verdict:
    """`Art. 1. 2. Ustawa określa`."""
    start, dot = end.sentence_start, end.match.start()
    if dot - start < _LONGEST_NUMBERING and _NUMBERING.fullmatch(end.match.string, start, dot + 1):
        return JOIN
    return None


def address(end: PossibleEnd) -> Verdict:
    """`www.sklep.pl.`, whose last part only looks like an abbreviation."""
    return SPLIT if len(end.run) > _LONGEST_DOTTED_ABBREVIATION and end.run.count(".") > 1 else None


def number(end: PossibleEnd) -> Verdict:
    """An ordinal, as in `skwer 1. Dywizji`, unless the number closes a reference, as in `art 5. Potem`."""
    if not end.word.isdigit():
        return None
    may_be_ordinal = end.word == end.run and len(end.word) <= _MOST_ORDINAL_DIGITS
    previous = end.previous_run
    follows_plain_word = previous.isalpha() and previous.islower() and previous not in NEVER_FINAL
    return JOIN if may_be_ordinal and follows_plain_word else SPLIT


def initial(end: PossibleEnd) -> Verdict:
    """`J. H. Thünen`."""
    return JOIN if len(end.word) == 1 and end.word.isupper() else None


def abbreviation_or_word(end: PossibleEnd) -> Verdict:
    """`ust. 2` and `Kol. Nowak`, but not `z jego ust. Potem`."""
    word = end.word.lower()
    if word not in ALSO_WORDS:
        return None
    return JOIN if word in SELDOM_WORDS or end.next_word[:1].isdigit() or end.word.istitle() else SPLIT


def abbreviation(end: PossibleEnd) -> Verdict:
    """`prof. Nowak` and `m.in. Polakom`."""
    return JOIN if end.word.lower() in NEVER_FINAL or end.run.lower() == AMONG_OTHERS else None


def short_word_before_a_number(end: PossibleEnd) -> Verdict:
    """`t. 3` and `ss. 12`."""
    return JOIN if len(end.word) <= _LONGEST_UNLISTED_ABBREVIATION and end.next_word[:1].isdigit() else None


RULES: tuple[Callable[[PossibleEnd], Verdict], ...] = (
    list_item,
    no_space_follows,
    lower_case_follows,
    inside_a_term,
    stronger_than_a_dot,
    named_by_the_user,
    only_numbering_so_far,
    address,
    number,
    initial,
    abbreviation_or_word,
    abbreviation,
    short_word_before_a_number,
)


def _is_boundary(end: PossibleEnd) -> bool:
    for rule in RULES:
        verdict = rule(end)
        if verdict is not None:
            return verdict
    return SPLIT


def _trimmed(text: str, start: int, end: int) -> list[tuple[int, int]]:
    """The stretch without the space at its ends: nothing if it is blank, and several pieces if it is too long."""
    pieces = []
    start = end - len(text[start:end].lstrip())
    while start < end:
        stop = end if end - start <= LONGEST_SENTENCE else _forced_cut(text, start, end)
        pieces.append((start, start + len(text[start:stop].rstrip())))
        start = _after_space(text, stop, end) if stop < end else end
    return pieces


def _forced_cut(text: str, start: int, end: int) -> int:
    """Where to end a sentence that is too long: at the place that is least likely to be inside a term."""
    earliest, latest = start + LONGEST_SENTENCE // 2, start + LONGEST_SENTENCE
    for mark in _FORCED_CUTS:
        position = text.rfind(mark, earliest, latest)
        if position >= 0:
            return position + 1
    space = _SPACE.search(text, latest, end)
    return space.start() if space else end


def _after_space(text: str, start: int, end: int) -> int:
    spaces = _SPACES.match(text, start, end)
    return spaces.end() if spaces else start
