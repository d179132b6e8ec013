"""A stage that counts what each rule does, and times it."""

from collections import defaultdict
from dataclasses import dataclass
from time import perf_counter

from spejdpy.core.model import Entity
from spejdpy.engine.actions import Firing
from spejdpy.engine.cascade import Semantics, Stage
from spejdpy.engine.chart import Chart
from spejdpy.engine.contest import Contest
from spejdpy.engine.matcher import Bounds
from spejdpy.engine.program import Program
from spejdpy.tags.tagset import Tagset


@dataclass(slots=True)
class RuleCounts:
    """What one rule did.

    An attempt is a position where the matcher was run. A match has `fired` if none of its actions was false.
    """

    attempts: int = 0
    matches: int = 0
    fired: int = 0
    seconds: float = 0.0

    def __add__(self, other: "RuleCounts") -> "RuleCounts":
        return RuleCounts(
            self.attempts + other.attempts,
            self.matches + other.matches,
            self.fired + other.fired,
            self.seconds + other.seconds,
        )


class ProfiledStage(Stage):
    """Keeps the `counts` of each rule, by its number."""

    def __init__(self, program: Program, tagset: Tagset, semantics: Semantics) -> None:
        super().__init__(program, tagset, semantics)
        self.counts: dict[int, RuleCounts] = defaultdict(RuleCounts)

    def fire(self, number: int, starts: list[int], items: list[Entity], chart: Chart | None) -> list[Firing]:
        counts, started = self.counts[number], perf_counter()
        firings = super().fire(number, starts, items, chart)
        counts.seconds += perf_counter() - started
        counts.attempts += len(starts)
        counts.matches += len(firings)
        counts.fired += sum(firing.stopped_at is None for firing in firings)
        return firings

    def enter(self, number: int, starts: list[int], contest: Contest) -> list[list[Entity]]:
        counts, started = self.counts[number], perf_counter()
        neighbours = super().enter(number, starts, contest)
        counts.seconds += perf_counter() - started
        counts.attempts += max(1, len(starts))  # A rule that only its nested term called for has no starts.
        return neighbours

    def fire_on(self, number: int, row: list[Entity], bounds: Bounds) -> Firing:
        counts, started = self.counts[number], perf_counter()
        firing = super().fire_on(number, row, bounds)
        counts.seconds += perf_counter() - started
        counts.matches += 1
        counts.fired += firing.stopped_at is None
        return firing
