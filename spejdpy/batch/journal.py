"""A record, in the cache folder, of what each output was made from, so that --resume can tell that it is current."""

import hashlib
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from spejdpy.batch.inputs import Input
from spejdpy.pipeline import cache
from spejdpy.pipeline.pipeline import Pipeline

MAX_JOURNALS = 200


def _digest(value: object) -> str:
    return hashlib.sha256(ascii(value).encode()).hexdigest()[:32]


def _state(path: str | Path) -> tuple[int, int] | None:
    return (Path(path).stat().st_size, Path(path).stat().st_mtime_ns) if Path(path).is_file() else None


class Journal:
    """For one output file or folder. A line is a digest of the inputs, rules and options, and of the output."""

    def __init__(self, output: str, annotator: Pipeline, to: str | None) -> None:
        self._path = cache.folder() / "journals" / _digest(str(Path(output).resolve()))
        self._recipe = annotator.rules.keys, annotator.settings.fingerprint(), to
        self._lines: set[str] = set()
        self._is_open = False
        with suppress(OSError, ValueError):
            self._lines = set(self._path.read_text("ascii").split())

    def made_from(self, inputs: Iterable[Input]) -> str:
        """Take it before the work: an input that changes meanwhile must not look done. Empty for a pipe."""
        states = [(given.path, _state(given.path)) for given in inputs]
        return _digest((self._recipe, states)) if all(state for _, state in states) else ""

    def is_current(self, sources: str, output: Path) -> bool:
        return bool(sources) and _digest((sources, str(output), _state(output))) in self._lines

    def start_afresh(self) -> None:
        with suppress(OSError):
            self._path.unlink()

    def record(self, sources: str, output: Path) -> None:
        with suppress(OSError):
            if not self._is_open:
                self._path.parent.mkdir(parents=True, exist_ok=True)
                for old in sorted(self._path.parent.iterdir(), key=lambda path: -path.stat().st_mtime)[MAX_JOURNALS:]:
                    old.unlink()
                self._is_open = True
            with self._path.open("a", encoding="ascii") as stream:
                print(_digest((sources, str(output), _state(output))), file=stream)
