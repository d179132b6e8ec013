"""Building the pipeline that a command's arguments describe, and saying what was amiss."""

from collections.abc import Sequence
from pathlib import Path

from spejdpy.cli.arguments import DEFAULT_GRAMMAR
from spejdpy.cli.messages import bad_entries, report_problems, tell
from spejdpy.core.errors import FEW_SHOWN, summarised
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.pipeline import Pipeline, build_pipeline
from spejdpy.pipeline.sources import default_lexicon, read_rule_files


def chosen_pipeline(paths: Sequence[str], options: Options) -> Pipeline:
    """The pipeline of the files that `-g` names, or of the default rules."""
    return announced_pipeline(paths or [_default_rules()], options)


def announced_pipeline(paths: Sequence[str], options: Options) -> Pipeline:
    """The pipeline of exactly these files. The user is told of their first bad entries."""
    pipeline = build_pipeline(read_rule_files(paths), options, tell)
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
