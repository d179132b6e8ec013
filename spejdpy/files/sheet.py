"""Writing CSV, with its cells protected from being run as formulas."""

import csv
import re
from collections.abc import Iterable, Sequence
from string import ascii_uppercase
from typing import BinaryIO

from spejdpy.core.printable import without_controls

# Polish Excel splits at semicolons. It then meets our quotes in mid-cell and ignores them, so a cell can also start
# after any semicolon or line break in ours, and quotes there are dropped.
_FORMULA = re.compile(
    r"""^(?=[\t\r])
    | (?:^|(?<=[;\t\r\n])) (?= (?:[^\S\t\r\n]|["\0\u200b\ufeff])*+ [-=+@＝＋－＠﹦﹢﹣﹫] )""",
    re.VERBOSE,
)


def protect(cell: str) -> str:
    """Puts an apostrophe wherever a spreadsheet could see the start of a formula.

    >>> print(protect("=1+1;@A1; a-b"))
    '=1+1;'@A1; a-b
    """
    return _FORMULA.sub("'", cell)


def unprotect(cell: str) -> str:
    """Removes the apostrophes that `protect` puts in."""
    return ";".join(map(_without_apostrophe, cell.split(";"))) if "'" in cell else cell


def _without_apostrophe(piece: str) -> str:
    return piece[1:] if piece.startswith("'") and _FORMULA.match(piece[1:]) else piece


def column_number(letters: str) -> int:
    """The number of the column that a spreadsheet calls by these letters.

    >>> column_number("A"), column_number("AB")
    (1, 28)
    """
    number = 0
    for letter in letters:
        number = number * len(ascii_uppercase) + ascii_uppercase.index(letter) + 1
    return number


def header(fixed: Sequence[str], columns: Iterable[str]) -> list[str]:
    """A report's `fixed` column names, then the glossary's, renamed where they clash."""
    names = list(fixed)
    for name in columns:
        while name.casefold() in map(str.casefold, names):
            name = f"glossary {name}"
        names.append(name)
    return names


class Sheet:
    """Writes rows of protected cells as UTF-8."""

    def __init__(self, stream: BinaryIO, delimiter: str, line_end: str, *, quoted: bool = False) -> None:
        self._stream = stream
        self._writer = csv.writer(
            self, delimiter=delimiter, lineterminator=line_end, quoting=csv.QUOTE_ALL if quoted else csv.QUOTE_MINIMAL
        )

    def write(self, line: str) -> None:
        """Write text as it is, outside any cell."""
        self._stream.write(line.encode(errors="backslashreplace"))

    def row(self, cells: Iterable[object]) -> None:
        self._writer.writerow(protect(without_controls(str(cell))) for cell in cells)
