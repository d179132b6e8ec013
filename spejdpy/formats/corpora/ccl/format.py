"""CCL as a row of the registry."""

import re
from collections import Counter
from collections.abc import Iterable
from typing import BinaryIO

from spejdpy.core.model import Cell, SyntacticWord
from spejdpy.files.sample import Sample
from spejdpy.formats.base import CorpusFormat, CorpusReader, Document, ReadOptions, WriteOptions
from spejdpy.formats.corpora.losses import DELETED_READINGS
from spejdpy.tags.tagset import Tagset

_SENTENCE = re.compile(r"<sentence[\s/>]")


class Ccl(CorpusFormat):
    """The format of KPWr. It shares its root with XCES, and is told apart by its <sentence> elements."""

    title = "CCL"
    token_start = re.compile(rb"<tok[\s>]")
    has_channels = True

    def recognises(self, sample: Sample) -> bool:
        if sample.xml_root == "chunkList" and _SENTENCE.search(sample.text):
            return True
        return bool(sample.xml_root) and self.may_be(sample)

    def may_be(self, sample: Sample) -> bool:
        return sample.suffix in self.suffixes and "<tok" not in sample.text

    def claims(self, output_name: str) -> bool:
        return output_name.removesuffix(".gz").endswith(self.result_suffix)

    def sample_tags(self, start: bytes) -> set[str]:
        from spejdpy.formats.corpora.xces.reader import sample_tags

        return sample_tags(start)

    def reader(self, tagset: Tagset, options: ReadOptions) -> CorpusReader:
        from spejdpy.formats.corpora.ccl.reader import CclReader

        return CclReader(tagset, options)

    def rewrite(self, document: Document, stream: BinaryIO, options: WriteOptions) -> None:
        from spejdpy.formats.corpora.ccl.writer import rewrite

        rewrite(document, stream, options)

    def write_new(self, documents: Iterable[Document], stream: BinaryIO, options: WriteOptions) -> None:
        from spejdpy.formats.corpora.ccl.writer import write_new

        write_new(documents, stream, options)

    def count_losses(self, cell: Cell, losses: Counter[str]) -> None:
        if isinstance(cell, SyntacticWord):
            losses[DELETED_READINGS] += len(cell.form.readings) - cell.form.live.bit_count()
