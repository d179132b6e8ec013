"""Gold in columns: the token first, its B/I/O tag last."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from spejdpy.commands.evaluate.gold import GoldDocument, Span
from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.lines import split_lines
from spejdpy.formats.headers import HEADERS

# Other schemes add L or E for a term's last token, and U or S for its only one.
_TAG = re.compile(r"[O0]|(?P<letter>[BILUES])(?:[-_](?P<type>\S+))?", re.IGNORECASE)
_TWO_CELLS = re.compile(r"(.*)[,;](.*)")
_FEWEST_COLUMNS = 2
# Columns do not record spaces, so the usual ones are assumed.
_NO_SPACE_BEFORE = frozenset(".,;:!?)]”%-/'’")
_NO_SPACE_AFTER = frozenset("([„-/'’")


class _IobRow(NamedTuple):
    """A token with its tag. `B-ORG` has the `letter` B and the `type` ORG."""

    line: int
    token: str
    letter: str
    type: str | None

    def continues(self, previous: "_IobRow") -> bool:
        """Whether this token is in the same term as the one before."""
        return self.letter in "ILE" and previous.letter in "BI" and self.type in (None, previous.type)

    def follows_space(self, previous: "_IobRow") -> bool:
        return self.token not in _NO_SPACE_BEFORE and previous.token not in _NO_SPACE_AFTER


def iob_gold(text: str, file: str) -> Iterator[GoldDocument]:
    """A document for each run of rows up to an empty line."""
    rows: list[_IobRow] = []
    columns = 0  # In the last row, if there was one.
    for number, line in enumerate([*split_lines(text), ""], 1):
        cells = _cells(line.strip())
        if not cells or cells[0] == "-DOCSTART-":
            if rows:
                yield _document(rows, file)
            rows = []
            continue
        tag = _TAG.fullmatch(cells[-1]) if len(cells) >= _FEWEST_COLUMNS else None
        # "#" may be a token, and a comment may end in "B"; the number of columns tells them apart.
        looks_like_row = tag and len(cells) == (columns or _FEWEST_COLUMNS)
        is_comment = cells[0].startswith("#") and not looks_like_row
        is_header = not columns and HEADERS.has("tag", cells[-1])
        if is_comment or is_header:
            continue
        if not tag:
            hint = "gold is JSON Lines, annotated XCES, or one token a line with B, I or O in the last column"
            raise SpejdError(Problem("expected a token and then a B/I/O tag", file, number, excerpt=line, hint=hint))
        columns = len(cells)
        rows.append(_IobRow(number, cells[0], (tag["letter"] or "O").upper(), tag["type"]))


def _cells(line: str) -> list[str]:
    """A line's cells. Tabs or spaces divide them, or in a spreadsheet's two columns a comma or a semicolon."""
    cells = [cell.strip() for cell in line.split("\t" if "\t" in line else None)]
    if len(cells) == 1 and (pair := _TWO_CELLS.fullmatch(line)):
        cells = [cell for cell in pair.groups() if cell]
    return [_unquoted(cell) for cell in cells]


def _unquoted(cell: str) -> str:
    if len(cell) > len('""') and cell.startswith('"') and cell.endswith('"'):
        return cell[1:-1].replace('""', '"')
    return cell


def _document(rows: list[_IobRow], file: str) -> GoldDocument:
    text = ""
    words: list[Span] = []
    terms: list[Span] = []
    previous: _IobRow | None = None
    for row in rows:
        if previous and row.follows_space(previous):
            text += " "
        start = len(text)
        text += row.token
        words.append((start, len(text)))
        if previous and row.continues(previous):
            start, _ = terms.pop()
        if row.letter != "O":
            terms.append((start, len(text)))
        previous = row
    return GoldDocument(text, words, frozenset(terms), file, rows[0].line, word_lines=[row.line for row in rows])
