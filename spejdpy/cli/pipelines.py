"""Building the pipeline that a command's arguments describe, and saying what was amiss."""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from spejdpy.batch.cores import usable_cores
from spejdpy.cli.arguments import DEFAULT_GRAMMAR
from spejdpy.cli.messages import bad_entries, report_problems, tell
from spejdpy.cli.progress import ProgressBar
from spejdpy.core.errors import FEW_SHOWN, summarised
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.pipeline import Pipeline, build_pipeline
from spejdpy.pipeline.sources import default_lexicon, read_rule_files

if TYPE_CHECKING:
    from spejdpy.language.words import Words


def analyse_terms(terms: list[str], options: Options, words: "Words", jobs: int | None = None) -> Iterator[bytes]:
    """A glossary's new terms, analysed on every core or in so many `jobs`, with a progress bar."""
    from spejdpy.batch.analysing import analyse_in_jobs

    with ProgressBar(len(terms), "analysing terms") as progress:
        yield from analyse_in_jobs(terms, options, words, jobs or usable_cores(), progress.advance)


def chosen_pipeline(paths: Sequence[str], options: Options, jobs: int | None = None) -> Pipeline:
    """The pipeline of the files that `-g` names, or of the default rules."""
    return announced_pipeline(paths or [_default_rules()], options, jobs)


def announced_pipeline(paths: Sequence[str], options: Options, jobs: int | None = None) -> Pipeline:
    """The pipeline of exactly these files. The user is told of their first bad entries."""
    pipeline = build_pipeline(read_rule_files(paths), options, tell, partial(analyse_terms, jobs=jobs))
    report_problems(pipeline.rules.decisions)
    report_problems(summarised(pipeline.rules.warnings), FEW_SHOWN)
    report_problems(pipeline.rules.skipped, FEW_SHOWN)
    if pipeline.rules.skipped:
        tell(f"{bad_entries(pipeline.rules.skipped)} skipped; spejdpy compile lists them all")
    return pipeline


def _default_rules() -> str:
    if Path(DEFAULT_GRAMMAR).is_file():
        tell(f"using {DEFAULT_GRAMMAR} from the working folder")
        return DEFAULT_GRAMMAR
    tell("using the bundled economic lexicon; name your own with -g")
    return default_lexicon()
