"""CoNLL-U as a row of the registry."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import BinaryIO

from spejdpy.core.model import Cell, Token
from spejdpy.files.decoding import decode_blocks
from spejdpy.files.sample import Sample
from spejdpy.formats.base import CorpusFormat, CorpusReader, Document, ReadOptions, Source, WriteOptions
from spejdpy.formats.corpora.losses import DELETED_READINGS
from spejdpy.tags.tagset import Tagset

_FIRST_WORD = re.compile(r"(?:[ \t]*\n|#.*\n)*+[01](?:[-.]\d+)?(?:\t[^\t\n]*){9}")
_FIRST_COMMENT = re.compile(r"\s*# ?(?:sent_id ?=|newdoc\b|global\.columns)")


class Conllu(CorpusFormat):
    """The format of Universal Dependencies: a line for each token, with room for one reading."""

    title = "CoNLL-U"
    token_start = re.compile(rb"^\d+\t", re.MULTILINE)
    is_xml = False
    holds_ambiguity = False

    def recognises(self, sample: Sample) -> bool:
        if _FIRST_WORD.match(sample.text) or _FIRST_COMMENT.match(sample.text):
            return True
        return sample.suffix in self.suffixes and not sample.xml_root

    def utf8_blocks(self, source: Source, encoding: str | None) -> Iterator[bytes]:
        return map(str.encode, decode_blocks(source.blocks, source.name, encoding))

    def sample_tags(self, start: bytes) -> set[str]:
        from spejdpy.formats.corpora.conllu.reader import sample_tags

        return sample_tags(start)

    def reader(self, tagset: Tagset, options: ReadOptions) -> CorpusReader:
        from spejdpy.formats.corpora.conllu.reader import ConlluReader

        return ConlluReader(tagset, options)

    def rewrite(self, document: Document, stream: BinaryIO, options: WriteOptions) -> None:
        from spejdpy.formats.corpora.conllu.writer import rewrite

        rewrite(document, stream)

    def write_new(self, documents: Iterable[Document], stream: BinaryIO, options: WriteOptions) -> None:
        from spejdpy.formats.corpora.conllu.writer import write_new

        write_new(documents, stream)

    def count_losses(self, cell: Cell, losses: Counter[str]) -> None:
        live = cell.form.live.bit_count()
        losses[DELETED_READINGS] += len(cell.form.readings) - live
        if isinstance(cell, Token) and live > 1:
            losses["ambiguous readings beyond a token's first (kept only in MISC)"] += live - 1
