"""A rule's actions, compiled to functions of one match."""

from collections.abc import Callable, Sequence
from typing import TypeAlias, cast

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.joining import other_spellings, spelling
from spejdpy.core.limits import ENTITY_DEPTH
from spejdpy.core.model import Cell, Entity, Form, Group, Label, Mark, MarkedTerm, Reading, SyntacticWord, Token, leaves
from spejdpy.engine.matcher import Bounds
from spejdpy.engine.readings import Effect, Readings
from spejdpy.grammar.expressions import matcher
from spejdpy.grammar.syntax import (
    Action,
    Addition,
    Agreement,
    Base,
    BuildGroup,
    BuildWord,
    Disagreement,
    Field,
    MarkTerm,
    OrthNot,
    Reference,
    Rule,
    Selection,
    TokenSpec,
    WordReadings,
)

MAX_EFFECTS = 100_000
CompiledAction: TypeAlias = Callable[["Firing"], bool]


class Firing:
    """One match of a rule and what its actions did.

    `changes` has each changed token or word with its former form, and `built` replaces positions
    `start` up to `end`, which are the Match part without `sb` and `se`. A group that `has_outer_head` took one
    from the context.
    """

    __slots__ = (
        "bounds",
        "built",
        "changes",
        "end",
        "has_added",
        "has_outer_head",
        "items",
        "marked",
        "start",
        "stopped_at",
    )

    def __init__(self, items: list[Entity], bounds: Bounds, start: int, end: int) -> None:
        self.items = items
        self.bounds = bounds
        self.start = start
        self.end = end
        self.changes: list[tuple[Cell, Form]] = []
        self.built: SyntacticWord | Group | None = None
        self.has_added = False
        self.has_outer_head = False
        self.marked: tuple[MarkedTerm, ...] = ()
        self.stopped_at: int | None = None

    def entities(self, numbers: Sequence[int]) -> list[Entity]:
        """What the items with these numbers, counted from 0, matched."""
        items, bounds = self.items, self.bounds
        return [entity for number in numbers for entity in items[bounds[number] : bounds[number + 1]]]

    def cells(self, numbers: Sequence[int]) -> list[Cell]:
        """The tokens and words that these items matched, a group standing for its syntactic head."""
        items, bounds = self.items, self.bounds
        cells: list[Cell] = []
        for number in numbers:
            for entity in items[bounds[number] : bounds[number + 1]]:
                if type(entity) is Token or type(entity) is SyntacticWord:
                    cells.append(entity)
                elif type(entity) is Group:
                    cells.append(entity.synh)
        return cells

    def content(self) -> list[Entity]:
        """What a new word or group would hold: the match, or what an earlier action made of it."""
        return [self.built] if self.built else self.items[self.start : self.end]

    def change(self, cell: Cell, form: Form) -> None:
        if form is not cell.form:
            self.changes.append((cell, cell.form))
            cell.form = form

    def undo(self) -> None:
        for cell, form in reversed(self.changes):
            cell.form = form
        self.changes = []
        self.built = None


class Actions:
    """The actions of one rule, ready to run on its matches."""

    def __init__(self, rule: Rule, label: Label, readings: Readings) -> None:
        self._label = label
        self._readings = readings
        self._atomic = rule.atomic
        self._labels = {item.label: number for number, item in enumerate(rule.items)}
        self._first, self._last = len(rule.left), len(rule.left) + len(rule.match)
        self._actions = [self._compile(action) for action in rule.actions]
        # On a plain row of tokens and words, what the actions do depends on nothing but their forms.
        is_row = all(isinstance(item.atom, TokenSpec) and not item.quantifier for item in rule.items)
        builds = [action for action in rule.actions if isinstance(action, (BuildWord, BuildGroup, Addition, MarkTerm))]
        self._is_repeatable = (
            is_row and len(rule.match) > 1 and [type(action) for action in builds] in ([], [BuildWord])
        )

    def span(self, items: list[Entity], bounds: Bounds) -> tuple[int, int]:
        """The start and end of a match's Match part, without `sb` and `se`."""
        return bounds[self._first] or 1, min(bounds[self._last], len(items) - 1)

    def fire(self, items: list[Entity], bounds: Bounds) -> Firing:
        """Run the actions on a match. On a plain row of forms that they have met before, repeat what they did then."""
        start, end = self.span(items, bounds)
        firing = Firing(items, bounds, start, end)
        if not self._is_repeatable:
            return self._run(firing)
        cells = cast("list[Cell]", items[bounds[0] : bounds[-1]])
        key, effects = (self, *[cell.form for cell in cells]), self._readings.effects
        effect = effects.get(key)
        if effect is None:
            self._run(firing)
            if len(effects) > MAX_EFFECTS:
                effects.clear()
            word = firing.built.form if isinstance(firing.built, SyntacticWord) else None
            effects[key] = Effect([cell.form for cell in cells], word, firing.stopped_at)
            return firing
        firing.stopped_at = effect.stopped_at
        for cell, form in zip(cells, effect.forms, strict=True):
            firing.change(cell, form)
        if effect.word:
            content = items[firing.start : firing.end]
            firing.built = SyntacticWord(effect.word, content, self._label, None, depth_around(content))
        return firing

    def _run(self, firing: Firing) -> Firing:
        for action in self._actions:
            if not action(firing):
                firing.stopped_at = self._actions.index(action)
                if self._atomic:
                    firing.undo()
                    firing.marked = ()
                break
        return firing

    def _numbers(self, *references: Reference) -> list[int]:
        """The items' numbers, counted from 0."""
        return [int(reference) - 1 if reference.isdigit() else self._labels[reference] for reference in references]

    def _compile(self, action: Action) -> CompiledAction:
        match action:
            case Agreement():
                return self._agreement(action)
            case Selection():
                return self._selection(action)
            case Addition():
                return self._addition(action)
            case BuildWord():
                return self._word(action)
            case BuildGroup():
                return self._group(action)
            case OrthNot():
                return self._orthnot(action)
            case Disagreement():
                return self._disagreement(action)
            case MarkTerm():
                return self._mark(action)

    def _agreement(self, action: Agreement) -> CompiledAction:
        numbers, attributes, unified = self._numbers(*action.references), action.attributes, self._readings.unified
        deletes = action.name == "unify"

        def agree(firing: Firing) -> bool:
            cells = firing.cells(numbers)
            if not cells:
                return True
            forms = unified[attributes, tuple([cell.form for cell in cells])]
            if forms is None:
                return False
            if deletes:
                for cell, form in zip(cells, forms, strict=True):
                    firing.change(cell, form)
            return True

        return agree

    def _disagreement(self, action: Disagreement) -> CompiledAction:
        numbers, unified = self._numbers(*action.references), self._readings.unified

        def disagree(firing: Firing) -> bool:
            forms = tuple([cell.form for cell in firing.cells(numbers)])
            return len(forms) < 2 or unified[action.attributes, forms] is None

        return disagree

    def _mark(self, action: MarkTerm) -> CompiledAction:
        numbers, base_of = self._numbers(*action.references), self._base(action.base)
        manners = [
            (manner.name, self._numbers(*filter(None, [manner.reference])), TokenSpec(manner.conditions))
            for manner in action.manners
        ]

        def holds(firing: Firing, tested: list[int], spec: TokenSpec) -> bool:
            cells = firing.cells(tested)
            if not spec.conditions:
                return bool(cells) or not tested
            return any(self._readings.holds[spec][cell.form] for cell in cells)

        def mark(firing: Firing) -> bool:
            cells = firing.cells(numbers)
            if not cells:
                return False
            tokens = [leaf for leaf in leaves(firing.entities(numbers)) if type(leaf) is Token]
            tags = dict.fromkeys(tag for _, tag in cells[0].form.live_readings())
            names = dict.fromkeys(name for name, tested, spec in manners if holds(firing, tested, spec))
            lemma = base_of(firing, cells[0].form.first_base)
            firing.undo()
            firing.marked += (MarkedTerm(lemma, tuple(tags), tuple(names), tokens, self._label),)
            return True

        return mark

    def _selection(self, action: Selection) -> CompiledAction:
        numbers, conditions, meeting = self._numbers(*action.references), action.conditions, self._readings.meeting
        keeps = action.name == "leave"

        def select(firing: Firing) -> bool:
            for cell in firing.cells(numbers):
                form = cell.form
                met = meeting[conditions, form]
                firing.change(cell, form.with_live(met if keeps else form.live ^ met))
            return True

        return select

    def _addition(self, action: Addition) -> CompiledAction:
        numbers, tags = self._numbers(*action.references), self._readings.expanded[action.tag]
        base_of = self._base(action.base)

        def add(firing: Firing) -> bool:
            firing.has_added = True
            for cell in firing.entities(numbers):
                if isinstance(cell, (Token, SyntacticWord)):
                    base = base_of(firing, cell.form.first_base)
                    kept = cell.form if action.name == "add" else cell.form.with_live(0)
                    firing.change(cell, self._readings.extended[kept, tuple((base, tag) for tag in tags)])
            return True

        return add

    def _base(self, base: Base) -> Callable[[Firing, str], str]:
        """A function of the match and of what the word `base`, or no base at all, stands for."""
        if not base:
            return lambda _, default: default
        if len(base) == 1 and isinstance(base[0], str):
            constant = base[0]
            return lambda _firing, _default: constant

        def piece(firing: Firing, default: str, reference: Reference, attribute: str) -> str:
            if not reference:
                return default
            numbers = range(self._first, self._last) if reference == "0" else self._numbers(reference)
            return spelling(firing.entities(numbers), bases=attribute == "base")

        return lambda firing, default: "".join(
            part if isinstance(part, str) else piece(firing, default, part.reference, part.attribute) for part in base
        )

    def _word_readings(self, part: WordReadings) -> Callable[[Firing], list[Reading] | None]:
        """A function that gives the readings of one argument list of `word`; None if their source matched nothing."""
        base_of = self._base(part.base)
        if not part.source:
            tags = self._readings.expanded[part.tag]
            needs_default = not part.base or Field("", "base") in part.base

            def given(firing: Firing) -> list[Reading]:
                default = spelling(firing.items[firing.start : firing.end], bases=True) if needs_default else ""
                base = base_of(firing, default)
                return [(base, tag) for tag in tags]

            return given
        source, overridden = self._numbers(part.source), self._readings.overridden

        def copied(firing: Firing) -> list[Reading] | None:
            cells = firing.cells(source)
            if not cells:
                return None
            return [
                (base_of(firing, base), new)
                for base, tag in cells[0].form.live_readings()
                for new in overridden[tag, part.tag]
            ]

        return copied

    def _word(self, action: BuildWord) -> CompiledAction:
        parts, forms = [self._word_readings(part) for part in action.parts], self._readings.forms

        def word(firing: Firing) -> bool:
            content = firing.content()
            depth = depth_around(content)
            if not depth or (self._atomic and _is_word_of(content, self._label.rule)):
                return False
            readings: list[Reading] = []
            for part in parts:
                found = part(firing)
                if found is None:
                    return False
                readings += found
            form = forms[spelling(content), tuple(dict.fromkeys(readings)), None, other_spellings(content)]
            firing.built = SyntacticWord(form, content, self._label, depth=depth)
            return True

        return word

    def _group(self, action: BuildGroup) -> CompiledAction:
        synh, semh = self._numbers(action.synh), self._numbers(action.semh)
        has_outer_head = not all(self._first <= number < self._last for number in synh + semh)

        def group(firing: Firing) -> bool:
            content, kind = firing.content(), action.type
            if isinstance(kind, int):
                models = [entity for entity in firing.entities([kind - 1]) if isinstance(entity, Group)]
                if not models:
                    return False
                kind = models[0].type
            depth = depth_around(content)
            syntactic = firing.cells(synh)
            semantic = [entity for entity in firing.entities(semh) if not isinstance(entity, Mark)]
            if not (depth and syntactic and semantic):
                return False
            meaning = semantic[0].semh if isinstance(semantic[0], Group) else semantic[0]
            firing.built = Group(kind, content, self._label, syntactic[0], meaning, depth=depth)
            firing.has_outer_head |= has_outer_head
            return True

        return group

    def _orthnot(self, action: OrthNot) -> CompiledAction:
        numbers, matches = self._numbers(action.reference), matcher(action.value, action.flags)
        return lambda firing: (
            not any(matches(spelling([entity])) for entity in firing.entities(numbers) if not isinstance(entity, Mark))
        )


def _is_word_of(content: list[Entity], rule: str) -> bool:
    return len(content) == 1 and isinstance(content[0], SyntacticWord) and content[0].label.rule == rule


def depth_around(content: list[Entity]) -> int:
    """The depth of a word or group with this content, or 0 if it has no token to be built of."""
    depth = 0
    for entity in content:
        if type(entity) is Token:
            depth = depth or 1
        elif isinstance(entity, (SyntacticWord, Group)):
            depth = max(depth, entity.depth + 1)
    if depth > ENTITY_DEPTH:
        raise SpejdError(Problem(f"words and groups are nested over {ENTITY_DEPTH} deep"))
    return depth
