"""An XML file as a stream of sentence elements and the markup between them, and editing those elements."""

import re
from collections.abc import Iterator, Mapping
from itertools import chain, takewhile
from typing import Any, TypeAlias, cast

from lxml import etree

from spejdpy.core.limits import SENTENCE_BYTES
from spejdpy.files.xml import SAFE, escape, line_of, local_name, malformed
from spejdpy.formats.corpora.cells import fault

Element: TypeAlias = etree._Element
DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>\n'
_STEP = 1 << 16


def split(blocks: Iterator[bytes], name: str) -> Iterator[Element | bytes]:
    """Each element called `name`, valid until the next is asked for, and all the rest as bytes."""
    parser = etree.XMLPullParser(("end",), tag=f"{{*}}{name}", **SAFE)
    outline, waiting = _Outline(), 0
    try:
        for part in chain((block[at : at + _STEP] for block in blocks for at in range(0, len(block), _STEP)), [b""]):
            if part:
                parser.feed(part)
            else:
                root = parser.close()
            waiting += len(part)
            for _, element in parser.read_events():
                assert isinstance(element, etree._Element), "only end events were asked for"
                if any(local_name(outer.tag) == name for outer in element.iterancestors()):
                    raise fault(f"a <{name}> stands inside another", line_of(element))
                yield outline.up_to(element)
                yield element
                waiting = 0
            if waiting > SENTENCE_BYTES:
                raise fault(f"no <{name}> ends within {SENTENCE_BYTES >> 20} MB", 0)
    except etree.XMLSyntaxError as error:
        raise malformed(error, "") from None
    yield outline.rest(root)


class _Outline:
    """Writes out, and frees, all that the parser has passed."""

    def __init__(self) -> None:
        self._open: list[Element] = []
        self._parts: list[bytes] = []

    def up_to(self, sentence: Element) -> bytes:
        path = [*reversed(list(sentence.iterancestors())), sentence]
        self._parts = [] if self._open else [_prologue(path[0])]
        while self._open and self._open[-1] not in path:
            self._close()
        for element in path[len(self._open) :]:
            if self._open:
                self._flush(self._open[-1], element)
            if element is not sentence:
                shell = etree.Element(element.tag, cast(Any, element.attrib), cast(Any, element.nsmap))
                start = without_inherited(etree.tostring(shell, encoding="utf-8"), inherited(element))
                self._parts.append(start[:-2] + b">" + _space(element.text))
            self._open.append(element)
        self._sentence = sentence
        return b"".join(self._parts)

    def rest(self, root: Element) -> bytes:
        self._parts = [] if self._open else [_prologue(root), serialised(root)]
        while self._open:
            self._close()
        return b"".join([*self._parts, *(b"\n" + serialised(own) for own in root.itersiblings()), b"\n"])

    def _close(self) -> None:
        element = self._open.pop()
        if element is not self._sentence:
            self._flush(element, None)
            self._parts.append(f"</{element.prefix + ':' if element.prefix else ''}{local_name(element.tag)}>".encode())
        self._parts.append(_space(element.tail))
        if self._open:
            self._open[-1].remove(element)

    def _flush(self, parent: Element, stop: Element | None) -> None:
        for child in list(takewhile(lambda own: own is not stop, parent)):
            self._parts += without_inherited(serialised(child), parent.nsmap), _space(child.tail)
            parent.remove(child)


def _prologue(root: Element) -> bytes:
    doctype = cast(Any, root.getroottree().docinfo).doctype.encode()
    before = [doctype, *map(serialised, reversed(list(root.itersiblings(preceding=True))))]
    return DECLARATION + b"".join(part + b"\n" for part in before if part)


def _space(text: str | None) -> bytes:
    return escape(text or "").replace("&#10;", "\n").replace("&#9;", "\t").encode()


def serialised(element: Element) -> bytes:
    return etree.tostring(element, encoding="utf-8", with_tail=False)


def parsed(raw: bytes | str) -> Element:
    return etree.fromstring(raw, etree.XMLParser(**SAFE))


def inherited(element: Element) -> Mapping[str | None, str]:
    parent = element.getparent()
    return {} if parent is None else parent.nsmap


def without_inherited(raw: bytes, namespaces: Mapping[str | None, str]) -> bytes:
    """lxml repeats the declarations of an element's ancestors in its start tag."""
    start, close, rest = raw.partition(b">")
    for prefix, uri in namespaces.items():
        start = start.replace(f' xmlns{":" + prefix if prefix else ""}="{uri}"'.encode(), b"", 1)
    return start + close + rest


def text_of(element: Element | None) -> str:
    text = "" if element is None else str(element.xpath("string()")) if len(element) else element.text or ""
    return text.strip() or text


def insert(parent: Element, at: int, markup: str) -> Element:
    """Adds a child, in its parent's namespace and indented like its siblings."""
    child = parsed(
        f'<x xmlns="{escape(etree.QName(parent).namespace or "")}">{markup}</x>'
        if "}" in str(parent.tag)
        else f"<x>{markup}</x>"
    )[0]
    indent = parent.text if not (parent.text or "").strip() else None
    child.tail = indent
    if at and not (parent[at - 1].tail or "").strip():
        child.tail, parent[at - 1].tail = parent[at - 1].tail, indent
    parent.insert(at, child)
    return child


def remove(element: Element) -> None:
    parent, before = element.getparent(), element.getprevious()
    assert parent is not None, "only the content of a sentence is removed"
    if before is not None and not (before.tail or "").strip():
        before.tail = element.tail
    parent.remove(element)


def holds(markup: bytes, pattern: bytes) -> bool:
    return bool(re.search(pattern, re.sub(rb"(?s)<!--.*?-->", b"", markup)))
