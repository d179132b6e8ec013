"""CCL, the format of KPWr and the Wrocław tools. Words and groups are annotation channels."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import BinaryIO, NamedTuple

from spejdpy.core.model import Form, Group, Sentence, SyntacticWord, Token
from spejdpy.files.xml import escape, line_of, local_name
from spejdpy.formats.corpora.cells import FormTable, Kept, bits, cause_of, fault
from spejdpy.formats.corpora.crossing import lexes, own_or_others, paragraphs
from spejdpy.formats.corpora.elements import (
    DECLARATION,
    Element,
    holds,
    insert,
    parsed,
    remove,
    serialised,
    split,
    text_of,
)
from spejdpy.formats.corpora.spans import FACT, Facts, FlatSentence, kind_of
from spejdpy.formats.corpora.xces.reader import sample_tags
from spejdpy.formats.document import Document, WriteOptions

__all__ = ["Channels", "read", "sample_tags", "write"]
_OWN = re.compile(r"(?:term|helper|group)(?:_.*)?")
_KNOWN = ("sentence", "tok", "ns", "orth", "lex", "base", "ctag", "ann", "prop")


class Channels(NamedTuple):
    """The token numbers of each annotation in each channel, and the channels that were read as words and groups."""

    annotations: dict[str, dict[int, list[int]]]
    own: set[str]


def read(blocks: Iterator[bytes], forms: FormTable) -> Iterator[Sentence | bytes]:
    for piece in split(blocks, "sentence"):
        if isinstance(piece, bytes) and holds(piece, rb"<tok[\s>]"):
            raise fault("a <tok> stands outside any <sentence>", 0)
        yield piece if isinstance(piece, bytes) else _sentence(piece, forms)


def _sentence(element: Element, forms: FormTable) -> Sentence:
    flat, line, channels = FlatSentence(), line_of(element), Channels({}, set())
    props: list[Facts] = []
    for child in element.iter("{*}tok", "{*}ns"):
        if local_name(child.tag) == "ns":
            flat.joined.add(len(flat.tokens))
            continue
        for ann in child.iterchildren("{*}ann"):
            annotations, number = channels.annotations.setdefault(ann.get("chan", ""), {}), text_of(ann)
            if not re.fullmatch(r"[0-9]{1,9}", number):
                raise fault(f'<ann> needs a number, and this has "{number}"', line_of(ann))
            if int(number):
                annotations.setdefault(int(number), []).append(len(flat.tokens))
        props.append({prop.get("key", ""): text_of(prop) for prop in child.iterchildren("{*}prop")})
        flat.tokens.append(Token(_form(child, forms)))
    found, foreign = [], Counter[str]()
    for name, annotations in channels.annotations.items():
        # The depth tells our channels from other people's of the same name.
        if annotations and _OWN.fullmatch(name) and all(f"{name}:depth" in props[at[0]] for at in annotations.values()):
            channels.own.add(name)
            for at in annotations.values():
                facts = {key.rpartition(":")[2]: value for key, value in props[at[0]].items() if _is_fact(key, {name})}
                found.append((at[0], at[-1] + 1, name.startswith("helper"), facts))
        else:
            foreign["annotations in other channels"] += len(annotations)
    foreign["properties"] = sum(not _is_fact(key, channels.own) for own in props for key in own)
    foreign["other elements and comments"] = sum(local_name(own.tag) not in _KNOWN for own in element.iter())
    foreign["ids"] = "id" in element.attrib
    kept = Kept(serialised(element), line, [token.form for token in flat.tokens], foreign, channels)
    return Sentence(flat.rebuilt(found, forms, line), kept)


def _is_fact(key: str, channels: set[str]) -> bool:
    channel, _, fact = key.rpartition(":")
    return channel in channels and bool(re.fullmatch(FACT, fact))


def _form(token: Element, forms: FormTable) -> Form:
    def only(parent: Element, name: str) -> str:
        found = list(parent.iterchildren(f"{{*}}{name}"))
        if len(found) != 1:
            raise fault(f"<{local_name(parent.tag)}> needs one <{name}>, and this has {len(found)}", line_of(parent))
        return text_of(found[0])

    own = list(token.iterchildren("{*}lex"))
    readings = [(only(lex, "base"), only(lex, "ctag")) for lex in own]
    line = line_of(
        next((lex for lex, (_, tag) in zip(own, readings, strict=True) if not forms.tagset.accepts(tag)), token)
    )
    chosen = bits(lex.get("disamb") == "1" for lex in own)
    return forms.form(only(token, "orth"), readings, line, bits(map(_is_deleted, own)), chosen)


def _is_deleted(lex: Element) -> bool:
    return "0" in (lex.get("disamb"), lex.get("disamb_sh"))


def write(documents: Iterable[Document], stream: BinaryIO, options: WriteOptions) -> None:
    own, others = own_or_others(documents, "ccl")
    if own:
        stream.writelines(piece if isinstance(piece, bytes) else _edited(piece, options) for piece in own.pieces)
        return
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
    kept: Kept = sentence.origin
    if not sentence.changed and not options.discard_deleted:
        return kept.raw
    element, flat, (annotations, own) = parsed(kept.raw), FlatSentence(sentence.items), kept.more
    notes = _annotations(flat, annotations.keys() - own)
    for tok, token, before, new in zip(list(element.iter("{*}tok")), flat.tokens, kept.forms, notes, strict=True):
        _mark(tok, before, token.form, options)
        for child in list(tok.iterchildren("{*}ann", "{*}prop")):
            if child.get("chan") in own or _is_fact(child.get("key", ""), own):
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
        if options.discard_deleted and _is_deleted(lex):
            remove(lex)
