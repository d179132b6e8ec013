"""Changing the strings of translation files."""

import json
import re
from collections.abc import Iterator

from spejdpy.formats.documents.editing.elements import protected_elements, with_references_like, with_tags_unescaped
from spejdpy.formats.documents.translations.po import DECLARED_CHARSET, read_entries
from spejdpy.formats.documents.translations.segments import DECLARED_ENCODING
from spejdpy.formats.markup import MarkupRules

# References of reStructuredText whose text is also their target, and a placeholder that looks like emphasis.
_KEY_IN_A_STRING = re.compile(r":(?:term|ref|doc|any|index):`[^`<]{1,300}+`|`[^`<]{1,300}+`__?(?!\w)|__[a-z]++__")
_CDATA = re.compile(r"<!\[CDATA\[.*?(?:\]\]>|\Z)", re.DOTALL)


def _protected_in_strings(given: str) -> Iterator[tuple[int, int]]:
    yield from protected_elements(given)
    yield from (key.span() for key in _KEY_IN_A_STRING.finditer(given))


def _protected_in_po(given: str) -> Iterator[tuple[int, int]]:
    yield from _protected_in_strings(given)
    for entry in read_entries(given, ""):
        yield from (key.given_span(0, key.size) for key in entry.forms("msgid") if key.size)


def _protected_in_xml(given: str) -> Iterator[tuple[int, int]]:
    """A `source` is the key by which a program, or the next merge, finds its translation."""
    yield from protected_elements(given, lambda name, _: name == "source")
    yield from _protected_in_strings(with_tags_unescaped(given))


def _cdata(given: str) -> Iterator[tuple[int, int]]:
    return (section.span() for section in _CDATA.finditer(given))


def _as_in_json(text: str, old: str) -> str:
    return json.dumps(text, ensure_ascii=old.isascii() and "\\u" in old)[1:-1]


PO = MarkupRules(seam=re.compile(r'"[ \t]*+\r?\n[ \t]*+"'), declaration=DECLARED_CHARSET, protected=_protected_in_po)
XML = MarkupRules(
    escaped=with_references_like,
    has_references=True,
    literal=_cdata,
    declaration=DECLARED_ENCODING,
    protected=_protected_in_xml,
)
RECORDS = MarkupRules(escaped=_as_in_json, protected=_protected_in_strings)
TABLE = MarkupRules(reserved=re.compile(f"{MarkupRules().reserved.pattern}|[,;]"), protected=_protected_in_strings)
