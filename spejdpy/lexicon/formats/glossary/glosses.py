"""Lines that hold a term and its gloss: `term – definition`, `term: definition`, `en = pl`.

A dash or a colon can also be part of a term, so a line is split only if it, or the list as a whole, shows a gloss.
"""

import re
from collections import Counter
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from spejdpy.language.words import Words
from spejdpy.lexicon.formats.glossary.columns import known_share, reads_as_entry
from spejdpy.lexicon.formats.glossary.headers import count_known_names
from spejdpy.lexicon.formats.glossary.markup import LIST_MARKER, words_of
from spejdpy.lexicon.formats.glossary.pairs import Pair, TermTable, pair_table, table_with_header
from spejdpy.lexicon.formats.glossary.prose import is_prose
from spejdpy.lexicon.formats.glossary.rows import Table, TableRecord
from spejdpy.lexicon.formats.glossary.stacked import stacked_pairs

_MOST_SHARE = 0.5
_SOME_SHARE = 0.1
"""Shares of a list's lines. Past the first its marks all bring glosses; below the second they may be in terms."""
_TERM_CHARACTERS = 300
_TERM_WORDS = 8
_DEFINITION_WORDS = 4
"""So many words in lower case after a dash make a definition. One fewer do, if some other lines have a dash."""
_WRAPPED_LINE_CHARACTERS = 60

_ANY_MARK = re.compile(r"[–—=→:]|-[ >]| -|\*\*|__")
_MARK = re.compile(
    r"""(?P<enclosed> \([^()]*\) | \[[^\[\]]*\] | „[^„”"]*[”"] | "[^"]*" )
      | (?P<equals> <?=>|<?-{1,2}>|[→⇒↔]|(?<![=<>!])=(?!=) )
      | (?P<dash> (?<=\ )(?:--?|[–—−])(?=\ |$) | (?<=\ )[–—] | [–—](?=\ ) | (?<=\D)—(?=\D)
                | (?<=\w\w)-(?=\ ) )
      | (?P<colon> :(?=\ ) )
    """,
    re.VERBOSE,
)
_BOLD_TERM = re.compile(
    r"(?P<bold>\*\*|__)(?P<term>.+?)(?P<inner_mark> ?[:–—]| -)?(?P=bold)(?P<note> ?\([^()]*\))?"
    r"(?P<outer_mark> ?[:–—]| -(?= ))? *(?P<gloss>.*)",
    re.DOTALL,
)


class _MarkKind(Enum):
    DASH = auto()
    EQUALS = auto()
    COLON = auto()
    BOLD = auto()


class _LineReading(Enum):
    """How a line is read."""

    WHOLE = auto()
    SPLIT = auto()
    BOTH = auto()
    """In doubt, what stands before the mark is a term, and so is the whole line."""


class _SplitPoint(NamedTuple):
    """A place where a line can be split."""

    kind: _MarkKind
    mark: str
    left: str
    right: str

    @property
    def joins_names(self) -> bool:
        """Whether it is a dash between capitalised words, as in `wyścig Paryż - Roubaix`."""
        before, after = words_of(self.left)[-1:], words_of(self.right)
        return self.kind is _MarkKind.DASH and bool(before) and all(word[0].isupper() for word in before + after)

    @property
    def definition_length(self) -> int:
        """The number of lower-case words on the right, if the left is short enough for a term."""
        if len(words_of(self.left)) > _TERM_WORDS:
            return 0
        return sum(word[0].islower() for word in words_of(self.right))


def term_before_gloss(text: str, words: Words) -> str | None:
    """What stands before the first mark that could bring a gloss; None if there is no such mark."""
    cuts = _cuts(text[:_TERM_CHARACTERS], words)
    return cuts[0].left if cuts else None


def split_glosses(records: Sequence[TableRecord], words: Words) -> Table | TermTable | None:
    """A table of the terms and glosses in a list of one column; None if the list has no glosses."""
    cuts_by_record = [_cuts(record.cells[-1], words) for record in records]
    stacked = stacked_pairs(records, words)
    if stacked and sum(bool(_cuts(pair.left, words)) for pair in stacked) < len(stacked) * _MOST_SHARE:
        return pair_table(stacked, words, is_equation=False)
    if not any(cuts_by_record):
        return None
    candidates = _one_cut_a_line(cuts_by_record)
    readings = _readings(candidates, sum(len(record.cells[-1]) > 1 for record in records), words)
    cuts = [None if reading is _LineReading.WHOLE else cut for cut, reading in zip(candidates, readings, strict=True)]
    kinds = Counter(cut.kind for cut in cuts if cut)
    if not kinds:
        return None
    if cuts[0] and _is_header(cuts, words):
        if all(cuts):
            rows = [(record.line, [cut.left, cut.right]) for record, cut in zip(records, cuts, strict=True) if cut]
            return table_with_header(rows[0][1], rows[1:])
        records, cuts, readings = records[1:], cuts[1:], readings[1:]
    pairs: list[Pair] = []
    for record, cut, reading in zip(records, cuts, readings, strict=True):
        text = record.cells[-1]
        if cut:
            pairs.append(Pair(record.line, cut.left, cut.right))
            if reading is _LineReading.BOTH:
                pairs.append(Pair(record.line, text, None))
        elif pairs and _continues(pairs[-1], text, words):
            pairs[-1] = pairs[-1]._replace(right=f"{pairs[-1].right} {text}")
        else:
            pairs.append(Pair(record.line, text, None))
    return pair_table(pairs, words, is_equation=kinds.most_common(1)[0][0] is _MarkKind.EQUALS)


def _is_header(cuts: Sequence[_SplitPoint | None], words: Words) -> bool:
    """Whether the first line names the sides, as `en = pl` does."""
    first, *below = (TableRecord(0, [cut.left, cut.right]) for cut in cuts if cut)
    return bool(below) and count_known_names(first) == len(first.cells) and not reads_as_entry(first, below, words)


def _cuts(text: str, words: Words) -> list[_SplitPoint]:
    """The places, from the left, where a gloss could begin. Marks in brackets and quotation marks are passed over."""
    if not _ANY_MARK.search(text, 0, _TERM_CHARACTERS):
        return []
    marker = LIST_MARKER.match(text)
    start = marker.end() if marker else 0
    if bold := _BOLD_TERM.match(text, start):
        has_mark = bold["inner_mark"] or bold["outer_mark"]
        is_sentence = bold["gloss"][:1].isalpha() and len(words_of(bold["gloss"])) >= _DEFINITION_WORDS
        if bold["gloss"] and (has_mark or is_sentence):
            term = text[:start] + bold["bold"] + bold["term"] + bold["bold"] + (bold["note"] or "")
            return [_SplitPoint(_MarkKind.BOLD, bold["bold"], term, bold["gloss"])]
    cuts = []
    for found in _MARK.finditer(text, start, _TERM_CHARACTERS):
        left = text[: found.start()].rstrip()
        if found["enclosed"] or _is_hanging_hyphen(found, words):
            continue
        if found.lastgroup and any(map(str.isalnum, left[start:])):
            cuts.append(_SplitPoint(_MarkKind[found.lastgroup.upper()], found[0], left, text[found.end() :].lstrip()))
    return cuts


def _is_hanging_hyphen(mark: re.Match[str], words: Words) -> bool:
    """Whether the mark stands for the second half of a compound, as in `krótko- i długoterminowy`."""
    next_word, space, _ = mark.string[mark.end() + 1 :].partition(" ")
    touches_word = mark[0] == "-" and mark.string[mark.start() - 1] != " "
    return touches_word and bool(space) and next_word in words.lists.classes.conjunctions


def _one_cut_a_line(cuts_by_record: list[list[_SplitPoint]]) -> list[_SplitPoint | None]:
    """The first cut of each line, unless it looks like part of the term and the list's usual mark follows."""
    lines_with_mark = Counter(cuts[0].mark for cuts in cuts_by_record if cuts)
    usual_mark = lines_with_mark.most_common(1)[0][0]
    chosen: list[_SplitPoint | None] = []
    for cuts in cuts_by_record:
        cut = cuts[0] if cuts else None
        usual = next((later for later in cuts if later.mark == usual_mark), None)
        if cut and usual and cut is not usual:
            between = cut._replace(right=usual.left[len(cut.left) :])
            if cut.kind is not usual.kind or between.joins_names or len(words_of(between.right)) == 1:
                cut = usual
        chosen.append(cut)
    return chosen


def _readings(cuts: list[_SplitPoint | None], line_count: int, words: Words) -> list[_LineReading]:
    """How each line is read. `line_count` leaves out the letters that head the parts of an alphabetical list."""
    found = [cut for cut in cuts if cut]
    possible = [cut for cut in found if not _is_one_name(cut, words)]
    most_lines = max(1, line_count * _MOST_SHARE)
    if len(possible) > most_lines:
        return _readings_if_usual(cuts, possible, words)
    if len(found) > max(2, most_lines) and any(len(words_of(cut.right)) > 1 for cut in found):
        return [
            _LineReading.BOTH if cut else _LineReading.WHOLE for cut in cuts
        ]  # Either names, or glosses in capitals.
    if len(possible) < line_count * _SOME_SHARE:
        return [_reading_if_rare(cut) for cut in cuts]
    clear_marks = Counter(cut.mark for cut in possible if _is_clear(cut, words))
    return [_reading_if_occasional(cut, clear_marks, words) for cut in cuts]


def _readings_if_usual(cuts: list[_SplitPoint | None], possible: list[_SplitPoint], words: Words) -> list[_LineReading]:
    """How each line is read if most have a mark: it brings a gloss, unless it is a colon on a few lines."""
    marks = {cut.mark for cut in possible if cut.kind is not _MarkKind.COLON}
    if sum(cut.kind is _MarkKind.COLON for cut in possible) > len(possible) * _SOME_SHARE:
        marks.add(":")
    may_be_terms = all(_joins_two_words(cut) and not _changes_language(cut, words) for cut in possible)
    reading = _LineReading.BOTH if may_be_terms else _LineReading.SPLIT
    return [reading if cut and (cut.mark in marks or _is_clear(cut, words)) else _LineReading.WHOLE for cut in cuts]


def _reading_if_occasional(cut: _SplitPoint | None, clear_marks: Counter[str], words: Words) -> _LineReading:
    """How a line is read if some have a mark. One that brings clear glosses elsewhere brings short ones too."""
    if not cut or _is_one_name(cut, words):
        return _LineReading.WHOLE
    if _is_clear(cut, words) or clear_marks[cut.mark] > 1:
        return _LineReading.SPLIT
    right_words = words_of(cut.right)
    is_parallel = right_words[:1] == words_of(cut.left)[:1]  # `prawo unijne - prawo krajowe`
    if len(right_words) > 1 and clear_marks[cut.mark]:
        return _LineReading.SPLIT
    is_doubtful = cut.kind is _MarkKind.DASH and (clear_marks[cut.mark] or (len(right_words) > 1 and not is_parallel))
    return _LineReading.BOTH if is_doubtful else _LineReading.WHOLE


def _reading_if_rare(cut: _SplitPoint | None) -> _LineReading:
    """How a line is read if few have a mark. Even one that looks like a term and its gloss may be one long name."""
    if not cut or cut.kind is _MarkKind.COLON:
        return _LineReading.WHOLE
    if cut.kind is _MarkKind.BOLD:
        return _LineReading.SPLIT
    is_gloss = cut.kind is _MarkKind.EQUALS or cut.definition_length >= _DEFINITION_WORDS
    return _LineReading.BOTH if is_gloss else _LineReading.WHOLE


def _joins_two_words(cut: _SplitPoint) -> bool:
    """Whether the mark only joins two words into one term, as in `kupno – sprzedaż`."""
    return cut.kind is _MarkKind.DASH and len(words_of(cut.left)) == len(words_of(cut.right)) == 1


def _is_one_name(cut: _SplitPoint, words: Words) -> bool:
    return cut.joins_names and not _changes_language(cut, words)


def _changes_language(cut: _SplitPoint, words: Words) -> bool:
    if not words_of(cut.left) or not words_of(cut.right):
        return False
    return abs(known_share(cut.left, words) - known_share(cut.right, words)) > _MOST_SHARE


def _is_clear(cut: _SplitPoint, words: Words) -> bool:
    """Whether the line shows a gloss by itself."""
    if cut.kind in (_MarkKind.BOLD, _MarkKind.EQUALS):
        return True
    least_words = _DEFINITION_WORDS if cut.kind is _MarkKind.COLON else _DEFINITION_WORDS - 1
    is_translation = cut.left.islower() and cut.right.islower() and _changes_language(cut, words)
    return cut.definition_length >= least_words or is_translation


def _continues(above: Pair, text: str, words: Words) -> bool:
    """Whether the text is the rest of a definition that was too long for its line."""
    if not above.right or LIST_MARKER.match(text) or len(above.left) + len(above.right) < _WRAPPED_LINE_CHARACTERS:
        return False
    is_mid_sentence = text[0].islower() and not above.right.endswith((".", ";"))
    return is_prose(text, words) or (is_mid_sentence and (text.endswith(".") or len(text) >= _WRAPPED_LINE_CHARACTERS))
