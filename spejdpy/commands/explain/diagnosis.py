"""Why a term was not found in a text."""

from collections.abc import Iterator

from spejdpy.commands.explain.trace import Traced, place_of, readings_text
from spejdpy.core.errors import did_you_mean
from spejdpy.core.joining import spelling
from spejdpy.core.model import Entity, Form, Group, SyntacticWord, Token, walk
from spejdpy.engine.conditions import Conditions
from spejdpy.engine.trace import Event
from spejdpy.grammar.expressions import spellings
from spejdpy.grammar.notes import label_of
from spejdpy.grammar.printer import print_action, print_atom, print_condition
from spejdpy.grammar.syntax import Agreement, BuildWord, Rule, TokenSpec
from spejdpy.lexicon.model import pieces
from spejdpy.pipeline.pipeline import Pipeline

DEEPEST = 5


class Diagnosis:
    def __init__(self, sentences: list[Traced], pipeline: Pipeline) -> None:
        self._conditions = Conditions(pipeline.text_tagset)
        self._events = [event for traced in sentences for event in traced.events]
        self._top = [entity for traced in sentences for entity in traced.sentence.items]
        self._cells = [entity for entity in walk(self._top) if isinstance(entity, Token | SyntacticWord)]
        self._rules: dict[tuple[str, ...], list[Rule]] = {}
        self._lemmas: list[str] = []
        for program in pipeline.rules.programs:
            for rule in (stored.rule for stored in program.unpacked()):
                for lemma in _lemmas_of(rule):
                    self._rules.setdefault(pieces(lemma), []).append(rule)
                    self._lemmas.append(lemma)

    def of(self, term: str, depth: int = 0) -> list[str]:
        rules = self._rules.get(pieces(term))
        if not rules:
            hint = did_you_mean(term, self._lemmas)
            return [f'"{term}" is not a lemma of these rules' + (f"; {hint}" if hint else "")]
        own = [event for event in self._events if event.rule in rules]
        if found := [event for event in own if event.built and event.built in self._cells]:
            return [f'"{term}" was found as "{event.text}"' for event in found]
        if own:
            return list(dict.fromkeys(line for event in own for line in self._why_false(event)))
        # The rule that came nearest says the most. The main form goes before variants and rules for nesting.
        plain = sorted(rules, key=lambda rule: (bool(rule.left or rule.right), bool(label_of(rule).variant)))
        return self._why_no_match(max(plain, key=self._nearness), depth)

    def _why_false(self, event: Event) -> Iterator[str]:
        action = event.rule.actions[event.stopped_at or 0]
        yield f'{place_of(event)} matched "{event.text}", but {print_action(action)} was false'
        if not isinstance(action, Agreement):
            return
        items = event.rule.items
        labels = [item.label for item in items]
        numbers = [int(own) - 1 if own.isdigit() else labels.index(own) for own in action.references]
        forms = [self._narrowed(form, items[number].atom) for number in numbers for form in event.matched[number]]
        tags = [[self._conditions.tagset.tags[tag] for _, tag in form.live_readings()] for form in forms]
        values = {name: [{tag[name] for tag in own if name in tag} for own in tags] for name in action.attributes}
        clashing = [name for name, offered in values.items() if not set.intersection(*offered)]
        for name in clashing:
            offers = (
                f'"{form.orth}" is {"/".join(sorted(own)) or "without it"}'
                for form, own in zip(forms, values[name], strict=True)
            )
            yield f"  {name} disagrees: {', '.join(offers)}"
        if not clashing:
            yield f"  no one reading of each agrees in {' and '.join(action.attributes)} together:"
            yield from (f"    {form.orth}: {readings_text(form.live_readings())}" for form in forms)

    def _narrowed(self, form: Form, atom: object) -> Form:
        """Only the readings that the item asks for."""
        live = form.live
        for condition in atom.conditions if isinstance(atom, TokenSpec) else ():
            live &= self._conditions.meeting[condition](form)
        return form.with_live(live)

    def _candidates(self, spec: TokenSpec) -> list[Token | SyntacticWord]:
        """Those that met it before any reading was deleted."""
        holds = self._conditions.holds[spec]
        return [cell for cell in self._cells if holds[cell.form.with_live((1 << len(cell.form.readings)) - 1)]]

    def _nearness(self, rule: Rule) -> int:
        return sum(bool(self._candidates(TokenSpec(spec.conditions[:1]))) for spec in _required(rule))

    def _why_no_match(self, rule: Rule, depth: int) -> list[str]:
        for spec in _required(rule):
            if not self._candidates(spec):
                return self._why_missing(spec, depth)
        for spec in _required(rule):
            for cell in self._candidates(spec):
                taker = next((own for own in self._top if own is not cell and cell in walk([own])), None)
                if event := _builder(self._events, taker):
                    built = spelling([taker] if taker else [])
                    return [f'"{cell.form.orth}" was taken by {place_of(event)}, which built "{built}"']
                if not self._conditions.holds[spec][cell.form] and cell.form.causes:
                    _, name, line = cell.form.causes[-1]
                    reading = f'the reading of "{cell.form.orth}" that {print_atom(spec)} needs'
                    return [f'{reading} was deleted by "{name}", line {line}']
        return ["its words are there, but not side by side and in order within one sentence"]

    def _why_missing(self, spec: TokenSpec, depth: int) -> list[str]:
        first = spec.conditions[0]
        wanted = (spellings(first.value) or [first.value])[0]
        if near := self._candidates(TokenSpec((first,))):
            form = near[0].form
            unmet = " && ".join(map(print_condition, spec.conditions[1:]))
            return [f'"{form.orth}" does not meet {unmet}', f"  it is {readings_text(list(form.readings))}"]
        if first.attribute == "base" and " " in wanted and depth < DEEPEST:
            return [f'its nested term "{wanted}" was not found:', *(f"  {line}" for line in self.of(wanted, depth + 1))]
        return [f'no word of the text has the {"lemma" if first.attribute == "base" else first.attribute} "{wanted}"']


def _lemmas_of(rule: Rule) -> Iterator[str]:
    for action in rule.actions:
        for part in action.parts if isinstance(action, BuildWord) else ():
            if part.base and all(isinstance(piece, str) for piece in part.base):
                yield "".join(map(str, part.base))


def _required(rule: Rule) -> list[TokenSpec]:
    items = (item for item in rule.items if item.quantifier in ("", "+"))
    return [item.atom for item in items if isinstance(item.atom, TokenSpec) and item.atom.conditions]


def _builder(events: list[Event], entity: Entity | None) -> Event | None:
    return next(
        (event for event in events if isinstance(entity, SyntacticWord | Group) and event.built is entity), None
    )
