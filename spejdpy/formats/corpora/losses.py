"""Counting what a change of format leaves behind."""

import re
from collections import Counter
from collections.abc import Iterator

from spejdpy.core.model import Group, Mark, Sentence, walk
from spejdpy.core.passages import passage_of
from spejdpy.formats.base import CorpusFormat, Document, Piece
from spejdpy.formats.corpora.origin import SentenceOrigin

DELETED_READINGS = "readings that are deleted or not chosen"
OTHER_ELEMENTS = "other elements and comments"
IDS = "ids"
MARKED_TERMS = "terms that stand off, such as those of --flexible (--to jsonl, csv and html keep them)"
EMPTY_TEI_HEADER = (
    b"<teiHeader><fileDesc><titleStmt><title/></titleStmt><publicationStmt><publisher/></publicationStmt>"
    b"<sourceDesc><bibl/></sourceDesc></fileDesc></teiHeader>\n"
)
"""The least that TEI requires. It says nothing, so nothing is lost with it."""

_OTHER_ELEMENT = re.compile(
    rb"<(?![/?]|!DOCTYPE|(?:cesAna|chunkList|chunk|tok|syntok|group|ns|orth|lex|base|ctag|teiCorpus|TEI|text|body|p)\b)"
)
_ID = re.compile(rb"<(?:chunk|tok|p)\s(?:[^>]*\s)?(?:xml:)?id=")


def counting_losses(document: Document, to: CorpusFormat, losses: Counter[str]) -> Document:
    """The same document. As it is read, `losses` gains what the format `to` cannot hold of it."""
    is_corpus = isinstance(document.format, CorpusFormat)
    if document.format == to or (not is_corpus and to.holds_ambiguity):
        return document

    def pieces() -> Iterator[Piece]:
        for piece in document.pieces:
            if isinstance(piece, bytes):
                count_markup(piece, losses)
            else:
                _count_sentence(piece, to, losses)
            yield piece

    return document._replace(pieces=pieces())


def counting_marked_terms(document: Document, losses: Counter[str]) -> Document:
    """The same document. As it is read, `losses` gains the terms that stand off, which no corpus format holds."""

    def pieces() -> Iterator[Piece]:
        for piece in document.pieces:
            if not isinstance(piece, bytes) and piece.marked:
                losses[MARKED_TERMS] += sum(bool(term.match) for term in passage_of(piece, "", 0).terms)
            yield piece

    return document._replace(pieces=pieces())


def count_markup(markup: bytes, losses: Counter[str]) -> None:
    """Add the elements, comments and ids in this XML that the data model has no place for."""
    losses[OTHER_ELEMENTS] += len(_OTHER_ELEMENT.findall(markup.replace(EMPTY_TEI_HEADER, b"")))
    losses[IDS] += len(_ID.findall(markup))


def _count_sentence(sentence: Sentence, to: CorpusFormat, losses: Counter[str]) -> None:
    if isinstance(sentence.origin, SentenceOrigin):
        sentence.origin.count_losses(losses)
    for entity in walk(sentence.items):
        if isinstance(entity, Mark):
            losses["boundaries of foreign elements"] += entity.form == "barrier"
        elif not isinstance(entity, Group):
            to.count_losses(entity, losses)


def describe_losses(losses: Counter[str]) -> str:
    """The counts as a message; empty if nothing was lost."""
    lines = [f"  {what}: {number:,}" for what, number in losses.items() if number]
    return "\n".join(["not carried over to the new format:", *lines]) if lines else ""
