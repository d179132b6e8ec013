"""Cutting an XCES byte stream into sentences and the markup between them, without parsing the sentences.

lxml still judges all of the file. It is fed everything but the sentences, which are blanked out so that its
positions stay true, and it is given each sentence that the fast reader does not recognise.
"""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from lxml import etree

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import SENTENCE_BYTES
from spejdpy.files.xml import SAFE, escape, local_name, malformed
from spejdpy.formats.division import Indivisible

OPAQUE = rb"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)|<\?.*?(?:\?>|\Z)"
"""Comments, CDATA sections and processing instructions, in which `<` starts no tag."""
TAG_REST = rb"""(?=[\s/>])(?:[^<>"']++|"[^<"]*+"|'[^<']*+')*+>"""
LEX_START = re.compile(OPAQUE + rb"|(<lex" + TAG_REST + rb")", re.DOTALL)
ROOTS = ("cesAna", "chunkList")

# An empty <chunk/> divides nothing.
_CHUNK_TAG = re.compile(rb"</?chunk(?:List)?" + TAG_REST + rb"(?<!/>)")
_NEXT_CHUNK_TAG = re.compile(OPAQUE + rb"|(" + _CHUNK_TAG.pattern + rb")", re.DOTALL)
_NEXT_TOKEN = re.compile(OPAQUE + rb"|(<(?:tok|syntok|group)[\s/>])", re.DOTALL)
_PROLOG = re.compile(
    rb"""(?:\s++|<\?.*?\?>|<!--.*?-->)*+(<!DOCTYPE(?:[^\["'>]++|"[^"]*+"|'[^']*+')*+"""
    rb"""(\[(?:<!--.*?-->|<\?.*?\?>|"[^"]*+"|'[^']*+'|[^\]"'])*+\]\s*)?>)?""",
    re.DOTALL,
)


class SentenceChunk(NamedTuple):
    """The content of a chunk that holds tokens, and where it starts. `column` is counted from 0."""

    content: bytes
    offset: int
    line: int
    column: int

    def line_at(self, offset: int) -> int:
        return self.line + self.content.count(b"\n", 0, offset)


class _SkeletonTarget:
    """An lxml parser target that keeps only what the sentences depend on."""

    def __init__(self) -> None:
        self.namespaces: list[tuple[str, str]] = []
        self.root = ""
        self.stray_token = False

    def start(self, tag: str, attributes: Any) -> None:
        self.root = self.root or local_name(tag)
        if tag.endswith("tok") and local_name(tag) == "tok":
            self.stray_token = True

    def start_ns(self, prefix: str, uri: str) -> None:
        self.namespaces.append((prefix, uri))

    def end_ns(self, prefix: str) -> None:
        self.namespaces.pop()

    def close(self) -> None:
        pass


class Skeleton:
    """The document without its sentences, as lxml sees it. `offset`, `line` and `column` say how far it has got."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.declarations = b""
        self.offset, self.line, self.column = 0, 1, 0
        self.pending: list[bytes] = []
        self._outline = _SkeletonTarget()
        self._parser: Any = etree.XMLParser(target=self._outline, **SAFE)  # type: ignore[arg-type]
        self._fragments = etree.XMLParser(**SAFE)

    def add(self, markup: bytes, size: int) -> None:
        """Take the markup that stands for the next `size` bytes of the file."""
        self.pending.append(markup)
        self.offset += size
        self.line, self.column = _after(markup, self.line, self.column)

    def skip(self, sentence: bytes) -> None:
        lines, width = _after(sentence, 0, -len(b"<s/>"))
        self.pending.append(b"<s/>" + b"\n" * lines + b" " * width)
        self.offset += len(sentence)
        self.line += lines
        self.column = width if lines else self.column + width + len(b"<s/>")

    def flush(self, *, final: bool = False) -> None:
        try:
            self._parser.feed(b"".join(self.pending))
            self.pending.clear()
            if final:
                self._parser.close()
            # With a target, lxml only logs an undeclared prefix or entity.
            for entry in self._parser.feed_error_log.filter_from_errors():
                raise etree.XMLSyntaxError(entry.message, entry.type, entry.line, entry.column)  # type: ignore[call-arg]
        except etree.XMLSyntaxError as error:
            raise malformed(error, self.file) from None
        if self._outline.root not in ("", *ROOTS):
            message = f"not an XCES corpus: its root is <{self._outline.root}>, not <cesAna>"
            raise SpejdError(Problem(message, self.file))
        if final and self._outline.stray_token:
            raise SpejdError(Problem("a <tok> stands outside any <chunk>, or has a namespace prefix", self.file))

    def opening(self) -> bytes:
        """A start tag with the declarations and namespaces that hold where the skeleton has got to."""
        self.flush()
        scope = dict(self._outline.namespaces).items()
        names = "".join(f' xmlns{":" if prefix else ""}{prefix}="{escape(uri)}"' for prefix, uri in scope)
        return self.declarations + f"<chunk{names}>".encode()

    def parse(self, content: bytes, line: int = 1, column: int = 0) -> "etree._Element":
        """`content` as the children of an element that stands here."""
        start = self.opening()
        try:
            return etree.fromstring(start + content + b"</chunk>", self._fragments)
        except etree.XMLSyntaxError as error:
            raise malformed(error, self.file, line - start.count(b"\n"), column - len(start)) from None


class PartSkeleton(Skeleton):
    """For a part of a file that a worker reads: it only collects the markup, which the whole file's skeleton checks."""

    def __init__(self, offset: int, opening: bytes) -> None:
        super().__init__("")
        self.offset = offset
        self._opening = opening

    def flush(self, *, final: bool = False) -> None:
        pass

    def opening(self) -> bytes:
        return self._opening


def segments(
    blocks: Iterator[bytes], skeleton: Skeleton, *, to_the_end: bool = True
) -> Iterator[bytes | SentenceChunk]:
    """The stream, in order: markup as bytes, and a `SentenceChunk` for each run of tokens.

    A stream that is not the file's last part must end with a chunk's tag.
    """
    buffer = next(blocks, b"")
    # `buffer[start:position]` is markup that has not been passed on yet.
    start = position = 0
    if not skeleton.offset and (prolog := _PROLOG.match(buffer)):
        skeleton.declarations, position = prolog[1] if prolog[2] else b"", prolog.end()
    while True:
        while tag := _next_chunk_tag(buffer, position):
            if tag[0] - position > len(b"<tok>") and has_token(buffer, position, tag[0]):
                markup, content = buffer[start:position], buffer[position : tag[0]]
                skeleton.add(markup, len(markup))
                yield markup
                yield SentenceChunk(content, skeleton.offset, skeleton.line, skeleton.column)
                skeleton.skip(content)
                start = tag[0]
            position = tag[1]
        block = next(blocks, None)
        if block is None and not to_the_end and position < len(buffer):
            raise Indivisible
        markup = buffer[start:] if block is None else buffer[start:position]
        skeleton.add(markup, len(markup))
        skeleton.flush(final=block is None and to_the_end)
        yield markup
        if block is None:
            return
        if len(buffer) - position > SENTENCE_BYTES:
            message = f"the chunk that starts here is over {SENTENCE_BYTES >> 20} MB"
            hint = 'divide it into <chunk type="s"> sentences'
            raise SpejdError(Problem(message, skeleton.file, skeleton.line, hint=hint))
        buffer = buffer[position:] + block
        start = position = 0


def header_size(start: bytes) -> int:
    """The length of a file's start up to and with its <chunkList> tag; 0 if chunks come before that."""
    prolog = _PROLOG.match(start)
    tag = _next_chunk_tag(start, prolog.end() if prolog else 0)
    return tag[1] if tag and start.startswith(b"<chunkList", tag[0]) else 0


def _after(text: bytes, line: int, column: int) -> tuple[int, int]:
    """The line and column reached at the end of `text`."""
    last = text.rfind(b"\n")
    width = len(text[last + 1 :].decode(errors="replace"))
    return (line + text.count(b"\n"), width) if last >= 0 else (line, column + width)


def _next_chunk_tag(buffer: bytes, position: int) -> tuple[int, int] | None:
    # A plain search is ten times faster than the expression, which is needed only near a comment.
    at = buffer.find(b"chunk", position)
    while at > 0 and buffer[at - 1] not in b"</":  # as in "rachunkowość"
        at = buffer.find(b"chunk", at + 1)
    if at < 0:
        return None
    tag = _CHUNK_TAG.match(buffer, max(position, at - 2 if buffer[at - 1] == ord("/") else at - 1))
    # A search for one byte is faster again than a search for two.
    hidden = (buffer.find(b"!", position, at) >= 0 and buffer.find(b"<!", position, at) >= 0) or (
        buffer.find(b"?", position, at) >= 0 and buffer.find(b"<?", position, at) >= 0
    )
    if tag and not hidden:
        return tag.span()
    return next((found.span() for found in _NEXT_CHUNK_TAG.finditer(buffer, position) if found[1]), None)


def has_token(buffer: bytes, start: int, end: int) -> bool:
    if buffer.startswith(b"\n<tok>", start, end):
        return True
    return any(found[1] for found in _NEXT_TOKEN.finditer(buffer, start, end))
