"""Glossaries in gettext's PO files."""

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.decoding import declared_code_page, decode
from spejdpy.files.lines import split_lines
from spejdpy.formats.documents.translations.po import DECLARED_CHARSET, PoEntry, read_entries
from spejdpy.formats.documents.translations.units import is_polish
from spejdpy.lexicon.formats.glossary.columns import PLAUSIBLY_POLISH, mean_known_share
from spejdpy.lexicon.formats.glossary.pairs import TermTable, table_with_header
from spejdpy.lexicon.formats.glossary.rows import TableRecord, clean, clean_lines
from spejdpy.lexicon.formats.glossary.tables import read_tables
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.model import TermLexicon

_NAMES = ["msgid", "msgstr", "context", "comment", "flags"]
_MSGID, _MSGSTR = 0, 1
_LEAD_OF_POLISH_MSGID = 0.2


def read(source: LexiconFile) -> TermLexicon:
    text = decode(source.data, source.name, source.encoding or declared_code_page(source.data, DECLARED_CHARSET))
    lines = split_lines(text)
    rows, faults, warnings = [], [], []
    languages = "", ""
    for entry in read_entries(text, source.name):
        if entry.is_obsolete:
            excerpt = clean(lines[entry.line - 1])
            warnings.append(Problem("an obsolete entry is left out", source.name, entry.line, excerpt=excerpt))
        elif entry.is_header:
            languages = entry.languages()
        elif entry.fault:
            faults.append(entry.fault)
        elif entry.forms("msgid")[0].size:
            rows.append((entry.line, _cells(entry)))
    if faults and not rows:
        raise SpejdError(faults[0])
    table = table_with_header(_NAMES, rows)
    lexicon = read_tables([TermTable(table, _polish_column(table.records[1:], languages, source))], source, warnings)
    lexicon.skipped += faults
    return lexicon


def _cells(entry: PoEntry) -> list[str]:
    """The entry's cells. Of plural forms the first is the base form, and the others are its inflections."""
    strings = (
        next((form.shown() for form in entry.forms(keyword) if form.size), "")
        for keyword in ("msgid", "msgstr", "msgctxt")
    )
    comment = "\n".join(entry.comments_marked("#.") + entry.comments_marked("#"))
    flags = ", ".join(flag.strip() for listed in entry.comments_marked("#,") for flag in listed.split(","))
    return list(map(clean_lines, (*strings, comment, flags)))


def _polish_column(records: list[TableRecord], languages: tuple[str, str], source: LexiconFile) -> int:
    """The side whose words are Polish. If neither side's are in the dictionary, the file's header decides."""
    msgid_share, msgstr_share = (
        mean_known_share([record.cell(column) for record in records], source.words) for column in (_MSGID, _MSGSTR)
    )
    is_translated = any(record.cell(_MSGSTR) for record in records)
    if is_translated and max(msgid_share, msgstr_share) < PLAUSIBLY_POLISH and not source.column:
        if any(map(is_polish, languages)):
            return _MSGSTR if is_polish(languages[_MSGSTR]) else _MSGID
        hint = "if one of them is, name it with --column msgid or --column msgstr"
        raise SpejdError(Problem("neither msgid nor msgstr is Polish", source.name, records[0].line, hint=hint))
    is_from_polish = msgid_share >= PLAUSIBLY_POLISH and msgid_share - msgstr_share > _LEAD_OF_POLISH_MSGID
    return _MSGID if is_from_polish else _MSGSTR
