"""Writing whole XCES files."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import count
from typing import BinaryIO
from urllib.parse import quote

from spejdpy.core.memo import Memo
from spejdpy.core.model import Form, Sentence, Token, leaves, walk
from spejdpy.files.xml import escape
from spejdpy.formats.base import CorpusFormat, Document, WriteOptions
from spejdpy.formats.corpora.forms import DISTINCT_TOKENS
from spejdpy.formats.corpora.paragraphs import with_paragraph_starts
from spejdpy.formats.corpora.reading_marks import lex_elements
from spejdpy.formats.corpora.xces.markup import Markup, SentenceMarkup
from spejdpy.formats.corpora.xces.writer import XcesWriter
from spejdpy.tags.features import Pos

HEADER = (
    b'<?xml version="1.0" encoding="UTF-8"?>\n'
    b'<cesAna xmlns:xlink="http://www.w3.org/1999/xlink" version="1.0">\n<chunkList>\n'
)
FOOTER = b"</chunkList>\n</cesAna>\n"
_CHUNK_END = b"</chunk>\n"
_NOT_IN_A_LINK = re.compile(r"[%#? \[\]]")


@cache
def shared_writer(options: WriteOptions) -> XcesWriter:
    """The one writer for these options, which keeps its caches from file to file."""
    return XcesWriter(options)


def rewrite(document: Document, stream: BinaryIO, options: WriteOptions) -> None:
    """Write a document that was read from XCES, in the markup that it came in."""
    writer = shared_writer(options)
    for piece in document.pieces:
        stream.write(piece if isinstance(piece, bytes) else writer.content(piece))


def write_new(documents: Iterable[Document], stream: BinaryIO, options: WriteOptions) -> None:
    """Write documents of other formats as one file, with a chunk for each paragraph."""
    writer, numbers, token_numbers = shared_writer(options), count(1), count(1)
    stream.write(HEADER)
    for document in documents:
        is_corpus = isinstance(document.format, CorpusFormat)
        sentences = _as_if_read_from_xces(document, options) if is_corpus else document.sentences()
        if options.style.range_id and not is_corpus:
            sentences = _with_ranges(sentences, token_numbers, options)
        link = _NOT_IN_A_LINK.sub(lambda found: quote(found[0]), str(document.id))
        paragraph_start = f'<chunk type="p" xlink:href="{escape(link)}">\n'.encode()
        in_paragraph = False
        for sentence in sentences:
            if not in_paragraph:
                stream.write(paragraph_start)
                in_paragraph = True
            elif sentence.starts_paragraph:
                stream.write(_CHUNK_END + paragraph_start)
            stream.write(b'<chunk type="s">%b</chunk>\n' % writer.content(sentence, next(numbers)))
        if in_paragraph:
            stream.write(_CHUNK_END)
    stream.write(FOOTER)


def _as_if_read_from_xces(corpus: Document, options: WriteOptions) -> Iterator[Sentence]:
    """Another corpus's sentences, with its paragraphs and chosen readings where the XCES writer looks for them."""

    def new_markup(key: tuple[Form, bool]) -> Markup:
        form, changed = key
        readings = lex_elements(form, _live_marks(form, options), _deleted_marks(form, changed, options), options)
        lines = [f"<orth>{escape(form.orth)}</orth>", *readings]
        body = b"\n%b\n" % "\n".join(lines).encode()
        return Markup(form, raw=b"\n<tok>%b</tok>" % body, lead=b"\n", start=b"<tok>", body=body, end=b"</tok>")

    markups = Memo(new_markup, DISTINCT_TOKENS)
    for sentence, starts_paragraph in with_paragraph_starts(corpus):
        if not isinstance(sentence.origin, SentenceMarkup):
            sentence.starts_paragraph = starts_paragraph
            for entity in walk(sentence.items):
                if isinstance(entity, Token):
                    entity.origin = markups[entity.form, sentence.changed]
        yield sentence


def _live_marks(form: Form, options: WriteOptions) -> str:
    is_choice = form.live.bit_count() < len(form.readings) or len(form.readings) == 1
    return ' disamb="1"' if is_choice and not options.ignore_disamb else ""


def _deleted_marks(form: Form, changed: bool, options: WriteOptions) -> str:
    if options.ignore_disamb:
        return ' disamb_sh="0"'
    # Where no rule has acted, a reading that is not live is merely not chosen.
    return ' disamb="0"' if changed or not form.live else ""


def _with_ranges(sentences: Iterable[Sentence], numbers: Iterator[int], options: WriteOptions) -> Iterator[Sentence]:
    """Sentences of raw text, whose tokens have ids and ranges as Spejd gives them. It counts each `ns` too."""
    bodies, text_id = shared_writer(options).bodies.new, escape(options.style.range_id)
    for sentence in sentences:
        assert sentence.place, "raw text has its places"
        spans = iter(sentence.place.spans)
        for leaf, number in zip(leaves(sentence.items), numbers, strict=False):
            if isinstance(leaf, Token):
                (start, end), form, token_id = next(spans), leaf.form, f"a{number:x}"
                place = f"string-range({text_id},{sentence.place.start + start},{end - start})"
                tag, body = f'<tok id="{token_id}" string-range="{place}">'.encode(), bodies[form] + b"\n"
                if options.style.chosen_punctuation and form.is_live(0) and form.readings[0][1] == Pos.PUNCTUATION:
                    body = body.replace(b"<lex>", b'<lex disamb="1">', 1)
                leaf.origin = Markup(form, b"\n%b%b</tok>" % (tag, body), b"\n", tag, body, b"</tok>", token_id)
        yield sentence
