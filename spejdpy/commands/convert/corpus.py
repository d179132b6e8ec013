"""Converting a corpus, which is annotating it with no rules."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from spejdpy.batch.batch import Batch, BatchSummary
from spejdpy.batch.inputs import Input, expand
from spejdpy.batch.paths import check_paths, is_bare_new_name, names_folder
from spejdpy.core.errors import Problem, UsageError
from spejdpy.formats.base import CorpusFormat
from spejdpy.formats.registry import CORPORA, DEFAULT_CORPUS, output_format
from spejdpy.pipeline.options import Options, RunSettings
from spejdpy.pipeline.pipeline import build_pipeline


def convert_corpus(
    path: str, output: str, chosen: CorpusFormat | None, options: Options, tell: Callable[[object], None]
) -> BatchSummary:
    """Convert a corpus, or each corpus of a folder. Without a `chosen` format, the output's name decides."""
    inputs = expand([path], leave_out=[output])
    check_paths([], output, kept=[given.path for given in inputs])
    if not isinstance(output_format(chosen, output, DEFAULT_CORPUS), CorpusFormat):
        raise UsageError(f"a corpus converts to {', '.join(CORPORA)}; spejdpy annotate writes reports")
    to_folder = names_folder(output) or (is_bare_new_name(output) and Path(path).is_dir())
    if len(inputs) > 1 and not to_folder:
        raise UsageError("several corpora need a folder for their results (-o FOLDER/)")
    inputs = list(map(_refusing_raw_text, inputs))
    batch = Batch(build_pipeline([], replace(options, settings=RunSettings(with_layers=True)), tell), tell)
    if to_folder:
        batch.into_folder(inputs, Path(output), chosen)
    else:
        batch.into_file(inputs, output, chosen)
    for given in inputs:
        if isinstance(given.format, CorpusFormat) and given not in batch.summary.attempts.failed:
            batch.summary.losses.update(f"files named {file.name}" for file in given.format.unread_files(given.path))
    return batch.summary


def _refusing_raw_text(given: Input) -> Input:
    if not given.is_raw_text or not Path(given.path).is_file():
        return given
    *titles, last = (corpus.title for corpus in CORPORA.values())
    hint = "spejdpy annotate --to FORMAT makes a corpus of raw text"
    return given._replace(fault=Problem(f"this is not {', '.join(titles)} or {last}", hint=hint))
