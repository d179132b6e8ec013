"""A stage that keeps a record of what its rules do."""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from spejdpy.core.joining import spelling
from spejdpy.core.memo import Memo
from spejdpy.core.model import Cause, Cell, Entity, Form, Group, Label, Sentence, SyntacticWord
from spejdpy.engine.actions import Firing
from spejdpy.engine.cascade import Semantics, Stage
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


class TracedStage(Stage):
    """Leaves on each form the `causes` of its deleted readings, and in `events` the matches in the latest sentence."""

    def __init__(self, program: Program, tagset: Tagset, semantics: Semantics) -> None:
        super().__init__(program, tagset, semantics)
        self.events: list[Event] = []
        self._explained: Memo[tuple[Form, tuple[Cause, ...]], Form] = Memo(lambda key: key[0].with_causes(key[1]))

    def run(self, sentence: Sentence) -> None:
        self.events, sentence.traced = [], True
        super().run(sentence)

    def fire(self, number: int, starts: Iterable[int], items: list[Entity]) -> list[Firing]:
        compiled = self.rules[number]
        seen = [entity.synh.form if isinstance(entity, Group) else entity.form for entity in items]
        firings = super().fire(number, starts, items)
        for firing in firings:
            earliest: dict[Cell, Form] = dict(reversed(firing.changes))
            changes = [(before, cell.form) for cell, before in reversed(earliest.items())]
            for cell, before in earliest.items():
                lost = before.live & ~cell.form.live
                causes = [
                    Cause(at, compiled.label.rule, compiled.label.line)
                    for at in range(lost.bit_length())
                    if lost >> at & 1
                ]
                cell.form = self._explained[cell.form, (*(before.causes or ()), *causes)]
            spans = pairwise(firing.bounds)
            matched = [[form for form in seen[start:end] if isinstance(form, Form)] for start, end in spans]
            text = spelling(items[firing.start : firing.end])
            event = Event(
                self.program.file,
                compiled.label,
                compiled.rule,
                text,
                matched,
                changes,
                firing.built,
                firing.stopped_at,
            )
            self.events.append(event)
        return firings
