"""A set of stretches of a text."""

from bisect import bisect_right
from collections.abc import Iterable


class SpanSet:
    """Stretches that may overlap, each a start and an end, which are searched in logarithmic time.

    >>> spans = SpanSet([(5, 9), (0, 2), (6, 7)])
    >>> spans.overlaps(2, 5), spans.overlaps(8, 12)
    (False, True)
    """

    def __init__(self, spans: Iterable[tuple[int, int]]) -> None:
        self._starts: list[int] = []
        self._ends: list[int] = []
        for start, end in sorted(spans):
            if self._ends and start <= self._ends[-1]:
                self._ends[-1] = max(end, self._ends[-1])
            elif start < end:
                self._starts.append(start)
                self._ends.append(end)

    def overlaps(self, start: int, end: int) -> bool:
        index = bisect_right(self._ends, start)
        return index < len(self._starts) and self._starts[index] < end
