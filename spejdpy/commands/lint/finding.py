"""What every checker reports."""

from typing import NamedTuple

from spejdpy.core.errors import Problem
from spejdpy.language.entries import Entry

DELETE_LINE = ""


class Finding(NamedTuple):
    """One fault in a lexicon or a grammar. `code` names the check, and a line of 0 is unknown."""

    file: str
    line: int
    code: str
    message: str
    suggestion: str = ""
    fix: str | None = None
    """A line that can safely replace the faulty one; `DELETE_LINE` removes it."""

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        heading = f"{place}: {self.code}: {self.message}"
        return f"{heading}\n    {self.suggestion}" if self.suggestion else heading


def from_problem(problem: Problem, code: str) -> Finding:
    return Finding(problem.file, problem.line, code, problem.message, problem.hint)


def entry_finding(entry: Entry, code: str, message: str, suggestion: str = "", *, safe: bool = False) -> Finding:
    """A finding on an entry's line. With `safe`, the suggestion is a corrected line that --fix may use."""
    fix = suggestion if safe and suggestion else None
    return Finding(entry.file, entry.line, code, message, suggestion, fix)
