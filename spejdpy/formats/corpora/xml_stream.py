"""An XML file as a stream of sentence elements and the markup between them, in bounded memory."""

import re
from collections.abc import Iterator
from itertools import chain, takewhile

from lxml import etree

from spejdpy.core.limits import SENTENCE_BYTES
from spejdpy.files.xml import SAFE, escape, line_of, local_name, malformed
from spejdpy.formats.corpora.faults import SENTENCE_MEGABYTES, fault
from spejdpy.formats.corpora.xml_tree import (
    DECLARATION,
    Element,
    attributes_of,
    inherited_namespaces,
    serialised,
    without_declarations,
)

_FEED_BYTES = 2**16
"""How much the parser is given at a time, and so how far its tree can run ahead."""
_COMMENT = re.compile(rb"<!--.*?-->", re.DOTALL)


def sentence_elements(blocks: Iterator[bytes], name: str) -> Iterator[Element | bytes]:
    """Each element called `name`, and as bytes all that stands around them.

    An element is valid only until the next piece is asked for.
    """
    parser = etree.XMLPullParser(("end",), tag=f"{{*}}{name}", **SAFE)
    outline = _Outline()
    bytes_since_sentence = 0
    try:
        for data in chain(_in_small_pieces(blocks), [b""]):
            if data:
                parser.feed(data)
            else:
                root = parser.close()
            bytes_since_sentence += len(data)
            for _, sentence in parser.read_events():
                assert isinstance(sentence, etree._Element), "only end events were asked for"
                if any(local_name(ancestor.tag) == name for ancestor in sentence.iterancestors()):
                    raise fault(f"a <{name}> stands inside another", line_of(sentence))
                yield outline.up_to(sentence)
                yield sentence
                bytes_since_sentence = 0
            if bytes_since_sentence > SENTENCE_BYTES:
                raise fault(f"no <{name}> ends within {SENTENCE_MEGABYTES} MB")
    except etree.XMLSyntaxError as error:
        raise malformed(error, "") from None
    yield outline.to_the_end(root)


def without_comments(markup: bytes) -> bytes:
    return _COMMENT.sub(b"", markup)


def _in_small_pieces(blocks: Iterator[bytes]) -> Iterator[bytes]:
    for block in blocks:
        for start in range(0, len(block), _FEED_BYTES):
            yield block[start : start + _FEED_BYTES]


class _Outline:
    """Writes out the markup that the parser has passed, and takes it out of the tree."""

    def __init__(self) -> None:
        self._open: list[Element] = []  # From the root down to the last sentence.
        self._last_sentence: Element | None = None
        self._parts: list[bytes] = []

    def up_to(self, sentence: Element) -> bytes:
        """The markup between the last sentence and this one."""
        path = [sentence, *sentence.iterancestors()]
        path.reverse()
        self._parts = [] if self._open else [_prologue(path[0])]
        while self._open and self._open[-1] not in path:
            self._close()
        for element in path[len(self._open) :]:
            if self._open:
                self._write_children(self._open[-1], stop=element)
            if element is not sentence:
                self._parts += _start_tag(element), _text(element.text)
            self._open.append(element)
        self._last_sentence = sentence
        return b"".join(self._parts)

    def to_the_end(self, root: Element) -> bytes:
        """The markup after the last sentence, or the whole of a document that has none."""
        self._parts = [] if self._open else [_prologue(root), serialised(root)]
        while self._open:
            self._close()
        for sibling in root.itersiblings():
            self._parts += b"\n", serialised(sibling)
        return b"".join(self._parts) + b"\n"

    def _close(self) -> None:
        element = self._open.pop()
        if element is not self._last_sentence:
            self._write_children(element)
            self._parts.append(_end_tag(element))
        self._parts.append(_text(element.tail))
        if self._open:
            self._open[-1].remove(element)

    def _write_children(self, parent: Element, stop: Element | None = None) -> None:
        for child in list(takewhile(lambda child: child is not stop, parent)):
            self._parts += without_declarations(serialised(child), parent.nsmap), _text(child.tail)
            parent.remove(child)


def _prologue(root: Element) -> bytes:
    """All that stands before the root."""
    doctype = root.getroottree().docinfo.doctype.encode()  # type: ignore[attr-defined]
    comments = [serialised(sibling) for sibling in root.itersiblings(preceding=True)]
    return DECLARATION + b"".join(part + b"\n" for part in [doctype, *reversed(comments)] if part)


def _start_tag(element: Element) -> bytes:
    empty_copy = etree.Element(element.tag, attributes_of(element), element.nsmap)  # type: ignore[arg-type]
    empty_tag = without_declarations(serialised(empty_copy), inherited_namespaces(element))
    return empty_tag.removesuffix(b"/>") + b">"


def _end_tag(element: Element) -> bytes:
    prefix = f"{element.prefix}:" if element.prefix else ""
    return f"</{prefix}{local_name(element.tag)}>".encode()


def _text(text: str | None) -> bytes:
    """Text between elements, with its line breaks and tabs left as they are."""
    return escape(text or "").replace("&#10;", "\n").replace("&#9;", "\t").encode()
