"""Changing the text of HTML and Markdown."""

import re
from collections.abc import Iterator

from spejdpy.formats.documents.editing.elements import language_of, protected_elements, with_references_like
from spejdpy.formats.documents.html_parser import DECLARED_CHARSET
from spejdpy.formats.documents.translations.units import is_polish
from spejdpy.formats.markup import MarkupRules

_WHOLE_PAGE = ("html", "body")
_VERBATIM = frozenset({"pre", "textarea", "math"})
_HTML_HEADING = re.compile(r"(?i)<h[1-6]\b(?![^<>]*\bid\s*=)[^<>]*+>(?P<text>(?:[^<]|<(?!/?h[1-6])){0,1000}+)")
_CODE = re.compile(
    r"(?ms)^[ \t>]*+(?P<fence>`{3,}+(?![^\n]*`)|~{3,}+).*?(?:^[ \t>]*+(?P=fence)|\Z)"
    r"|(?<!`)(?P<ticks>`{1,2}+)[^\n]{1,500}?(?P=ticks)"
)
_DEFINITION = re.compile(r"(?m)^[ \t>]*+(?:[-*+] +)?\[([^\[\]]{1,999}+)\]:")
_LABEL = re.compile(r"\[([^\[\]]{1,999}+)\](?!\(|\[[^\]])")
_MARKDOWN_HEADING = re.compile(
    r"(?m)^(?:[ \t>]*+(?:[-*+] +)?#{1,6}[ \t]|(?=[^\n]*+\n[ \t>]*+(?:=++|-++)[ \t\r]*+$))(?P<text>[^\n]*+)"
)
_OWN_ANCHOR = re.compile(r"\{(?::? *#|/\*)")
# What extensions of Markdown read: statements of MDX, the kind of an admonition, abbreviations, and code in templates.
_DIRECTIVE = re.compile(
    r"""(?mx) ^(?:import|export)[ ].* | ^[ \t>]*+(?::{3,}|!!!|\?\?\?\+?)[ ]*[\w-]+ | ^\*\[.*
    | \{%-?[ ]*(?P<block>highlight|codeblock|code|filename)\b(?s:.{0,5000}?)\{%-?[ ]*end(?P=block)
    | \{\{[<%][ ]*(?P<shortcode>highlight|code|mermaid)\b(?s:.{0,5000}?)\{\{[<%][ ]*/(?P=shortcode)"""
)


def _is_protected(name: str, attributes: str) -> bool:
    # A page's own language is often left as its template had it.
    language = "" if name in _WHOLE_PAGE else language_of(attributes)
    is_own_value = name == "option" and "value" not in attributes
    return name in _VERBATIM or is_own_value or bool(language and not is_polish(language))


def _protected_in_html(given: str) -> Iterator[tuple[int, int]]:
    return protected_elements(given, _is_protected)


def _html_headings(given: str) -> Iterator[tuple[int, int]]:
    return (heading.span("text") for heading in _HTML_HEADING.finditer(given))


def _without_code(given: str) -> str:
    return _CODE.sub(lambda code: " " * len(code[0]), given)


def _protected_in_markdown(given: str) -> Iterator[tuple[int, int]]:
    text = _without_code(given)
    yield from _protected_in_html(text)
    yield from (directive.span() for directive in _DIRECTIVE.finditer(text))
    # In `[label]` and `[label][]`, the text that is shown is also the key of the address.
    defined = set(map(_label_key, _DEFINITION.findall(given)))
    yield from (label.span() for label in _LABEL.finditer(given) if _label_key(label[1]) in defined)


def _label_key(label: str) -> str:
    return " ".join(label.replace(">", " ").casefold().split())


def _markdown_headings(given: str) -> Iterator[tuple[int, int]]:
    return (found.span("text") for found in _MARKDOWN_HEADING.finditer(given) if not _OWN_ANCHOR.search(found["text"]))


HTML = MarkupRules(
    reserved=re.compile(r"[<>{}]"),
    escaped=lambda text, old: with_references_like(text.replace("&", "&amp;"), old),
    has_references=True,
    declaration=DECLARED_CHARSET,
    is_unicode_by_default=False,
    protected=_protected_in_html,
    headings=_html_headings,
)
MARKDOWN = MarkupRules(
    seam=re.compile(r"\n[ \t>]*+"),
    escaped=with_references_like,
    protected=_protected_in_markdown,
    headings=_markdown_headings,
)
