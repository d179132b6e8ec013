"""A stage that keeps a record of what its rules do."""

from itertools import pairwise
from typing import NamedTuple

from spejdpy.core.joining import spelling
from spejdpy.core.memo import Memo
from spejdpy.core.model import AnyForm, Cause, Cell, Entity, Form, Group, Label, MarkedTerm, Sentence, SyntacticWord
from spejdpy.engine.actions import Firing
from spejdpy.engine.cascade import Semantics, Stage
from spejdpy.engine.chart import Chart
from spejdpy.engine.matcher import Bounds
from spejdpy.engine.program import Program
from spejdpy.grammar.syntax import Rule
from spejdpy.tags.tagset import Tagset


class Event(NamedTuple):
    """One match. `changes` has each form before and after, and `matched` the forms that each item saw."""

    file: str
    label: Label
    rule: Rule
    text: str
    matched: list[list[Form]]
    changes: list[tuple[Form, Form]]
    built: SyntacticWord | Group | None
    stopped_at: int | None
    marked: tuple[MarkedTerm, ...]


class TracedStage(Stage):
    """Leaves on each form the `causes` of its deleted readings, and in `events` the matches in the latest sentence."""

    def __init__(self, program: Program, tagset: Tagset, semantics: Semantics) -> None:
        super().__init__(program, tagset, semantics)
        self.events: list[Event] = []
        self._explained: Memo[tuple[Form, tuple[Cause, ...]], Form] = Memo(lambda key: key[0].with_causes(key[1]))

    def run(self, sentence: Sentence) -> None:
        self.events, sentence.traced = [], True
        super().run(sentence)

    def fire(self, number: int, starts: list[int], items: list[Entity], chart: Chart | None) -> list[Firing]:
        seen = _forms(items)
        return [self._recorded(number, firing, seen) for firing in super().fire(number, starts, items, chart)]

    def fire_on(self, number: int, row: list[Entity], bounds: Bounds) -> Firing:
        seen = _forms(row)
        return self._recorded(number, super().fire_on(number, row, bounds), seen)

    def _recorded(self, number: int, firing: Firing, seen: list[AnyForm]) -> Firing:
        """The firing, once it is among the `events`. `seen` has the forms that the sentence had before it."""
        compiled, spans = self.rules[number], pairwise(firing.bounds)
        event = Event(
            file=self.program.file,
            label=compiled.label,
            rule=compiled.rule,
            text=spelling(firing.items[firing.start : firing.end]),
            matched=[[form for form in seen[start:end] if isinstance(form, Form)] for start, end in spans],
            changes=self._explain_changes(firing, compiled.label),
            built=firing.built,
            stopped_at=firing.stopped_at,
            marked=firing.marked,
        )
        self.events.append(event)
        return firing

    def _explain_changes(self, firing: Firing, label: Label) -> list[tuple[Form, Form]]:
        """Give each changed cell the causes of its deletions, and list its form before and after the firing."""
        earliest: dict[Cell, Form] = dict(reversed(firing.changes))
        changes = [(before, cell.form) for cell, before in reversed(earliest.items())]
        for cell, before in earliest.items():
            lost = [
                index for index in range(len(before.readings)) if before.is_live(index) and not cell.form.is_live(index)
            ]
            causes = [Cause(index, label.rule, label.line) for index in lost]
            cell.form = self._explained[cell.form, (*(before.causes or ()), *causes)]
        return changes


def _forms(items: list[Entity]) -> list[AnyForm]:
    return [entity.synh.form if isinstance(entity, Group) else entity.form for entity in items]
