"""What a run of `check` gathers."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from spejdpy.checking.hits import ForbiddenUse
from spejdpy.core.findings import TermFinding
from spejdpy.formats.extract import Extract

CHECKED, UNTRANSLATED, OBSOLETE, NOT_POLISH = "checked", "untranslated", "obsolete", "with no Polish side"
NO_SOURCE, EXCUSED = "with no source text", "excused by a comment"


class Noted(NamedTuple):
    """A finding, with what only reports and fixes need.

    Attributes:
        file: The input that it is in.
        in_source: The span of the term in the finding's `source`, if it is there.
        in_target: Likewise in its `target`.
        use: For a forbidden term, its hit and what should stand there.
        extract: The readable text in which that hit has its offsets.
        whole: Its unit's source and target, of which the finding may show a part.
    """

    finding: TermFinding
    file: str
    in_source: tuple[int, int] = (0, 0)
    in_target: tuple[int, int] = (0, 0)
    use: ForbiddenUse | None = None
    extract: Extract | None = None
    whole: tuple[str, str] | None = None


class TermScore(NamedTuple):
    """In how many translations a source's term stood, and in how many of them it was `kept`."""

    source_term: str
    term: str
    kept: int
    total: int


@dataclass
class CheckResults:
    """The findings, with counts.

    Attributes:
        units: The translation units, by what became of them.
        passed_over: The files that were not checked, by the reason.
        compared: The units and sentences in which something could have been found.
        lacks_bans: Whether some document went unchecked because the glossary forbids nothing.
    """

    noted: list[Noted] = field(default_factory=list)
    units: Counter[str] = field(default_factory=Counter)
    demands: Counter[tuple[str, str, bool]] = field(default_factory=Counter)
    passed_over: Counter[str] = field(default_factory=Counter)
    compared: int = 0
    lacks_bans: bool = False
    fixed: int = 0
    accepted: int = 0

    @property
    def is_glossary_at_fault(self) -> bool:
        """Whether there was Polish to check, and the glossary had nothing to compare it with."""
        return not self.compared and (self.lacks_bans or self.units[CHECKED] + self.units[NO_SOURCE] > 0)

    def why_nothing_was_compared(self) -> str:
        if self.units[CHECKED]:
            return "the glossary has no terms in the translations' other language, and forbids none"
        if self.is_glossary_at_fault:
            return "the inputs are not translations, and the glossary forbids no term"
        return (
            "no unit is translated into Polish or from it" if +self.units else "no input is a document with Polish text"
        )

    def scores(self) -> list[TermScore]:
        """The terms that were missed most often first."""
        scores = []
        for source_term, term in dict.fromkeys(key[:2] for key in self.demands):
            kept, missed = (self.demands[source_term, term, is_met] for is_met in (True, False))
            scores.append(TermScore(source_term, term, kept, kept + missed))
        return sorted(scores, key=lambda score: (score.kept - score.total, -score.total, score.source_term))

    def overall(self) -> TermScore:
        return TermScore("", "", sum(count for key, count in self.demands.items() if key[2]), self.demands.total())
