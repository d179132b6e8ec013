"""CCL to sentences."""

import re
from collections import Counter
from collections.abc import Collection, Iterator
from typing import TypeAlias

from spejdpy.core.model import Form, Sentence, Token
from spejdpy.files.xml import line_of, local_name
from spejdpy.formats.base import Piece, Source
from spejdpy.formats.corpora.channels import FACT_NAME, ChannelAnnotation, from_annotations
from spejdpy.formats.corpora.faults import fault
from spejdpy.formats.corpora.flat_sentence import FlatSentence
from spejdpy.formats.corpora.forms import FormTable, bit_mask
from spejdpy.formats.corpora.losses import IDS, OTHER_ELEMENTS
from spejdpy.formats.corpora.origin import KeptSentence
from spejdpy.formats.corpora.sentence_reader import SentenceReader
from spejdpy.formats.corpora.xml_stream import sentence_elements, without_comments
from spejdpy.formats.corpora.xml_tree import Element, serialised, text_of

Channel: TypeAlias = dict[int, list[int]]
"""Each annotation's number, and the positions of its tokens."""
Properties: TypeAlias = dict[str, str]
"""A token's <prop> elements, by key."""

_OUR_CHANNEL = re.compile(r"(?:term|helper|group)(?:_.*)?")
_FACT_NAME = re.compile(FACT_NAME)
_ANNOTATION_NUMBER = re.compile(r"[0-9]{1,9}")
_TOKEN_START = re.compile(rb"<tok[\s>]")
_KNOWN_ELEMENTS = ("sentence", "tok", "ns", "orth", "lex", "base", "ctag", "ann", "prop")


class CclSentence(KeptSentence):
    """A sentence of CCL with all its `channels`. Those in `our_channels` were read as words and groups."""

    channels: dict[str, Channel]
    our_channels: set[str]


class CclReader(SentenceReader):
    """Reads each <sentence>."""

    def pieces(self, source: Source, blocks: Iterator[bytes]) -> Iterator[Piece]:
        for piece in sentence_elements(blocks, "sentence"):
            if not isinstance(piece, bytes):
                yield _sentence(piece, self.forms)
            elif _TOKEN_START.search(without_comments(piece)):
                raise fault("a <tok> stands outside any <sentence>")
            else:
                yield piece


def is_fact(key: str, channels: Collection[str]) -> bool:
    """Whether a <prop> with this key, such as `term:lemma`, describes an annotation in one of these channels."""
    channel, _, name = key.rpartition(":")
    return channel in channels and bool(_FACT_NAME.fullmatch(name))


def deleted_flags(lexes: list[Element]) -> list[bool]:
    """Which readings are deleted. `disamb="0"` only says that one is not chosen, as a lack of the attribute does.

    Release 0.1.0 marked deleted readings so and left the live ones bare, which no other writer does.
    """
    choices = [lex.get("disamb") for lex in lexes]
    is_released_style = set(choices) == {"0", None}
    return [
        lex.get("disamb_sh") == "0" or (is_released_style and choice == "0")
        for lex, choice in zip(lexes, choices, strict=True)
    ]


def is_chosen(lex: Element) -> bool:
    return lex.get("disamb") == "1"


def _sentence(element: Element, forms: FormTable) -> Sentence:
    flat = FlatSentence()
    channels: dict[str, Channel] = {}
    properties: list[Properties] = []
    for child in element.iter("{*}tok", "{*}ns"):
        position = len(flat.tokens)
        if local_name(child.tag) == "ns":
            flat.joined.add(position)
        else:
            _add_to_channels(child, position, channels)
            properties.append({prop.get("key", ""): text_of(prop) for prop in child.iterchildren("{*}prop")})
            flat.tokens.append(Token(_form(child, forms)))
    ours = {name: channel for name, channel in channels.items() if _is_ours(name, channel, properties)}
    origin = CclSentence(
        raw=serialised(element),
        forms=[token.form for token in flat.tokens],
        foreign=_count_foreign(element, channels, ours, properties),
        channels=channels,
        our_channels=set(ours),
    )
    line = line_of(element)
    tree = from_annotations(flat, list(_annotations(ours, properties)), forms, line)
    return Sentence(tree, origin=origin, line=line)


def _add_to_channels(tok: Element, position: int, channels: dict[str, Channel]) -> None:
    for ann in tok.iterchildren("{*}ann"):
        channel = channels.setdefault(ann.get("chan", ""), {})
        number = text_of(ann)
        if not _ANNOTATION_NUMBER.fullmatch(number):
            raise fault(f'<ann> needs a number, and this has "{number}"', line_of(ann))
        # 0 stands for no annotation.
        if int(number):
            channel.setdefault(int(number), []).append(position)


def _is_ours(name: str, channel: Channel, properties: list[Properties]) -> bool:
    """Whether this program wrote the channel. The depth tells ours from other people's of the same name."""
    if not channel or not _OUR_CHANNEL.fullmatch(name):
        return False
    return all(f"{name}:depth" in properties[positions[0]] for positions in channel.values())


def _annotations(channels: dict[str, Channel], properties: list[Properties]) -> Iterator[ChannelAnnotation]:
    for name, channel in channels.items():
        for positions in channel.values():
            first, last = positions[0], positions[-1]
            facts = {
                key.removeprefix(f"{name}:"): value for key, value in properties[first].items() if is_fact(key, [name])
            }
            yield ChannelAnnotation(name, first, last + 1, facts)


def _count_foreign(
    sentence: Element, channels: dict[str, Channel], ours: Collection[str], properties: list[Properties]
) -> Counter[str]:
    """What the sentence has that no other format can hold."""
    foreign = Counter[str]()
    for name, channel in channels.items():
        if name not in ours:
            foreign["annotations in other channels"] += len(channel)
    foreign["properties"] = sum(not is_fact(key, ours) for keys in properties for key in keys)
    foreign[OTHER_ELEMENTS] = sum(local_name(element.tag) not in _KNOWN_ELEMENTS for element in sentence.iter())
    foreign[IDS] = int("id" in sentence.attrib)
    return foreign


def _form(tok: Element, forms: FormTable) -> Form:
    lexes = list(tok.iterchildren("{*}lex"))
    readings = [(_child_text(lex, "base"), _child_text(lex, "ctag")) for lex in lexes]
    refused = (lex for lex, (_, tag) in zip(lexes, readings, strict=True) if not forms.tagset.accepts(tag))
    return forms.form(
        _child_text(tok, "orth"),
        readings,
        line_of(next(refused, tok)),
        deleted=bit_mask(deleted_flags(lexes)),
        chosen=bit_mask(map(is_chosen, lexes)),
    )


def _child_text(parent: Element, name: str) -> str:
    """The text of the one child of this name."""
    children = list(parent.iterchildren(f"{{*}}{name}"))
    if len(children) != 1:
        raise fault(f"<{local_name(parent.tag)}> needs one <{name}>, and this has {len(children)}", line_of(parent))
    return text_of(children[0])
