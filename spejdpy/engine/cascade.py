"""Running rules in order over a sentence, visiting only those that can match it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from heapq import heappop
from typing import TypeAlias

from spejdpy.core.errors import SpejdError
from spejdpy.core.memo import Memo
from spejdpy.core.model import SB, SE, Entity, Group, Sentence, SyntacticWord
from spejdpy.engine.actions import Firing
from spejdpy.engine.chart import NO_RULE, Chart
from spejdpy.engine.compiled_rule import CompiledRule
from spejdpy.engine.conditions import Conditions
from spejdpy.engine.contest import Contest, neighbourhood
from spejdpy.engine.index import Agenda, DistantIndex, RuleIndex
from spejdpy.engine.known_matches import KnownMatches
from spejdpy.engine.matcher import Bounds, Strategy
from spejdpy.engine.program import Program
from spejdpy.engine.readings import Readings
from spejdpy.engine.scanner import Scanner
from spejdpy.grammar.checks import conditions_in
from spejdpy.grammar.expressions import SlowExpression
from spejdpy.tags.tagset import Tagset

COMPILED_RULES = 30_000


@dataclass(frozen=True)
class Semantics:
    """The points on which Spejd projects differ.

    `strategy` is how quantifiers match. With `null_agreement`, a missing attribute agrees with a missing one.
    With `copies_as_declared`, a tag that `word` copies and changes is written as the Java Spejd writes it.
    """

    strategy: Strategy = "greedy"
    null_agreement: bool = False
    copies_as_declared: bool = True


class _Refused(Exception):
    """A rule came up that the caller did not want to be run. The argument is its number."""


class Stage:
    """One grammar of a cascade.

    Its rules run in order. Those that require a word are indexed, and run only where it occurs; the others are scanned.
    A row of `Term:` rules runs as one `Contest`.
    """

    def __init__(self, program: Program, tagset: Tagset, semantics: Semantics) -> None:
        self.program = program
        conditions = Conditions(tagset)
        readings = Readings(conditions, semantics.null_agreement, semantics.copies_as_declared)
        self.rules: Memo[int, CompiledRule] = Memo(
            lambda number: CompiledRule(program.stored(number), conditions, readings, semantics.strategy),
            COMPILED_RULES,
        )
        self._contests = program.contests
        self._index = RuleIndex(program)
        self._distant = DistantIndex(program)
        self._scanner = Scanner({number: self.rules[number].rule.items for number in program.scanned}, tagset)
        self._known = {
            number: KnownMatches(self.rules[number].matcher, specs) for number, specs in self._scanner.specs.items()
        }

    def run(self, sentence: Sentence) -> None:
        items: list[Entity] = [SB, *sentence.items, SE]
        agenda = Agenda()
        try:
            self._index.schedule(items, agenda)
            agenda.add(self.program.unindexed, (SB, 0), -1)
            self._distant.schedule(items, agenda)
            changed = bool(self.program.scanned) and self._run_scanned(items, agenda)
            while agenda.queue:
                changed |= self._run_next(items, agenda, None)
        except SlowExpression as error:
            raise self._blame(error) from None
        if agenda.marked:
            sentence.marked += tuple(agenda.marked)
        if changed:
            sentence.items, sentence.changed = items[1:-1], True

    def run_without(self, refused: frozenset[int], sentence: Sentence) -> int | None:
        """Run the indexed rules, but stop with the work half done if a `refused` one comes up, and return it."""
        items: list[Entity] = [SB, *sentence.items, SE]
        agenda, changed = Agenda(), False
        agenda.refused = refused
        try:
            self._index.schedule(items, agenda)
            while agenda.queue:
                changed |= self._run_next(items, agenda, None)
        except _Refused as refusal:
            return int(refusal.args[0])
        except SlowExpression as error:
            raise self._blame(error) from None
        sentence.items, sentence.changed = items[1:-1], changed
        return None

    def _run_scanned(self, items: list[Entity], agenda: Agenda) -> bool:
        """Run every scanned rule, and the indexed ones that come between them."""
        queue, changed = agenda.queue, False
        # A group from elsewhere may have its head outside it.
        agenda.has_outer_heads = Group in map(type, items)
        chart = Chart(self._scanner, items)
        last = self.program.scanned[-1]
        while True:
            number = chart.next_rule()
            if queue and queue[0] < min(number, last):
                changed |= self._run_next(items, agenda, chart)
            elif number == NO_RULE:
                return changed
            else:
                changed |= self._apply(number, chart.take(number), items, agenda, chart)

    def _run_next(self, items: list[Entity], agenda: Agenda, chart: Chart | None) -> bool:
        """Run the first rule on the agenda, with those that it competes with. True if that changed the sentence."""
        number = agenda.queue[0]
        for first, last in self._contests:
            if first <= number <= last:
                return self._run_contest(last, items, agenda, chart)
        starts = self._starts(heappop(agenda.queue), items, agenda)
        return bool(starts) and self._apply(number, starts, items, agenda, chart)

    def _starts(self, number: int, items: list[Entity], agenda: Agenda) -> list[int]:
        """Where a rule's matches can start, going by the entities that called for it."""
        found = []
        for anchor, position in agenda.anchors.pop(number):
            # Entities only ever move to the left, as what stands before them is joined.
            position = min(position, len(items) - 1)
            while position and items[position] is not anchor:
                position -= 1
            if position:  # Otherwise it has become part of a word or group.
                found.append(position)
        if number in agenda.refused and (found or self.rules[number].width):
            raise _Refused(number)
        if not found:
            return list(range(len(items))) if number in self.program.unindexed else found
        reach = self.rules[number].reach
        starts = [position - distance for position in found for distance in reach if distance <= position]
        return sorted(set(starts)) if len(starts) > 1 else starts

    def _run_contest(self, last: int, items: list[Entity], agenda: Agenda, chart: Chart | None) -> bool:
        """Run the `Term:` rules on the agenda, up to the one with the number `last`."""
        contest, queue, length = Contest(items, self.program.consulted, self.fire_on), agenda.queue, len(items)
        while queue and queue[0] <= last:
            number = heappop(queue)
            for neighbours in self.enter(number, self._starts(number, items, agenda), contest):
                called_for = Agenda()
                self._index.schedule(neighbours, called_for, 0, number)
                agenda.add([later for later in called_for.queue if later in self.program.nesting], (SB, 0), number)
        if agenda.marked:
            agenda.marked = [marked for marked in agenda.marked if not contest.excepts(marked)]
        built = contest.settle()
        if built and last + 1 < len(self.program.rules):
            if chart is not None:
                chart.replace(0, length, items)
                chart.update(last)
            self._reschedule(built, items, agenda, last)
        return bool(built)

    def _apply(self, number: int, starts: list[int], items: list[Entity], agenda: Agenda, chart: Chart | None) -> bool:
        """Run one rule, whose matches can start only at `starts`. True if it changed the sentence."""
        changed = False
        shift = 0  # How far the entities have moved left since the matches were found.
        renewed: list[int] = []  # The positions with new readings, which may call for later rules.
        for firing in self.fire(number, starts, items, chart):
            built, first, last = firing.built, firing.bounds[0] - shift, firing.bounds[-1] - shift
            if firing.marked:
                agenda.marked += firing.marked
            start, end, taken = firing.start - shift, firing.end - shift, 0
            if firing.has_added:
                renewed += range(first, last if built is None else start)
            if built is not None:
                items[start:end] = [built]
                taken = end - start - 1
                shift += taken
                if type(built) is SyntacticWord:
                    renewed.append(start)
                elif firing.has_outer_head:
                    agenda.has_outer_heads = True
                if firing.has_added:
                    renewed += range(start + 1, last - taken)
            if built is not None or firing.changes:
                changed = True
                if chart is not None:
                    chart.replace(first, last, items[first : last - taken])
        if changed and chart is not None:
            if agenda.has_outer_heads:
                chart.replace(0, len(items), items)
            chart.update(number)
        if renewed:
            self._reschedule(renewed, items, agenda, number)
        return changed

    def _reschedule(self, renewed: list[int], items: list[Entity], agenda: Agenda, after: int) -> None:
        """Put on the agenda the rules later than `after` that the new readings at these positions call for."""
        for position in renewed:
            first, last = neighbourhood(items, position, position + 1)
            self._index.schedule(items[first : last + 1], agenda, first, after)
        self._distant.schedule(items, agenda, after)

    def enter(self, number: int, starts: list[int], contest: Contest) -> list[list[Entity]]:
        """Give the contest the matches of a `Term:` rule. The result is that of `Contest.enter`."""
        return contest.enter(number, self.rules[number], starts)

    def fire_on(self, number: int, row: list[Entity], bounds: Bounds) -> Firing:
        """Run the actions of a `Term:` rule on one of its matches."""
        firing: Firing = self.rules[number].actions.fire(row, bounds)
        return firing

    def fire(self, number: int, starts: list[int], items: list[Entity], chart: Chart | None) -> list[Firing]:
        """Find all the rule's matches, then run its actions on each."""
        rule, known, matches, resume = self.rules[number], self._known.get(number), [], 0
        failed: set[tuple[int, int, int]] = set()
        for start in starts:
            if start >= resume:
                if known is not None and chart is not None:
                    bounds = known.match(items, chart.rows, start)
                else:
                    bounds = rule.matcher.match(items, start, failed)
                if bounds:
                    matches.append(bounds)
                    resume = bounds[-1]
                    failed.clear()
        try:
            return [rule.actions.fire(items, bounds) for bounds in matches] if matches else []
        except SpejdError as error:
            raise SpejdError(replace(error.problems[0], file=self.program.file, line=rule.label.line)) from None

    def _blame(self, error: SlowExpression) -> SpejdError:
        """The time-out, placed at the first rule that has its expression."""
        line = next(
            stored.line
            for stored in self.program.unpacked()
            if any(condition.value == error.expression for condition in conditions_in(stored.rule))
        )
        return SpejdError(replace(error.problems[0], file=self.program.file, line=line))


StageFactory: TypeAlias = Callable[[Program, Tagset, Semantics], Stage]


class Cascade:
    """Grammars run one after another, against one tagset."""

    def __init__(
        self,
        programs: Sequence[Program],
        tagset: Tagset,
        semantics: Semantics | None = None,
        stage: StageFactory = Stage,
    ) -> None:
        self.tagset = tagset
        self.stages = [stage(program, tagset, semantics or Semantics()) for program in programs]

    def run(self, sentence: Sentence) -> Sentence:
        for stage in self.stages:
            stage.run(sentence)
        return sentence
