"""Packed tags, in which dots join the values of one attribute: `subst:sg:nom.acc:m3`."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import product


@lru_cache(maxsize=5_000)
def expand_tag(packed: str) -> tuple[str, ...]:
    """The plain tags that a packed one stands for.

    >>> expand_tag("subst:sg:nom.acc:m3")
    ('subst:sg:nom:m3', 'subst:sg:acc:m3')
    """
    choices = [field.split(".") for field in packed.split(":")]
    return tuple(":".join(values) for values in product(*choices))


@lru_cache(maxsize=4_096)
def compact_tags(tags: tuple[str, ...]) -> str:
    """The tags packed, with spaces between them. The dots never stand for a tag that was not there.

    >>> compact_tags(("subst:sg:gen:f", "subst:pl:nom:f", "subst:pl:acc:f"))
    'subst:sg:gen:f subst:pl:nom.acc:f'
    """
    rows = [tuple(tag.split(":")) for tag in dict.fromkeys(tags)]
    longest = max(map(len, rows), default=0)
    for place in reversed(range(1, longest)):
        rows = _merged_at(place, rows)
    return " ".join(":".join(row) for row in rows)


def _merged_at(place: int, rows: Iterable[tuple[str, ...]]) -> list[tuple[str, ...]]:
    """The rows, with those that differ only at this place merged."""
    alike: dict[tuple[tuple[str, ...], tuple[str, ...], bool], list[str]] = {}
    for row in rows:
        has_value = place < len(row)
        values = alike.setdefault((row[:place], row[place + 1 :], has_value), [])
        if has_value:
            values.append(row[place])
    return [(*left, ".".join(values), *right) if values else left for (left, right, _), values in alike.items()]
