"""Building a sentence's words and groups by following the pointers of its further layers."""

import html
import re
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from spejdpy.core.limits import ENTITY_DEPTH
from spejdpy.core.model import Cell, Entity, Group, SyntacticWord, Token
from spejdpy.files.xml import line_of
from spejdpy.formats.corpora.faults import fault, faults_in
from spejdpy.formats.corpora.flat_sentence import EntitySpan, FlatSentence
from spejdpy.formats.corpora.forms import FormTable
from spejdpy.formats.corpora.labels import label_from
from spejdpy.formats.corpora.tei.structures import (
    HeadRole,
    TeiSegment,
    features_of,
    form_of,
    head_of,
    readings_of,
    segments_of,
    target_of,
    value_of,
)
from spejdpy.formats.corpora.xml_tree import XML_ID, Element

_NOTE = re.compile(r'(\w+)="([^"]*)"')
_UNKNOWN_TAGS = "tags of words that the tagset lacks (now ign; --tagset FILE keeps them)"
_UNPLACED = "discontinuous or overlapping words and groups"


class LayerSentence(NamedTuple):
    """One sentence's words or groups. `file` is empty if they stand inside the sentence's morphosyntax."""

    file: str
    element: Element


class _Pointee(NamedTuple):
    """What a pointer leads to: an entity, the positions of its tokens, and how many levels it is above them."""

    entity: Cell | Group
    positions: set[int]
    height: int


class PointerFollower:
    """Builds the tree of one sentence, whose tokens are in `flat`. What it must leave out, it counts in `foreign`."""

    def __init__(self, flat: FlatSentence, token_ids: list[str], forms: FormTable, foreign: Counter[str]) -> None:
        self._flat = flat
        self._forms = forms
        self._foreign = foreign
        self._segments: dict[str, TeiSegment] = {}
        self._resolved = {
            token_id: _Pointee(flat.tokens[position], {position}, 0) for position, token_id in enumerate(token_ids)
        }
        self._built = 0

    def tree(self, layers: Iterable[LayerSentence], line: int) -> list[Entity]:
        files = {}
        for layer in layers:
            for segment in segments_of(layer.element):
                # A segment that nothing points to needs no id in the file.
                segment_id = segment.element.get(XML_ID) or str(id(segment.element))
                self._segments[segment_id] = segment
                files[segment_id] = layer.file
        for segment_id, file in files.items():
            with faults_in(file):
                self._resolve(segment_id)
        tree = self._flat.nest(line)
        self._replace_unplaced_heads()
        self._foreign[_UNPLACED] = self._built - len(self._flat.spans)
        return tree

    def _resolve(self, segment_id: str, depth: int = 0, line: int = 0) -> _Pointee:
        """What this id stands for, reached by `depth` pointers in a row, the last of them on `line`."""
        if segment_id in self._resolved:
            return self._resolved[segment_id]
        if segment_id not in self._segments or depth > ENTITY_DEPTH:
            raise fault(f'the pointer to "{segment_id}" leads to no segment of its sentence, or in a circle', line)
        segment = self._segments[segment_id]
        pointers = _pointers(segment)
        if not pointers:
            raise fault("this word or group points to nothing", line_of(segment.element))
        parts = [self._resolve(target_of(pointer, "target"), depth + 1, line_of(pointer)) for pointer in pointers]
        if segment.structure.get("type") == "group":
            pointee = self._add_span(self._group(segment, parts, depth), parts)
        elif _repeats_a_token(segment, parts):
            pointee = parts[0]
        else:
            pointee = self._add_span(self._word(segment), parts)
        self._resolved[segment_id] = pointee
        return pointee

    def _group(self, segment: TeiSegment, parts: list[_Pointee], depth: int) -> Group:
        features = features_of(segment.structure)

        def head(role: HeadRole) -> Cell:
            # A feature names a head that is not the head of any child.
            feature = features.get(role)
            if feature is not None and feature.get("fVal"):
                holder = self._resolve(target_of(feature, "fVal"), depth + 1, line_of(feature))
            else:
                holder = _part_with_role(segment, parts, role)
            return head_of(holder.entity, role)

        return Group(value_of(features.get("type")), [], label_from(_notes(segment)), head("synh"), head("semh"))

    def _word(self, segment: TeiSegment) -> SyntacticWord:
        form = form_of(segment.structure, self._forms, is_word=True)
        readings = {reading for reading, _ in readings_of(segment.structure)}
        self._foreign[_UNKNOWN_TAGS] += sum(not self._forms.tagset.accepts(tag) for _, tag in readings)
        return SyntacticWord(form, [], label_from(_notes(segment)))

    def _add_span(self, entity: SyntacticWord | Group, parts: list[_Pointee]) -> _Pointee:
        """Put an entity over the tokens of its parts, unless there is a gap between them."""
        positions = {position for part in parts for position in part.positions}
        height = max(part.height for part in parts) + 1
        first, end = min(positions), max(positions) + 1
        self._built += 1
        if end - first == len(positions):
            # The depth only orders spans over the same tokens, and the higher of two is outside.
            self._flat.spans.append(EntitySpan(first, end, -height, entity))
        return _Pointee(entity, positions, height)

    def _replace_unplaced_heads(self) -> None:
        """Where a head is a word that has no place in the tree, its first token stands in."""
        placed = {span.entity for span in self._flat.spans}
        stand_ins: dict[Cell, Token] = {}
        for entity, positions, _ in self._resolved.values():
            if isinstance(entity, SyntacticWord) and entity not in placed:
                stand_ins[entity] = self._flat.tokens[min(positions)]
        for group in placed:
            if isinstance(group, Group):
                group.synh = stand_ins.get(group.synh, group.synh)
                group.semh = stand_ins.get(group.semh, group.semh)


def _pointers(segment: TeiSegment) -> list[Element]:
    return list(segment.element.iterchildren("{*}ptr"))


def _part_with_role(segment: TeiSegment, parts: list[_Pointee], role: HeadRole) -> _Pointee:
    """The part whose pointer is marked as this head or as both; the first part if none is."""
    for pointer, part in zip(_pointers(segment), parts, strict=True):
        if pointer.get("type") in (role, "head"):
            return part
    return parts[0]


def _notes(segment: TeiSegment) -> dict[str, str]:
    """The attributes written in a segment's comments, where Spejd and this program name the rule."""
    comments = " ".join(child.text or "" for child in segment.element if not isinstance(child.tag, str))
    return {name: html.unescape(value) for name, value in _NOTE.findall(comments)}


def _repeats_a_token(segment: TeiSegment, parts: list[_Pointee]) -> bool:
    """Whether the segment is no real word. The layer of words also lists each token that is in none."""
    token = parts[0].entity
    if len(parts) > 1 or not isinstance(token, Token) or _notes(segment):
        return False
    return all(reading in token.form.readings for reading, _ in readings_of(segment.structure))
