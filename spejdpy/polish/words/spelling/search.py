"""Combinations of edits, cheapest first."""

from collections.abc import Iterable, Iterator
from heapq import heappop, heappush
from operator import attrgetter

from spejdpy.polish.words.spelling.edits import Edit

_MOST_STEPS = 20_000
_START = attrgetter("start")


def spellings(word: str, edits: Iterable[Edit]) -> Iterator[tuple[float, str]]:
    """Each distinct text that edits which do not overlap make of the word, after its cost. The cheapest is first."""
    ranked = sorted(edits)
    if not ranked:
        return
    given = {word, ""}
    # A state is a total cost, the index of one edit to try, and the cheaper edits chosen with it.
    # It leads to only two others, so the heap stays small: the next edit instead of this one, or as well as it.
    heap: list[tuple[float, int, tuple[Edit, ...]]] = [(ranked[0].cost, 0, ())]
    for _ in range(_MOST_STEPS):
        if not heap:
            return
        cost, index, chosen = heappop(heap)
        edit = ranked[index]
        fits = _fits(edit, chosen)
        if index + 1 < len(ranked):
            cost_with_next = cost + ranked[index + 1].cost
            heappush(heap, (cost_with_next - edit.cost, index + 1, chosen))
            if fits:
                heappush(heap, (cost_with_next, index + 1, (*chosen, edit)))
        if fits:
            text = _edited(word, (*chosen, edit))
            if text not in given:
                given.add(text)
                yield cost, text


def _fits(edit: Edit, chosen: Iterable[Edit]) -> bool:
    """Whether an edit neither overlaps any of those chosen nor starts where one does."""
    return all((other.end <= edit.start or edit.end <= other.start) and other.start != edit.start for other in chosen)


def _edited(word: str, edits: Iterable[Edit]) -> str:
    # From the right, so that no edit moves the place of another.
    for edit in sorted(edits, key=_START, reverse=True):
        word = word[: edit.start] + edit.text + word[edit.end :]
    return word
