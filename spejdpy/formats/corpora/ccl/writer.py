"""Sentences to CCL."""

from collections.abc import Iterable
from typing import BinaryIO

from spejdpy.core.model import Form, Group, Sentence, SyntacticWord
from spejdpy.files.xml import escape
from spejdpy.formats.base import Document, WriteOptions
from spejdpy.formats.corpora.ccl.reader import CclSentence, is_deleted, is_fact
from spejdpy.formats.corpora.cells import cause_of
from spejdpy.formats.corpora.crossing import lexes, paragraphs
from spejdpy.formats.corpora.elements import (
    DECLARATION,
    Element,
    insert,
    parsed,
    remove,
    serialised,
)
from spejdpy.formats.corpora.spans import FlatSentence, kind_of


def rewrite(document: Document, stream: BinaryIO, options: WriteOptions) -> None:
    stream.writelines(piece if isinstance(piece, bytes) else _edited(piece, options) for piece in document.pieces)


def write_new(others: Iterable[Document], stream: BinaryIO, options: WriteOptions) -> None:
    stream.write(DECLARATION + b'<!DOCTYPE chunkList SYSTEM "ccl.dtd">\n<chunkList>\n')
    chunks = 0
    for number, (sentence, starts) in enumerate((pair for document in others for pair in paragraphs(document)), 1):
        lines = [" </chunk>"] * (starts and chunks > 0) + [f' <chunk id="ch{chunks + 1}" type="p">'] * starts
        chunks += starts
        lines.append(f'  <sentence id="s{number}">')
        flat = FlatSentence(sentence.items)
        for at, (token, notes) in enumerate(zip(flat.tokens, _annotations(flat, set()), strict=True)):
            content = [f"<orth>{escape(token.form.orth)}</orth>", *lexes(token.form, sentence.changed, options), *notes]
            lines += ["   <ns/>"] * (at in flat.joined) + ["   <tok>", *(f"    {own}" for own in content), "   </tok>"]
        lines += ["   <ns/>"] * (len(flat.tokens) in flat.joined) + ["  </sentence>\n"]
        stream.write("\n".join(lines).encode())
    stream.write(b" </chunk>\n" * (chunks > 0) + b"</chunkList>\n")


def _channel(entity: SyntacticWord | Group, level: int) -> str:
    return kind_of(entity) + (f"_{entity.type}" if isinstance(entity, Group) else "") + f"_{level}" * (level > 1)


def _annotations(flat: FlatSentence, taken: set[str]) -> list[list[str]]:
    """Each token's <ann> and <prop> elements."""
    numbers: dict[str, list[int]] = {}
    props: list[list[str]] = [[] for _ in flat.tokens]
    for name, span, facts in flat.channels(_channel, taken):
        own = numbers.setdefault(escape(name), [0] * len(flat.tokens))
        own[span.first : span.end] = [max(own) + 1] * (span.end - span.first)
        props[span.first] += (
            f'<prop key="{escape(name)}:{key}">{escape(value)}</prop>' for key, value in facts.items()
        )
    return [
        [f'<ann chan="{name}">{own[at]}</ann>' for name, own in numbers.items()] + props[at] for at in range(len(props))
    ]


def _edited(sentence: Sentence, options: WriteOptions) -> bytes:
    kept = sentence.origin
    assert isinstance(kept, CclSentence), "only CCL is rewritten as CCL"
    if not sentence.changed and not options.discard_deleted:
        return kept.raw
    element, flat, own = parsed(kept.raw), FlatSentence(sentence.items), kept.our_channels
    notes = _annotations(flat, kept.annotations.keys() - own)
    for tok, token, before, new in zip(list(element.iter("{*}tok")), flat.tokens, kept.forms, notes, strict=True):
        _mark(tok, before, token.form, options)
        for child in list(tok.iterchildren("{*}ann", "{*}prop")):
            if child.get("chan") in own or is_fact(child.get("key", ""), own):
                remove(child)
        for markup in new:
            # The DTD has all of a token's <ann> before its <prop>.
            prop = tok.find("{*}prop") if markup.startswith("<ann") else None
            insert(tok, len(tok) if prop is None else tok.index(prop), markup)
    return serialised(element)


def _mark(tok: Element, before: Form, form: Form, options: WriteOptions) -> None:
    own = list(tok.iterchildren("{*}lex"))
    # Where the input chose readings, the live ones must stay chosen, or a later run would see others.
    choosing = not options.ignore_disamb and any(lex.get("disamb") == "1" for lex in own)
    for base, tag in form.readings[len(own) :]:
        at = tok.index(list(tok.iterchildren("{*}orth", "{*}lex"))[-1]) + 1
        own.append(insert(tok, at, f"<lex><base>{escape(base)}</base><ctag>{escape(tag)}</ctag></lex>"))
    for index, lex in enumerate(own):
        live = form.live >> index & 1
        if live and not before.live >> index & 1:
            for name in [name for name in ("disamb", "disamb_sh") if lex.get(name) == "0"]:
                del lex.attrib[name]
            lex.attrib.update({"disamb": "1"} if choosing else {})
        elif not live and (before.live >> index & 1 or index >= len(before.readings) or (choosing and not form.live)):
            lex.attrib.update(
                [("disamb_sh" if options.ignore_disamb else "disamb", "0"), *cause_of(form, index).items()]
            )
        if options.discard_deleted and is_deleted(lex):
            remove(lex)
