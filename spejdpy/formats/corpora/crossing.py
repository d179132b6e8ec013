"""Going from one format to another: what is carried over, and a count of what is not."""

import re
from collections.abc import Iterator

from spejdpy.core.model import Form, Sentence
from spejdpy.files.xml import attributes, escape
from spejdpy.formats.base import Document, WriteOptions
from spejdpy.formats.corpora.cells import cause_of

_PARAGRAPH = re.compile(rb"""<p[\s>]|<chunk(?![^>]*type=["']s["'])[\s>]""")


class LayerMarkup(bytes):
    """What stands between the sentences of one of TEI's further layers."""

    layer = ""


def paragraphs(document: Document) -> Iterator[tuple[Sentence, bool]]:
    """Each sentence, and whether it starts a paragraph."""
    starts = True
    for piece in document.pieces:
        if isinstance(piece, bytes):
            starts |= type(piece) is bytes and bool(_PARAGRAPH.search(piece))
            continue
        yield piece, starts or piece.starts_paragraph
        starts = False


def lexes(form: Form, changed: bool, options: WriteOptions) -> list[str]:
    """Readings as XCES and CCL have them. Where no rule has acted, one that is not live is merely not chosen."""
    found = []
    for index, (base, tag) in enumerate(form.readings):
        if form.live >> index & 1:
            is_choice = form.live.bit_count() < len(form.readings) or len(form.readings) == 1
            marks = {"disamb": "1"} if is_choice and not options.ignore_disamb else {}
        elif options.discard_deleted:
            continue
        elif options.ignore_disamb:
            marks = {"disamb_sh": "0"}
        else:
            marks = {"disamb": "0"} if changed or not form.live else {}
        start = attributes(marks | cause_of(form, index))
        found.append(f"<lex{start}><base>{escape(base)}</base><ctag>{escape(tag)}</ctag></lex>")
    return found
