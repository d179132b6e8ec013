"""Changing the morphosyntax that was read from TEI, so that it shows what the rules did to its readings."""

from lxml import etree

from spejdpy.core.model import Form, Reading
from spejdpy.files.xml import escape, parse_xml
from spejdpy.formats.base import WriteOptions
from spejdpy.formats.corpora.reading_marks import cause_attributes, needs_deletion_mark
from spejdpy.formats.corpora.tei.new_structures import choice_structure, lexeme_structure
from spejdpy.formats.corpora.tei.reader import TeiSentence
from spejdpy.formats.corpora.tei.structures import (
    NKJP,
    REJECTED,
    TeiSegment,
    chosen_readings,
    features_of,
    is_rejected,
    readings_of,
    segments_of,
    target_of,
)
from spejdpy.formats.corpora.xml_tree import XML_ID, Element, append, remove, serialised, set_attributes


def edited_morphosyntax(origin: TeiSentence, forms: list[Form], options: WriteOptions) -> bytes:
    """The sentence's markup, with tokens that read as these forms."""
    if forms == origin.forms and not options.discard_deleted:
        return origin.raw
    # The input need not declare the prefix of `nkjp:rejected`.
    etree.register_namespace("nkjp", NKJP)
    sentence = parse_xml(origin.raw, "")
    for segment, before, after in zip(list(segments_of(sentence)), origin.forms, forms, strict=True):
        _edit_readings(segment, before, after, options)
    return serialised(sentence)


def _edit_readings(segment: TeiSegment, before: Form, after: Form, options: WriteOptions) -> None:
    structure = segment.structure
    features, readings = features_of(structure), readings_of(structure)
    chosen = chosen_readings(features.get("disamb"), readings)
    # Where the input chose readings, the live ones must stay chosen, or a later run would see others.
    keeps_choice = bool(chosen) and not options.ignore_disamb
    symbols = [symbol for _, symbol in readings]
    symbols += [_add_reading(structure, reading) for reading in after.readings[len(readings) :]]
    for index, symbol in enumerate(symbols):
        if after.is_live(index) and not before.is_live(index):
            symbol.attrib.pop(REJECTED, "")
            was_chosen = chosen >> index & 1
            if keeps_choice and not was_chosen:
                symbol_id = symbol.get(XML_ID) or f"{segment.element.get(XML_ID)}.added{index}-msd"
                symbol.set(XML_ID, symbol_id)
                append(features["disamb"], choice_structure(symbol_id, after.readings[index]))
        elif needs_deletion_mark(before, after, index, keeps_choice=keeps_choice):
            symbol.set(REJECTED, "true")
            set_attributes(symbol, cause_attributes(after, index))
    if options.discard_deleted:
        for symbol in filter(is_rejected, symbols):
            _remove_reading(structure, symbol)


def _add_reading(structure: Element, reading: Reading) -> Element:
    """Add a lexeme with this one reading, and return its <symbol>."""
    interps = features_of(structure).get("interps")
    if interps is None:
        interps = append(structure, '<f name="interps"/>')
    lexemes = next(interps.iterchildren("{*}vAlt"), interps)
    base, tag = reading
    pos, _, msd = tag.partition(":")
    lexeme = append(lexemes, lexeme_structure(base, pos, [f'<symbol value="{escape(msd)}"/>']))
    [symbol] = features_of(lexeme)["msd"]
    return symbol


def _remove_reading(structure: Element, symbol: Element) -> None:
    """Take out a reading, any choice of it, and its lexeme if that has no other."""
    choices = [feature for feature in structure.iter("{*}f") if target_of(feature, "fVal") == symbol.get(XML_ID)]
    for choice in choices:
        report = next(choice.iterancestors())
        remove(report)
    lexeme = symbol if "ctag" in features_of(symbol) else next(symbol.iterancestors("{*}fs"))
    remove(symbol if len(readings_of(lexeme)) > 1 else lexeme)
