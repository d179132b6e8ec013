"""Cutting an XCES byte stream into sentences and the markup between them, without parsing the sentences."""

import re
from collections.abc import Iterator

from msgspec import Struct

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import SENTENCE_BYTES
from spejdpy.formats.corpora.faults import SENTENCE_MEGABYTES
from spejdpy.formats.corpora.xces.patterns import AFTER_TAG_NAME, MarkupPattern, has_opaque_start
from spejdpy.formats.corpora.xces.skeleton import Skeleton
from spejdpy.formats.division import Indivisible

# An empty <chunk/> divides nothing.
_CHUNK_TAG = re.compile(rb"</?chunk(?:List)?" + AFTER_TAG_NAME + rb"(?<!/>)")
_CHUNK_TAG_NEAR_COMMENTS = MarkupPattern(_CHUNK_TAG.pattern)
_ENTITY_START = MarkupPattern(rb"<(?:tok|syntok|group)[\s/>]")
_PROLOG = re.compile(
    rb"""(?:\s++|<\?.*?\?>|<!--.*?-->)*+(?P<doctype><!DOCTYPE(?:[^\["'>]++|"[^"]*+"|'[^']*+')*+"""
    rb"""(?P<declarations>\[(?:<!--.*?-->|<\?.*?\?>|"[^"]*+"|'[^']*+'|[^\]"'])*+\]\s*)?>)?""",
    re.DOTALL,
)
_SLASH = ord("/")


class SentenceChunk(Struct, gc=False):
    """The content of a chunk that holds tokens, and where it starts. `column` is counted from 0.

    A reader that knows how many `line_breaks` it has may say so, which spares counting them.
    """

    content: bytes
    offset: int
    line: int
    column: int
    line_breaks: int | None = None

    def line_at(self, offset: int) -> int:
        return self.line + self.content.count(b"\n", 0, offset)


def segments(blocks: Iterator[bytes], skeleton: Skeleton, *, to_the_end: bool) -> Iterator[bytes | SentenceChunk]:
    """The stream, in order: markup as bytes, and a `SentenceChunk` for each run of tokens between two chunk tags.

    The skeleton is kept in step. A stream that does not run `to_the_end` of its file must end with a chunk's tag.
    """
    buffer = next(blocks, b"")
    # `buffer[start:position]` is markup that has not been passed on yet.
    start = position = 0
    if not skeleton.offset and (prolog := _PROLOG.match(buffer)):
        skeleton.declarations = prolog["doctype"] if prolog["declarations"] else b""
        position = prolog.end()
    while True:
        while tag := _next_chunk_tag(buffer, position):
            tag_start, tag_end = tag.span()
            if _has_tokens(buffer, position, tag_start):
                markup, content = buffer[start:position], buffer[position:tag_start]
                skeleton.add(markup, len(markup))
                yield markup
                chunk = SentenceChunk(content, skeleton.offset, skeleton.line, skeleton.column)
                yield chunk
                skeleton.skip(content, content.count(b"\n") if chunk.line_breaks is None else chunk.line_breaks)
                start = tag_start
            position = tag_end
        block = next(blocks, None)
        if block is None:
            break
        yield _checked(buffer[start:position], skeleton)
        if len(buffer) - position > SENTENCE_BYTES:
            raise _chunk_too_long(skeleton)
        buffer = buffer[position:] + block
        start = position = 0
    if not to_the_end and position < len(buffer):
        raise Indivisible
    yield _checked(buffer[start:], skeleton, final=to_the_end)


def header_size(start: bytes) -> int:
    """The length of a file's start up to and with its <chunkList> tag; 0 if chunks come before that."""
    prolog = _PROLOG.match(start)
    tag = _next_chunk_tag(start, prolog.end() if prolog else 0)
    return tag.end() if tag and tag[0].startswith(b"<chunkList") else 0


def _checked(markup: bytes, skeleton: Skeleton, *, final: bool = False) -> bytes:
    skeleton.add(markup, len(markup))
    skeleton.flush(final=final)
    return markup


def _chunk_too_long(skeleton: Skeleton) -> SpejdError:
    message = f"the chunk that starts here is over {SENTENCE_MEGABYTES} MB"
    hint = 'divide it into <chunk type="s"> sentences'
    return SpejdError(Problem(message, skeleton.file, skeleton.line, hint=hint))


def _next_chunk_tag(buffer: bytes, position: int) -> re.Match[bytes] | None:
    # A plain search is ten times faster than the expression, which is needed only near a comment.
    name = buffer.find(b"chunk", position)
    while name > 0 and buffer[name - 1] not in b"</":  # as in "rachunkowość"
        name = buffer.find(b"chunk", name + 1)
    if name < 0:
        return None
    bracket = name - 2 if buffer[name - 1] == _SLASH else name - 1
    tag = _CHUNK_TAG.match(buffer, max(position, bracket))
    if tag and not has_opaque_start(buffer, position, name):
        return tag
    return _CHUNK_TAG_NEAR_COMMENTS.first(buffer, position)


def _has_tokens(buffer: bytes, start: int, end: int) -> bool:
    if end - start <= len(b"<tok>"):
        return False
    return buffer.startswith(b"\n<tok>", start, end) or bool(_ENTITY_START.first(buffer, start, end))
