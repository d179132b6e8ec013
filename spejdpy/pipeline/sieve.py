"""Finding the terms of raw text without analysing most of it.

A rule is tried only where the index has its words. From such a place a *window* reaches over the runs (the stretches
between spaces) that some rule could match together. No closed rule can see past a window's ends, so the cascade gives
on each window what it would give there in the whole sentence, and that is remembered by the window's text.

If a rule comes up that peeks at the next word, the window is widened by that word. For any other rule, or if a
homograph must be judged, the whole sentence is run instead.
"""

import re
from collections.abc import Iterator
from enum import Enum, auto
from functools import partial
from itertools import compress, count
from operator import attrgetter, not_

from msgspec import Struct

from spejdpy.core.line_ends import count_line_ends
from spejdpy.core.memo import Memo
from spejdpy.core.model import Form, Place, Sentence, walk
from spejdpy.core.terms import Term, moved, terms_of
from spejdpy.engine.cascade import Stage
from spejdpy.engine.index import words_of
from spejdpy.steps.homographs import HomographFilter
from spejdpy.text.reader import RawSentence
from spejdpy.text.tokens import Tokeniser, joined_runs

_ALONE = " "
"""No token has this word. A run offers it if it calls for a rule by itself, and every run accepts it."""
_CLOSING_MARKS = ",;:)"


class _Need(Enum):
    """What a window lacks."""

    NEXT_RUN = auto()
    SENTENCE = auto()


class _Run(Struct, gc=False):
    """What the grammar makes of a run.

    Attributes:
        offers: The words that its tokens may have.
        calls: The words that call for a rule if the next run has them.
        links: Those that may follow it within one match; None for any word, on either side.
        idle_end: How many characters at its end are a mark that no rule can reach.
    """

    offers: frozenset[str]
    calls: frozenset[str]
    links: frozenset[str] | None
    idle_end: int = 0


_OFFERS, _CALLS = attrgetter("offers"), attrgetter("calls")
_START = _Run(frozenset(), frozenset(_ALONE), frozenset())


class Sieve:
    """Finds the terms that one `stage` builds. Its program must have `scanned_words`."""

    def __init__(self, stage: Stage, tokeniser: Tokeniser, homographs: HomographFilter | None) -> None:
        self._stage = stage
        self._program = stage.program
        self._scanned_words = stage.program.scanned_words or frozenset()
        self._tokeniser = tokeniser
        self._homographs = homographs if stage.program.has_lone_words else None
        self._runs: Memo[str, _Run] = Memo(self._study)
        self._followers: Memo[frozenset[str], tuple[frozenset[str], frozenset[str]]] = Memo(self._gather_followers)
        refused = stage.program.open_rules
        self._windows: Memo[str, list[Term] | _Need] = Memo(partial(self._terms_in_window, refused))
        self._widened: Memo[str, list[Term] | _Need] = Memo(
            partial(self._terms_in_window, refused - stage.program.peeking_rules)
        )

    def _gather_followers(self, words: frozenset[str]) -> tuple[frozenset[str], frozenset[str]]:
        pairs, links = self._program.pairs, self._program.links
        calls = _START.calls.union(*[pairs[word] for word in words if word in pairs])
        return calls, frozenset().union(*[links[word] for word in words])

    def _study(self, run: str) -> _Run:
        words, is_one_token = self._tokeniser.words_of(run)
        if not words:  # The runs on either side of it meet.
            return _Run(_START.calls, _START.calls, None)
        calls, links = self._followers[frozenset(self._program.links.keys() & words)]
        may_call = not (self._program.singles.keys().isdisjoint(words) and self._scanned_words.isdisjoint(words))
        if not is_one_token and not links.isdisjoint(words):
            # Its tokens may be joined into a word with a new spelling.
            return _Run(words | _START.calls if may_call or not calls.isdisjoint(words) else words, calls, None)
        is_idle = not may_call and len(run) > 1 and run[-1] in _CLOSING_MARKS and run[-2].isalpha()
        return _Run(words | _START.calls if may_call else words, calls, links, int(is_idle))

    def terms(self, raw: RawSentence, number: int) -> list[Term] | None:
        """The terms of the sentence with this number; None if all of it must be analysed."""
        text = raw.text
        joined = joined_runs(text)
        texts = [run[0] for run in joined] if joined else text.split()
        runs = list(map(self._runs.__getitem__, texts))
        calls_none = map(frozenset.isdisjoint, map(_CALLS, [_START, *runs]), map(_OFFERS, runs))
        windows = _windows(runs, compress(count(), map(not_, calls_none)))
        terms: list[Term] = []
        windows.reverse()
        while windows:
            first, last = windows.pop()
            start, end = _span(text, joined, first, last)
            found = self._windows[text[start : end - runs[last].idle_end]]
            if found is _Need.NEXT_RUN:
                while windows and windows[-1][0] == last + 1:
                    _, last = windows.pop()
                found = self._widened[text[start : _span(text, joined, first, min(last + 1, len(runs) - 1))[1]]]
            if isinstance(found, _Need):
                return None
            for term in found:
                line = raw.line + count_line_ends(text[: start + term.start])
                terms.append(moved(term, raw.start + start, number, line))
        return terms

    def _terms_in_window(self, refused: frozenset[int], text: str) -> list[Term] | _Need:
        items, spans = self._tokeniser.tokenise(text)
        sentence = Sentence(items, Place(0, text, "", spans))
        forms = {item: item.form for item in items} if self._homographs else {}
        if (rule := self._stage.run_without(refused, sentence)) is not None:
            return _Need.NEXT_RUN if rule in self._program.peeking_rules else _Need.SENTENCE
        if self._scanned_words and self._has_scanned_word(sentence):
            return _Need.SENTENCE
        if not sentence.changed:
            return []
        if self._homographs and self._homographs.has_doubts(sentence.items, forms):
            return _Need.SENTENCE
        assert sentence.place, "it was given one above"
        return terms_of(sentence, sentence.place)

    def _has_scanned_word(self, sentence: Sentence) -> bool:
        forms = (entity.form for entity in walk(sentence.items))
        return any(type(form) is Form and not self._scanned_words.isdisjoint(words_of(form)) for form in forms)


def _windows(runs: list[_Run], called: Iterator[int]) -> list[tuple[int, int]]:
    """The first and the last run of each window that has a run at which a rule is `called` for."""
    windows, last = [], -1
    for position in called:
        if position > last:
            first = last = position
            while first and _are_linked(runs[first - 1], runs[first]):
                first -= 1
            while last + 1 < len(runs) and _are_linked(runs[last], runs[last + 1]):
                last += 1
            windows.append((first, last))
    return windows


def _are_linked(left: _Run, right: _Run) -> bool:
    return left.links is None or right.links is None or not left.links.isdisjoint(right.offers)


def _span(text: str, joined: list[re.Match[str]], first: int, last: int) -> tuple[int, int]:
    """Where these runs of the text start and end."""
    if joined:
        return joined[first].start(), joined[last].end()
    from_first = text.split(None, first)[-1]
    from_last = from_first.split(None, last - first)[-1]
    return len(text) - len(from_first), len(text) - len(from_last) + len(from_last.split(None, 1)[0])
