"""The model's weights, and their file."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import TypeAlias

from spejdpy.polish.data import FOLDER

Feature: TypeAlias = tuple[str, str]
"""A cue and a trait."""
WEIGHTS_FILE = FOLDER / "context.txt"


class CueWeights(dict[str, dict[str, float]]):
    """For each cue, the weight of each trait. A line of the file is parsed when its cue is first asked for."""

    def __init__(self, text: str = "") -> None:
        self._lines = dict(line.split("\t") for line in text.splitlines() if not line.startswith("#"))

    def __missing__(self, cue: str) -> dict[str, float]:
        if cue not in self._lines:
            return {}
        fields = self._lines[cue].split()
        row = self[cue] = dict(zip(fields[::2], map(float, fields[1::2]), strict=True))
        return row

    def total(self, features: Iterable[tuple[Feature, float]]) -> float:
        return sum([self[cue].get(trait, 0.0) * value for (cue, trait), value in features])

    def lines(self) -> Iterator[str]:
        for cue in sorted(self):
            yield f"{cue}\t{' '.join(f'{trait} {weight:g}' for trait, weight in sorted(self[cue].items()))}\n"


@cache
def shipped_weights() -> CueWeights:
    return CueWeights(WEIGHTS_FILE.read_text("utf-8"))
