"""Telling where paragraphs start, so that they survive a change of format."""

import re
from collections.abc import Iterator

from spejdpy.core.model import Sentence
from spejdpy.formats.base import Document
from spejdpy.formats.corpora.origin import LayerMarkup

# TEI's <p>, or a chunk of XCES or CCL that is not a sentence.
_PARAGRAPH_START = re.compile(rb"""<p[\s>]|<chunk(?![^>]*type=["']s["'])[\s>]""")


def with_paragraph_starts(document: Document) -> Iterator[tuple[Sentence, bool]]:
    """Each sentence, and whether it starts a paragraph."""
    starts_paragraph = True
    for piece in document.pieces:
        if not isinstance(piece, bytes):
            yield piece, starts_paragraph or piece.starts_paragraph
            starts_paragraph = False
        elif not isinstance(piece, LayerMarkup) and _PARAGRAPH_START.search(piece):
            starts_paragraph = True
