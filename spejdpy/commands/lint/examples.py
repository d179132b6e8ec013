"""Running the `#+` and `#-` comments above a grammar's rules as tests."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from spejdpy.commands.lint.finding import Finding
from spejdpy.core.errors import SpejdError
from spejdpy.engine.program import StoredRule
from spejdpy.engine.trace import Event, TracedStage
from spejdpy.files.decoding import decode
from spejdpy.files.lines import split_lines
from spejdpy.grammar.printer import print_action
from spejdpy.pipeline.building import build
from spejdpy.pipeline.pipeline import Pipeline
from spejdpy.pipeline.sources import RuleFile
from spejdpy.tags.tagset import Tagset

CODE = "example-failed"
_EXAMPLE = re.compile(r"([+-])\s+(\S.*)")
_MARKUP = re.compile(r"\\([\[\]])|[\[\]]")
_MARKED = re.compile(r"(?<!\\)\[(.*?)(?<!\\)\]")


def example_findings(file: RuleFile, before: Pipeline, tagsets: Sequence[Tagset]) -> Iterator[Finding]:
    """A finding for each example of a grammar that fails. `before` has the rules that run ahead of it."""
    lines = enumerate(map(str.strip, split_lines(decode(file.data, file.name, before.options.encoding))), 1)
    unclaimed = {number for number, line in lines if line.startswith("#") and _EXAMPLE.match(line, 1)}
    if not unclaimed:
        return
    try:
        program = build([file], before.options, tagsets, None).program
    except SpejdError:  # The other checks report why the grammar cannot run.
        return
    rules = replace(before.rules, programs=[*before.rules.programs, program], files=[*before.rules.files, [file]])
    pipeline = Pipeline(rules, replace(before.options, tagset=rules.first_fitting(tagsets), trace=True))
    for stored in program.unpacked():
        for line, comment in enumerate(stored.rule.comments, stored.line - len(stored.rule.comments)):
            if example := _EXAMPLE.match(comment):
                unclaimed.discard(line)
                if failure := _failure(pipeline, stored, example[1] == "+", example[2].strip()):
                    yield Finding(file.name, line, CODE, f'rule "{stored.rule.name}" {failure[0]}', failure[1])
    for line in unclaimed:
        yield Finding(file.name, line, CODE, "the example belongs to no rule", "put it directly above one")


def _failure(pipeline: Pipeline, stored: StoredRule, must_fire: bool, example: str) -> tuple[str, str] | None:
    """What happened instead of what the example expects, and a hint; None if it passes."""
    text = _plain(example)
    try:
        events = list(_events(pipeline, stored, text))
    except SpejdError as error:
        return f'cannot be tried on "{text}": {error.problems[0].message}', ""
    fired = [event.text for event in events if event.stopped_at is None]
    shown = ", ".join(f'"{match}"' for match in fired)
    if not must_fire:
        return (f"fires on {shown}, and must not", "") if fired else None
    missing = Counter(map(_plain, _MARKED.findall(example))) - Counter(fired)
    if fired and not missing:
        return None
    for event in events:
        if event.stopped_at is not None and (event.text in missing or not fired):
            return f'matches "{event.text}", but {print_action(event.rule.actions[event.stopped_at])} is false', ""
    if fired:
        return f'fires on {shown}, not on "{next(iter(missing))}"', ""
    alone = len(pipeline.rules.programs) == 1
    return f'does not match "{text}"', "if it needs a lexicon or grammar to run first, add -g FILE" if alone else ""


def _plain(text: str) -> str:
    """An example without the brackets that mark what must match."""
    return " ".join(_MARKUP.sub(lambda found: found[1] or "", text).split())


def _events(pipeline: Pipeline, stored: StoredRule, text: str) -> Iterator[Event]:
    """The rule's matches in a text."""
    stage = pipeline.text_chain.cascade.stages[-1]
    assert isinstance(stage, TracedStage), "the pipeline was made with trace"
    # The stage remembers only the latest sentence.
    for _ in pipeline.annotate_text(text).sentences():
        yield from (event for event in stage.events if (event.label.line, event.rule) == (stored.line, stored.rule))
