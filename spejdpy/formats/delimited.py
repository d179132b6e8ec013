"""Splitting CSV and TSV into rows of cells, with their offsets.

Unlike the csv module, this keeps the quotes of `"Solidarność" rolników` and survives an unclosed one.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from spejdpy.formats.extract import Extract

NO_SEPARATOR = "\n"
"""With the line end as the separator, each line is one cell."""
TIGHT_SEPARATORS = {",": re.compile(r"(?<!\d),\S|,[^\s\d]"), ";": re.compile(r";\S")}
"""A mark that neither has a space after it, as punctuation does, nor stands in a number: `1,2-dichloroetan`."""
_DECLARED_SEPARATOR = re.compile(r'\s*"?sep=(?P<separator>[^\w\r\n"])"?[\t;|, ]*(?=[\r\n]|\Z)', re.IGNORECASE)
_DOUBLED_QUOTE = re.compile('""')
_ROWS_OF_SURE_RUN = 3
"""So many lines in quotation marks, each with as many cells as the first, are rows and not one cell."""


class Cell(NamedTuple):
    """A cell as it is `written` from `start` on, without the quotation marks around it."""

    written: str
    start: int
    is_quoted: bool = False

    def value(self) -> str:
        return self.written.replace('""', '"') if self.is_quoted else self.written

    def extract(self) -> Extract:
        extract = Extract.of(self.written, self.start)
        return extract.rewritten(_DOUBLED_QUOTE, lambda _: '"') if self.is_quoted else extract


def declared_separator(text: str) -> tuple[str, int] | None:
    """The separator that a first line such as `sep=;` names for Excel, and where that line ends."""
    found = _DECLARED_SEPARATOR.match(text)
    return (found["separator"], found.end()) if found else None


def read_rows(text: str, separator: str, start: int = 0, *, is_typed: bool = False) -> Iterator[list[Cell]]:
    """The rows from `start` on, empty ones included.

    A table that `is_typed` by hand may have `#` comments, and quotation marks that quote nothing. Its lines must end
    in LF. A program's strings are not read so, since they may begin with `#` or with a line break.
    """
    mark = re.escape(separator)
    cell_pattern = re.compile(
        rf'(?:[ \xa0]*+"(?P<quoted>(?:[^"]++|"")*+)"[ \xa0]*|(?P<bare>[^{mark}\r\n]*))(?P<end>\r\n?|[{mark}\n]|\Z)'
    )
    # In a table, `#` may head a column of numbers and `#12` may be one.
    unless_cell = "" if separator == NO_SEPARATOR else rf"(?!\d*{mark})"
    comment_pattern = re.compile(rf"[ \xa0]*#{unless_cell}.*\n?")
    row: list[Cell] = []
    while start < len(text) or row:
        if is_typed and not row and (comment := comment_pattern.match(text, start)):
            start = comment.end()
            continue
        found = cell_pattern.match(text, start)
        assert found  # A bare cell may be empty.
        bare, end, ending = found["bare"], found.end(), found["end"]
        if bare is None and is_typed and _swallows_rows(found, separator):
            bare = re.split(f"[{mark}\n]", found[0], maxsplit=1)[0]
            end = start + len(bare) + 1
            ending = text[end - 1]
        row.append(Cell(found["quoted"], found.start("quoted"), True) if bare is None else Cell(bare, start))
        start = end
        if ending != separator or separator == NO_SEPARATOR:
            yield row
            row = []


def _swallows_rows(cell: re.Match[str], separator: str) -> bool:
    """Whether what looks like a quoted cell runs from one stray mark to another: ditto marks, or inches."""
    content = cell["quoted"]
    if "\n" not in content:
        return content == separator != ","
    edges = (separator, "\n")
    opens_alone, closes_alone = content.lstrip(" ").startswith(edges), content.rstrip(" ").endswith(edges)
    closes_as_inches = content[-1].isdigit()
    if separator == NO_SEPARATOR:
        return opens_alone or closes_alone or closes_as_inches
    if opens_alone and closes_alone:
        return separator in content
    text = cell.string
    line_end = text.find("\n", cell.end("quoted"))
    whole_lines = text[text.rfind("\n", 0, cell.start()) + 1 : line_end if line_end >= 0 else None]
    counts = [line.count(separator) for line in whole_lines.split("\n") if line.strip()]
    if not all(counts) or not has_tight(separator, content):
        return False
    is_regular = len(set(counts)) == 1 and (len(counts) >= _ROWS_OF_SURE_RUN or separator == "\t")
    return opens_alone or closes_alone or closes_as_inches or is_regular


def has_tight(separator: str, text: str) -> bool:
    """Whether the separator stands in the text as it does between cells, and not as punctuation."""
    return bool(TIGHT_SEPARATORS[separator].search(text)) if separator in TIGHT_SEPARATORS else separator in text
