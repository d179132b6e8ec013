"""Finding sentence boundaries. Where in doubt it does not split, because a term cannot cross a boundary.

An expression finds each place where a sentence might end. A paragraph's end is one, and elsewhere the first of
`RULES` that has an opinion decides.
"""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import NamedTuple, TypeAlias

from spejdpy.core.limits import SENTENCE_TOKENS
from spejdpy.language.lists import Writing, one_of, one_word_of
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
_ABBREVIATION_BEFORE_NUMBER = 3
"""The length of the abbreviations that most often stand before a number. A look-behind can have only one."""
_LONGEST_UNLISTED_ABBREVIATION = 2

STOPS = ".!?…"
_LINE_BREAK = r"(?>\r\n|\r|\n)"
_CLOSING = rf"""[)\]"”’'»\x1a{SUPERSCRIPTS}]*+"""
_NEXT_WORD = re.compile(rf"""[-–—(\["„“'«\s\x1a]{{0,{_LOOK_AHEAD}}}+(\w+|\S)""")
_NOT_IN_WORDS = re.compile(r"\W")
_SPACES = re.compile(r"\s*+")
_SPACE = re.compile(r"\s")


class _Expressions(NamedTuple):
    """The expressions that depend on a language's letters and abbreviations.

    Attributes:
        candidate: Finds quickly where `possible_end` may match, and rules out the commonest places that `RULES` would.
        numbering: The numbers that open an article.
    """

    candidate: re.Pattern[str]
    possible_end: re.Pattern[str]
    numbering: re.Pattern[str]


@cache
def _expressions(writing: Writing) -> _Expressions:
    article = one_word_of({*writing.article_labels, "§"})
    list_marker = one_of(
        (
            r"\(?\d{1,3}[a-z]{0,2}\)",
            r"\(?[a-z]\)",
            rf"(?:\d{{1,3}}[a-z]?\.)++(?=\s+[^\W{writing.lower_case}\d])",
            r"[IVX]{1,5}\.",
            r"[•▪◦‣*]",
            rf"{article} ?\d+\w*\.",
            rf"{one_word_of(writing.chapter_labels)} \w+",
            r"(?P<dash>[-–—])",
        )
    )
    short = one_word_of(word for word in writing.abbreviations if len(word) == _ABBREVIATION_BEFORE_NUMBER)
    # It starts with a set of characters, which is sought fastest.
    candidate = re.compile(
        r"[.!?…\r\n\f\u2029](?:"
        rf"(?<=[.!?…])(?<![.!?…]{{2}})(?=[.!?…]*+{_CLOSING}\s++(?![{writing.lower_case}]))"
        rf"(?!(?<=\s{short}\.)\s\d)"
        rf"|(?<=[\r\n])(?=[^\S\r\n]*+(?:[\r\n]|{list_marker}\s))"
        r"|(?<=[\f\u2029]))"
    )
    possible_end = re.compile(
        rf"(?P<stop>[.!?…]++){_CLOSING}(?P<spaced>(?=\s))?"
        rf"|(?P<paragraph>{_LINE_BREAK}[^\S\r\n]*+{_LINE_BREAK}|[\f\u2029])"
        rf"|(?P<item>{_LINE_BREAK})(?=[^\S\r\n]*+{list_marker}\s)"
    )
    numbering = re.compile(rf"\s*+(?:{article}?\s*+(?:\d+\w*+|[IVX]+|[A-Za-z])\.\s*+)++")
    return _Expressions(candidate, possible_end, numbering)


@dataclass(frozen=True)
class Splitter:
    """Divides text into sentences. A dot after a word in `after`, or before one in `before`, ends none.

    Nor does a stop inside a term: `in_terms` has, for the word before one, how the word after it may start.
    """

    writing: Writing
    after: frozenset[str] = frozenset()
    before: frozenset[str] = frozenset()
    in_terms: Mapping[str, tuple[str, ...]] = field(default_factory=dict, hash=False)

    @cached_property
    def expressions(self) -> _Expressions:
        return _expressions(self.writing)

    def spans(self, text: str) -> list[tuple[int, int]]:
        """Each sentence's start and end, without the space around it."""
        spans: list[tuple[int, int]] = []
        start = position = 0
        candidate, possible_end, _ = self.expressions
        while first := candidate.search(text, position):
            match = possible_end.match(text, first.start())
            position = (match or first).end()
            if match and (match["paragraph"] or _is_boundary(PossibleEnd(match, start, self))):
                spans += _trimmed(text, start, position)
                start = position
        return spans + _trimmed(text, start, len(text))


class PossibleEnd:
    """A place where a sentence might end, as the rules see it.

    The words around it are filled in only for a stop with a space after it. The examples are for "w Dz.U. Potem".

    Attributes:
        match: A match of the expression `possible_end`.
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
    """A stop with no space after it ends nothing: `12.50`."""
    return JOIN if end.match["spaced"] is None else None


def lower_case_follows(end: PossibleEnd) -> Verdict:
    """No sentence starts in lower case: `w 1994 r. w Gdyni`."""
    return JOIN if end.next_word[:1].islower() else None


def inside_a_term(end: PossibleEnd) -> Verdict:
    """A stop inside a term of the lexicon ends nothing: `prawo jazdy kat. B`."""
    word = end.word or _NOT_IN_WORDS.sub("", end.run)
    starts = end.splitter.in_terms.get(word.lower())
    return JOIN if starts and end.next_word.lower().startswith(starts) else None


def stronger_than_a_dot(end: PossibleEnd) -> Verdict:
    """Any stop but a single dot ends a sentence. The later rules are all about a single dot."""
    return SPLIT if end.match["stop"] != "." else None


def named_by_the_user(end: PossibleEnd) -> Verdict:
    after, before = end.splitter.after, end.splitter.before
    return JOIN if end.next_word in before or end.word in after or end.word.lower() in after else None


def only_numbering_so_far(end: PossibleEnd) -> Verdict:
    """The numbers of an article are no sentence: `Art. 1. 2. Ustawa określa`."""
    start, dot = end.sentence_start, end.match.start()
    if dot - start < _LONGEST_NUMBERING and end.splitter.expressions.numbering.fullmatch(
        end.match.string, start, dot + 1
    ):
        return JOIN
    return None


def address(end: PossibleEnd) -> Verdict:
    """The last part of an address only looks like an abbreviation: `www.sklep.pl.`"""
    return SPLIT if len(end.run) > _LONGEST_DOTTED_ABBREVIATION and end.run.count(".") > 1 else None


def number(end: PossibleEnd) -> Verdict:
    """An ordinal ends nothing, as in `skwer 1. Dywizji`, but a reference does, as in `art 5. Potem`."""
    if not end.word.isdigit():
        return None
    may_be_ordinal = end.word == end.run and len(end.word) <= _MOST_ORDINAL_DIGITS
    previous = end.previous_run
    follows_plain_word = (
        previous.isalpha() and previous.islower() and previous not in end.splitter.writing.abbreviations
    )
    return JOIN if may_be_ordinal and follows_plain_word else SPLIT


def initial(end: PossibleEnd) -> Verdict:
    """An initial ends nothing: `J. H. Thünen`."""
    return JOIN if len(end.word) == 1 and end.word.isupper() else None


def abbreviation_or_word(end: PossibleEnd) -> Verdict:
    """What follows tells an abbreviation from a word: `ust. 2` and `Kol. Nowak`, but `z jego ust. Potem`."""
    word, writing = end.word.lower(), end.splitter.writing
    if word not in writing.ambiguous_abbreviations:
        return None
    return JOIN if word in writing.likely_abbreviations or end.next_word[:1].isdigit() or end.word.istitle() else SPLIT


def abbreviation(end: PossibleEnd) -> Verdict:
    """A listed abbreviation ends nothing: `prof. Nowak`, `m.in. Polakom`."""
    writing = end.splitter.writing
    is_listed = end.word.lower() in writing.abbreviations or end.run.lower() in writing.dotted_abbreviations
    return JOIN if is_listed else None


def short_word_before_a_number(end: PossibleEnd) -> Verdict:
    """A very short word before a number is an abbreviation: `t. 3`, `ss. 12`."""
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
