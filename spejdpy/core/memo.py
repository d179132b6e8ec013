"""A bounded cache that costs one dictionary lookup on a hit."""

from collections.abc import Callable
from typing import TypeVar

Key = TypeVar("Key")
Value = TypeVar("Value")
USUAL_LIMIT = 100_000


class Memo(dict[Key, Value]):
    """A cache in which `memo[key]` is `compute(key)`. When full it starts again, which is cheaper than tracking use."""

    __slots__ = ("compute", "limit")

    def __init__(self, compute: Callable[[Key], Value], limit: int = USUAL_LIMIT) -> None:
        self.compute = compute
        self.limit = limit

    def __missing__(self, key: Key) -> Value:
        if len(self) >= self.limit:
            self.clear()
        value = self[key] = self.compute(key)
        return value
