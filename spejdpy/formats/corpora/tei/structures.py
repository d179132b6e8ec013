"""Reading TEI's feature structures. An <fs> holds named features <f>, whose values may be structures again.

A segment's structure has its `orth` and, under `interps`, a structure for each lexeme: a `base`, a part of speech
`ctag`, and under `msd` a <symbol> for each reading. `disamb` points to the chosen readings.
"""

from collections.abc import Iterator
from typing import Literal, NamedTuple, TypeAlias

from spejdpy.core.model import Cell, Form, Group, Reading
from spejdpy.files.xml import line_of
from spejdpy.formats.corpora.faults import fault
from spejdpy.formats.corpora.forms import FormTable, bit_mask
from spejdpy.formats.corpora.xml_tree import XML_ID, Element, text_of
from spejdpy.tags.features import UNKNOWN_TAG

TEI = "http://www.tei-c.org/ns/1.0"
NKJP = "http://www.nkjp.pl/ns/1.0"
REJECTED = f"{{{NKJP}}}rejected"

HeadRole: TypeAlias = Literal["synh", "semh"]
HEAD_ROLES: tuple[HeadRole, ...] = ("synh", "semh")


class TeiSegment(NamedTuple):
    """A token, word or group: its <seg>, and the <fs> in it."""

    element: Element
    structure: Element


ReadingElement: TypeAlias = tuple[Reading, Element]
"""A reading with the element that takes its marks: its <symbol>, or the lexeme's <fs> if there is none."""


def segments_of(sentence: Element) -> Iterator[TeiSegment]:
    for element in sentence.iter("{*}seg"):
        structure = element.find("{*}fs")
        if structure is not None:
            yield TeiSegment(element, structure)


def features_of(structure: Element) -> dict[str, Element]:
    return {feature.get("name", ""): feature for feature in structure.iterchildren("{*}f")}


def value_of(feature: Element | None) -> str:
    """A feature's value, be it a <symbol>, a <binary>, a <string> or bare text; empty for a missing feature."""
    if feature is None:
        return ""
    holder = next(feature.iterchildren("{*}*"), feature)
    return holder.get("value") or text_of(holder).strip()


def target_of(element: Element, attribute: str) -> str:
    """The id that an attribute such as `ann_words.xml#words_1` points to; empty if there is no such attribute."""
    _, _, target = element.get(attribute, "").rpartition("#")
    return target


def head_of(entity: Cell | Group, role: HeadRole) -> Cell:
    """A group's head. TEI points to the child that holds the head, so a token or word stands for itself."""
    if not isinstance(entity, Group):
        return entity
    return entity.synh if role == "synh" else entity.semh


def readings_of(structure: Element) -> list[ReadingElement]:
    readings = []
    for lexeme in structure.iter("{*}fs"):
        features = features_of(lexeme)
        if "ctag" not in features:
            continue
        base, pos = value_of(features.get("base")), value_of(features["ctag"])
        symbols = list(features["msd"].iter("{*}symbol")) if "msd" in features else []
        for symbol in symbols or [lexeme]:
            tag = f"{pos}:{symbol.get('value', '')}".rstrip(":")
            readings.append(((base, tag), symbol))
    return readings


def is_rejected(symbol: Element) -> bool:
    return symbol.get(REJECTED) == "true"


def chosen_readings(disamb: Element | None, readings: list[ReadingElement]) -> int:
    """The `bit_mask` of the readings that a `disamb` feature points to or, failing that, spells out."""
    if disamb is None:
        return 0
    features = list(disamb.iter("{*}f"))
    ids = {target_of(feature, "fVal") for feature in features if feature.get("fVal")}
    if chosen := bit_mask(symbol.get(XML_ID) in ids for _, symbol in readings):
        return chosen
    spelled = {value_of(feature).rstrip(":") for feature in features if feature.get("name") == "interpretation"}
    chosen = bit_mask(":".join(reading) in spelled for reading, _ in readings)
    if (ids or spelled) and not chosen:
        raise fault("the choice is none of this segment's readings", line_of(disamb))
    return chosen


def form_of(structure: Element, forms: FormTable, *, is_word: bool = False) -> Form:
    """A token's or word's form. NKJP's words have a separate tagset, so a strange tag is no fault in one."""
    features, marked_readings = features_of(structure), readings_of(structure)
    readings: list[Reading] = []
    refused: list[Element] = []
    for (base, tag), symbol in marked_readings:
        if forms.tagset.accepts(tag):
            readings.append((base, tag))
        else:
            readings.append((base, UNKNOWN_TAG if is_word else tag))
            refused.append(symbol)
    return forms.form(
        value_of(features.get("orth")),
        readings,
        line_of(refused[0] if refused else structure),
        deleted=bit_mask(is_rejected(symbol) for _, symbol in marked_readings),
        chosen=chosen_readings(features.get("disamb"), marked_readings),
    )
