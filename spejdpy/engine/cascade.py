"""Running rules in order over a sentence, visiting only those that can match it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from heapq import heappop

from spejdpy.core.errors import SpejdError
from spejdpy.core.memo import Memo
from spejdpy.core.model import SB, SE, AnyForm, Entity, Mark, Sentence
from spejdpy.core.tagset import Tagset
from spejdpy.engine.actions import Actions, Firing
from spejdpy.engine.conditions import Conditions
from spejdpy.engine.index import Agenda, RuleIndex
from spejdpy.engine.matcher import Strategy, compile_matcher
from spejdpy.engine.program import Program, StoredRule
from spejdpy.engine.readings import Readings
from spejdpy.engine.scanner import Scanner, positions
from spejdpy.grammar.checks import conditions_in
from spejdpy.grammar.expressions import SlowExpression
from spejdpy.grammar.notes import label_of

COMPILED_RULES = 30_000


@dataclass(frozen=True)
class Semantics:
    """With `null_agreement`, a missing attribute agrees with a missing one."""

    strategy: Strategy = "greedy"
    null_agreement: bool = False


class CompiledRule:
    __slots__ = ("actions", "label", "matcher", "reach", "rule")

    def __init__(self, stored: StoredRule, conditions: Conditions, readings: Readings, strategy: Strategy) -> None:
        self.rule = stored.rule
        self.label = label_of(stored.rule, stored.line)
        self.reach = range(stored.nearest, stored.furthest + 1)
        self.matcher = compile_matcher(stored.rule.items, conditions, strategy)
        self.actions = Actions(stored.rule, self.label, readings)


class Stage:
    """One grammar of a cascade."""

    def __init__(self, program: Program, tagset: Tagset, semantics: Semantics) -> None:
        self.program = program
        conditions = Conditions(tagset)
        readings = Readings(conditions, semantics.null_agreement)
        self.rules: Memo[int, CompiledRule] = Memo(
            lambda number: CompiledRule(program.stored(number), conditions, readings, semantics.strategy),
            COMPILED_RULES,
        )
        self._index = RuleIndex(program)
        self._scanner = Scanner((self.rules[number].rule.items for number in program.scanned), tagset)
        self._scans = list(zip(program.scanned, self._scanner.finders, strict=True))

    def run(self, sentence: Sentence) -> None:
        items: list[Entity] = [SB, *sentence.items, SE]
        agenda = Agenda()
        queue = agenda.queue
        try:
            self._index.schedule(items, agenda)
            changed = False
            matrix, everywhere = b"", 0
            for number, find_starts in self._scans:
                while queue and queue[0] < number:
                    if self._run_indexed(heappop(queue), items, agenda):
                        changed, matrix = True, b""
                if not matrix:
                    matrix, everywhere = self._scanner.matrix([entity.form for entity in items]), (2 << len(items)) - 1
                starts = find_starts(matrix, everywhere)
                if starts and self.apply(number, positions(starts, len(items)), items, agenda):
                    changed, matrix = True, b""
            while queue:
                changed |= self._run_indexed(heappop(queue), items, agenda)
        except SlowExpression as error:
            raise self._blame(error) from None
        if changed:
            sentence.items, sentence.changed = items[1:-1], True

    def _run_indexed(self, number: int, items: list[Entity], agenda: Agenda) -> bool:
        reach = self.rules[number].reach
        starts = set()
        for anchor in agenda.anchors.pop(number):
            if anchor in items:
                position = items.index(anchor)
                starts.update([position - distance for distance in reach if distance <= position])
        return bool(starts) and self.apply(number, sorted(starts), items, agenda)

    def apply(self, number: int, starts: Iterable[int], items: list[Entity], agenda: Agenda) -> bool:
        """Run one rule, whose matches can start only at `starts`. True if it changed the sentence."""
        firings = self.fire(self.rules[number], starts, items)
        touched: list[Entity] = []
        changed = False
        for firing in reversed(firings):
            for cell, before in firing.changes:
                changed = True
                if cell.form.readings is not before.readings:
                    touched.append(cell)
            if firing.built:
                changed = True
                items[firing.start : firing.end] = [firing.built]
                touched.append(firing.built)
        for entity in touched:
            if entity in items:
                self._index.schedule(_neighbourhood(items, items.index(entity)), agenda, number)
        return changed

    def fire(self, rule: CompiledRule, starts: Iterable[int], items: list[Entity]) -> list[Firing]:
        """Find all the rule's matches, then run its actions on each."""
        forms: list[AnyForm] = [entity.form for entity in items]
        matches, resume = [], 0
        failed: set[tuple[int, int, int]] = set()
        for start in starts:
            if start >= resume and (bounds := rule.matcher.match(forms, start, failed)):
                matches.append(bounds)
                resume = bounds[-1]
                failed.clear()
        try:
            return [rule.actions.fire(items, bounds) for bounds in matches]
        except SpejdError as error:
            raise SpejdError(replace(error.problems[0], file=self.program.file, line=rule.label.line)) from None

    def _blame(self, error: SlowExpression) -> SpejdError:
        """The time-out, placed at the first rule that has its expression."""
        rules = map(self.program.stored, range(len(self.program.rules)))
        line = next(s.line for s in rules if any(test.value == error.expression for test in conditions_in(s.rule)))
        return SpejdError(replace(error.problems[0], file=self.program.file, line=line))


def _neighbourhood(items: list[Entity], position: int) -> list[Entity]:
    """An entity and the next one on each side, past any `ns`."""
    first, last = position - 1, position + 1
    while first > 0 and isinstance(items[first], Mark):
        first -= 1
    while last < len(items) - 1 and isinstance(items[last], Mark):
        last += 1
    return items[first : last + 1]


class Cascade:
    """Grammars run one after another, against one tagset."""

    def __init__(self, programs: Sequence[Program], tagset: Tagset, semantics: Semantics | None = None) -> None:
        self.tagset = tagset
        self.stages = [Stage(program, tagset, semantics or Semantics()) for program in programs]

    def run(self, sentence: Sentence) -> Sentence:
        for stage in self.stages:
            stage.run(sentence)
        return sentence
