"""Reading, editing and writing the elements of a sentence, without disturbing its layout."""

from collections.abc import Mapping
from typing import TypeAlias, cast

from lxml import etree

from spejdpy.files.xml import escape, parse_xml

Element: TypeAlias = etree._Element
Namespaces: TypeAlias = Mapping[str | None, str]
"""Prefix to address. The default namespace is under None."""

XML_ID = "{http://www.w3.org/XML/1998/namespace}id"
DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>\n'


def serialised(element: Element) -> bytes:
    return etree.tostring(element, encoding="utf-8", with_tail=False)


def attributes_of(element: Element) -> dict[str, str]:
    return cast(dict[str, str], dict(element.items()))


def set_attributes(element: Element, values: Mapping[str, str]) -> None:
    for name, value in values.items():
        element.set(name, value)


def inherited_namespaces(element: Element) -> Namespaces:
    parent = element.getparent()
    return {} if parent is None else parent.nsmap


def without_declarations(markup: bytes, namespaces: Namespaces) -> bytes:
    """A serialised element without the namespaces that lxml repeats in its start tag, though it inherits them."""
    start_tag, bracket, content = markup.partition(b">")
    for prefix, address in namespaces.items():
        attribute = f"xmlns:{prefix}" if prefix else "xmlns"
        start_tag = start_tag.replace(f' {attribute}="{address}"'.encode(), b"", 1)
    return start_tag + bracket + content


def text_of(element: Element) -> str:
    """The text at any depth, without the space at its ends unless that is all there is."""
    text = str(element.xpath("string()")) if len(element) else element.text or ""
    return text.strip() or text


def insert(parent: Element, index: int, markup: str) -> Element:
    """Add a child, in its parent's namespace and indented like its siblings."""
    namespace = etree.QName(parent).namespace
    declaration = f' xmlns="{escape(namespace)}"' if namespace else ""
    [child] = parse_xml(f"<x{declaration}>{markup}</x>".encode(), "")
    indent = parent.text if _is_blank(parent.text) else None
    child.tail = indent
    if index:
        previous = parent[index - 1]
        if _is_blank(previous.tail):
            # If that was the last child, the space after it indents the end tag.
            child.tail, previous.tail = previous.tail, indent
    parent.insert(index, child)
    return child


def append(parent: Element, markup: str) -> Element:
    return insert(parent, len(parent), markup)


def remove(element: Element) -> None:
    """Take an element out, and leave what follows it indented as it was."""
    parent, previous = element.getparent(), element.getprevious()
    assert parent is not None, "only the content of a sentence is removed"
    if previous is not None and _is_blank(previous.tail):
        previous.tail = element.tail
    parent.remove(element)


def _is_blank(text: str | None) -> bool:
    return not text or text.isspace()
