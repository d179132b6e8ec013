"""XCES to sentences, as a stream."""

import re
from collections.abc import Iterator

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import SENTENCE_TOKENS
from spejdpy.core.model import Entity, Sentence, Token
from spejdpy.formats.base import CorpusReader, Piece, ReadOptions, Source
from spejdpy.formats.corpora.xces.division import XcesDivision
from spejdpy.formats.corpora.xces.markup import SentenceMarkup
from spejdpy.formats.corpora.xces.segments import PartSkeleton, SentenceChunk, Skeleton, segments
from spejdpy.formats.corpora.xces.structure import StructuredSentence
from spejdpy.formats.corpora.xces.tokens import TokenReader, Unusual
from spejdpy.formats.division import Division, FilePart, Indivisible
from spejdpy.tags.tagset import Tagset
from spejdpy.tags.tagset_file import fitting_tagsets


def sample_tags(start: bytes) -> set[str]:
    """The tags in the first part of a corpus: as many as it takes to tell their tagset."""
    for size in (1 << 15, len(start)):
        tags = {tag.decode() for tag in set(re.findall(rb"<ctag>\s*([\w:]+)\s*<", start[:size]))}
        if len(fitting_tagsets(tags)) == 1:
            break
    return tags


class XcesReader(CorpusReader):
    """Reads XCES, each distinct token once."""

    def __init__(self, tagset: Tagset, options: ReadOptions) -> None:
        self._tokens = TokenReader(tagset, options.ignore_disamb)

    def read(self, source: Source, blocks: Iterator[bytes]) -> Iterator[Piece]:
        return self.pieces(blocks, Skeleton(source.name), True)

    def divide(self, source: Source, first: bytes, others: Iterator[bytes]) -> Division:
        return XcesDivision(source, first, others, self.pieces)

    def read_part(self, part: FilePart, markup: list[bytes]) -> Iterator[Piece]:
        skeleton = PartSkeleton(part.offset, part.context)
        yield from self.pieces(part.blocks(), skeleton, False)
        # The parts that follow were sent off without the namespaces that this one declares.
        if any(b"xmlns" in piece for piece in skeleton.pending):
            raise Indivisible
        markup += skeleton.pending

    def pieces(self, blocks: Iterator[bytes], skeleton: Skeleton, to_the_end: bool) -> Iterator[Piece]:
        """The sentences of a UTF-8 stream, and as bytes all that stands between them."""
        for segment in segments(blocks, skeleton, to_the_end=to_the_end):
            yield segment if isinstance(segment, bytes) else self.sentence(segment, skeleton)

    def sentence(self, segment: SentenceChunk, skeleton: Skeleton) -> Sentence:
        pieces = segment.content.split(b"</tok>")
        tail = pieces.pop()
        if len(pieces) > SENTENCE_TOKENS:
            message = f"the sentence has over {SENTENCE_TOKENS:,} tokens"
            raise SpejdError(Problem(message, skeleton.file, segment.line, hint='divide it into <chunk type="s">s'))
        items: list[Entity] = []
        try:
            if tail.strip(b" \t\r\n"):
                raise Unusual
            for markup in map(self._tokens.usual.__getitem__, pieces):
                if markup.ns:
                    items.append(markup.ns)
                items.append(Token(markup.form, markup))
        except Unusual:
            return StructuredSentence(segment, skeleton, self._tokens).read()
        return Sentence(items, None, SentenceMarkup(segment.content, segment.offset, tail), segment.line)
