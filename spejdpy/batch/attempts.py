"""Going on after a bad input, or after a bad record or token in one."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import TypeVar

from spejdpy.batch.inputs import Input
from spejdpy.core.errors import MAX_SHOWN, Problem, SpejdError, counted
from spejdpy.files.streams import display_name
from spejdpy.formats.base import Source

Content = TypeVar("Content")


class Faults(list[Problem]):
    """What was passed over in one input."""

    def add(self, problem: Problem) -> None:
        # Only the first few are shown, and an excerpt may be a whole document.
        self.append(problem if len(self) < MAX_SHOWN else replace(problem, excerpt=""))


class Attempts:
    """Tells `on_error` of each input that `failed`, and of the faults of each that is `flawed` but was finished."""

    def __init__(self, on_error: Callable[[SpejdError], None]) -> None:
        self._on_error = on_error
        self.failed: list[Input] = []
        self.flawed: list[Input] = []

    @property
    def status(self) -> int:
        return 1 if self.failed or self.flawed else 0

    def fail(self, given: Input, error: SpejdError) -> None:
        self.failed.append(given)
        self._on_error(error)

    def finish(self, given: Input, faults: list[Problem]) -> None:
        if faults:
            self.flawed.append(given)
            ending = Problem(f"{counted(len(faults), 'item')} passed over; the rest is done", display_name(given.path))
            self._on_error(SpejdError(*faults))
            self._on_error(SpejdError(ending))

    def each(
        self,
        inputs: Sequence[Input],
        read: Callable[[Source], Iterable[Content]],
        on_progress: Callable[[int], None] = lambda _: None,
    ) -> Iterator[Content]:
        """All that `read` gives for the inputs. It is an error if none can be read."""
        failed_before = len(self.failed)
        for given in inputs:
            faults = Faults()
            try:
                yield from read(given.open(on_progress, faults.add))
            except SpejdError as error:
                if error.ends_the_run or len(inputs) == 1:
                    raise
                self.fail(given, error)
            except MemoryError:
                self.fail(given, out_of_memory(given))
            else:
                self.finish(given, faults)
        if inputs and len(self.failed) - failed_before == len(inputs):
            raise nothing_was_read()


def out_of_memory(given: Input) -> SpejdError:
    return SpejdError(Problem("there is not enough memory to read it", display_name(given.path)))


def nothing_was_read() -> SpejdError:
    return SpejdError(Problem("no input could be read, so nothing was written"))
