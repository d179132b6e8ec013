"""Plain text: one document a file."""

from collections.abc import Iterable

from spejdpy.files.decoding import decode_blocks
from spejdpy.files.sample import Sample
from spejdpy.formats.base import DocumentFormat, Source, TextDocument


class PlainText(DocumentFormat):
    """The format of any file that is in no other."""

    is_plain = True

    def may_be(self, sample: Sample) -> bool:
        return True

    def texts(self, source: Source, encoding: str | None) -> Iterable[TextDocument]:
        return [TextDocument(source.name, decode_blocks(source.blocks, source.name, encoding))]
