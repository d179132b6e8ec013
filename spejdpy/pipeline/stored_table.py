"""What is worked out for a lexicon piece by piece, kept in the cache so that an edit costs only the new pieces."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Generic

from spejdpy.core.memo import Key, Value
from spejdpy.pipeline import cache
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.sources import RuleFile

FEWEST_STORED = 100
"""Fewer values are worked out sooner than they are stored and loaded."""
SHARE_WORTH_STORING = 0.005
"""A table is written again only once this much of it is new."""


class StoredTable(Generic[Key, Value]):
    """Values of one `kind`, stored under the files' names whatever their content.

    A value must depend on nothing but its key and the `options`.
    """

    def __init__(self, kind: type[dict[Key, Value]], files: Sequence[RuleFile], options: Options) -> None:
        names = ascii([file.name for file in files])
        self._name = cache.key_of(text.encode() for text in (repr(kind), names, options.fingerprint()))
        self._kind = kind
        self.needed: dict[Key, Value] = {}

    @cached_property
    def earlier(self) -> dict[Key, Value]:
        return cache.load(self._name, self._kind) or {}

    def get(self, key: Key, compute: Callable[[Key], Value]) -> Value:
        if key not in self.needed:
            self.needed[key] = self.earlier[key] if key in self.earlier else compute(key)
        return self.needed[key]

    def save(self) -> None:
        """Keep the values that were needed this time, and free their memory."""
        size = len(self.needed)
        if size >= FEWEST_STORED and len(self.needed.keys() - self.earlier.keys()) >= SHARE_WORTH_STORING * size:
            cache.store(self._name, self.needed)
        self.earlier, self.needed = {}, {}
