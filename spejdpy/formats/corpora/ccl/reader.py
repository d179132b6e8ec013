"""CCL to sentences."""

import re
from collections import Counter
from collections.abc import Iterator

from spejdpy.core.model import Form, Sentence, Token
from spejdpy.files.xml import line_of, local_name
from spejdpy.formats.base import Piece, Source
from spejdpy.formats.corpora.cells import FormTable, SentenceReader, bits, fault
from spejdpy.formats.corpora.elements import (
    Element,
    holds,
    serialised,
    split,
    text_of,
)
from spejdpy.formats.corpora.origin import KeptSentence
from spejdpy.formats.corpora.spans import FACT, Facts, FlatSentence

_OWN = re.compile(r"(?:term|helper|group)(?:_.*)?")
_KNOWN = ("sentence", "tok", "ns", "orth", "lex", "base", "ctag", "ann", "prop")


class CclSentence(KeptSentence):
    """Adds the token numbers of each annotation in each channel, and the channels read as words and groups."""

    annotations: dict[str, dict[int, list[int]]]
    our_channels: set[str]


class CclReader(SentenceReader):
    def pieces(self, source: Source, blocks: Iterator[bytes]) -> Iterator[Piece]:
        return _pieces(blocks, self.forms)


def _pieces(blocks: Iterator[bytes], forms: FormTable) -> Iterator[Piece]:
    for piece in split(blocks, "sentence"):
        if isinstance(piece, bytes) and holds(piece, rb"<tok[\s>]"):
            raise fault("a <tok> stands outside any <sentence>", 0)
        yield piece if isinstance(piece, bytes) else _sentence(piece, forms)


def _sentence(element: Element, forms: FormTable) -> Sentence:
    flat, line = FlatSentence(), line_of(element)
    channels = CclSentence(serialised(element), [], Counter(), {}, set())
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
    found, foreign = [], channels.foreign
    for name, annotations in channels.annotations.items():
        # The depth tells our channels from other people's of the same name.
        if annotations and _OWN.fullmatch(name) and all(f"{name}:depth" in props[at[0]] for at in annotations.values()):
            channels.our_channels.add(name)
            for at in annotations.values():
                facts = {key.rpartition(":")[2]: value for key, value in props[at[0]].items() if is_fact(key, {name})}
                found.append((at[0], at[-1] + 1, name.startswith("helper"), facts))
        else:
            foreign["annotations in other channels"] += len(annotations)
    foreign["properties"] = sum(not is_fact(key, channels.our_channels) for own in props for key in own)
    foreign["other elements and comments"] = sum(local_name(own.tag) not in _KNOWN for own in element.iter())
    foreign["ids"] = "id" in element.attrib
    channels.forms = [token.form for token in flat.tokens]
    return Sentence(flat.rebuilt(found, forms, line), origin=channels, line=line)


def is_fact(key: str, channels: set[str]) -> bool:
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
    return forms.form(only(token, "orth"), readings, line, bits(map(is_deleted, own)), chosen)


def is_deleted(lex: Element) -> bool:
    return "0" in (lex.get("disamb"), lex.get("disamb_sh"))
