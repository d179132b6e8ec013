"""What commands print: results on standard output, and messages on standard error."""

import sys
from collections.abc import Iterable, Sequence

from spejdpy.core.errors import Problem, counted, describe
from spejdpy.files.streams import write_whole


def tell(message: object) -> None:
    print(message, file=sys.stderr)


def report_problems(problems: Sequence[Problem], most: int | None = None) -> None:
    """Show the first problems, or all of them."""
    if problems:
        tell(describe(problems, most or len(problems)))


def bad_entries(problems: Sequence[Problem]) -> str:
    return counted(len(problems), "bad entry", "bad entries")


def write_lines(lines: Iterable[str], output: str | None, errors: str = "replace") -> None:
    with write_whole(output) as stream:
        stream.writelines(f"{line}\n".encode(errors=errors) for line in lines)
