"""Why a term was not found in a text."""

from collections.abc import Iterator
from dataclasses import replace

from spejdpy.commands.explain.trace import TracedSentence, readings_text, rule_of, why_overruled
from spejdpy.core.errors import SpejdError, did_you_mean
from spejdpy.core.joining import spelling
from spejdpy.core.model import Entity, Form, Group, SyntacticWord, Token, walk
from spejdpy.core.passages import passage_of
from spejdpy.core.terms import Term
from spejdpy.engine.conditions import Conditions
from spejdpy.engine.trace import Event
from spejdpy.grammar.expressions import spellings
from spejdpy.grammar.notes import facts_of, label_of
from spejdpy.grammar.printer import print_action, print_atom, print_condition
from spejdpy.grammar.syntax import Agreement, Atom, BuildWord, Rule, TokenSpec
from spejdpy.language.entries import pieces
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.pipeline import Pipeline, build_pipeline
from spejdpy.pipeline.sources import terms_in_memory

DEEPEST = 5
"""How many levels of nested terms an explanation follows."""


class Diagnosis:
    """Explains, from a traced run, what became of a term."""

    def __init__(self, sentences: list[TracedSentence], pipeline: Pipeline) -> None:
        self._conditions = Conditions(pipeline.text_tagset)
        self._events = [event for traced in sentences for event in traced.events]
        self._overruled = [hit for traced in sentences for hit in traced.overruled]
        passages = [passage_of(traced.sentence, "", 0) for traced in sentences]
        self._hits = [hit for passage in passages for hit in passage.terms]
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
        """Lines that say where the term was found, or why it was not."""
        rules = self._rules.get(pieces(term))
        if not rules:
            hint = did_you_mean(term, self._lemmas)
            return [f'"{term}" is not a lemma of these rules' + (f"; {hint}" if hint else "")]
        matches = [event for event in self._events if event.rule in rules]
        found = [event for event in matches if event.built and event.built in self._cells]
        overruled = [why_overruled(hit) for hit in self._overruled if pieces(hit.lemma) == pieces(term)]
        apart = [_as_found(hit) for hit in self._hits if hit.match and pieces(hit.lemma) == pieces(term)]
        further = [
            f'"{hit.text}", a candidate after "{hit.lemma}"'
            for hit in self._hits
            if pieces(hit.lemma) != pieces(term) and pieces(term) in (pieces(one.lemma) for one in hit.candidates)
        ]
        if found or overruled or apart or further:
            lines = [*(f'"{event.text}"' for event in found), *apart, *further]
            return [f'"{term}" was found as {line}' for line in lines] + overruled
        if matches:
            return list(dict.fromkeys(line for event in matches for line in self._why_false(event)))
        # The rule that came nearest says the most. The main form goes before variants and rules for nesting.
        plain = sorted(rules, key=lambda rule: (bool(rule.left or rule.right), bool(label_of(rule).variant)))
        return self._why_no_match(max(plain, key=self._nearness), depth)

    def _why_false(self, event: Event) -> Iterator[str]:
        action = event.rule.actions[event.stopped_at or 0]
        yield f'{rule_of(event)} matched "{event.text}", but {print_action(action)} was false'
        if isinstance(action, Agreement):
            yield from self._why_no_agreement(action.attributes, self._agreeing_forms(event, action))

    def _agreeing_forms(self, event: Event, action: Agreement) -> list[Form]:
        """The forms that had to agree, with only the readings that their items ask for."""
        items = event.rule.items
        labels = [item.label for item in items]
        forms = []
        for reference in action.references:
            number = int(reference) - 1 if reference.isdigit() else labels.index(reference)
            forms += [self._narrowed(form, items[number].atom) for form in event.matched[number]]
        return forms

    def _narrowed(self, form: Form, atom: Atom) -> Form:
        live = form.live
        if isinstance(atom, TokenSpec):
            for condition in atom.conditions:
                live &= self._conditions.meeting[condition](form)
        return form.with_live(live)

    def _why_no_agreement(self, attributes: tuple[str, ...], forms: list[Form]) -> Iterator[str]:
        clashing = [name for name in attributes if not set.intersection(*(self._values(form, name) for form in forms))]
        for name in clashing:
            descriptions = (
                f'"{form.orth}" is {"/".join(sorted(self._values(form, name))) or "without it"}' for form in forms
            )
            yield f"  {name} disagrees: {', '.join(descriptions)}"
        if not clashing:
            yield f"  no one reading of each agrees in {' and '.join(attributes)} together:"
            yield from (f"    {form.orth}: {readings_text(form.live_readings())}" for form in forms)

    def _values(self, form: Form, attribute: str) -> set[str]:
        tags = [self._conditions.tagset.tags[tag] for _, tag in form.live_readings()]
        return {tag[attribute] for tag in tags if attribute in tag}

    def _candidates(self, spec: TokenSpec) -> list[Token | SyntacticWord]:
        """The tokens and words that met the specification before any reading was deleted."""
        holds = self._conditions.holds[spec]
        return [cell for cell in self._cells if holds[cell.form.with_all_live()]]

    def _nearness(self, rule: Rule) -> int:
        """How many of the rule's words the text has."""
        return sum(bool(self._candidates(TokenSpec(spec.conditions[:1]))) for spec in _required(rule))

    def _why_no_match(self, rule: Rule, depth: int) -> list[str]:
        for spec in _required(rule):
            if not self._candidates(spec):
                return self._why_missing(spec, depth)
        for spec in _required(rule):
            for cell in self._candidates(spec):
                taker = next((top for top in self._top if top is not cell and cell in walk([top])), None)
                if event := _builder(self._events, taker):
                    built = spelling([taker] if taker else [])
                    return [f'"{cell.form.orth}" was taken by {rule_of(event)}, which built "{built}"']
                if not self._conditions.holds[spec][cell.form] and cell.form.causes:
                    cause = cell.form.causes[-1]
                    reading = f'the reading of "{cell.form.orth}" that {print_atom(spec)} needs'
                    return [f'{reading} was deleted by "{cause.rule}", line {cause.line}']
        exceptions = ", ".join(f'"{phrase}"' for phrase in facts_of(rule).get("unless", ()))
        reason = "its words are there, but not side by side and in order within one sentence"
        return [f"{reason}, or only inside its exceptions: {exceptions}" if exceptions else reason]

    def _why_missing(self, spec: TokenSpec, depth: int) -> list[str]:
        """Why nothing in the text meets this specification."""
        first = spec.conditions[0]
        wanted = (spellings(first.value) or [first.value])[0]
        if near := self._candidates(TokenSpec((first,))):
            form = near[0].form
            unmet = " && ".join(map(print_condition, spec.conditions[1:]))
            return [f'"{form.orth}" does not meet {unmet}', f"  it is {readings_text(list(form.readings))}"]
        if first.attribute == "base" and " " in wanted and depth < DEEPEST:
            return [f'its nested term "{wanted}" was not found:', *(f"  {line}" for line in self.of(wanted, depth + 1))]
        attribute = "lemma" if first.attribute == "base" else first.attribute
        return [f'no word of the text has the {attribute} "{wanted}"']


def flexible_hints(term: str, text: str, options: Options) -> list[str]:
    """A line for each further hit that `--flexible` would give. Only this term is compiled for it."""
    if options.flexible or not term.strip():
        return []
    try:
        pipeline = build_pipeline(
            [terms_in_memory([term])], replace(options, flexible=True, verbatim=True, column=None)
        )
    except SpejdError:
        return []
    return [f"--flexible would find it as {_as_found(hit)}" for hit in pipeline.find(text) if hit.match]


def _as_found(hit: Term) -> str:
    return f'"{hit.text}" ({", ".join(hit.match)})'


def _lemmas_of(rule: Rule) -> Iterator[str]:
    """The fixed bases of the words that the rule builds."""
    for action in rule.actions:
        if not isinstance(action, BuildWord):
            continue
        for part in action.parts:
            if part.base and all(isinstance(piece, str) for piece in part.base):
                yield "".join(map(str, part.base))


def _required(rule: Rule) -> list[TokenSpec]:
    """The specifications that every match of the rule must meet."""
    items = (item for item in rule.items if item.quantifier in ("", "+"))
    return [item.atom for item in items if isinstance(item.atom, TokenSpec) and item.atom.conditions]


def _builder(events: list[Event], entity: Entity | None) -> Event | None:
    return next(
        (event for event in events if isinstance(entity, SyntacticWord | Group) and event.built is entity), None
    )
