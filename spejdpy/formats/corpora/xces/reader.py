"""XCES to sentences, as a stream."""

import re
from collections.abc import Iterator

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import SENTENCE_TOKENS
from spejdpy.core.model import Entity, Sentence, Token
from spejdpy.formats.base import CorpusReader, Piece, ReadOptions, Source
from spejdpy.formats.corpora.faults import TOO_MANY_TOKENS
from spejdpy.formats.corpora.xces.division import XcesDivision
from spejdpy.formats.corpora.xces.markup import SentenceMarkup
from spejdpy.formats.corpora.xces.segments import SentenceChunk, segments
from spejdpy.formats.corpora.xces.skeleton import PartSkeleton, Skeleton
from spejdpy.formats.corpora.xces.structure import StructureReader
from spejdpy.formats.corpora.xces.tokens import TOKEN_END, TokenReader, Unusual
from spejdpy.formats.division import Division, FilePart, Indivisible
from spejdpy.tags.tagset import Tagset
from spejdpy.tags.tagset_file import fitting_tagsets

_CTAG = re.compile(rb"<ctag>\s*([\w:]+)\s*<")
_SMALL_SAMPLE_BYTES = 2**15


def sample_tags(start: bytes) -> set[str]:
    """The tags in the first part of a corpus: as many as it takes to tell their tagset."""
    for size in (_SMALL_SAMPLE_BYTES, len(start)):
        tags = {tag.decode() for tag in set(_CTAG.findall(start[:size]))}
        if len(fitting_tagsets(tags)) == 1:
            break
    return tags


class XcesReader(CorpusReader):
    """Reads XCES. A sentence of tokens in the usual layout is only split, and each distinct token is read once."""

    def __init__(self, tagset: Tagset, options: ReadOptions) -> None:
        self._tokens = TokenReader(tagset, options.ignore_disamb)

    def read(self, source: Source, blocks: Iterator[bytes]) -> Iterator[Piece]:
        return self.pieces(blocks, Skeleton(source.name), to_the_end=True)

    def divide(self, source: Source, first: bytes, others: Iterator[bytes]) -> Division:
        return XcesDivision(source, first, others, self.pieces)

    def read_part(self, part: FilePart, markup: list[bytes]) -> Iterator[Piece]:
        skeleton = PartSkeleton(part.offset, part.context)
        yield from self.pieces(part.blocks(), skeleton, to_the_end=False)
        # The parts that follow were sent off without the namespaces that this one declares.
        if any(b"xmlns" in piece for piece in skeleton.pending):
            raise Indivisible
        markup += skeleton.pending

    def pieces(self, blocks: Iterator[bytes], skeleton: Skeleton, to_the_end: bool) -> Iterator[Piece]:
        """The sentences of a UTF-8 stream, and as bytes all that stands between them."""
        for segment in segments(blocks, skeleton, to_the_end=to_the_end):
            yield segment if isinstance(segment, bytes) else self._sentence(segment, skeleton)

    def _sentence(self, chunk: SentenceChunk, skeleton: Skeleton) -> Sentence:
        tokens = chunk.content.rsplit(TOKEN_END)  # It is a quarter faster than `split`.
        tail = tokens.pop()
        if len(tokens) > SENTENCE_TOKENS:
            hint = 'divide it into <chunk type="s">s'
            raise SpejdError(Problem(TOO_MANY_TOKENS, skeleton.file, chunk.line, hint=hint))
        try:
            if tail.strip(b" \t\r\n"):
                raise Unusual
            usual_tokens = self._tokens.usual_tokens
            markups = [usual_tokens[token] for token in tokens]
        except Unusual:
            return StructureReader(chunk, skeleton, self._tokens).read()
        items: list[Entity] = []
        line_breaks = tail.count(b"\n")
        for markup in markups:
            line_breaks += markup.line_breaks
            if markup.ns is not None:
                items.append(markup.ns)
            items.append(Token(markup.form, markup))
        chunk.line_breaks = line_breaks
        return Sentence(items, origin=SentenceMarkup(chunk.content, chunk.offset, tail), line=chunk.line)
