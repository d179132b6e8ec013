"""What a cascade did to a sentence, step by step and as a tree."""

from collections.abc import Iterator, Sequence
from pathlib import PurePath
from typing import NamedTuple

from spejdpy.core.joining import spelling
from spejdpy.core.model import Entity, Form, Group, Mark, Reading, Sentence, SyntacticWord, Token
from spejdpy.engine.trace import Event, TracedStage
from spejdpy.grammar.printer import print_action
from spejdpy.pipeline.pipeline import Pipeline
from spejdpy.steps.homographs import Overruled
from spejdpy.tags.packing import compact_tags


class TracedSentence(NamedTuple):
    """An annotated sentence, its matches in the order in which the rules ran, and the hits that lost to homographs."""

    sentence: Sentence
    events: list[Event]
    overruled: list[Overruled]


def traced_sentences(text: str, pipeline: Pipeline) -> Iterator[TracedSentence]:
    """The sentences of a text. The pipeline must have the option `trace`."""
    stages = [stage for stage in pipeline.text_chain.cascade.stages if isinstance(stage, TracedStage)]
    homographs = pipeline.text_chain.homographs
    for sentence in pipeline.annotate_text(text).sentences():
        events = [event for stage in stages for event in stage.events]
        yield TracedSentence(sentence, events, homographs.overruled if homographs else [])


def rule_of(event: Event) -> str:
    """The file, line and name of the event's rule."""
    return f'{PurePath(event.file).name}:{event.label.line} "{event.label.rule}"'


def readings_text(readings: Sequence[Reading]) -> str:
    """Each base with its tags packed."""
    tags: dict[str, list[str]] = {}
    for base, tag in readings:
        tags.setdefault(base, []).append(tag)
    return "; ".join(f"{base} {compact_tags(tuple(tags[base]))}" for base in tags) or "no readings"


def why_overruled(hit: Overruled) -> str:
    sense, reasons = hit.defeat
    other = f"{sense.lemma} {sense.tag}" + (f" ({sense.kind})" if sense.kind else "")
    return (
        f'"{hit.text}" is not taken for "{hit.lemma}", being likelier {other}, given {" and ".join(reasons)};'
        " --keep-homographs keeps it"
    )


def steps(traced: TracedSentence) -> Iterator[str]:
    """Lines that tell what each match changed."""
    yield from map(why_overruled, traced.overruled)
    if not traced.events:
        yield "No rule matched."
    for number, event in enumerate(traced.events, 1):
        yield f'{number}. {rule_of(event)} matched "{event.text}"'
        for before, after in event.changes:
            if deleted := _live_only_in(before, after):
                yield f"   deleted {before.orth}: {readings_text(deleted)}"
            if added := _live_only_in(after, before):
                yield f"   added {before.orth}: {readings_text(added)}"
        for marked in event.marked:
            yield f"   marked {' '.join(token.form.orth for token in marked.tokens)}"
        if isinstance(event.built, Group):
            yield f"   built a group {event.built.type}"
        elif event.built:
            yield "   built a word"
        if event.stopped_at is not None:
            undone = ", so nothing was changed" if event.rule.atomic else ""
            yield f"   {print_action(event.rule.actions[event.stopped_at])} was false{undone}"


def _live_only_in(form: Form, other: Form) -> list[Reading]:
    return [reading for reading in form.live_readings() if reading not in other.live_readings()]


def tree(traced: TracedSentence) -> Iterator[str]:
    """Lines that draw the sentence's groups, words and tokens, with the readings that each has and has lost."""
    built_by: dict[Entity, str] = {event.built: f"  ← {rule_of(event)}" for event in traced.events if event.built}

    def branches(entities: list[Entity], indent: str) -> Iterator[str]:
        shown = [entity for entity in entities if not isinstance(entity, Mark)]
        for entity in shown:
            stem, below = ("└─ ", "   ") if entity is shown[-1] else ("├─ ", "│  ")
            yield f"{indent}{stem}{_described(entity)}{built_by.get(entity, '')}"
            if not isinstance(entity, Group):
                yield from (f"{indent}{below}✗ {line}" for line in _deletions(entity.form))
            if not isinstance(entity, Token):
                yield from branches(entity.children, indent + below)

    return branches(traced.sentence.items, "")


def _described(entity: Token | SyntacticWord | Group) -> str:
    if isinstance(entity, Group):
        return f"{entity.type}({spelling([entity])}), head {entity.synh.form.orth}"
    name = f"[{entity.form.orth}]" if isinstance(entity, SyntacticWord) else entity.form.orth
    return f"{name}  {readings_text(entity.form.live_readings())}"


def _deletions(form: Form) -> Iterator[str]:
    by_rule: dict[tuple[str, int], list[Reading]] = {}
    for cause in form.deletions():
        by_rule.setdefault((cause.rule, cause.line), []).append(form.readings[cause.reading])
    for (rule, line), readings in by_rule.items():
        yield f'{readings_text(readings)}  ← line {line} "{rule}"'
