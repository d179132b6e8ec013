"""Running `check` over inputs, with or without fixing them."""

from collections.abc import Callable, Sequence

from spejdpy.batch.attempts import Attempts
from spejdpy.batch.inputs import Input
from spejdpy.commands.check.baseline import Baseline
from spejdpy.commands.check.checker import CheckOptions, TermChecker
from spejdpy.commands.check.fixing import Fixer
from spejdpy.commands.check.results import CheckResults, Noted
from spejdpy.commands.check.selection import NO_DOCUMENT, OTHER_LANGUAGE, is_document, is_in_other_language
from spejdpy.commands.check.texts import CheckedFile
from spejdpy.core.errors import SpejdError
from spejdpy.files.sample import suffix_of
from spejdpy.formats.base import Source
from spejdpy.formats.documents.translations.polish_side import NO_POLISH
from spejdpy.formats.documents.translations.tables import UNCLEAR_COLUMNS, WORKBOOK
from spejdpy.pipeline.pipeline import Pipeline


def check(
    inputs: Sequence[Input],
    pipeline: Pipeline,
    attempts: Attempts,
    warn: Callable[[str], None],
    options: CheckOptions,
    *,
    named: Sequence[str] = (),
    baseline: Baseline | None = None,
    fixer: Fixer | None = None,
    on_progress: Callable[[int], None] = lambda _: None,
) -> CheckResults:
    """Check the inputs, of which some were `named` and the others found in folders.

    Findings that are fixed or accepted are only counted.
    """
    checker = TermChecker(pipeline, options, warn)
    results, named_paths = checker.results, set(named)

    def read(source: Source) -> list[Noted]:
        try:
            file = CheckedFile.read(source, pipeline, keep_data=fixer is not None)
            is_other = is_in_other_language(file, pipeline.language.morphology)
            noted = [] if is_other else checker.check(file, source.on_fault)
        except SpejdError as error:
            code = error.problems[0].code
            if code != NO_POLISH and (code != UNCLEAR_COLUMNS or source.path in named_paths):
                raise
            results.passed_over[OTHER_LANGUAGE if code == NO_POLISH else NO_DOCUMENT] += 1
            return []
        if is_other:
            results.passed_over[OTHER_LANGUAGE] += 1
        elif file.is_empty:
            warn(f"{file.name}: this file has no text, so there is nothing to check")
        elif not file.catalogue and not checker.watches_polish:
            results.lacks_bans = True
            warn(f"{file.name}: this is no translation and the glossary forbids no term, so there is nothing to check")
        noted = baseline.new(noted) if baseline else noted
        try:
            return fixer.fix(source.path, file, noted) if fixer else noted
        except SpejdError as error:
            source.on_fault(error.problems[0])
            return noted

    documents = [given for given in map(_as_table, inputs) if is_document(given, is_named=given.path in named_paths)]
    results.passed_over[NO_DOCUMENT] += len(inputs) - len(documents)
    results.noted += attempts.each(documents, read, on_progress)
    inconsistencies = list(checker.inconsistencies())
    results.noted += baseline.new(inconsistencies) if baseline else inconsistencies
    results.fixed = fixer.fixed if fixer else 0
    results.accepted = baseline.accepted if baseline else 0
    return results


def _as_table(given: Input) -> Input:
    """A workbook is no document, but it may be a table of translations."""
    if suffix_of(given.path) in WORKBOOK.suffixes and not given.is_format_given:
        return given._replace(format=WORKBOOK, is_format_given=True)
    return given
