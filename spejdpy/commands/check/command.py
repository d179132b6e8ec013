"""Running `check` over inputs, with or without fixing them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from spejdpy.batch.attempts import Attempts
from spejdpy.batch.inputs import Input
from spejdpy.batch.paths import check_paths, is_bare_new_name, names_folder
from spejdpy.commands.check.checker import TermChecker
from spejdpy.commands.check.editing import TextEdit, edited
from spejdpy.commands.check.results import CheckResults, Noted
from spejdpy.commands.check.termbase import load_termbase
from spejdpy.commands.check.texts import CheckedFile
from spejdpy.core.errors import Problem, SpejdError, UsageError
from spejdpy.core.findings import FORBIDDEN_TERM, MISSING
from spejdpy.files.sample import suffix_of
from spejdpy.files.streams import STANDARD_STREAM, write_whole
from spejdpy.formats.base import Source
from spejdpy.formats.documents.translations.tables import WORKBOOK
from spejdpy.pipeline.pipeline import Pipeline


def fixed_paths(inputs: Sequence[Input], output: str | None, *, is_folder: bool) -> dict[str, str]:
    """Where each input's fixed text goes: to the `output`, into it, or without one over the input itself."""
    if output is None:
        if any(given.path == STANDARD_STREAM for given in inputs):
            raise UsageError("standard input cannot be fixed in place; use -o")
        return {given.path: given.path for given in inputs}
    if names_folder(output) or ((is_folder or len(inputs) > 1) and is_bare_new_name(output)):
        paths = {given.path: str(Path(output, given.relative)) for given in inputs}
    elif len(inputs) == 1:
        paths = {inputs[0].path: output}
    else:
        raise UsageError("several inputs need a folder for their fixed texts (-o FOLDER/)")
    if len(set(paths.values())) < len(paths):
        raise UsageError("two inputs have one name, so their fixed texts would overwrite each other")
    sources = {Path(path).resolve() for path in paths}
    for source, path in paths.items():
        if path != STANDARD_STREAM and Path(path).resolve() in sources:
            raise UsageError(f"the output would overwrite {path}; choose another name with -o, or say --in-place")
        check_paths([], path, kept=[source])
    return paths


def check(
    inputs: Sequence[Input],
    pipeline: Pipeline,
    attempts: Attempts,
    warn: Callable[[str], None],
    *,
    source_column: str | None = None,
    inconsistent: bool = False,
    fix_into: Mapping[str, str] | None = None,
    on_progress: Callable[[int], None] = lambda _: None,
) -> CheckResults:
    """Check the inputs against the pipeline's glossaries. Findings that are fixed are only counted."""
    checker = TermChecker(load_termbase(pipeline, source_column), pipeline, warn, inconsistent=inconsistent)
    results = checker.results

    def read(source: Source) -> list[Noted]:
        file = CheckedFile(source, pipeline, keep_data=fix_into is not None)
        if file.is_empty:
            warn(f"{file.name}: this file has no text, so there is nothing to check")
        elif not file.catalogue and not checker.watched:
            warn(f"{file.name}: this is no translation and the glossary forbids no term, so there is nothing to check")
        noted = checker.check(file, source.on_fault)
        if fix_into is None:
            return noted
        try:
            return _fix(file, noted, fix_into[source.path], results, pipeline.options.reading.encoding, source.path)
        except SpejdError as error:
            source.on_fault(error.problems[0])
            return noted

    results.noted += attempts.each(list(map(_as_table, inputs)), read, on_progress)
    results.noted += checker.inconsistencies()
    return results


def _as_table(given: Input) -> Input:
    """A workbook is no document, but it may be a table of translations."""
    if suffix_of(given.path) in WORKBOOK.suffixes and not given.is_format_given:
        return given._replace(format=WORKBOOK, is_format_given=True)
    return given


def _fix(
    file: CheckedFile, noted: list[Noted], output: str, results: CheckResults, encoding: str | None, path: str
) -> list[Noted]:
    """Write the file with its replacements. Returns the findings that remain."""
    if not file.is_text_based:
        raise SpejdError(Problem("only text-based files can be fixed, so this one is not written", file.name))
    fixed = list(_not_overlapping(noted))
    edits: list[TextEdit] = [edit for one in fixed for edit in one.edits]
    content = edited(file.data, file.given, edits, file.name, encoding)
    if edits or output != path or output == STANDARD_STREAM:
        if output != STANDARD_STREAM:
            Path(output).parent.mkdir(parents=True, exist_ok=True)
        with write_whole(output) as stream:
            stream.write(content)
    results.fixed += len(fixed)
    done = {id(one) for one in fixed}
    supplied = {(one.finding.unit, one.finding.target, one.finding.term) for one in fixed if one.in_target[1]}
    return [
        _with_obstacle(one)
        for one in noted
        if id(one) not in done
        and not (one.finding.code == MISSING and (one.finding.unit, one.finding.target, one.finding.term) in supplied)
    ]


def _not_overlapping(noted: list[Noted]) -> Iterator[Noted]:
    end = 0
    for one in sorted((one for one in noted if one.edits), key=lambda one: one.edits):
        if one.edits[0].start >= end:
            end = one.edits[-1].end
            yield one


def _with_obstacle(noted: Noted) -> Noted:
    if noted.finding.code != FORBIDDEN_TERM:
        return noted
    return noted._replace(
        finding=replace(noted.finding, message=f"{noted.finding.message}; not fixed: {noted.obstacle}")
    )
