"""Errors that name the file, the place and the cause."""

import re
import warnings
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from spejdpy.core.printable import printable_name, without_controls

EXCERPT_WIDTH = 100
SHOWN_BEFORE_COLUMN = 75
MAX_SHOWN = 20
FEW_SHOWN = 5
"""How many problems are shown where they are not what the user asked about."""
MANY_ALIKE = 4
_QUOTED = re.compile('".*"')


@dataclass(frozen=True)
class Problem:
    """One fault in the input. A line or column of 0 is unknown. `code` is what `lint` calls it, if anything."""

    message: str
    file: str = ""
    line: int = 0
    column: int = 0
    excerpt: str = ""
    hint: str = ""
    code: str = ""

    def __str__(self) -> str:
        parts = (self.file, self.line, self.column) if self.line else (self.file,)
        place = printable_name(":".join(str(part) for part in parts if part))
        lines = [f"{place}: {self.message}" if place else self.message]
        if self.excerpt.strip():
            start = max(0, self.column - SHOWN_BEFORE_COLUMN)
            shown = self.excerpt[start : start + EXCERPT_WIDTH]
            lines.append("    " + "".join(char if char.isprintable() else " " for char in shown).rstrip())
            if self.column:
                lines.append("    " + " " * (self.column - 1 - start) + "^")
        if self.hint:
            lines.append(f"  hint: {self.hint}")
        return without_controls("\n".join(lines))


class SpejdError(Exception):
    """Bad input. `problems` lists every fault found; `file`, `line` and `column` place the first."""

    ends_the_run = False
    """Whether the other inputs of a run would fail in the same way."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems
        self.file, self.line, self.column = problems[0].file, problems[0].line, problems[0].column

    def __str__(self) -> str:
        return describe(self.problems)


def stop_at(problem: Problem) -> None:
    """Raise the problem. It is the handler of faults for a caller that does not want to go on past one."""
    raise SpejdError(problem)


class UsageError(ValueError):
    """A wrong call: options that contradict each other, or that do not suit the input."""


def describe(problems: Sequence[Problem], most: int = MAX_SHOWN) -> str:
    """The first problems as text, and a count of the others."""
    lines = [str(problem) for problem in problems[:most]]
    if len(problems) > most:
        lines.append(f"… and {len(problems) - most} more")
    return "\n".join(lines)


def summarised(problems: Sequence[Problem]) -> list[Problem]:
    """The problems, with one in place of many that differ only in what they quote.

    >>> [str(problem) for problem in summarised([Problem(f'"{line}" is odd', "a.txt", line) for line in range(1, 9)])]
    ['a.txt:1: "1" is odd (and 7 more like it, on lines 2, 3, 4, 5, 6, …)']
    """
    alike: dict[tuple[str, str], list[Problem]] = {}
    for problem in problems:
        alike.setdefault((problem.file, _QUOTED.sub("", problem.message)), []).append(problem)
    shown = []
    for first, *others in alike.values():
        if len(others) < MANY_ALIKE - 1:
            shown += [first, *others]
            continue
        lines = [str(line) for line in dict.fromkeys(problem.line for problem in others)]
        listed = ", ".join(lines[:FEW_SHOWN]) + (", …" if lines[FEW_SHOWN:] else "")
        shown.append(replace(first, message=f"{first.message} (and {len(others):,} more like it, on lines {listed})"))
    return shown


def warn_about(problems: Sequence[Problem], stacklevel: int) -> None:
    """Give a Python caller one `UserWarning` with the first few problems, if there are any."""
    if problems:
        warnings.warn(describe(problems, FEW_SHOWN), stacklevel=stacklevel + 1)


def problem_at(message: str, file: str, text: str, offset: int, hint: str = "") -> Problem:
    """A problem at a character offset of `text`."""
    start = text.rfind("\n", 0, offset) + 1
    end = text.find("\n", offset)
    excerpt = text[start : end if end >= 0 else len(text)]
    return Problem(message, file, text.count("\n", 0, start) + 1, offset - start + 1, excerpt, hint)


def did_you_mean(word: str, choices: Iterable[str]) -> str:
    """A hint that names the closest choice; empty if none is close.

    >>> did_you_mean("gendr", ["case", "gender"])
    'did you mean "gender"?'
    """
    from difflib import get_close_matches

    by_lower = {choice.lower(): choice for choice in choices}
    close = get_close_matches(word.lower(), by_lower, n=1)
    return f'did you mean "{by_lower[close[0]]}"?' if close else ""


def counted(number: int, noun: str, plural: str = "") -> str:
    """A number with its noun in the right number.

    >>> counted(1, "rule"), counted(1200, "entry", "entries")
    ('1 rule', '1,200 entries')
    """
    if number == 1:
        return f"1 {noun}"
    return f"{number:,} {plural or noun + 's'}"
