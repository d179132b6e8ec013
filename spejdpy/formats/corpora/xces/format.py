"""XCES as a row of the registry."""

import re
from collections.abc import Iterable
from typing import BinaryIO

from spejdpy.files.sample import Sample
from spejdpy.formats.base import CorpusFormat, CorpusReader, Document, ReadOptions, WriteOptions
from spejdpy.tags.tagset import Tagset

_XML_START = re.compile(r"\s*<(?:\?xml|!DOCTYPE|cesAna|chunkList)")


class Xces(CorpusFormat):
    """The format of Spejd and of the IPI PAN corpus. XML that is in no other format is tried as XCES."""

    title = "XCES"
    token_start = re.compile(rb"<tok[\s>]")
    can_be_split = True

    def recognises(self, sample: Sample) -> bool:
        return sample.xml_root == "cesAna"

    def may_be(self, sample: Sample) -> bool:
        if sample.xml_root:
            return sample.xml_root.lower() in ("cesana", "chunklist")
        first_character = sample.text.lstrip()[:1]
        return bool(_XML_START.match(sample.text)) or (sample.suffix == ".xml" and first_character in ("<", ""))

    def sample_tags(self, start: bytes) -> set[str]:
        from spejdpy.formats.corpora.xces.reader import sample_tags

        return sample_tags(start)

    def reader(self, tagset: Tagset, options: ReadOptions) -> CorpusReader:
        from spejdpy.formats.corpora.xces.reader import XcesReader

        return XcesReader(tagset, options)

    def rewrite(self, document: Document, stream: BinaryIO, options: WriteOptions) -> None:
        from spejdpy.formats.corpora.xces.file_writer import rewrite

        rewrite(document, stream, options)

    def write_new(self, documents: Iterable[Document], stream: BinaryIO, options: WriteOptions) -> None:
        from spejdpy.formats.corpora.xces.file_writer import write_new

        write_new(documents, stream, options)
