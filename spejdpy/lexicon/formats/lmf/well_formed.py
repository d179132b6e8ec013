"""Reading well-formed LMF with lxml, in constant memory. No tree is built: the parser's events make the nodes."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, cast

from lxml import etree
from msgspec import Struct

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.xml import SAFE, malformed
from spejdpy.lexicon.formats.lmf.nodes import COMMENT, DEEPEST, INSTRUCTION, TEXT, Node, is_streamed

_XML_SPACE = " \t\r\n"
_BUILT_IN_PREFIXES = {"xml": "http://www.w3.org/XML/1998/namespace"}
_LINE_OF_TAGS = re.compile(rb"[^\n]*+\n[^<]*+|[^\n]++")
"""The rest of a line, and what follows up to the next `<`. Every tag that starts on the line ends within it."""
_BYTES_PER_BATCH = 1 << 13
"""The nodes of about this much of the file are made before any is handed on."""

_STILL_TO_COME: Iterable[Node] = iter(())
"""Stands for the children of a streamed element."""
_END_OF_CHILDREN = Node("")


def is_well_formed(blocks: Iterable[bytes]) -> bool:
    """Whether `parse_well_formed` can read this document in UTF-8."""
    parser = _parser_for(_NoEvents())
    try:
        for block in blocks:
            parser.feed(block)
        parser.close()
    except etree.XMLSyntaxError:
        return False
    # A prefix that is not declared is logged, but not raised.
    return not cast(Any, parser).feed_error_log.filter_from_errors()


def parse_well_formed(blocks: Iterable[bytes], file: str) -> Iterator[Node]:
    """The root of a document in UTF-8, and the comments and instructions around it."""
    return _nested(_flat_nodes(blocks, file))


def _parser_for(target: object) -> etree.XMLParser:
    # lxml calls those methods that the target has, but its type hints demand them all.
    return etree.XMLParser(target=cast(Any, target), encoding="utf-8", **SAFE)


def _nested(flat: Iterator[Node]) -> Iterator[Node]:
    """The nodes up to the end of their parent. A streamed one draws its children from the same source."""
    for node in flat:
        if node is _END_OF_CHILDREN:
            return
        if node.children is not _STILL_TO_COME:
            yield node
            continue
        node.children = children = _nested(flat)
        yield node
        for _unread in children:
            pass


def _flat_nodes(blocks: Iterable[bytes], file: str) -> Iterator[Node]:
    """Finished nodes in order. A streamed element is followed by its children and `_END_OF_CHILDREN`.

    The parser is fed line by line, so that the builder knows where an element starts. libxml2 itself gives the line
    on which a tag ends, and past line 65,535 only that of some text nearby.
    """
    builder = _NodeBuilder(file)
    parser = _parser_for(builder)
    try:
        for batch in _batches(blocks):
            for source in _LINE_OF_TAGS.findall(batch):
                builder.source = source
                parser.feed(source)
                builder.line += source.count(b"\n")
            yield from builder.finished
            builder.finished.clear()
        parser.close()
    except etree.XMLSyntaxError as error:
        raise malformed(error, file) from None
    yield from builder.finished


def _batches(blocks: Iterable[bytes]) -> Iterator[bytes]:
    """The same bytes in short runs that each end just before a `<`, and so never inside a tag."""
    held: list[bytes] = []
    for block in blocks:
        for start in range(0, len(block), _BYTES_PER_BATCH):
            before, bracket, after = block[start : start + _BYTES_PER_BATCH].rpartition(b"<")
            if bracket:
                yield b"".join([*held, before])
                held.clear()
            held.append(bracket + after)
    yield b"".join(held)


class _NoEvents:
    """A parser's target that wants nothing, so that the parser only checks."""

    def close(self) -> None:
        pass


class _OpenElement(Struct):
    """An element whose end tag is still to come."""

    node: Node
    children: list[Node]
    """Where its finished children go."""
    prefixes: Mapping[str, str]
    """The namespace of each prefix in force."""
    has_text: bool = False


class _NodeBuilder:
    """The parser's target. Whoever feeds the parser keeps `source` and `line` up to date, and empties `finished`."""

    def __init__(self, file: str) -> None:
        self.source = b""
        self.line = 1
        self.finished: list[Node] = []
        self._file = file
        self._open = [_OpenElement(Node("document"), self.finished, _BUILT_IN_PREFIXES)]
        self._text: list[str] = []
        self.data = self._text.append

    def start(self, tag: str, attributes: dict[str, str], declared: Mapping[str, str]) -> None:
        if self._text:
            self._place_text()
        depth = len(self._open)
        if depth > DEEPEST:
            message = f"malformed XML: elements are nested over {DEEPEST} deep"
            raise SpejdError(Problem(message, self._file, self.line))
        node = Node(tag, attributes or {}, (), self.line)
        prefixes = self._open[-1].prefixes
        if declared:
            prefixes = {**prefixes, **declared}
        if declared or "{" in tag or "{" in "".join(attributes):
            _restore_names(node, prefixes, declared, self.source)
        if is_streamed(node.tag, depth):
            node.children = _STILL_TO_COME
            self.finished.append(node)
            self._open.append(_OpenElement(node, self.finished, prefixes))
        else:
            self._open.append(_OpenElement(node, [], prefixes))

    def end(self, tag: str) -> None:
        if self._text:
            self._place_text()
        element = self._open.pop()
        if element.children is self.finished:
            self.finished.append(_END_OF_CHILDREN)
        else:
            element.node.children = element.children or ()
            self._open[-1].children.append(element.node)

    def comment(self, text: str) -> None:
        self._place_text()
        if text:
            self._open[-1].children.append(Node(COMMENT, {"val": text}))

    def pi(self, target: str, data: str | None) -> None:
        self._place_text()
        self._open[-1].children.append(Node(INSTRUCTION, {"val": f"{target} {data}" if data else target}))

    def close(self) -> None:
        pass

    def _place_text(self) -> None:
        """Give the text since the last tag to the open element. White space is layout until it has had real text."""
        text = "".join(self._text)
        self._text.clear()
        parent = self._open[-1]
        if text.strip(_XML_SPACE) or (text and parent.has_text):
            parent.has_text = True
            parent.children.append(Node(TEXT, {"val": text}))


def _restore_names(node: Node, prefixes: Mapping[str, str], declared: Mapping[str, str], source: bytes) -> None:
    """Undo lxml's reading of namespaces: names get their prefixes back, and declarations are attributes again."""
    node.tag = _prefixed(node.tag, prefixes)
    # The default namespace does not apply to attributes.
    named_prefixes = {prefix: namespace for prefix, namespace in prefixes.items() if prefix}
    node.attributes = {_prefixed(name, named_prefixes): value for name, value in node.attributes.items()}
    for prefix, namespace in declared.items():
        node.attributes[f"xmlns:{prefix}" if prefix else "xmlns"] = namespace
    if declared:
        # lxml does not tell where the declarations stood among the attributes.
        tag_start = source.find(f"<{node.tag}".encode())
        names = sorted(node.attributes, key=lambda name: _offset_of(name, source, tag_start))
        node.attributes = {name: node.attributes[name] for name in names}


def _prefixed(name: str, prefixes: Mapping[str, str]) -> str:
    """`prefix:name` for lxml's `{namespace}name`."""
    if not name.startswith("{"):
        return name
    wanted, _, local = name.removeprefix("{").rpartition("}")
    prefix = next(prefix for prefix, namespace in prefixes.items() if namespace == wanted)
    return f"{prefix}:{local}" if prefix else local


def _offset_of(attribute: str, source: bytes, start: int) -> int:
    match = re.compile(rb"\s%b\s*=" % re.escape(attribute.encode())).search(source, start)
    return match.start() if match else len(source)
