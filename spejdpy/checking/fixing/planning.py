"""What to change in a readable text for each of its forbidden terms, or why to leave it."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from spejdpy.checking.fixing.free_words import FreeWords
from spejdpy.checking.fixing.replacement import replacement_in, sure_number, window_around
from spejdpy.checking.hits import ForbiddenUse
from spejdpy.checking.termbase import PolishName
from spejdpy.formats.extract import Extract
from spejdpy.language.interface import Language
from spejdpy.polish.agreement.dependants import WordEdit
from spejdpy.polish.agreement.mentions import Usage
from spejdpy.polish.agreement.window import REACH, Window
from spejdpy.tags.features import NUMBERS

NOT_FREE = "it is part of a path, an identifier or a placeholder"
_MOST_USES_COUNTED = 5


class Correction(NamedTuple):
    """The `changes` to a readable text that put one use right, the term's own first; or else the `obstacle`."""

    changes: tuple[WordEdit, ...] = ()
    obstacle: str = ""


class Corrector:
    """Plans the corrections of one file, all of whose forbidden `uses` it is given.

    If its language `is_declared`, a lone word such as "Link" is taken for Polish.
    """

    def __init__(self, uses: Iterable[ForbiddenUse], language: Language, *, is_declared: bool) -> None:
        self._language = language
        self._is_declared = is_declared
        self._free: dict[Extract, FreeWords] = {}
        self._numbers = Counter((use.wrong.text, sure_number(use.hit, use.wrong, language)) for use in uses)

    def correction(self, use: ForbiddenUse, extract: Extract) -> Correction:
        """For a use whose hit has its offsets in the `extract`."""
        if not use.right:
            return Correction(obstacle="the glossary gives no term in its place")
        if use.has_several_senses:
            return Correction(obstacle="the glossary has it in several senses")
        if extract not in self._free:
            self._free[extract] = FreeWords(extract.shown())
        term, raw, free = use.hit.term, use.hit.sentence, self._free[extract]
        is_bare = term.text.lower() == use.wrong.text.lower()
        if not free.is_free(term.start, term.end) or (is_bare and free.is_operand(term.start, term.end)):
            return Correction(obstacle=NOT_FREE)
        end = raw.start + len(raw.text)
        before = extract.searched_between(max(0, raw.start - REACH), raw.start)
        after = extract.searched_between(end, min(extract.size, end + REACH))
        window = window_around(use.hit, self._language, before, after)
        if window and (obstacle := self._other_than_a_use(use, use.right, window, f"{before} {after}")):
            return Correction(obstacle=obstacle)
        odds = self._number_odds(use.wrong)
        found = replacement_in(window, use.hit, use.wrong, use.right, self._language.morphology, odds)
        if found.obstacle:
            return Correction(obstacle=found.obstacle)
        if not all(free.is_free(change.start, change.end) for change in found.changes):
            return Correction(obstacle="a word that agrees with it does not stand free")
        return Correction((WordEdit(term.start, term.end, found.forms[0]), *found.changes))

    def _other_than_a_use(self, use: ForbiddenUse, right: PolishName, window: Window, surroundings: str) -> str:
        """Why the hit is not the term as a word of a Polish sentence; empty if it is."""
        term, raw = use.hit.term, use.hit.sentence
        start, end = term.start - raw.start, term.end - raw.start
        usage = Usage(window, raw.text[max(0, start - REACH) : start], term.text, raw.text[end : end + REACH])
        if usage.is_gloss() or not usage.is_polish(surroundings, is_declared=self._is_declared):
            return "it does not stand in Polish prose"
        if usage.is_name(use.wrong.text):
            return "it may be a name"
        if usage.is_in_idiom():
            return "it is part of a set phrase"
        if usage.is_equated_with([right.text, *(text for text, _ in right.forms)]):
            return "it stands beside the preferred term"
        return ""

    def _number_odds(self, name: PolishName) -> dict[str, float]:
        """A file that has a term only in the singular elsewhere probably has it so where the form does not tell."""
        counts = {number: self._numbers[name.text, number] for number in NUMBERS}
        scale = min(1, _MOST_USES_COUNTED / (sum(counts.values()) or 1))
        return {number: 1 + 2 * count * scale for number, count in counts.items()}
