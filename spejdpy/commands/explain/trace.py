"""What a cascade did to a sentence, step by step and as a tree."""

from collections.abc import Iterator
from pathlib import PurePath
from typing import NamedTuple

from spejdpy.core.joining import spelling
from spejdpy.core.model import Entity, Form, Group, Mark, Reading, Sentence, SyntacticWord
from spejdpy.engine.trace import Event, TracedStage
from spejdpy.grammar.printer import print_action
from spejdpy.pipeline.pipeline import Pipeline
from spejdpy.tags.packing import compact_tags


class Traced(NamedTuple):
    sentence: Sentence
    events: list[Event]


def traced_sentences(text: str, pipeline: Pipeline) -> Iterator[Traced]:
    """The pipeline must have `trace` set."""
    stages = [stage for stage in pipeline.text_chain.cascade.stages if isinstance(stage, TracedStage)]
    for sentence in pipeline.annotate_text(text).sentences():
        yield Traced(sentence, [event for stage in stages for event in stage.events])


def place_of(event: Event) -> str:
    return f'{PurePath(event.file).name}:{event.label.line} "{event.label.rule}"'


def readings_text(readings: list[Reading]) -> str:
    bases = dict.fromkeys(base for base, _ in readings)
    return (
        "; ".join(f"{base} {compact_tags(tuple(tag for own, tag in readings if own == base))}" for base in bases)
        or "no readings"
    )


def steps(traced: Traced) -> Iterator[str]:
    if not traced.events:
        yield "No rule matched."
    for number, event in enumerate(traced.events, 1):
        yield f'{number}. {place_of(event)} matched "{event.text}"'
        for before, after in event.changes:
            for verb, one, other in (("deleted", before, after), ("added", after, before)):
                if readings := [reading for reading in one.live_readings() if reading not in other.live_readings()]:
                    yield f"   {verb} {before.orth}: {readings_text(readings)}"
        if event.built:
            yield f"   built {'a word' if isinstance(event.built, SyntacticWord) else 'a group ' + event.built.type}"
        if event.stopped_at is not None:
            undone = ", so nothing was changed" if event.rule.atomic else ""
            yield f"   {print_action(event.rule.actions[event.stopped_at])} was false{undone}"


def tree(traced: Traced) -> Iterator[str]:
    built_by = {event.built: place_of(event) for event in traced.events if event.built}

    def branches(entities: list[Entity], indent: str) -> Iterator[str]:
        shown = [entity for entity in entities if not isinstance(entity, Mark)]
        for entity in shown:
            stem, below = ("└─ ", "   ") if entity is shown[-1] else ("├─ ", "│  ")
            source = (
                f"  ← {built_by[entity]}" if isinstance(entity, SyntacticWord | Group) and entity in built_by else ""
            )
            if isinstance(entity, Group):
                yield f"{indent}{stem}{entity.type}({spelling([entity])}), head {entity.synh.form.orth}{source}"
            else:
                name = f"[{entity.form.orth}]" if isinstance(entity, SyntacticWord) else entity.form.orth
                yield f"{indent}{stem}{name}  {readings_text(entity.form.live_readings())}{source}"
                yield from (f"{indent}{below}✗ {line}" for line in _deletions(entity.form))
            if isinstance(entity, SyntacticWord | Group):
                yield from branches(entity.children, indent + below)

    return branches(traced.sentence.items, "")


def _deletions(form: Form) -> Iterator[str]:
    causes = [cause for cause in form.causes or () if not form.live >> cause.reading & 1]
    for rule, line in dict.fromkeys((cause.rule, cause.line) for cause in causes):
        readings = [form.readings[cause.reading] for cause in causes if (cause.rule, cause.line) == (rule, line)]
        yield f'{readings_text(readings)}  ← line {line} "{rule}"'
