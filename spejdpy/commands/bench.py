"""`bench`: measuring a cascade on a user's own input."""

import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from time import perf_counter
from typing import NamedTuple

from spejdpy.batch.attempts import Attempts
from spejdpy.batch.inputs import Input
from spejdpy.core.model import Sentence, Token, leaves
from spejdpy.engine.profile import ProfiledStage, RuleCounts
from spejdpy.engine.program import Program
from spejdpy.formats.base import Source
from spejdpy.pipeline.pipeline import Pipeline, StepChain


class RuleProfile(NamedTuple):
    """A rule, and what it did and cost."""

    name: str
    file: str
    line: int
    counts: RuleCounts


@dataclass
class Profile:
    """The totals of a run in one process, and every rule in the order of the cascade."""

    tokens: int
    sentences: int
    seconds: float
    seconds_in_rules: float
    peak_memory_mb: float | None
    rules: list[RuleProfile]

    @property
    def tokens_per_second(self) -> float:
        return self.tokens / self.seconds

    def slowest_first(self) -> list[RuleProfile]:
        """The rules that cost anything."""
        tried = [rule for rule in self.rules if rule.counts.attempts or rule.counts.seconds]
        return sorted(tried, key=lambda rule: -rule.counts.seconds)

    def never_fired(self) -> list[RuleProfile]:
        return [rule for rule in self.rules if not rule.counts.fired]


def profile(inputs: Sequence[Input], unprofiled: Pipeline, attempts: Attempts) -> Profile:
    """Read and annotate the inputs, timing each rule."""
    pipeline = unprofiled.with_stages(ProfiledStage)

    def read(source: Source) -> Iterator[tuple[StepChain, Sentence]]:
        for document in pipeline.read(source):
            chain = pipeline.chains[document.tagset]
            yield from ((chain, sentence) for sentence in document.sentences())

    tokens = sentences = 0
    in_rules, started = 0.0, perf_counter()
    for chain, sentence in attempts.each(inputs, read):
        sentences += 1
        tokens += sum(type(leaf) is Token for leaf in leaves(sentence.items))
        before = perf_counter()
        chain.run(sentence)
        in_rules += perf_counter() - before
    seconds, megabytes = perf_counter() - started, _peak_megabytes()
    rules = [rule for program in pipeline.rules.programs for rule in _rule_profiles(program, pipeline)]
    return Profile(tokens, sentences, seconds, in_rules, megabytes, rules)


def _rule_profiles(program: Program, pipeline: Pipeline) -> Iterator[RuleProfile]:
    # Inputs in different tagsets run through different stages of one program.
    every_stage = [stage for chain in pipeline.chains.values() for stage in chain.cascade.stages]
    stages = [stage for stage in every_stage if isinstance(stage, ProfiledStage) and stage.program is program]
    for number, stored in enumerate(program.unpacked()):
        counts = sum((stage.counts[number] for stage in stages), RuleCounts())
        yield RuleProfile(stored.rule.name, program.file, stored.line, counts)


def _peak_megabytes() -> float | None:
    if sys.platform == "win32":
        return None
    import resource

    bytes_a_unit = 1 if sys.platform == "darwin" else 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * bytes_a_unit / 1e6
