"""Converting a corpus, which is annotating it with no rules."""

from dataclasses import replace
from pathlib import Path

from spejdpy.batch.batch import Batch
from spejdpy.batch.inputs import RAW_KINDS, Input, other_layers
from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.streams import display_name
from spejdpy.formats.corpora.crossing import describe_losses
from spejdpy.formats.registry import layer_of
from spejdpy.pipeline.loading import Rules
from spejdpy.pipeline.pipeline import Pipeline, Settings
from spejdpy.pipeline.sources import LoadOptions


def convert_corpus(
    inputs: list[Input], output: str, to: str | None, settings: Settings, to_folder: bool
) -> tuple[list[str], bool]:
    """What to tell the user, and whether every input was converted."""
    for given in inputs:
        if given.kind in RAW_KINDS and Path(given.path).is_file():
            hint = "spejdpy annotate --to FORMAT makes a corpus of raw text"
            raise SpejdError(Problem("this is not XCES, TEI, CCL or CoNLL-U", display_name(given.path), hint=hint))
    errors: list[SpejdError] = []
    batch = Batch(Pipeline(Rules(LoadOptions()), replace(settings, layers=True)), to, errors.append, lambda _: None)
    if to_folder:
        batch.into_folder(inputs, Path(output))
    else:
        batch.into_file(inputs, output, to or "")
    for given in inputs:
        if given not in batch.failed and layer_of(Path(given.path).name):
            batch.losses.update(f"files named {own.name}" for own in other_layers(given.path) if not layer_of(own.name))
    return [message for message in (*map(str, errors), describe_losses(batch.losses)) if message], not errors
