"""Errors that name the file, the place and the cause."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

EXCERPT_WIDTH = 100
MAX_SHOWN = 20


@dataclass(frozen=True)
class Problem:
    """One fault in the input. A line or column of 0 is unknown."""

    message: str
    file: str = ""
    line: int = 0
    column: int = 0
    excerpt: str = ""
    hint: str = ""

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line, self.line and self.column) if part)
        lines = [f"{place}: {self.message}" if place else self.message]
        if self.excerpt.strip():
            start = max(0, self.column - EXCERPT_WIDTH * 3 // 4)
            shown = self.excerpt[start : start + EXCERPT_WIDTH]
            lines.append("    " + "".join(char if char.isprintable() else " " for char in shown).rstrip())
            if self.column:
                lines.append("    " + " " * (self.column - 1 - start) + "^")
        if self.hint:
            lines.append(f"  hint: {self.hint}")
        return "\n".join(lines)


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


def describe(problems: Sequence[Problem], most: int = MAX_SHOWN) -> str:
    lines = [str(problem) for problem in problems[:most]]
    if len(problems) > most:
        lines.append(f"… and {len(problems) - most} more")
    return "\n".join(lines)


def problem_at(message: str, file: str, text: str, offset: int, hint: str = "") -> Problem:
    """A problem at a character offset of `text`."""
    start = text.rfind("\n", 0, offset) + 1
    end = text.find("\n", offset)
    excerpt = text[start : end if end >= 0 else len(text)]
    return Problem(message, file, text.count("\n", 0, start) + 1, offset - start + 1, excerpt, hint)


def did_you_mean(word: str, choices: Iterable[str]) -> str:
    """
    >>> did_you_mean("gendr", ["case", "gender"])
    'did you mean "gender"?'
    """
    from difflib import get_close_matches

    by_lower = {choice.lower(): choice for choice in choices}
    close = get_close_matches(word.lower(), by_lower, n=1)
    return f'did you mean "{by_lower[close[0]]}"?' if close else ""


def counted(number: int, noun: str, plural: str = "") -> str:
    """
    >>> counted(1, "rule"), counted(1200, "entry", "entries")
    ('1 rule', '1,200 entries')
    """
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"
