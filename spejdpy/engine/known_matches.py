"""Remembering a scanned rule's matches. Which specifications the entities meet decides a match, and such rows recur."""

from typing import Any

from spejdpy.core.model import Entity
from spejdpy.engine.matcher import Bounds, Matcher
from spejdpy.engine.scanner import ScanRow

LONGEST_KEPT = 24
MOST_STEPS_KEPT = 4_000


class _Watched:
    """A sentence's entities, which notes how far they are read."""

    def __init__(self, items: list[Entity]) -> None:
        self._items = items
        self.end = 0

    def __len__(self) -> int:
        return len(self._items)

    def __getitem__(self, position: int) -> Entity:
        self.end = max(self.end, position + 1)
        return self._items[position]


class KnownMatches:
    """A rule's earlier matches, as a trie of the entities that the matcher read. A leaf has the relative bounds.

    `specs` has the bits of the pattern's specifications.
    """

    def __init__(self, matcher: Matcher, specs: int) -> None:
        self._matcher = matcher
        self._specs = specs
        self._tree: dict[int, Any] = {}
        self._steps_kept = 0

    def match(self, items: list[Entity], rows: list[ScanRow], start: int) -> Bounds | None:
        node: Any = self._tree
        for position in range(start, len(rows)):
            node = node.get(rows[position].held & self._specs)
            if node is None:
                break
            if type(node) is tuple:
                return [start + bound for bound in node] if node else None
        return self._learn(items, rows, start)

    def _learn(self, items: list[Entity], rows: list[ScanRow], start: int) -> Bounds | None:
        watched: Any = _Watched(items)
        bounds = self._matcher.match(watched, start, set())
        if 0 < watched.end - start <= LONGEST_KEPT:
            if self._steps_kept > MOST_STEPS_KEPT:
                self._tree, self._steps_kept = {}, 0
            self._steps_kept += watched.end - start
            node = self._tree
            for row in rows[start : watched.end - 1]:
                node = node.setdefault(row.held & self._specs, {})
            node[rows[watched.end - 1].held & self._specs] = tuple([bound - start for bound in bounds or ()])
        return bounds
