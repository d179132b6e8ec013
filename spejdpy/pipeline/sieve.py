"""Finding the terms of raw text without analysing most of it.

A rule is tried only where the index has its words. From such a place a *window* reaches over the runs (the stretches
between spaces) that some rule could match together. No closed rule can see past a window's ends, so the cascade gives
on each window what it would give there in the whole sentence, and that is remembered by the window's text.

If a rule comes up that looks ahead at the next word, the window is widened by that word. For any other rule, the whole
sentence is run instead. A doubtful hit is judged at each place, and the window's terms are remembered by the verdict.
"""

from collections.abc import Iterable
from enum import Enum, auto
from functools import partial
from typing import NamedTuple

from spejdpy.core.line_ends import count_line_ends
from spejdpy.core.memo import Memo
from spejdpy.core.model import Form, Place, Sentence, walk
from spejdpy.core.terms import Term, moved, terms_of
from spejdpy.engine.cascade import Stage
from spejdpy.engine.index import word_bits, words_of
from spejdpy.steps.homographs import DoubtfulHit, HomographFilter, Verdict, settle
from spejdpy.text.reader import RawSentence
from spejdpy.text.tokens import Tokeniser, joined_runs

_CLOSING_MARKS = ",;:)"


class _Need(Enum):
    """What a window lacks."""

    NEXT_RUN = auto()
    SENTENCE = auto()


class _Doubtful(NamedTuple):
    """A window's doubtful hits, and its terms for any verdicts on them."""

    hits: list[DoubtfulHit]
    terms: Memo[tuple[Verdict, ...], list[Term]]

    def terms_at(self, raw: RawSentence, offset: int) -> list[Term]:
        verdicts = [
            hit.doubt.verdict(raw.text, [(start + offset, end + offset) for start, end in hit.spans], raw.earlier)
            for hit in self.hits
        ]
        return self.terms[tuple(verdicts)]


class _Run:
    """What the grammar knows of a run. Runs that it cannot tell apart share one.

    Attributes:
        words: The grammar's words that its tokens may have.
        triggers: The words that trigger a rule if the next run has them.
        followers: Those that may follow it within one match; None for any word, on either side.
        triggers_alone: Whether it may trigger a rule by itself.
        trailing_mark: How many characters at its end are a mark that no rule can reach.
    """

    __slots__ = ("followers", "trailing_mark", "trigger_bits", "triggers", "triggers_alone", "word_bits", "words")

    def __init__(
        self,
        words: frozenset[str],
        triggers: frozenset[str],
        followers: frozenset[str] | None,
        triggers_alone: bool,
        trailing_mark: int,
    ) -> None:
        self.words = words
        self.triggers = triggers
        self.followers = followers
        self.triggers_alone = triggers_alone
        self.trailing_mark = trailing_mark
        self.word_bits = word_bits(words)
        self.trigger_bits = word_bits(triggers)


_TRANSPARENT = _Run(frozenset(), frozenset(), None, triggers_alone=True, trailing_mark=0)
"""A run with no token, so that those on either side of it meet."""


class Sieve:
    """Finds the terms that one `stage` builds. Its program must have `scanned_words`."""

    def __init__(self, stage: Stage, tokeniser: Tokeniser, homographs: HomographFilter | None) -> None:
        self._stage = stage
        self._program = stage.program
        self._scanned_words = stage.program.scanned_words or frozenset()
        self._tokeniser = tokeniser
        self._homographs = homographs
        self._runs: Memo[str, _Run] = Memo(self._run_of)
        self._kinds: Memo[tuple[frozenset[str], bool, bool], _Run] = Memo(lambda key: self._kind(*key))
        pairs, links = stage.program.pairs, stage.program.links
        self._words = self._scanned_words.union(stage.program.singles, links, pairs, *pairs.values())
        refused = stage.program.open_rules
        self._windows: Memo[str, list[Term] | _Doubtful | _Need] = Memo(partial(self._terms_in_window, refused))
        self._widened: Memo[str, list[Term] | _Doubtful | _Need] = Memo(
            partial(self._terms_in_window, refused - stage.program.lookahead_rules)
        )

    def _run_of(self, run: str) -> _Run:
        words, is_one_token = self._tokeniser.words_of(run)
        if not words:
            return _TRANSPARENT
        ends_in_mark = len(run) > 1 and run[-1] in _CLOSING_MARKS and run[-2].isalpha()
        return self._kinds[words & self._words, is_one_token, ends_in_mark]

    def _kind(self, words: frozenset[str], is_one_token: bool, ends_in_mark: bool) -> _Run:
        program = self._program
        triggers = _union([program.pairs[word] for word in words if word in program.pairs])
        followers = _union([program.followers(word) for word in words])
        triggers_alone = not (program.singles.keys().isdisjoint(words) and self._scanned_words.isdisjoint(words))
        if not is_one_token and not followers.isdisjoint(words):
            # Its tokens may be joined into a word with a new spelling.
            return _Run(words, triggers, None, triggers_alone or not triggers.isdisjoint(words), 0)
        return _Run(words, triggers, followers, triggers_alone, int(ends_in_mark and not triggers_alone))

    def terms(self, raw: RawSentence, number: int) -> list[Term] | None:
        """The terms of the sentence with this number; None if all of it must be analysed."""
        text = raw.text
        joined = joined_runs(text)
        texts = [run[0] for run in joined] if joined else text.split()
        known = self._runs
        runs = [known[run] for run in texts]
        windows = _windows(runs)
        if not windows:
            return []
        wanted = min(windows[-1][1] + 2, len(runs))
        starts = [run.start() for run in joined] if joined else _starts(text, texts[:wanted])
        terms: list[Term] = []
        windows.reverse()
        while windows:
            first, last = windows.pop()
            start = starts[first]
            found = self._windows[text[start : starts[last] + len(texts[last]) - runs[last].trailing_mark]]
            if found is _Need.NEXT_RUN:
                while windows and windows[-1][0] == last + 1:
                    _, last = windows.pop()
                last = min(last + 1, len(runs) - 1)
                found = self._widened[text[start : starts[last] + len(texts[last])]]
            if isinstance(found, _Need):
                return None
            for term in found.terms_at(raw, start) if isinstance(found, _Doubtful) else found:
                line = raw.line + count_line_ends(text[: start + term.start])
                terms.append(moved(term, raw.start + start, number, line))
        return terms

    def _terms_in_window(self, refused: frozenset[int], text: str) -> list[Term] | _Doubtful | _Need:
        items, spans = self._tokeniser.tokenise(text)
        place = Place(0, text, "", spans)
        sentence = Sentence(items, place)
        if (rule := self._stage.run_without(refused, sentence)) is not None:
            return _Need.NEXT_RUN if rule in self._program.lookahead_rules else _Need.SENTENCE
        if self._scanned_words and self._has_scanned_word(sentence):
            return _Need.SENTENCE
        if not sentence.changed:
            return []
        if self._homographs and (hits := self._homographs.doubtful_hits(sentence)):
            return _Doubtful(hits, Memo(partial(self._settled_terms, refused, place)))
        return terms_of(sentence, place)

    def _settled_terms(self, refused: frozenset[int], place: Place, verdicts: tuple[Verdict, ...]) -> list[Term]:
        assert self._homographs, "it had doubts"
        sentence = Sentence(self._tokeniser.tokenise(place.text)[0], place)
        self._stage.run_without(refused, sentence)
        settle(sentence, self._homographs.doubtful_hits(sentence), verdicts, {})
        return terms_of(sentence, place)

    def _has_scanned_word(self, sentence: Sentence) -> bool:
        forms = (entity.form for entity in walk(sentence.items))
        return any(type(form) is Form and not self._scanned_words.isdisjoint(words_of(form)) for form in forms)


def _union(lists: list[Iterable[str]]) -> frozenset[str]:
    return frozenset().union(*lists)


def _windows(runs: list[_Run]) -> list[tuple[int, int]]:
    """The first and the last run of each window that has a run at which a rule is triggered."""
    windows, last, previous = [], -1, _TRANSPARENT
    for position, run in enumerate(runs):
        may_pair = previous.trigger_bits & run.word_bits
        if position > last and (run.triggers_alone or (may_pair and not previous.triggers.isdisjoint(run.words))):
            first = last = position
            while first and _are_linked(runs[first - 1], runs[first]):
                first -= 1
            while last + 1 < len(runs) and _are_linked(runs[last], runs[last + 1]):
                last += 1
            windows.append((first, last))
        previous = run
    return windows


def _are_linked(left: _Run, right: _Run) -> bool:
    return left.followers is None or right.followers is None or not left.followers.isdisjoint(right.words)


def _starts(text: str, runs: list[str]) -> list[int]:
    """Where each of the text's first runs starts."""
    starts, position = [], 0
    for run in runs:
        position = text.find(run, position)
        starts.append(position)
        position += len(run)
    return starts
