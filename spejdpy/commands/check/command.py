"""Running `check` over inputs, with or without fixing them."""

from collections.abc import Callable, Sequence

from spejdpy.batch.attempts import Attempts
from spejdpy.batch.inputs import Input
from spejdpy.checking.termbase import load_termbase
from spejdpy.commands.check.checker import TermChecker
from spejdpy.commands.check.fixing import Fixer
from spejdpy.commands.check.results import CheckResults, Noted
from spejdpy.commands.check.texts import CheckedFile
from spejdpy.core.errors import SpejdError
from spejdpy.files.sample import suffix_of
from spejdpy.formats.base import Source
from spejdpy.formats.documents.translations.tables import WORKBOOK
from spejdpy.pipeline.pipeline import Pipeline


def check(
    inputs: Sequence[Input],
    pipeline: Pipeline,
    attempts: Attempts,
    warn: Callable[[str], None],
    *,
    source_column: str | None = None,
    inconsistent: bool = False,
    fixer: Fixer | None = None,
    on_progress: Callable[[int], None] = lambda _: None,
) -> CheckResults:
    """Check the inputs against the pipeline's glossaries. Findings that are fixed are only counted."""
    checker = TermChecker(load_termbase(pipeline, source_column), pipeline, warn, inconsistent=inconsistent)
    results = checker.results

    def read(source: Source) -> list[Noted]:
        file = CheckedFile(source, pipeline, keep_data=fixer is not None)
        if file.is_empty:
            warn(f"{file.name}: this file has no text, so there is nothing to check")
        elif not file.catalogue and not checker.watched:
            warn(f"{file.name}: this is no translation and the glossary forbids no term, so there is nothing to check")
        noted = checker.check(file, source.on_fault)
        if fixer is None:
            return noted
        try:
            return fixer.fix(source.path, file, noted)
        except SpejdError as error:
            source.on_fault(error.problems[0])
            return noted

    results.noted += attempts.each(list(map(_as_table, inputs)), read, on_progress)
    results.noted += checker.inconsistencies()
    results.fixed = fixer.fixed if fixer else 0
    return results


def _as_table(given: Input) -> Input:
    """A workbook is no document, but it may be a table of translations."""
    if suffix_of(given.path) in WORKBOOK.suffixes and not given.is_format_given:
        return given._replace(format=WORKBOOK, is_format_given=True)
    return given
