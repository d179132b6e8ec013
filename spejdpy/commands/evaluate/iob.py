"""Gold in columns: the token first, its B/I/O tag last."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from spejdpy.commands.evaluate.gold import GoldDocument, Span
from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.lines import split_lines

_TAG = re.compile(r"[O0]|([BILUES])(?:[-_](\S+))?", re.IGNORECASE)
_HEADERS = ("tag", "tags", "label", "iob", "bio", "ner", "etykieta", "znacznik")
# Columns do not record spaces, so the usual ones are assumed.
_NO_SPACE_BEFORE, _NO_SPACE_AFTER = {*".,;:!?)]”%-/'’"}, {*"([„-/'’"}


class _Row(NamedTuple):
    line: int
    token: str
    tag: str
    type: str | None


def iob_gold(text: str, file: str) -> Iterator[GoldDocument]:
    rows: list[_Row] = []
    width = 0
    for number, line in enumerate([*split_lines(text), ""], 1):
        fields = _fields(line.strip())
        if not fields or fields[0] == "-DOCSTART-":
            if rows:
                yield _document(rows, file)
            rows = []
            continue
        tag = _TAG.fullmatch(fields[-1]) if len(fields) > 1 else None
        # "#" may be a token, and a comment may end in "B"; the number of columns tells them apart.
        if fields[0].startswith("#") and not (tag and len(fields) == (width or 2)):
            continue
        if not width and fields[-1].lower() in _HEADERS:
            continue
        if not tag:
            hint = "gold is JSON Lines, annotated XCES, or one token a line with B, I or O in the last column"
            raise SpejdError(Problem("expected a token and then a B/I/O tag", file, number, excerpt=line, hint=hint))
        width = len(fields)
        rows.append(_Row(number, fields[0], (tag[1] or "O").upper(), tag[2]))


def _fields(line: str) -> list[str]:
    """A spreadsheet quotes some cells, and may save two columns with a comma or a semicolon between them."""
    fields = [field.strip() for field in line.split("\t" if "\t" in line else None)]
    if len(fields) == 1 and (pair := re.fullmatch(r"(.*)[,;](.*)", line)):
        fields = [field for field in pair.groups() if field]
    return [f[1:-1].replace('""', '"') if len(f) > 2 and f[0] == f[-1] == '"' else f for f in fields]


def _document(rows: list[_Row], file: str) -> GoldDocument:
    text = ""
    words: list[Span] = []
    terms: list[Span] = []
    for before, row in zip([_Row(0, "(", "O", None), *rows], rows, strict=False):
        text += row.token if row.token in _NO_SPACE_BEFORE or before.token in _NO_SPACE_AFTER else f" {row.token}"
        words.append((len(text) - len(row.token), len(text)))
        if row.tag in "ILE" and before.tag in "BI" and row.type in (None, before.type):
            terms[-1] = terms[-1][0], len(text)
        elif row.tag != "O":
            terms.append(words[-1])
    return GoldDocument(text, words, frozenset(terms), file, rows[0].line, word_lines=[row.line for row in rows])
