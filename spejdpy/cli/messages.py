"""What commands print: results on standard output, and messages on standard error."""

import sys
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from spejdpy.core.errors import Problem, counted, describe
from spejdpy.core.printable import without_controls
from spejdpy.files.streams import write_whole

if TYPE_CHECKING:
    from spejdpy.batch.attempts import Attempts


def tell(message: object) -> None:
    print(without_controls(str(message)), file=sys.stderr)


def show(*lines: object) -> None:
    """Print results for a person to read."""
    print(without_controls("\n".join(map(str, lines))))


def final_status(attempts: "Attempts", inputs: int, ending: str = "what was read of them is counted") -> int:
    """Say how many inputs failed, if any did."""
    if attempts.failed:
        tell(f"{len(attempts.failed):,} of {counted(inputs, 'file')} failed; {ending}")
    return attempts.status


def report_problems(problems: Sequence[Problem], most: int | None = None) -> None:
    """Show the first problems, or all of them."""
    if problems:
        tell(describe(problems, most or len(problems)))


def bad_entries(problems: Sequence[Problem]) -> str:
    return counted(len(problems), "bad entry", "bad entries")


def write_lines(lines: Iterable[str], output: str | None, errors: str = "replace") -> None:
    with write_whole(output) as stream:
        stream.writelines(f"{without_controls(line)}\n".encode(errors=errors) for line in lines)
