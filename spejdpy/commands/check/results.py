"""What a run of `check` gathers."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from spejdpy.checking.hits import ForbiddenUse
from spejdpy.core.findings import TermFinding
from spejdpy.formats.extract import Extract


class Noted(NamedTuple):
    """A finding, with what only reports and fixes need.

    Attributes:
        file: The input that it is in.
        in_source: The span of the term in the finding's `source`, if it is there.
        in_target: Likewise in its `target`.
        use: For a forbidden term, its hit and what should stand there.
        extract: The readable text in which that hit has its offsets.
    """

    finding: TermFinding
    file: str
    in_source: tuple[int, int] = (0, 0)
    in_target: tuple[int, int] = (0, 0)
    use: ForbiddenUse | None = None
    extract: Extract | None = None


class TermScore(NamedTuple):
    """In how many translations a source's term stood, and in how many of them it was `kept`."""

    source_term: str
    term: str
    kept: int
    total: int


@dataclass
class CheckResults:
    """The findings, and counts of the translation units by what became of them."""

    noted: list[Noted] = field(default_factory=list)
    units: Counter[str] = field(default_factory=Counter)
    demands: Counter[tuple[str, str, bool]] = field(default_factory=Counter)
    fixed: int = 0

    def scores(self) -> list[TermScore]:
        """The terms that were missed most often first."""
        scores = []
        for source_term, term in dict.fromkeys(key[:2] for key in self.demands):
            kept, missed = (self.demands[source_term, term, is_met] for is_met in (True, False))
            scores.append(TermScore(source_term, term, kept, kept + missed))
        return sorted(scores, key=lambda score: (score.kept - score.total, -score.total, score.source_term))

    def overall(self) -> TermScore:
        return TermScore("", "", sum(count for key, count in self.demands.items() if key[2]), self.demands.total())
