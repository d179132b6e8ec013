"""Writing a TBX 2 termbase."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import BinaryIO

from spejdpy.files.xml import escape
from spejdpy.lexicon.formats.writers.common import PlainTerm, plain_terms
from spejdpy.lexicon.model import TermLexicon
from spejdpy.lexicon.words import Words

_START = """<?xml version="1.0" encoding="UTF-8"?>
<martif type="TBX" xml:lang="pl">
<martifHeader><fileDesc><sourceDesc><p>spejdpy</p></sourceDesc></fileDesc></martifHeader>
<text><body>
"""
_LANGUAGE = r"(?!(?:id|lp|nr|no|pl)\b)[a-z]{2}(?:[-_][a-z0-9]{2,8})*"
_COLUMN = re.compile(rf"(?P<terms>{_LANGUAGE})|(?P<kind>.+) \((?P<language>{_LANGUAGE})\)", re.IGNORECASE)
_STANDARD = {"english": "en", "angielski": "en", "german": "de", "niemiecki": "de", "french": "fr", "francuski": "fr"}
_STANDARD |= {"id": "id", "definicja": "definition", "definition": "definition"}


def write(lexicon: TermLexicon, stream: BinaryIO, words: Words) -> Counter[str]:
    terms, losses = plain_terms(lexicon, words)
    ids: set[str] = set()
    stream.write(_START.encode())
    stream.writelines(f"{line}\n".encode() for term in terms for line in _entry(term, ids))
    stream.write(b"</body></text>\n</martif>\n")
    return losses


def _entry(term: PlainTerm, ids: set[str]) -> Iterator[str]:
    attribute = ""
    notes: defaultdict[str, list[str]] = defaultdict(list)
    terms = {"pl": [_term(term.lemma), *(_term(text, variant=True) for text in term.variants)]}
    for written, cell in term.columns.items():
        name = _STANDARD.get(written.lower(), written)
        found = _COLUMN.fullmatch(name)
        # The attribute must be a unique XML name; any other id becomes a note.
        if name == "id" and not attribute and cell not in ids and re.fullmatch(r"[A-Za-z_][\w.-]*", cell, re.ASCII):
            ids.add(cell)
            attribute = f' id="{cell}"'
        elif found and found["terms"]:
            terms.setdefault(name, []).extend(map(_term, cell.split("; ")))
        elif found and found["language"] in term.columns:
            notes[found["language"]].append(_note(found["kind"], cell))
        else:
            notes[""].append(_note(name, cell))
    yield f"  <termEntry{attribute}>"
    yield from (f"    {note}" for note in notes[""])
    for language, own in terms.items():
        yield f'    <langSet xml:lang="{language}">{"".join(notes[language] + own)}</langSet>'
    yield "  </termEntry>"


def _term(text: str, *, variant: bool = False) -> str:
    kind = f'<termNote type="termType">{"acronym" if text.isupper() else "variant"}</termNote>'
    return f"<tig><term>{escape(text)}</term>{kind if variant else ''}</tig>"


def _note(name: str, text: str) -> str:
    tag = "note" if name == "note" else "admin" if name in ("id", "source") else "descrip"
    attribute = "" if tag == "note" else f' type="{escape(name)}"'
    return f"<{tag}{attribute}>{escape(text)}</{tag}>"
