"""A glossary's column of variants: its header, and the list in its cells."""

import re
from collections.abc import Iterable

_HEADER = re.compile(
    r"(?:(?:pl|polski\w*|polish)\W*)?"
    r"(?:[wv]ariant[ys]?|s[yi]non[iy]m[ys]?|a[ck]ron[iy]m[ys]?|skróty?|skrótowiec|abbreviations?|alias(?:es|y)?)"
    r"(?:\W*(?:pl|\d+)\W*)?",
    re.IGNORECASE,
)
_LISTED_TEXT = re.compile(r"(?:\\[\\;|]|[^;|])+")


def is_variants_column(name: str) -> bool:
    return bool(_HEADER.fullmatch(name))


def split_variants(cell: str) -> list[str]:
    """The texts that a cell lists. Commas separate them only if it has no semicolon or bar."""
    written = _LISTED_TEXT.findall(cell) if ";" in cell or "|" in cell else cell.split(",")
    texts = (re.sub(r"\\([\\;|])", r"\1", text).strip() for text in written)
    return [text for text in texts if any(map(str.isalnum, text))]


def join_variants(texts: Iterable[str]) -> str:
    """The cell that `split_variants` reads as these texts."""
    escaped = [re.sub(r"[\\;|]", r"\\\g<0>", text) for text in texts]
    cell = "; ".join(escaped)
    if len(escaped) == 1 and "," in cell:
        cell += ";"  # Without it the comma would separate.
    return cell
