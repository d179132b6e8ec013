"""`preprocess`: running the pre-processing chain alone, and counting the unknown tokens that it accounts for."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from spejdpy.batch.batch import Batch, BatchSummary
from spejdpy.batch.inputs import Input
from spejdpy.batch.paths import names_folder
from spejdpy.core.errors import SpejdError, UsageError
from spejdpy.core.model import Entity, Group, Sentence, SyntacticWord, Token
from spejdpy.formats.registry import DEFAULT_CORPUS
from spejdpy.language.unknown import is_unknown
from spejdpy.pipeline.options import Options, RunSettings
from spejdpy.pipeline.pipeline import build_pipeline
from spejdpy.steps.base import Step, StepContext, StepPlan
from spejdpy.steps.preprocessing import STEPS


@dataclass(eq=False)
class UnknownTokenCount(StepPlan):
    """A step after the chain, which counts what the chain did.

    Attributes:
        tokens: All tokens.
        figures: Those in figures alone, which are not counted as unknown.
        taken: The unknown tokens, under the first step that put each into a word.
        remaining: The unknown tokens that no step took.
    """

    tokens: int = 0
    figures: int = 0
    taken: dict[str, Counter[str]] = field(default_factory=lambda: {step: Counter() for step in STEPS})
    remaining: Counter[str] = field(default_factory=Counter)

    def bind(self, context: StepContext) -> Step:
        return self

    def run(self, sentence: Sentence) -> None:
        self._count(sentence.items, self.remaining)

    def _count(self, entities: Iterable[Entity], unknown: Counter[str]) -> None:
        for entity in entities:
            if isinstance(entity, (SyntacticWord, Group)):
                step = entity.label.rule.partition(":")[0]
                self._count(entity.children, self.taken.get(step, unknown))
            elif isinstance(entity, Token):
                self.tokens += 1
                orth = entity.form.orth
                # Morfeusz 2 knows these as `dig`, and counting them where a corpus does not would flatter the chain.
                if orth.replace(".", "").replace(",", "").isdecimal():
                    self.figures += 1
                elif is_unknown(entity.form):
                    unknown[orth] += 1


def preprocess(
    inputs: Sequence[Input],
    output: str | None,
    options: Options,
    on_error: Callable[[SpejdError], None],
    on_progress: Callable[[int], None],
) -> tuple[UnknownTokenCount, BatchSummary]:
    """Run the chain that `options` describes. With an `output`, the result is written there as XCES."""
    to_folder = names_folder(output)
    if output and not to_folder and len(inputs) > 1 and not all(given.is_raw_text for given in inputs):
        raise UsageError("several corpora need a folder for their results (-o FOLDER/)")
    count = UnknownTokenCount()
    pipeline = build_pipeline([], replace(options, settings=RunSettings(after=(count,))))
    if options.tagset:
        # A tagset that does not fit is then one error, and not one for each input.
        pipeline.text_chain.run(Sentence([]))
    batch = Batch(pipeline, on_error, on_progress)
    if not output:
        batch.read_through(inputs)
    elif to_folder:
        batch.into_folder(inputs, Path(output), DEFAULT_CORPUS)
    else:
        batch.into_file(inputs, output, DEFAULT_CORPUS)
    return count, batch.summary
