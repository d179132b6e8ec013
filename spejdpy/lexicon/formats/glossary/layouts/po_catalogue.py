"""Gettext's PO files."""

import re

import polib

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.decoding import declared_code_page, decode
from spejdpy.files.lines import split_lines
from spejdpy.formats.documents.translations.po import DECLARED_CHARSET
from spejdpy.lexicon.formats.glossary.columns import PLAUSIBLY_POLISH, mean_known_share
from spejdpy.lexicon.formats.glossary.pairs import SettledTable, table_with_header
from spejdpy.lexicon.formats.glossary.rows import clean_lines
from spejdpy.lexicon.formats.glossary.tables import read_tables
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.model import TermLexicon

_NAMES = ["msgid", "msgstr", "context", "comment", "flags"]
_MSGID, _MSGSTR = 0, 1
_LEAD_OF_POLISH_MSGID = 0.2
_VALID_LINE = re.compile(r'(?:(?:msgctxt|msgid|msgid_plural|msgstr(?:\[\d\])?)\s+)?"(?:[^"\\]|\\.)*+"')
_READ_COMMENT = re.compile(r"#[.,]? ")


def read(source: LexiconFile) -> TermLexicon:
    text = decode(source.data, source.name, source.encoding or declared_code_page(source.data, DECLARED_CHARSET))
    written_lines = [" ".join(line.split()) for line in split_lines(text)]
    lines = _checked(written_lines, source.name)
    rows = [(_msgid_line(entry, lines), _cells(entry)) for entry in _entries(lines, source.name) if entry.msgid]
    warnings = [
        Problem("an obsolete entry is left out", source.name, number, excerpt=line)
        for number, line in enumerate(written_lines, 1)
        if line.startswith("#~ msgid ")
    ]
    table = table_with_header(_NAMES, rows)
    msgid_share, msgstr_share = (
        mean_known_share([record.cell(column) for record in table.records[1:]], source.words)
        for column in (_MSGID, _MSGSTR)
    )
    is_translated = any(record.cell(_MSGSTR) for record in table.records[1:])
    if is_translated and max(msgid_share, msgstr_share) < PLAUSIBLY_POLISH and not source.column:
        hint = "if one of them is, name it with --column msgid or --column msgstr"
        raise SpejdError(Problem("neither msgid nor msgstr is Polish", source.name, rows[0][0], hint=hint))
    is_from_polish = msgid_share >= PLAUSIBLY_POLISH and msgid_share - msgstr_share > _LEAD_OF_POLISH_MSGID
    return read_tables([SettledTable(table, _MSGID if is_from_polish else _MSGSTR)], source, warnings)


def _checked(lines: list[str], file: str) -> list[str]:
    """The lines with the unused comments blanked. polib would cut the last letter off a text with no closing quote."""
    checked = []
    for number, line in enumerate(lines, 1):
        if line.startswith("#"):
            checked.append(line if _READ_COMMENT.match(line) else "")
        elif not line or _VALID_LINE.fullmatch(line):
            checked.append(line)
        else:
            message = "malformed PO: expected msgid, msgstr or msgctxt and one text in quotation marks"
            raise SpejdError(Problem(message, file, number, excerpt=line))
    return checked


def _entries(lines: list[str], file: str) -> list[polib.POEntry]:
    # polib takes the comments at the top for the file's, and a text of one line for a path.
    header = 'msgid ""\nmsgstr ""\n'
    try:
        entries = list(polib.pofile(header + "\n".join(lines)))
    except OSError as error:
        place = re.search(r"\(line (\d+)\)", str(error))
        number = int(place[1]) - header.count("\n") if place else 0
        message = "malformed PO: this line is out of order; an entry is a msgid and then its msgstr"
        raise SpejdError(Problem(message, file, number, excerpt=lines[number - 1] if number else "")) from None
    for entry in entries:
        entry.linenum = max(1, (entry.linenum or 0) - header.count("\n"))
    return entries


def _msgid_line(entry: polib.POEntry, lines: list[str]) -> int:
    start = entry.linenum or 1
    return next((number for number in range(start, len(lines) + 1) if lines[number - 1].startswith("msgid ")), start)


def _cells(entry: polib.POEntry) -> list[str]:
    """The entry's cells. Of plural forms the first is the base form, and the others are its inflections."""
    translation = entry.msgstr or next(filter(None, entry.msgstr_plural.values()), "")
    comment = "\n".join(filter(None, (entry.comment, entry.tcomment)))
    cells = [entry.msgid, translation, entry.msgctxt or "", comment, ", ".join(entry.flags)]
    return list(map(clean_lines, cells))
