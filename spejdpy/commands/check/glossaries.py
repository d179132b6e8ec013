"""Telling a glossary among the files to be fixed. It lists the forbidden terms on purpose."""

import re
from pathlib import PurePath

from spejdpy.formats.headers import HEADERS, ColumnRole
from spejdpy.formats.markup import MarkupRules

_SAMPLE_CHARACTERS = 20_000
_FIRST_LINES = 3
_FEWEST_ENTRIES = 3
_SHARE_OF_ENTRIES = 0.8
_CELL_BORDER = re.compile(r"[;,\t|]")
_TABLE_HEAD = re.compile(r"(?mi)^((?=.*\|).*+)\n[ |:]*+-[-| :]*+\r?$|<tr\b[^<>]*+>\s*+((?:<th\b.{0,300}?</th>\s*+)++)")
_TAG = re.compile(r"<[^<>]*+>")
_ENTRY = re.compile(r"[^\W\d_][\w'’-]*+(?: [\w'’-]++){0,3}")
_TERM_ROLES = (ColumnRole.FORBIDDEN, ColumnRole.PREFERRED)


def is_glossary(path: str, given: str, markup: MarkupRules) -> bool:
    """Whether the file's name, its title, a table's header or the look of its lines says that it is a glossary."""
    start = given[:_SAMPLE_CHARACTERS]
    titles = [PurePath(path).name, PurePath(path).parent.name]
    titles += [_TAG.sub("", start[left:right]) for left, right in markup.headings(start)][:1]
    if any(HEADERS.pattern(r"(?i)(?<![^\W_])<glossary_title>(?:y|ia|ies)?(?![^\W_])").search(text) for text in titles):
        return True
    lines = [line for line in start.splitlines() if line.strip()]
    tables = (piped or _TAG.sub("|", cells) for piped, cells in _TABLE_HEAD.findall(start))
    return any(map(_heads_terms, (*lines[:_FIRST_LINES], *tables))) or _are_entries(lines)


def _cells(line: str) -> list[str]:
    return [cell for written in _CELL_BORDER.split(line) if (cell := written.strip(' "*\r\n'))]


def _heads_terms(line: str) -> bool:
    """Whether it names several columns, one of them as only a glossary does. Any table may have a `name`."""
    names = [cell for cell in _cells(line) if HEADERS.is_known_name(cell) or HEADERS.forbids(cell)]
    return len(names) > 1 and any(HEADERS.has("term", name) or HEADERS.role_of(name) in _TERM_ROLES for name in names)


def _are_entries(lines: list[str]) -> bool:
    """Whether nearly all the lines are a few words in lower case, or start with two such cells."""
    entries = sum(all(_ENTRY.fullmatch(cell) and cell[0].islower() for cell in _cells(line)[:2]) for line in lines)
    return entries >= max(_FEWEST_ENTRIES, len(lines) * _SHARE_OF_ENTRIES)
