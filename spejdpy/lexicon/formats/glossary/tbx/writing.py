"""Writing a termbase in TBX-Basic, version 2: one entry for each concept."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator

from spejdpy.files.xml import escape
from spejdpy.formats.headers import HEADERS
from spejdpy.language.entries import Translation
from spejdpy.lexicon.concepts import CONCEPT_COLUMN, is_status_column, status_named, status_of
from spejdpy.lexicon.formats.glossary.plain_terms import PlainTerm, by_concept, plain_terms
from spejdpy.lexicon.formats.glossary.tbx.categories import (
    DERIVED_PARTS_OF_SPEECH,
    OF_CONCEPT,
    OF_TERM,
    SIGNATURE,
    STATUS_VALUES,
    TERM_NOTES,
    named_note,
)
from spejdpy.lexicon.formats.interface import LexiconTarget
from spejdpy.lexicon.model import TermLexicon

_START = """<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE martif SYSTEM "TBXBasiccoreStructV02.dtd">
<martif type="TBX-Basic" xml:lang="pl">
<martifHeader>
  <fileDesc><sourceDesc>{remarks}</sourceDesc></fileDesc>
  <encodingDesc><p type="XCSURI">TBXBasicXCSV02.xcs</p></encodingDesc>
</martifHeader>
<text><body>
"""
_END = "</body></text>\n</martif>\n"
_FOREIGN_NOTE_COLUMN = re.compile(r"(?P<name>.+) \((?P<language>[\w-]+)\)")
_XML_ID = re.compile(r"[A-Za-z_][\w.-]*", re.ASCII)
_STANDARD_NAMES = ("id", "definition")
_PART_OF_SPEECH = "partOfSpeech"
_STATUS = "administrativeStatus"


def write(lexicon: TermLexicon, target: LexiconTarget) -> Counter[str]:
    terms, losses = plain_terms(lexicon, target.words)
    remarks = [SIGNATURE]
    if not any(name.startswith(_PART_OF_SPEECH) for term in terms for name in term.columns):
        remarks.append(DERIVED_PARTS_OF_SPEECH)
    target.stream.write(_START.format(remarks="".join(f"<p>{remark}</p>" for remark in remarks)).encode())
    used_ids: set[str] = set()
    for synonyms in by_concept(terms):
        target.stream.writelines(f"{line}\n".encode() for line in _concept_lines(synonyms, used_ids))
    target.stream.write(_END.encode())
    return losses


def _concept_lines(synonyms: list[PlainTerm], used_ids: set[str]) -> Iterator[str]:
    """A `termEntry`. A column that all its terms share is said once, unless TBX wants it said of each."""
    columns_of_terms = [_columns(term) for term in synonyms]
    shared = {
        name: cell
        for name, cell in columns_of_terms[0].items()
        if not _describes_term(name) and all(columns.get(name) == cell for columns in columns_of_terms)
    }
    translations: dict[str, list[Translation]] = {}
    for translation in synonyms[0].translations:
        translations.setdefault(translation.language, []).append(translation)
    notes = dict(shared)
    foreign_notes = {language: _take_foreign_notes(language, notes) for language in translations}
    # The attribute must be a unique XML name; any other id becomes a note.
    if _XML_ID.fullmatch(notes.get("id", "")) and notes["id"] not in used_ids:
        used_ids.add(notes["id"])
        yield f'  <termEntry id="{notes.pop("id")}">'
    else:
        yield "  <termEntry>"
    for name, cell in notes.items():
        yield f"    {_element('descrip', name, cell) if name in OF_CONCEPT else _note(name, cell)}"
    groups = []
    for term, columns in zip(synonyms, columns_of_terms, strict=True):
        unshared = {name: cell for name, cell in columns.items() if name not in shared}
        groups.append(_term_group(term.lemma, term.part_of_speech, unshared))
        groups += [_variant_group(variant, term) for variant in term.variants]
    yield from _language_lines("pl", groups)
    for language, foreign in translations.items():
        yield from _language_lines(language, _foreign_items(foreign, foreign_notes[language], synonyms[0]))
    yield "  </termEntry>"


def _columns(term: PlainTerm) -> dict[str, str]:
    """The columns that become notes, under TBX's names, with the status as TBX states it."""
    columns = {
        next((standard for standard in _STANDARD_NAMES if HEADERS.has(standard, name)), name): cell
        for name, cell in term.columns.items()
        if not HEADERS.language_of(name)
        and name != CONCEPT_COLUMN
        and not (is_status_column(name) and status_named(cell))
    }
    if status := status_of(term.columns.items()):
        stated = term.columns.get(_STATUS, "")
        columns[_STATUS] = stated if _is_term_note(_STATUS, stated) else STATUS_VALUES[status]
    return columns


def _describes_term(name: str) -> bool:
    return name in TERM_NOTES or name in OF_TERM


def _is_term_note(name: str, text: str) -> bool:
    return name in TERM_NOTES and text in (TERM_NOTES[name] or (text,))


def _take_foreign_notes(language: str, notes: dict[str, str]) -> dict[str, str]:
    """Remove the columns such as `definition (en)` from `notes`, and return them without the language."""
    taken = {}
    for column in list(notes):
        if (named := _FOREIGN_NOTE_COLUMN.fullmatch(column)) and named["language"] == language:
            taken[named["name"]] = notes.pop(column)
    return taken


def _foreign_items(translations: list[Translation], notes: dict[str, str], polish: PlainTerm) -> Iterator[str]:
    """The content of another language's section. A note goes on the term only if there is just one."""
    if any(translation.status for translation in translations):
        notes = {name: cell for name, cell in notes.items() if not is_status_column(name)}
    of_term = {name: cell for name, cell in notes.items() if _describes_term(name) and len(translations) == 1}
    for name, cell in notes.items():
        if name not in of_term:
            yield _element("descrip", name, cell) if name == "definition" else _note(name, cell)
    for translation in translations:
        status = {_STATUS: STATUS_VALUES[translation.status]} if translation.status else {}
        yield _term_group(translation.text, polish.part_of_speech, of_term | status)


def _variant_group(variant: PlainTerm, term: PlainTerm) -> str:
    of_term = _columns(term)
    columns = {name: cell for name, cell in _columns(variant).items() if name == _STATUS or of_term.get(name) != cell}
    columns["termType"] = "acronym" if variant.lemma.isupper() else "variant"
    return _term_group(variant.lemma, term.part_of_speech, columns)


def _term_group(text: str, part_of_speech: str, columns: dict[str, str]) -> str:
    """A `tig`. TBX-Basic wants a part of speech for each term, and the `termNote`s before the other notes."""
    term_notes = {_PART_OF_SPEECH: part_of_speech}
    others = []
    for name, cell in columns.items():
        if _is_term_note(name, cell):
            term_notes[name] = cell
        else:
            others.append(_element(OF_TERM[name], name, cell) if name in OF_TERM else _note(name, cell))
    notes = [_element("termNote", name, cell) for name, cell in term_notes.items()]
    return f"<tig><term>{escape(text)}</term>{''.join(notes + others)}</tig>"


def _language_lines(language: str, items: Iterable[str]) -> Iterator[str]:
    yield f'    <langSet xml:lang="{escape(language.replace("_", "-"))}">'
    yield from (f"      {item}" for item in items)
    yield "    </langSet>"


def _element(tag: str, category: str, text: str) -> str:
    return f'<{tag} type="{category}">{escape(text)}</{tag}>'


def _note(name: str, text: str) -> str:
    return f"<note>{escape(named_note(name, text))}</note>"
