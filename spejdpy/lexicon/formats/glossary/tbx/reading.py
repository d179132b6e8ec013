"""Reading TBX 2 and 3, which differ here only in the names of elements."""

import re
from collections.abc import Iterator
from typing import TypeAlias

from lxml import etree

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.xml import SAFE, as_utf8, line_of, local_name, malformed
from spejdpy.lexicon.formats.glossary.entries import analyse_rows
from spejdpy.lexicon.formats.glossary.rows import NamedCells, TermRow, clean
from spejdpy.lexicon.formats.glossary.variants import join_variants
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.formats.signs import TBX_ROOTS
from spejdpy.lexicon.model import TermLexicon

_Element: TypeAlias = etree._Element

_CONCEPTS = ("{*}termEntry", "{*}conceptEntry")
_LANGUAGE_SECTIONS = ("{*}langSet", "{*}langSec")
_TERM_GROUPS = ("{*}tig", "{*}ntig", "{*}termSec")
_TERM = "{*}term"
_NOTES = ("{*}descrip", "{*}note", "{*}termNote", "{*}admin")
_XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
_POLISH = re.compile(r"(?:pl|pol)(?![a-z])")
_VARIANT_TYPES = ("variant", "acronym", "abbreviation", "initialism", "shortform")


def read(source: LexiconFile) -> TermLexicon:
    root = _parse(source)
    rows = [row for concept in root.iter(*_CONCEPTS) for row in _rows(concept)]
    if not any(row.term for row in rows):
        languages = ", ".join(sorted({_language(term) for term in root.iter(_TERM)})) or "none"
        hint = 'Polish terms are marked xml:lang="pl"'
        raise SpejdError(Problem(f"there are no Polish terms; languages found: {languages}", source.name, hint=hint))
    return analyse_rows(rows, source.name, source.words)


def _parse(source: LexiconFile) -> _Element:
    data = b"".join(as_utf8(iter([source.data]), source.name, source.encoding))
    try:
        root = etree.fromstring(data, etree.XMLParser(**SAFE))
    except etree.XMLSyntaxError as error:
        raise malformed(error, source.name) from None
    if local_name(root.tag).lower() not in TBX_ROOTS:
        message = f"this XML is not a TBX glossary: its root is <{local_name(root.tag)}>"
        raise SpejdError(Problem(message, source.name, line_of(root), hint="TBX starts with <martif> or <tbx>"))
    return root


def _rows(concept: _Element) -> Iterator[TermRow]:
    """A row for each Polish synonym, of which the first gets the variants; or one with no term if there is none."""
    polish = [term for term in concept.iter(_TERM) if _is_polish(term) and _text(term)]
    if not polish:
        yield TermRow("", line_of(concept), _columns(concept, concept, []))
        return
    synonyms = [term for term in polish if not _is_variant(term)] or polish[:1]
    variants = [term for term in polish if term not in synonyms]
    for index, term in enumerate(synonyms):
        yield TermRow(_text(term), line_of(term), _columns(concept, term, variants if index == 0 else []))


def _columns(concept: _Element, term: _Element, variants: list[_Element]) -> NamedCells:
    """What the concept says besides this term: its id, its terms in other languages, notes, and the variants."""
    columns: dict[str, list[str]] = {"id": [concept.get("id") or ""]}
    for element in concept.iter(_TERM, *_NOTES):
        if not _is_polish(element):
            name = _column_name(element, _language(element))
        elif _is_note_on(element, term, variants):
            name = _column_name(element, language="")
        else:
            continue
        columns.setdefault(name, []).append(_text(element))
    columns.setdefault("variants", []).append(join_variants(map(_text, variants)))
    return tuple((name, "; ".join(filter(None, texts))) for name, texts in columns.items() if any(texts))


def _is_note_on(element: _Element, term: _Element, variants: list[_Element]) -> bool:
    """Whether an element of the Polish section is a note for this term's row. One on a synonym is not."""
    if local_name(element.tag) == "term":
        return False
    group = _term_group(element)
    subjects = [term] if element.get("type") == "termType" else [term, *variants]
    return group is None or group in map(_term_group, subjects)


def _column_name(element: _Element, language: str) -> str:
    """`en` for an English term, `definition (en)` for a note on one, and `definition` for a note on the concept."""
    tag = local_name(element.tag)
    if tag == "term":
        return language or tag
    name = element.get("type") or tag
    return f"{name} ({language})" if language else name


def _term_group(element: _Element) -> _Element | None:
    return next(element.iterancestors(*_TERM_GROUPS), None)


def _is_variant(term: _Element) -> bool:
    group = _term_group(term)
    if group is None:
        return False
    term_types = (note for note in group.iter("{*}termNote") if note.get("type") == "termType")
    return any(_text(note).lower() in _VARIANT_TYPES for note in term_types)


def _language(element: _Element) -> str:
    """The language of the section that the element is in; empty if it is in none."""
    section = next(element.iterancestors(*_LANGUAGE_SECTIONS), None)
    if section is None:
        return ""
    return (section.get(_XML_LANG) or section.get("lang") or "").strip()


def _is_polish(element: _Element) -> bool:
    return bool(_POLISH.match(_language(element).lower()))


def _text(element: _Element) -> str:
    return clean(str(element.xpath("string()")))
