"""Sentences to CCL."""

from collections.abc import Collection, Iterable, Iterator
from itertools import chain
from typing import BinaryIO

from spejdpy.core.model import Form, Group, Sentence, SyntacticWord
from spejdpy.files.xml import escape, parse_xml
from spejdpy.formats.base import Document, WriteOptions
from spejdpy.formats.corpora.ccl.reader import CclSentence, is_fact
from spejdpy.formats.corpora.channels import channel_family, to_annotations
from spejdpy.formats.corpora.flat_sentence import FlatSentence
from spejdpy.formats.corpora.paragraphs import with_paragraph_starts
from spejdpy.formats.corpora.reading_marks import cause_attributes, lex_element, lex_elements, needs_deletion_mark
from spejdpy.formats.corpora.xml_tree import DECLARATION, Element, insert, remove, serialised, set_attributes

_HEADER = DECLARATION + b'<!DOCTYPE chunkList SYSTEM "ccl.dtd">\n<chunkList>\n'
_FOOTER = b"</chunkList>\n"
_CHUNK_END = b" </chunk>\n"


def rewrite(document: Document, stream: BinaryIO, options: WriteOptions) -> None:
    """Write a document that was read from CCL, in the markup that it came in."""
    for piece in document.pieces:
        stream.write(piece if isinstance(piece, bytes) else _edited_sentence(piece, options))


def write_new(documents: Iterable[Document], stream: BinaryIO, options: WriteOptions) -> None:
    """Write documents of other formats as one file, with a chunk for each paragraph."""
    stream.write(_HEADER)
    chunks = 0
    sentences = chain.from_iterable(map(with_paragraph_starts, documents))
    for number, (sentence, starts_paragraph) in enumerate(sentences, 1):
        if starts_paragraph:
            if chunks:
                stream.write(_CHUNK_END)
            chunks += 1
            stream.write(b' <chunk id="ch%d" type="p">\n' % chunks)
        stream.write("".join(_new_sentence(sentence, number, options)).encode())
    if chunks:
        stream.write(_CHUNK_END)
    stream.write(_FOOTER)


def _new_sentence(sentence: Sentence, number: int, options: WriteOptions) -> Iterator[str]:
    flat = FlatSentence(sentence.items)
    annotations = _annotation_markup(flat, taken=())
    yield f'  <sentence id="s{number}">\n'
    for position, token in enumerate(flat.tokens):
        if position in flat.joined:
            yield "   <ns/>\n"
        yield f"   <tok>\n    <orth>{escape(token.form.orth)}</orth>\n"
        for markup in _new_readings(token.form, sentence.changed, options) + annotations[position]:
            yield f"    {markup}\n"
        yield "   </tok>\n"
    if len(flat.tokens) in flat.joined:
        yield "   <ns/>\n"
    yield "  </sentence>\n"


def _new_readings(form: Form, changed: bool, options: WriteOptions) -> list[str]:
    """Where no rule has `changed` the sentence, a reading that is not live is merely not chosen."""
    deleted_marks = f' {_deletion_attribute(form, options)}="0"' if changed or not form.live else ""
    return lex_elements(form, ' disamb="1"', deleted_marks, options)


def _deletion_attribute(form: Form, options: WriteOptions) -> str:
    """CCL can only choose readings, so it takes Spejd's own attribute to say that none is left."""
    return "disamb_sh" if options.ignore_disamb or not form.live else "disamb"


def _channel_name(entity: SyntacticWord | Group, level: int) -> str:
    """The name of the entity's channel, such as `term`, `term_2` or `group_NG`."""
    parts = [channel_family(entity)]
    if isinstance(entity, Group):
        parts.append(entity.type)
    if level > 1:
        parts.append(str(level))
    return "_".join(parts)


def _annotation_markup(flat: FlatSentence, taken: Collection[str]) -> list[list[str]]:
    """Each token's <ann> elements, one for every channel in use, and then its <prop> elements."""
    numbers_by_channel: dict[str, list[int]] = {}
    props: list[list[str]] = [[] for _ in flat.tokens]
    for annotation in to_annotations(flat, _channel_name, taken):
        channel = escape(annotation.channel)
        numbers = numbers_by_channel.setdefault(channel, [0] * len(flat.tokens))
        number = max(numbers) + 1
        for position in range(annotation.first, annotation.end):
            numbers[position] = number
        for name, value in annotation.facts.items():
            props[annotation.first].append(f'<prop key="{channel}:{name}">{escape(value)}</prop>')
    markup = []
    for position, token_props in enumerate(props):
        anns = [f'<ann chan="{channel}">{numbers[position]}</ann>' for channel, numbers in numbers_by_channel.items()]
        markup.append(anns + token_props)
    return markup


def _edited_sentence(sentence: Sentence, options: WriteOptions) -> bytes:
    origin = sentence.origin
    assert isinstance(origin, CclSentence), "only CCL is rewritten as CCL"
    if not sentence.changed and not options.discard_deleted:
        return origin.raw
    element = parse_xml(origin.raw, "")
    flat = FlatSentence(sentence.items)
    annotations = _annotation_markup(flat, taken=origin.channels.keys() - origin.our_channels)
    toks = list(element.iter("{*}tok"))
    for tok, before, token, markup in zip(toks, origin.forms, flat.tokens, annotations, strict=True):
        _edit_readings(tok, before, token.form, options)
        _remove_annotations(tok, origin.our_channels)
        _add_annotations(tok, markup)
    return serialised(element)


def _remove_annotations(tok: Element, channels: set[str]) -> None:
    for child in list(tok.iterchildren("{*}ann", "{*}prop")):
        if child.get("chan") in channels or is_fact(child.get("key", ""), channels):
            remove(child)


def _add_annotations(tok: Element, elements: list[str]) -> None:
    for markup in elements:
        # The DTD has all of a token's <ann> before its <prop>.
        successor = tok.find("{*}prop") if markup.startswith("<ann") else None
        insert(tok, len(tok) if successor is None else tok.index(successor), markup)


def _edit_readings(tok: Element, before: Form, after: Form, options: WriteOptions) -> None:
    """Change a token that was read as `before`, so that it reads as `after`."""
    lexes = list(tok.iterchildren("{*}lex"))
    for reading in after.readings[len(lexes) :]:
        *_, predecessor = tok.iterchildren("{*}orth", "{*}lex")
        lexes.append(insert(tok, tok.index(predecessor) + 1, lex_element(reading)))
    is_changed = after.live != before.live or len(after.readings) > len(before.readings)
    for index, lex in enumerate(lexes):
        if after.is_live(index):
            if is_changed:
                _mark_live(lex, options)
            continue
        if needs_deletion_mark(before, after, index, keeps_choice=is_changed):
            lex.set(_deletion_attribute(after, options), "0")
            set_attributes(lex, cause_attributes(after, index))
        if options.discard_deleted and "0" in (lex.get("disamb"), lex.get("disamb_sh")):
            remove(lex)


def _mark_live(lex: Element, options: WriteOptions) -> None:
    for attribute in ("disamb", "disamb_sh"):
        if lex.get(attribute) == "0":
            del lex.attrib[attribute]
    if not options.ignore_disamb:
        lex.set("disamb", "1")
