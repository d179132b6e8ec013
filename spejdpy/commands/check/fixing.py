"""`--fix` and `--diff`: which findings of a file are put right, and where the result goes."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from spejdpy.batch.inputs import Input
from spejdpy.batch.paths import check_paths, is_bare_new_name, names_folder
from spejdpy.checking.fixing.planning import Corrector
from spejdpy.commands.check.anchors import LinkedAnchors
from spejdpy.commands.check.diff import unified_diff
from spejdpy.commands.check.editing import FileEditor, TextEdit
from spejdpy.commands.check.glossaries import is_glossary
from spejdpy.commands.check.results import Noted
from spejdpy.commands.check.texts import CheckedFile
from spejdpy.core.errors import Problem, SpejdError, UsageError
from spejdpy.core.findings import FORBIDDEN_TERM, MISSING
from spejdpy.files.streams import STANDARD_STREAM, is_same_file, write_back, write_whole
from spejdpy.formats.base import DocumentFormat
from spejdpy.pipeline.pipeline import Pipeline


class _Plan(NamedTuple):
    """The edits that put a finding right, in order, or else the `obstacle`."""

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
    """Replaces the forbidden terms of files, but in no heading to which one of the `inputs` links.

    `fixed` counts them. `outputs` says where each input's result goes; without it, the changes are printed as a diff.
    """

    def __init__(self, inputs: Sequence[Input], outputs: Mapping[str, str] | None, pipeline: Pipeline) -> None:
        self.fixed = 0
        self._outputs = outputs
        self._pipeline = pipeline
        self._anchors = LinkedAnchors([given.path for given in inputs if given.is_raw_text])

    def fix(self, path: str, file: CheckedFile, noted: list[Noted]) -> list[Noted]:
        """Write the file with its replacements. Returns the findings that remain."""
        is_copied = self._outputs is not None and self._outputs[path] != path
        if not any(one.use for one in noted) and not is_copied and path != STANDARD_STREAM:
            return noted
        if not file.is_text_based:
            raise SpejdError(Problem("only text-based files can be fixed, so this one is not written", file.name))
        editor = self._editor(path, file)
        if isinstance(editor, str):
            planned = [_Plan(one, obstacle=editor) for one in noted]
        else:
            planned = list(self._plans(noted, file, editor))
        fixed = list(_not_overlapping(planned))
        edits = sorted(edit for plan in fixed for edit in plan.edits)
        if self._outputs is None:
            with write_whole(STANDARD_STREAM) as stream:
                stream.write(unified_diff(file.name, file.given, edits).encode(errors="replace"))
        else:
            _write(path, self._outputs[path], file, file.data if isinstance(editor, str) else editor.edited(edits))
        self.fixed += len(fixed)
        done = {id(plan) for plan in fixed}
        supplied = {_term_in_unit(plan.noted) for plan in fixed if plan.noted.in_target[1]}
        return [
            _with_obstacle(plan)
            for plan in planned
            if id(plan) not in done
            and not (plan.noted.finding.code == MISSING and _term_in_unit(plan.noted) in supplied)
        ]

    def _editor(self, path: str, file: CheckedFile) -> FileEditor | str:
        """What changes the file, or else why it is not changed."""
        row = file.format
        markup = row.markup(path, holds_translations=bool(file.catalogue)) if isinstance(row, DocumentFormat) else None
        if not markup:
            return "files of this kind are only read"
        editor = FileEditor(file.data, file.given, file.name, markup, self._pipeline.options.reading.encoding)
        own = (one.name for unit in self._pipeline.rules.files for one in unit)
        if any(is_same_file(path, name) for name in own) or is_glossary(path, file.given, markup):
            return "the file is a glossary"
        return editor

    def _plans(self, noted: list[Noted], file: CheckedFile, editor: FileEditor) -> Iterator[_Plan]:
        uses = (one.use for one in noted if one.use)
        corrector = Corrector(uses, self._pipeline.language, is_declared=bool(file.catalogue))
        for one in noted:
            if not one.use or not one.extract:
                yield _Plan(one)
                continue
            changes, obstacle = corrector.correction(one.use, one.extract)
            edits = obstacle or editor.edits_for(changes, one.extract)
            if isinstance(edits, str):
                yield _Plan(one, obstacle=edits)
            elif (heading := editor.heading_at(edits[0].start)) and self._anchors.lead_to(heading, file.given):
                yield _Plan(one, obstacle="a link leads to its heading")
            else:
                yield _Plan(one, edits)


def _write(path: str, output: str, file: CheckedFile, content: bytes) -> None:
    if output == path != STANDARD_STREAM:
        if content != file.data:
            write_back(path, content)
        return
    if output != STANDARD_STREAM:
        Path(output).parent.mkdir(parents=True, exist_ok=True)
    with write_whole(output) as stream:
        stream.write(content)


def _term_in_unit(noted: Noted) -> tuple[str, str, str]:
    return noted.finding.unit, noted.finding.target, noted.finding.term


def _not_overlapping(planned: list[_Plan]) -> Iterator[_Plan]:
    """The plans with edits, but for one that touches a word which an earlier plan changes."""
    taken: set[int] = set()
    for plan in planned:
        places = {place for edit in plan.edits for place in range(edit.start, edit.end)}
        if places and taken.isdisjoint(places):
            taken |= places
            yield plan


def _with_obstacle(plan: _Plan) -> Noted:
    finding = plan.noted.finding
    if finding.code != FORBIDDEN_TERM:
        return plan.noted
    obstacle = plan.obstacle or "another change touches it; run --fix again"
    return plan.noted._replace(finding=replace(finding, message=f"{finding.message}; not fixed: {obstacle}"))
