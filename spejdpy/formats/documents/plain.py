"""Plain text: one document a file."""

import re
from collections.abc import Iterable
from pathlib import PurePath

from spejdpy.files.decoding import decode_blocks
from spejdpy.files.sample import Sample, suffix_of
from spejdpy.files.streams import STANDARD_STREAM
from spejdpy.formats.base import DocumentFormat, Source, TextDocument, markup_named
from spejdpy.formats.documents.signs import TABLE_SUFFIXES
from spejdpy.formats.markup import MarkupRules

_PROSE_NAME = re.compile(r"(?i)(?!cmake|requirements|constraints|robots\.)(?!.*\.rst\.).*\.(?:txt|text)(?:\.gz)?")


class PlainText(DocumentFormat):
    """The format of any file that is in no other."""

    is_plain = True

    def may_be(self, sample: Sample) -> bool:
        return True

    def markup(self, path: str, *, holds_translations: bool) -> MarkupRules | None:
        """Any file is read as text, but only its name can say that it is prose, and not code or other markup."""
        is_prose = path == STANDARD_STREAM or bool(_PROSE_NAME.fullmatch(PurePath(path).name))
        if holds_translations and (is_prose or suffix_of(path) in TABLE_SUFFIXES):
            return markup_named("catalogues:TABLE")
        return markup_named("prose:PLAIN") if is_prose else None

    def texts(self, source: Source, encoding: str | None) -> Iterable[TextDocument]:
        return [TextDocument(source.name, decode_blocks(source.blocks, source.name, encoding))]
