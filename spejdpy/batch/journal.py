"""A record, in the cache folder, of what each output was made from, so that --resume can tell that it is current."""

import hashlib
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from spejdpy.batch.inputs import Input
from spejdpy.formats.base import Output
from spejdpy.pipeline import cache
from spejdpy.pipeline.pipeline import Pipeline

MAX_JOURNALS = 200
DIGEST_LENGTH = 32


def _digest(value: object) -> str:
    return hashlib.sha256(ascii(value).encode()).hexdigest()[:DIGEST_LENGTH]


def _state(path: str | Path) -> tuple[int, int] | None:
    """The size and time of a regular file."""
    if not Path(path).is_file():
        return None
    status = Path(path).stat()
    return status.st_size, status.st_mtime_ns


class Journal:
    """The record of one output file or folder. Each line is a digest of a recipe and of the file that it gave."""

    def __init__(self, output: str, pipeline: Pipeline, to: Output | None) -> None:
        self._path = cache.folder() / "journals" / _digest(str(Path(output).resolve()))
        self._setup = pipeline.rules.keys, pipeline.options.fingerprint(), to and to.name
        self._lines: set[str] = set()
        self._is_open = False
        with suppress(OSError, ValueError):
            self._lines = set(self._path.read_text("ascii").split())

    def recipe(self, inputs: Iterable[Input]) -> str:
        """A digest of these inputs, the rules and the options; empty for a pipe.

        Take it before the work: an input that changes meanwhile must not look done.
        """
        states = [(given.path, given.format and given.format.name, _state(given.path)) for given in inputs]
        return _digest((self._setup, states)) if all(state for *_, state in states) else ""

    def is_current(self, recipe: str, output: Path) -> bool:
        return bool(recipe) and _digest((recipe, str(output), _state(output))) in self._lines

    def start_afresh(self) -> None:
        with suppress(OSError):
            self._path.unlink()

    def record(self, recipe: str, output: Path) -> None:
        with suppress(OSError):
            if not self._is_open:
                self._path.parent.mkdir(parents=True, exist_ok=True)
                for old in sorted(self._path.parent.iterdir(), key=lambda path: -path.stat().st_mtime)[MAX_JOURNALS:]:
                    old.unlink()
                self._is_open = True
            with self._path.open("a", encoding="ascii") as stream:
                print(_digest((recipe, str(output), _state(output))), file=stream)
