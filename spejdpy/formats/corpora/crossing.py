"""Going from one format to another: what is carried over, and a count of what is not."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain

from spejdpy.core.memo import Memo
from spejdpy.core.model import Form, Mark, Sentence, SyntacticWord, Token, walk
from spejdpy.core.terms import Place
from spejdpy.files.xml import attributes, escape
from spejdpy.formats.corpora.cells import Kept, cause_of
from spejdpy.formats.corpora.xces.markup import Markup, SentenceMarkup
from spejdpy.formats.document import Document, WriteOptions

_PARAGRAPH = re.compile(rb"""<p[\s>]|<chunk(?![^>]*type=["']s["'])[\s>]""")
_OTHER_ELEMENT = re.compile(
    rb"<(?![/?]|!DOCTYPE|(?:cesAna|chunkList|chunk|tok|syntok|group|ns|orth|lex|base|ctag|teiCorpus|TEI|text|body|p)\b)"
)
_ID = re.compile(rb"<(?:chunk|tok|p)\s(?:[^>]*\s)?(?:xml:)?id=")


class LayerMarkup(bytes):
    """What stands between the sentences of one of TEI's further layers."""

    layer = ""


def own_or_others(documents: Iterable[Document], kind: str) -> tuple[Document | None, Iterator[Document]]:
    """The one document that is written back in its own markup, or else all those that go into a new file."""
    documents = iter(documents)
    first = next(documents, None)
    return (first, iter(())) if first and first.kind == kind else (None, chain([first] if first else [], documents))


def paragraphs(document: Document) -> Iterator[tuple[Sentence, bool]]:
    """Each sentence, and whether it starts a paragraph."""
    starts = True
    for piece in document.pieces:
        if isinstance(piece, bytes):
            starts |= type(piece) is bytes and bool(_PARAGRAPH.search(piece))
            continue
        if isinstance(piece.origin, Place):
            starts |= piece.origin.starts_paragraph
        elif document.kind == "conllu":
            starts |= bool(re.search(rb"(?m)^# *new(?:par|doc)\b", piece.origin.raw))
        yield piece, starts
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


def for_xces(document: Document, options: WriteOptions) -> Document:
    """Gives the XCES writer the paragraphs and the chosen readings of another corpus."""

    def markup(key: tuple[Form, bool]) -> Markup:
        body = "\n".join(["", f"<orth>{escape(key[0].orth)}</orth>", *lexes(*key, options), ""]).encode()
        return Markup(key[0], b"\n<tok>%b</tok>" % body, b"\n", b"<tok>", body, b"</tok>")

    def sentences() -> Iterator[Sentence]:
        known = Memo(markup, 60_000)
        for sentence, starts in paragraphs(document):
            for entity in walk(sentence.items):
                if isinstance(entity, Token):
                    entity.origin = known[entity.form, sentence.changed]
            sentence.origin = Place(0, "", "\n\n" * starts, [])
            yield sentence

    return document._replace(pieces=sentences())


def counting_losses(document: Document, to: str, losses: Counter[str]) -> Document:
    def pieces() -> Iterator[Sentence | bytes]:
        for piece in document.pieces:
            if isinstance(piece, Sentence):
                _count(piece, to, losses)
            markup = (
                piece
                if isinstance(piece, bytes)
                else piece.origin.content
                if isinstance(piece.origin, SentenceMarkup)
                else b""
            )
            losses["other elements and comments"] += len(_OTHER_ELEMENT.findall(markup))
            losses["ids"] += len(_ID.findall(markup))
            yield piece

    return document if document.kind == to else document._replace(pieces=pieces())


def _count(sentence: Sentence, to: str, losses: Counter[str]) -> None:
    if isinstance(sentence.origin, Kept):
        losses.update(sentence.origin.foreign)
    for entity in walk(sentence.items):
        if isinstance(entity, Mark):
            losses["boundaries of foreign elements"] += entity.form == "barrier"
        elif isinstance(entity, Token | SyntacticWord):
            live = entity.form.live.bit_count()
            if to == "conllu" or (to == "ccl" and isinstance(entity, SyntacticWord)):
                losses["readings that are deleted or not chosen"] += len(entity.form.readings) - live
            if to == "conllu" and isinstance(entity, Token) and live > 1:
                losses["ambiguous readings beyond a token's first (kept only in MISC)"] += live - 1


def describe_losses(losses: Counter[str]) -> str:
    lines = [f"  {what}: {number:,}" for what, number in losses.items() if number]
    return "\n".join(["not carried over to the new format:", *lines]) if lines else ""
