"""`--fix`: where the fixed files go, and writing them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from spejdpy.batch.inputs import Input
from spejdpy.batch.paths import check_paths, is_bare_new_name, names_folder
from spejdpy.checking.fixing.replacement import replacement
from spejdpy.commands.check.editing import TextEdit, edited, edits_for
from spejdpy.commands.check.results import Noted
from spejdpy.commands.check.texts import CheckedFile
from spejdpy.core.errors import Problem, SpejdError, UsageError
from spejdpy.core.findings import FORBIDDEN_TERM, MISSING
from spejdpy.files.streams import STANDARD_STREAM, write_whole
from spejdpy.pipeline.pipeline import Pipeline


class _Plan(NamedTuple):
    """The edits that put a finding right, or else the `obstacle`."""

    noted: Noted
    edits: tuple[TextEdit, ...] = ()
    obstacle: str = ""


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


class Fixer:
    """Replaces the forbidden terms of files. `fixed` counts them."""

    def __init__(self, outputs: Mapping[str, str], pipeline: Pipeline) -> None:
        self.fixed = 0
        self._outputs = outputs
        self._pipeline = pipeline

    def fix(self, path: str, file: CheckedFile, noted: list[Noted]) -> list[Noted]:
        """Write the file with its replacements. Returns the findings that remain."""
        if not file.is_text_based:
            raise SpejdError(Problem("only text-based files can be fixed, so this one is not written", file.name))
        output, planned = self._outputs[path], [self._plan(one, file) for one in noted]
        fixed = list(_not_overlapping(planned))
        edits = [edit for plan in fixed for edit in plan.edits]
        content = edited(file.data, file.given, edits, file.name, self._pipeline.options.reading.encoding)
        if edits or output != path or output == STANDARD_STREAM:
            if output != STANDARD_STREAM:
                Path(output).parent.mkdir(parents=True, exist_ok=True)
            with write_whole(output) as stream:
                stream.write(content)
        self.fixed += len(fixed)
        done = {id(plan) for plan in fixed}
        supplied = {_term_in_unit(plan.noted) for plan in fixed if plan.noted.in_target[1]}
        return [
            _with_obstacle(plan)
            for plan in planned
            if id(plan) not in done
            and not (plan.noted.finding.code == MISSING and _term_in_unit(plan.noted) in supplied)
        ]

    def _plan(self, noted: Noted, file: CheckedFile) -> _Plan:
        use = noted.use
        if not use or not noted.extract:
            return _Plan(noted)
        if not use.right:
            return _Plan(noted, obstacle="the glossary gives no term in its place")
        forms, obstacle = replacement(use.hit, use.wrong, use.right, self._pipeline.language.morphology)
        if use.has_several_senses:
            obstacle = "the glossary has it in several senses"
        span = use.hit.term.start, use.hit.term.end
        edits = None if obstacle else edits_for(forms[0], span, noted.extract, file.given, is_plain=file.is_plain)
        return _Plan(noted, tuple(edits or ()), obstacle or "markup is in the way")


def _term_in_unit(noted: Noted) -> tuple[str, str, str]:
    return noted.finding.unit, noted.finding.target, noted.finding.term


def _not_overlapping(planned: list[_Plan]) -> Iterator[_Plan]:
    end = 0
    for plan in sorted((plan for plan in planned if plan.edits), key=lambda plan: plan.edits):
        if plan.edits[0].start >= end:
            end = plan.edits[-1].end
            yield plan


def _with_obstacle(plan: _Plan) -> Noted:
    finding = plan.noted.finding
    if finding.code != FORBIDDEN_TERM:
        return plan.noted
    return plan.noted._replace(finding=replace(finding, message=f"{finding.message}; not fixed: {plan.obstacle}"))
