"""TBX 2 and 3 termbases."""

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.xml import SAFE, as_utf8, line_of, local_name, malformed
from spejdpy.lexicon.formats.glossary.entries import variants_cell
from spejdpy.lexicon.formats.glossary.rows import Row, clean

if TYPE_CHECKING:
    from lxml import etree

_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
_POLISH = re.compile(r"(?:pl|pol)(?![a-z])")
_VARIANT_TYPES = ("variant", "acronym", "abbreviation", "initialism", "shortform")


def read_tbx(data: bytes, file: str, encoding: str | None) -> list[Row]:
    from lxml import etree

    try:
        root = etree.fromstring(b"".join(as_utf8(iter([data]), file, encoding)), etree.XMLParser(**SAFE))
    except etree.XMLSyntaxError as error:
        raise malformed(error, file) from None
    if local_name(root.tag).lower() not in ("martif", "tbx"):
        message = f"this XML is not a TBX glossary: its root is <{local_name(root.tag)}>"
        raise SpejdError(Problem(message, file, line_of(root), hint="TBX starts with <martif> or <tbx>"))
    rows = [row for entry in root.iter("{*}termEntry", "{*}conceptEntry") for row in _rows(entry)]
    if not any(row.term for row in rows):
        languages = ", ".join(sorted({_language(term) for term in root.iter("{*}term")})) or "none"
        hint = 'Polish terms are marked xml:lang="pl"'
        raise SpejdError(Problem(f"there are no Polish terms; languages found: {languages}", file, hint=hint))
    return rows


def _rows(entry: "etree._Element") -> Iterator[Row]:
    terms = [term for term in entry.iter("{*}term") if _is_polish(term) and _text(term)]
    variants = [term for term in terms if _is_variant(term)]
    variants = variants[1:] if variants == terms else variants
    terms = [term for term in terms if term not in variants]
    for term in terms or [entry]:
        own = variants if term in terms[:1] else []
        columns: dict[str, list[str]] = {"id": [entry.get("id") or ""]}
        for element in entry.iter("{*}term", "{*}descrip", "{*}note", "{*}termNote", "{*}admin"):
            tag, language = local_name(element.tag), _language(element)
            if _is_polish(element):
                # A note on one Polish term says nothing about its synonyms.
                group = _group(element)
                owners = [term] if element.get("type") == "termType" else [term, *own]
                if tag == "term" or (group is not None and group not in map(_group, owners)):
                    continue
                language = ""
            name = element.get("type") or tag
            name = language if tag == "term" else f"{name} ({language})" if language else name
            columns.setdefault(name or tag, []).append(_text(element))
        columns.setdefault("variants", []).append(variants_cell(map(_text, own)))
        pairs = tuple((name, "; ".join(filter(None, values))) for name, values in columns.items() if any(values))
        yield Row(_text(term) if terms else "", line_of(term), pairs)


def _group(element: "etree._Element") -> "etree._Element | None":
    return next(element.iterancestors("{*}tig", "{*}ntig", "{*}termSec"), None)


def _is_variant(term: "etree._Element") -> bool:
    notes = () if (group := _group(term)) is None else group.iter("{*}termNote")
    return any(note.get("type") == "termType" and _text(note).lower() in _VARIANT_TYPES for note in notes)


def _language(element: "etree._Element") -> str:
    sections = element.iterancestors("{*}langSet", "{*}langSec")
    return next((section.get(_LANG) or section.get("lang") or "" for section in sections), "").strip()


def _is_polish(element: "etree._Element") -> bool:
    return bool(_POLISH.match(_language(element).lower()))


def _text(element: "etree._Element") -> str:
    return clean(str(element.xpath("string()")))
