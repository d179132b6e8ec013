"""Combinations of edits, cheapest first."""

from collections.abc import Iterable, Iterator
from heapq import heappop, heappush

from spejdpy.morphology.spelling.edits import Edit

MOST_STEPS = 20_000


def spellings(word: str, edits: Iterable[Edit]) -> Iterator[tuple[float, str]]:
    """Each distinct text that edits which do not overlap make of the word, with its cost."""
    ranked, seen = sorted(edits), {word, ""}
    # A state is some chosen edits and one more to try. It leads to two others, so the heap stays small.
    heap: list[tuple[float, int, tuple[Edit, ...]]] = [(ranked[0].cost, 0, ())] if ranked else []
    for _ in range(MOST_STEPS):
        if not heap:
            return
        cost, last, chosen = heappop(heap)
        edit = ranked[last]
        fits = all((own.end <= edit.start or edit.end <= own.start) and own.start != edit.start for own in chosen)
        if last + 1 < len(ranked):
            following = cost + ranked[last + 1].cost
            heappush(heap, (following - edit.cost, last + 1, chosen))
            if fits:
                heappush(heap, (following, last + 1, (*chosen, edit)))
        if fits:
            text = word
            for own in sorted((*chosen, edit), key=lambda own: -own.start):
                text = text[: own.start] + own.text + text[own.end :]
            if text not in seen:
                seen.add(text)
                yield cost, text
