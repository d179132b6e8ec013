"""The best choice of one item from each column."""

from collections.abc import Callable, Mapping, Sequence
from operator import itemgetter
from typing import TypeVar

T = TypeVar("T")


def best_path(columns: Sequence[Mapping[T, float]], link: Callable[[int, T, T], float]) -> list[T]:
    """`link(index, left, right)` scores two neighbours, the right one being in column `index`."""
    if not columns:
        return []
    scores, trail = dict(columns[0]), list[dict[T, T]]()
    for index, column in enumerate(columns[1:], 1):
        steps = {
            right: max(((score + link(index, left, right), left) for left, score in scores.items()), key=itemgetter(0))
            for right in column
        }
        scores = {item: score + column[item] for item, (score, _) in steps.items()}
        trail.append({item: left for item, (_, left) in steps.items()})
    path = [max(scores, key=scores.__getitem__)]
    for back in reversed(trail):
        path.append(back[path[-1]])
    return path[::-1]
