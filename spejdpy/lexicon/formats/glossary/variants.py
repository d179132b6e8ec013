"""A glossary's column of variants: its header, and the list in its cells."""

import re
from collections.abc import Iterable

from spejdpy.formats.headers import HEADERS, ColumnRole
from spejdpy.lexicon.cells.enclosures import split_at

_ESCAPED = re.compile(r"\\([\\;|])")
_FIRM_SEPARATOR = re.compile("[;|]")
_COMMA = re.compile(",")


def is_variants_column(name: str) -> bool:
    return HEADERS.role_of(name) is ColumnRole.VARIANTS


def split_variants(cell: str) -> list[str]:
    """The texts that a cell lists. Commas separate them only if it has no semicolon or bar."""
    separator = _FIRM_SEPARATOR if ";" in cell or "|" in cell else _COMMA
    # Escapes are hidden while the cell is divided, so that they separate nothing.
    hidden = _ESCAPED.sub("__", cell)
    written, start = [], 0
    for mark, piece in split_at(separator, hidden):
        start += len(mark)
        written.append(cell[start : start + len(piece)])
        start += len(piece)
    texts = (_ESCAPED.sub(r"\1", text).strip() for text in written)
    return [text for text in texts if any(map(str.isalnum, text))]


def join_variants(texts: Iterable[str]) -> str:
    """The cell that `split_variants` reads as these texts."""
    escaped = [re.sub(r"[\\;|]", r"\\\g<0>", text) for text in texts]
    cell = "; ".join(escaped)
    if len(escaped) == 1 and "," in cell:
        cell += ";"  # Without it the comma would separate.
    return cell
