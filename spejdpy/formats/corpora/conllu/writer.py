"""Sentences to CoNLL-U."""

import re
from collections.abc import Iterable, Iterator
from itertools import count
from typing import BinaryIO, NamedTuple

from spejdpy.core.model import Form, Reading, Sentence
from spejdpy.formats.base import Document
from spejdpy.formats.corpora.conllu.misc import EMPTY, READINGS, channel_of, misc_items
from spejdpy.formats.corpora.conllu.reader import ConlluSentence
from spejdpy.formats.corpora.flat_sentence import FlatSentence
from spejdpy.formats.corpora.paragraphs import with_paragraph_starts
from spejdpy.tags.features import UNKNOWN_TAG

_BREAKS = re.compile(r"[\t\n\r\v\f\x1c-\x1e\x85\u2028\u2029]")
_NEW_PARAGRAPH = "# newpar"


class _CommentedSentence(NamedTuple):
    """A sentence with the comment lines that go before it."""

    comments: list[str]
    flat: FlatSentence


def rewrite(document: Document, stream: BinaryIO) -> None:
    """Write a document that was read from CoNLL-U. Only its MISC column changes."""
    for piece in document.pieces:
        stream.write(piece if isinstance(piece, bytes) else _edited_sentence(piece))


def write_new(documents: Iterable[Document], stream: BinaryIO) -> None:
    """Write documents of other formats as one file."""
    numbers = count(1)
    for document in documents:
        # A sentence waits for the next, which knows whether a space comes between them.
        waiting: _CommentedSentence | None = None
        for sentence in _commented_sentences(document, numbers):
            if waiting:
                stream.write(_new_sentence(waiting, joins_next=0 in sentence.flat.joined))
            waiting = sentence
        if waiting:
            stream.write(_new_sentence(waiting, joins_next=False))


def _commented_sentences(document: Document, numbers: Iterator[int]) -> Iterator[_CommentedSentence]:
    """CoNLL-U has no sentences without tokens, so the start of a document or paragraph at one passes to the next."""
    comments = [f"# newdoc id = {_unbroken(str(document.id))}"]
    for sentence, starts_paragraph in with_paragraph_starts(document):
        if starts_paragraph and _NEW_PARAGRAPH not in comments:
            comments.append(_NEW_PARAGRAPH)
        flat = FlatSentence(sentence.items)
        if flat.tokens:
            comments.append(f"# sent_id = {next(numbers)}")
            comments.append(f"# text = {_unbroken(flat.text(0, len(flat.tokens)))}")
            yield _CommentedSentence(comments, flat)
            comments = []


def _new_sentence(sentence: _CommentedSentence, *, joins_next: bool) -> bytes:
    flat = sentence.flat
    joined = flat.joined | {len(flat.tokens)} if joins_next else flat.joined
    shown = [_shown_reading(token.form) for token in flat.tokens]
    miscs = misc_items(flat, shown, taken=())
    lines = list(sentence.comments)
    for number, (token, (base, tag), items) in enumerate(zip(flat.tokens, shown, miscs, strict=True), 1):
        if number in joined:
            items.insert(0, "SpaceAfter=No")
        orth = _unbroken(token.form.orth) or EMPTY
        lines.append(f"{number}\t{orth}\t{base}\t_\t{tag}\t_\t_\t_\t_\t{_misc_column(items)}")
    return "\n".join(lines).encode() + b"\n\n"


def _shown_reading(form: Form) -> Reading:
    """What goes into LEMMA and XPOS."""
    readings = form.live_readings() or form.readings
    base, tag = readings[0] if readings else (form.orth, UNKNOWN_TAG)
    return _unbroken(base).strip() or EMPTY, tag


def _unbroken(text: str) -> str:
    """Text with nothing in it that ends a column or a line."""
    return _BREAKS.sub(" ", text)


def _misc_column(items: list[str]) -> str:
    return "|".join(items) or EMPTY


def _edited_sentence(sentence: Sentence) -> bytes:
    origin = sentence.origin
    assert isinstance(origin, ConlluSentence), "only CoNLL-U is rewritten as CoNLL-U"
    if not sentence.changed:
        return origin.raw
    lines = origin.raw.splitlines(keepends=True)
    # Columns that Morfeusz had to fill in may stand for several readings.
    shown = [form.readings[0] if len(form.readings) == 1 else None for form in origin.forms]
    miscs = misc_items(FlatSentence(sentence.items), shown, origin.taken_channels)
    for index, items in zip(origin.token_lines, miscs, strict=True):
        lines[index] = _edited_line(lines[index].decode(), origin.our_channels, items).encode()
    return b"".join(lines)


def _edited_line(line: str, our_channels: set[str], new_items: list[str]) -> str:
    """A token's line, with new MISC items in the place of those that an earlier run wrote."""
    content = line.rstrip()
    line_end = line[len(content) :]
    other_columns, _, misc = content.rpartition("\t")
    kept_items = []
    for item in misc.split("|"):
        key, _, _ = item.partition("=")
        if key not in (EMPTY, READINGS) and channel_of(key) not in our_channels:
            kept_items.append(item)
    return f"{other_columns}\t{_misc_column(kept_items + new_items)}{line_end}"
