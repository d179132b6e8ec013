"""How spans of a text lie against each other."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from operator import itemgetter

from spejdpy.commands.evaluate.gold import Span

_start, _end = itemgetter(0), itemgetter(1)


def holds(outer: Span, inner: Span) -> bool:
    return bool(_start(outer) <= _start(inner) and _end(inner) <= _end(outer))


def outermost(spans: Iterable[Span]) -> list[Span]:
    """The spans that no other holds, in order."""
    kept: list[Span] = []
    for span in sorted(spans, key=lambda span: (_start(span), -_end(span))):
        if not kept or _end(span) > _end(kept[-1]):
            kept.append(span)
    return kept


def overlapping_indices(spans: Sequence[Span], span: Span) -> range:
    """Where in `spans` those are that overlap `span`. They must be in order, and none may hold another."""
    start, end = span
    return range(bisect_right(spans, start, key=_end), bisect_left(spans, end, key=_start))


def overlapping(spans: Sequence[Span], span: Span) -> Sequence[Span]:
    """The spans at the `overlapping_indices`."""
    indices = overlapping_indices(spans, span)
    return spans[indices.start : indices.stop]
