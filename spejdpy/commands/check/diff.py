"""A file's edits as a unified diff. They say where the lines differ, so no search is needed, as in `difflib`."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from spejdpy.commands.check.editing import TextEdit, with_edits

_CONTEXT = 3
_LINE = re.compile(r"[^\n]*\n|[^\n]+")


class _ChangedLines(NamedTuple):
    """The lines from `first` up to `end`, counted from 0, and their edits."""

    first: int
    end: int
    edits: list[TextEdit]


def unified_diff(name: str, given: str, edits: Sequence[TextEdit]) -> str:
    """The diff for edits that are in order; empty if there are none."""
    if not edits:
        return ""
    lines: list[str] = _LINE.findall(given)
    starts = [*(line.start() for line in _LINE.finditer(given)), len(given)]
    written, shift = [f"--- {name}\n+++ {name}\n"], 0
    for hunk in _hunks(_changed_lines(edits, starts)):
        first, end = max(0, hunk[0].first - _CONTEXT), min(len(lines), hunk[-1].end + _CONTEXT)
        body: list[str] = []
        done, growth = first, 0
        for run in hunk:
            new = _LINE.findall(with_edits(given, run.edits, starts[run.first], starts[run.end]))
            body += (
                *_marked(" ", lines[done : run.first]),
                *_marked("-", lines[run.first : run.end]),
                *_marked("+", new),
            )
            done, growth = run.end, growth + len(new) - (run.end - run.first)
        written.append(f"@@ -{first + 1},{end - first} +{first + 1 + shift},{end - first + growth} @@\n")
        written += *body, *_marked(" ", lines[done:end])
        shift += growth
    return "".join(written)


def _changed_lines(edits: Sequence[TextEdit], starts: list[int]) -> list[_ChangedLines]:
    runs: list[_ChangedLines] = []
    for edit in edits:
        first, end = bisect_right(starts, edit.start) - 1, bisect_right(starts, edit.end - 1)
        if runs and first <= runs[-1].end:
            runs[-1] = runs[-1]._replace(end=end)
        else:
            runs.append(_ChangedLines(first, end, []))
        runs[-1].edits.append(edit)
    return runs


def _hunks(runs: list[_ChangedLines]) -> list[list[_ChangedLines]]:
    hunks: list[list[_ChangedLines]] = []
    for run in runs:
        if not hunks or run.first - hunks[-1][-1].end > 2 * _CONTEXT:
            hunks.append([])
        hunks[-1].append(run)
    return hunks


def _marked(mark: str, lines: list[str]) -> Iterator[str]:
    return (mark + (line if line.endswith("\n") else f"{line}\n\\ No newline at end of file\n") for line in lines)
