"""Reading TBX 2 and 3. They differ in the names of elements, and version 3 may give each category its own."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple, TypeAlias

from lxml import etree

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.xml import as_utf8, line_of, local_name, parse_xml
from spejdpy.formats.documents.translations.units import is_polish
from spejdpy.formats.headers import HEADERS
from spejdpy.language.entries import Concept, Translation
from spejdpy.lexicon.concepts import FORBIDDEN, is_status_column, status_of
from spejdpy.lexicon.formats.glossary.entries import analyse_rows
from spejdpy.lexicon.formats.glossary.rows import NamedCells, TermRow, clean
from spejdpy.lexicon.formats.glossary.tbx.categories import DERIVED_PARTS_OF_SPEECH, SIGNATURE, TERM_NOTES, column_in
from spejdpy.lexicon.formats.glossary.variants import join_variants
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.formats.signs import TBX_ROOTS
from spejdpy.lexicon.model import TermLexicon

_Element: TypeAlias = etree._Element

_CONCEPTS = ("{*}termEntry", "{*}conceptEntry")
_LANGUAGE_SECTIONS = ("{*}langSet", "{*}langSec")
_TERM_GROUPS = ("{*}tig", "{*}ntig", "{*}termSec")
_TERM = "{*}term"
_NOTES = ("descrip", "note", "termNote", "admin")
_HISTORY = "{*}transacGrp"
_XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
_VARIANT_TYPES = ("variant", "acronym", "abbreviation", "initialism", "shortform")


class _ConceptItem(NamedTuple):
    """A term of a concept, or a note. `group` holds the term that it is or is about; None if it is about all."""

    name: str
    text: str
    language: str
    group: _Element | None
    line: int
    is_term: bool


def read(source: LexiconFile) -> TermLexicon:
    root = _parse(source)
    languages = {_language(term) for term in root.iter(_TERM)}
    chosen = _chosen_languages(languages, source)
    reader = _ConceptReader(root, chosen)
    concepts = enumerate(root.iter(*_CONCEPTS), 1)
    rows = [row for number, concept in concepts for row in reader.rows(concept, number)]
    if not any(row.term for row in rows):
        first_term = next(term for term in root.iter(_TERM) if _language(term) in chosen)
        message = f'the terms marked "{_language(first_term)}" are all empty'
        raise SpejdError(Problem(message, source.name, line_of(first_term), hint="translate the termbase first"))
    # What we wrote has been taken apart already.
    return analyse_rows(rows, replace(source, verbatim=True) if reader.is_ours else source)


def _parse(source: LexiconFile) -> _Element:
    root = parse_xml(b"".join(as_utf8(iter([source.data]), source.name, source.encoding)), source.name)
    if local_name(root.tag).lower() not in TBX_ROOTS:
        message = f"this XML is not a TBX glossary: its root is <{local_name(root.tag)}>"
        raise SpejdError(Problem(message, source.name, line_of(root), hint="TBX starts with <martif> or <tbx>"))
    return root


def _chosen_languages(languages: set[str], source: LexiconFile) -> set[str]:
    """The codes of the sections that hold the Polish terms. `--column` may name them."""
    asked = (source.column or "").strip()
    code = (HEADERS.language_of(asked) or asked).lower()
    chosen = {found for found in languages if found.lower() == code}
    chosen = chosen or {found for found in languages if code and re.split("[-_]", found.lower())[0] == code}
    if not chosen and (not asked or is_polish(asked)):
        chosen = set(filter(is_polish, languages))
    if chosen:
        return chosen
    missing = f'there are no terms marked "{asked}"' if asked else "there are no Polish terms"
    hint = 'Polish terms are marked xml:lang="pl"; if they have another code, name it with --column'
    listed = ", ".join(sorted(filter(None, languages))) or "none"
    raise SpejdError(Problem(f"{missing}; languages found: {listed}", source.name, hint=hint))


class _ConceptReader:
    """Turns the concepts of one termbase into rows. `polish` has the codes of the sections to take terms from."""

    def __init__(self, root: _Element, polish: set[str]) -> None:
        self._polish = polish
        self._core_namespace = etree.QName(root).namespace
        remarks = {_text(remark) for source in root.iter("{*}sourceDesc") for remark in source.iter("{*}p")}
        self.is_ours = SIGNATURE in remarks
        self._left_out = {"partOfSpeech"} if DERIVED_PARTS_OF_SPEECH in remarks else set()

    def rows(self, element: _Element, number: int) -> Iterator[TermRow]:
        """A row for each Polish synonym; or one with no term if there is none."""
        facts = [_ConceptItem("id", element.get("id") or "", "", None, 0, is_term=False), *self._facts(element)]
        facts = [fact for fact in facts if fact.text and fact.name not in self._left_out]
        terms = [fact for fact in facts if fact.is_term]
        concept = Concept(
            number,
            tuple(
                Translation(term.language, term.text, status_of(_notes_on(term, facts)))
                for term in terms
                if term.language and term.language not in self._polish
            ),
        )
        polish = [term for term in terms if term.language in self._polish]
        if not polish:
            yield TermRow("", line_of(element), self._columns(facts, None), concept=concept)
        for term, variants in self._with_variants(polish, facts).items():
            columns = self._columns(facts, term)
            if variants:
                columns += (("variants", join_variants(variant.text for variant in variants)),)
            variant_rows = (
                TermRow(variant.text, variant.line, _inherited(columns, _notes_on(variant, facts)))
                for variant in variants
            )
            yield TermRow(term.text, term.line, columns, concept=concept, variants=tuple(variant_rows))

    def _facts(self, concept: _Element) -> Iterator[_ConceptItem]:
        for element in concept.iter(etree.Element):
            tag = local_name(element.tag)
            has_element_of_its_own = etree.QName(element).namespace != self._core_namespace
            if has_element_of_its_own and next(element.iterancestors(_HISTORY), None) is not None:
                continue
            if tag != "term" and tag not in _NOTES and not has_element_of_its_own:
                continue
            name, text = element.get("type") or tag, _text(element)
            if tag == "note" and self.is_ours:
                name, text = column_in(text)
            group = next(element.iterancestors(*_TERM_GROUPS), element if tag == "term" else None)
            yield _ConceptItem(name, text, _language(element), group, line_of(element), is_term=tag == "term")

    def _with_variants(
        self, terms: list[_ConceptItem], facts: list[_ConceptItem]
    ) -> dict[_ConceptItem, list[_ConceptItem]]:
        """The synonyms, each with its variants. These go to the first allowed one, or in our files to the nearest."""
        synonyms = [term for term in terms if not _is_variant(_notes_on(term, facts))] or terms[:1]
        allowed = [term for term in synonyms if status_of(_notes_on(term, facts)) != FORBIDDEN]
        variants: dict[_ConceptItem, list[_ConceptItem]] = {term: [] for term in synonyms}
        owner = next(iter(allowed or synonyms), None)
        for term in terms:
            if term not in variants and owner:
                variants[owner].append(term)
            elif self.is_ours:
                owner = term
        return variants

    def _columns(self, facts: list[_ConceptItem], term: _ConceptItem | None) -> NamedCells:
        """What the concept says besides this term: its id, its terms in other languages, and notes.

        An English term is `en`, a note on one `definition (en)`, and a note on this term or on all `definition`.
        """
        columns: dict[str, list[str]] = {}
        for fact in facts:
            if fact.language not in self._polish:
                noted = f"{fact.name} ({fact.language})" if fact.language else fact.name
                name = (fact.language or fact.name) if fact.is_term else noted
            elif not fact.is_term and (fact.group is None or (term and fact.group is term.group)):
                name = fact.name
            else:
                continue
            columns.setdefault(name, []).append(fact.text)
        return tuple((name, "; ".join(texts)) for name, texts in columns.items())


def _notes_on(term: _ConceptItem, facts: list[_ConceptItem]) -> NamedCells:
    return tuple((fact.name, fact.text) for fact in facts if fact.group is term.group and not fact.is_term)


def _is_variant(notes: NamedCells) -> bool:
    return any(name == "termType" and text.lower() in _VARIANT_TYPES for name, text in notes)


def _inherited(of_term: NamedCells, of_variant: NamedCells) -> NamedCells:
    """A variant's columns: its notes, and those of its term that do not describe the term's very words."""
    columns = {name: text for name, text in of_term if name not in TERM_NOTES and not is_status_column(name)}
    columns.update((name, text) for name, text in of_variant if name != "termType")
    return tuple(columns.items())


def _language(element: _Element) -> str:
    """The language of the section that the element is in; empty if it is in none."""
    section = next(element.iterancestors(*_LANGUAGE_SECTIONS), None)
    if section is None:
        return ""
    return (section.get(_XML_LANG) or section.get("lang") or "").strip()


def _text(element: _Element) -> str:
    return clean(str(element.xpath("string()")))
