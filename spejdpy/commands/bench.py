"""Measuring a cascade on a user's own input."""

import sys
from collections.abc import Sequence
from dataclasses import asdict
from time import perf_counter
from typing import Any

from spejdpy.batch.inputs import Input
from spejdpy.core.model import Token
from spejdpy.core.terms import leaves
from spejdpy.engine.cascade import Semantics, Stage
from spejdpy.engine.profile import ProfiledStage, RuleCounts
from spejdpy.engine.program import Program
from spejdpy.pipeline.pipeline import Pipeline
from spejdpy.tags.tagset import Tagset


def profile(inputs: Sequence[Input], loaded: Pipeline) -> dict[str, Any]:
    """Totals for reading and annotating the inputs in this process, and a record for each rule, slowest first."""
    stages: list[ProfiledStage] = []

    def stage(program: Program, tagset: Tagset, semantics: Semantics) -> Stage:
        stages.append(ProfiledStage(program, tagset, semantics))
        return stages[-1]

    annotator = Pipeline(loaded.rules, loaded.settings, stage)
    tokens = sentences = 0
    in_rules, started = 0.0, perf_counter()
    for given in inputs:
        for document, cascade in annotator.unannotated(given.open()):
            for sentence in document.sentences():
                sentences += 1
                tokens += sum(type(leaf) is Token for leaf in leaves(sentence.items))
                before = perf_counter()
                cascade.run(sentence)
                in_rules += perf_counter() - before
    seconds, megabytes = perf_counter() - started, _peak_megabytes()
    rules = [record for program in loaded.rules.programs for record in _records(program, stages)]
    return {
        "tokens": tokens,
        "sentences": sentences,
        "seconds": seconds,
        "seconds_in_rules": in_rules,
        "tokens_per_second": tokens / seconds,
        "peak_memory_mb": megabytes,
        "rules": sorted(
            (rule for rule in rules if rule["attempts"] or rule["seconds"]), key=lambda rule: -rule["seconds"]
        ),
        "never_fired": [{key: rule[key] for key in ("name", "file", "line")} for rule in rules if not rule["fired"]],
    }


def _records(program: Program, stages: list[ProfiledStage]) -> list[dict[str, Any]]:
    """Inputs in different tagsets run through different stages of one program."""
    records = []
    for number, stored in enumerate(program.unpacked()):
        own = [stage.counts[number] for stage in stages if stage.program is program and number in stage.counts]
        totals = {key: sum(getattr(counts, key) for counts in own) for key in asdict(RuleCounts())}
        records.append({"name": stored.rule.name, "file": program.file, "line": stored.line, **totals})
    return records


def _peak_megabytes() -> float | None:
    if sys.platform == "win32":
        return None
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
