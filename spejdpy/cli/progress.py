"""A progress bar that appears only on a terminal, and only once a run has proved long."""

import sys
import time
from collections.abc import Iterable
from typing import TYPE_CHECKING, Self

from spejdpy.batch.inputs import Input

if TYPE_CHECKING:
    from rich.progress import Progress

DELAY_SECONDS = 1.0


class ProgressBar:
    """Counts up to a `total`. It stays away if the results go to the same terminal."""

    def __init__(self, total: int, title: str, *, to_stdout: bool = False) -> None:
        self._wanted = sys.stderr.isatty() and not (to_stdout and sys.stdout.isatty())
        self._total = total
        self._title = title
        self._done = 0
        self._started = time.monotonic()
        self._bar: Progress | None = None

    def advance(self, size: int) -> None:
        self._done += size
        if self._wanted and not self._bar and time.monotonic() - self._started > DELAY_SECONDS:
            from rich.console import Console
            from rich.progress import Progress

            self._bar = Progress(
                console=Console(stderr=True), transient=True, redirect_stdout=False, auto_refresh=False
            )
            self._bar.add_task(self._title, total=self._total or None)
            self._bar.start()
        if self._bar:
            self._bar.update(self._bar.task_ids[0], completed=self._done, refresh=True)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._bar:
            self._bar.stop()


def reading_progress(inputs: Iterable[Input], *, to_stdout: bool) -> ProgressBar:
    """A bar for the bytes that are read of some inputs."""
    return ProgressBar(sum(given.size for given in inputs), "annotating", to_stdout=to_stdout)
