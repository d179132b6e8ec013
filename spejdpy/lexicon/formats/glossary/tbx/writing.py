"""Writing a TBX 2 termbase."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator

from spejdpy.files.xml import escape
from spejdpy.lexicon.formats.glossary.plain_terms import PlainTerm, plain_terms
from spejdpy.lexicon.formats.interface import LexiconTarget
from spejdpy.lexicon.model import TermLexicon

_START = """<?xml version="1.0" encoding="UTF-8"?>
<martif type="TBX" xml:lang="pl">
<martifHeader><fileDesc><sourceDesc><p>spejdpy</p></sourceDesc></fileDesc></martifHeader>
<text><body>
"""
_END = "</body></text>\n</martif>\n"
_FOREIGN_LANGUAGE = r"(?!(?:id|lp|nr|no|pl)\b)[a-z]{2}(?:[-_][a-z0-9]{2,8})*"
_TRANSLATIONS_COLUMN = re.compile(_FOREIGN_LANGUAGE, re.IGNORECASE)
_FOREIGN_NOTE_COLUMN = re.compile(rf"(?P<note_type>.+) \((?P<language>{_FOREIGN_LANGUAGE})\)", re.IGNORECASE)
_XML_ID = re.compile(r"[A-Za-z_][\w.-]*", re.ASCII)
_STANDARD_NAMES = {
    "english": "en",
    "angielski": "en",
    "german": "de",
    "niemiecki": "de",
    "french": "fr",
    "francuski": "fr",
    "id": "id",
    "definicja": "definition",
    "definition": "definition",
}


def write(lexicon: TermLexicon, target: LexiconTarget) -> Counter[str]:
    terms, losses = plain_terms(lexicon, target.words)
    used_ids: set[str] = set()
    target.stream.write(_START.encode())
    for term in terms:
        target.stream.writelines(f"{line}\n".encode() for line in _concept_lines(term, used_ids))
    target.stream.write(_END.encode())
    return losses


def _concept_lines(term: PlainTerm, used_ids: set[str]) -> Iterator[str]:
    """A `termEntry`. Each column becomes its id, terms in another language, or a note."""
    id_attribute = ""
    concept_notes = []
    notes_by_language: defaultdict[str, list[str]] = defaultdict(list)
    terms_by_language = {"pl": [_term(term.lemma), *map(_variant, term.variants)]}
    for written, cell in term.columns.items():
        name = _STANDARD_NAMES.get(written.lower(), written)
        foreign_note = _FOREIGN_NOTE_COLUMN.fullmatch(name)
        # The attribute must be a unique XML name; any other id becomes a note.
        if name == "id" and not id_attribute and cell not in used_ids and _XML_ID.fullmatch(cell):
            used_ids.add(cell)
            id_attribute = f' id="{cell}"'
        elif _TRANSLATIONS_COLUMN.fullmatch(name):
            terms_by_language.setdefault(name, []).extend(map(_term, cell.split("; ")))
        elif foreign_note and foreign_note["language"] in term.columns:
            notes_by_language[foreign_note["language"]].append(_note(foreign_note["note_type"], cell))
        else:
            concept_notes.append(_note(name, cell))
    yield f"  <termEntry{id_attribute}>"
    for note in concept_notes:
        yield f"    {note}"
    for language, terms in terms_by_language.items():
        yield f'    <langSet xml:lang="{language}">{"".join(notes_by_language[language] + terms)}</langSet>'
    yield "  </termEntry>"


def _term(text: str, note: str = "") -> str:
    return f"<tig><term>{escape(text)}</term>{note}</tig>"


def _variant(text: str) -> str:
    term_type = "acronym" if text.isupper() else "variant"
    return _term(text, f'<termNote type="termType">{term_type}</termNote>')


def _note(note_type: str, text: str) -> str:
    if note_type == "note":
        return f"<note>{escape(text)}</note>"
    tag = "admin" if note_type in ("id", "source") else "descrip"
    return f'<{tag} type="{escape(note_type)}">{escape(text)}</{tag}>'
