"""The best choice of one item from each column."""

from collections.abc import Callable, Mapping, Sequence
from typing import TypeVar

Option = TypeVar("Option")


def best_path(
    columns: Sequence[Mapping[Option, float]], link_score: Callable[[int, Option, Option], float]
) -> list[Option]:
    """One option from each column, such that the scores of the options and of their links have the greatest sum.

    `link_score(index, left, right)` scores two neighbours, the right one being in column `index`.
    Of equal options the earlier wins.
    """
    if not columns:
        return []
    # For each option of the last column so far, the score of the best path that ends in it.
    totals = dict(columns[0])
    predecessors: list[dict[Option, Option]] = []
    for index, column in enumerate(columns[1:], 1):
        lefts = list(totals)
        new_totals, best_left = {}, {}
        for right, score in column.items():
            arrivals = [total + link_score(index, left, right) for left, total in totals.items()]
            best = max(arrivals)
            new_totals[right] = best + score
            best_left[right] = lefts[arrivals.index(best)]
        totals = new_totals
        predecessors.append(best_left)
    path = [max(totals, key=totals.__getitem__)]
    for best_left in reversed(predecessors):
        path.append(best_left[path[-1]])
    return path[::-1]
