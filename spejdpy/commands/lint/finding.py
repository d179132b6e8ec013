"""What every checker reports."""

from typing import NamedTuple

from spejdpy.core.errors import Problem
from spejdpy.lexicon.model import Entry


class Finding(NamedTuple):
    """`fix` is a line that can safely replace the faulty one; an empty one deletes it."""

    file: str
    line: int
    code: str
    message: str
    suggestion: str = ""
    fix: str | None = None

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        return f"{place}: {self.code}: {self.message}" + (f"\n    {self.suggestion}" if self.suggestion else "")


def from_problem(problem: Problem, code: str) -> Finding:
    return Finding(problem.file, problem.line, code, problem.message, problem.hint)


def about(entry: Entry, code: str, message: str, suggestion: str = "", *, safe: bool = False) -> Finding:
    return Finding(entry.file, entry.line, code, message, suggestion, suggestion if safe and suggestion else None)
