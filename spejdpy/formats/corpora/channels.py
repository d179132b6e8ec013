"""Words and groups as annotations in channels, which is how CCL and CoNLL-U hold them.

A channel is a named layer whose annotations do not overlap. An annotation's first token carries its facts: all that
is needed to build the word or group again.

    depth, rule, variant        of both
    type, synh, semh            of a group; a head is `3` for the third token, `3/1` for the word there at depth 1
    lemma, tags, lemma2, ...    of a word: each base form with its tags
    orth                        of a word that its tokens do not spell
"""

from collections.abc import Callable, Collection, Iterator
from itertools import count
from typing import NamedTuple, TypeAlias

from spejdpy.core.joining import spelling
from spejdpy.core.model import Cell, Entity, Form, Group, Label, Reading, SyntacticWord
from spejdpy.formats.corpora.faults import fault
from spejdpy.formats.corpora.flat_sentence import EntitySpan, FlatSentence
from spejdpy.formats.corpora.forms import NO_HEAD, FormTable
from spejdpy.tags.features import UNKNOWN_TAG

Facts: TypeAlias = dict[str, str]
ChannelName: TypeAlias = Callable[[SyntacticWord | Group, int], str]
"""A format's name for the first, second or later channel that may hold an entity."""

FACT_NAME = r"depth|rule|variant|type|synh|semh|orth|lemma\d*|tags\d*"
_MOST_DEPTH_DIGITS = 4


class ChannelAnnotation(NamedTuple):
    """A word or group as it stands in a file, over the tokens from `first` up to `end`."""

    channel: str
    first: int
    end: int
    facts: Facts

    @property
    def is_helper(self) -> bool:
        return self.channel.lower().startswith("helper")


def channel_family(entity: SyntacticWord | Group) -> str:
    """What the names of the channels for this entity start with."""
    if entity.label.helper:
        return "helper"
    return "term" if isinstance(entity, SyntacticWord) else "group"


def to_annotations(flat: FlatSentence, name_of: ChannelName, taken: Collection[str]) -> Iterator[ChannelAnnotation]:
    """Each span in the first channel of its family that is free there. `taken` are other tools' channels."""
    addresses: dict[Entity, str] = {token: _token_address(position) for position, token in enumerate(flat.tokens)}
    addresses |= {span.entity: _word_address(span.first, span.depth) for span in flat.spans}
    free_from: dict[str, int] = {}
    for span in flat.spans:
        names = (name_of(span.entity, level) for level in count(1))
        channel = next(name for name in names if name not in taken and free_from.get(name, 0) <= span.first)
        free_from[channel] = span.end
        yield ChannelAnnotation(channel, span.first, span.end, _facts(span, addresses))


def _token_address(position: int) -> str:
    return str(position + 1)


def _word_address(first: int, depth: int | str) -> str:
    return f"{first + 1}/{depth}"


def _facts(span: EntitySpan, addresses: dict[Entity, str]) -> Facts:
    entity = span.entity
    if isinstance(entity, Group):
        facts = {"type": entity.type, "synh": addresses.get(entity.synh, ""), "semh": addresses.get(entity.semh, "")}
    else:
        facts = _word_facts(entity)
    facts |= {"rule": entity.label.rule, "variant": entity.label.variant, "depth": str(span.depth)}
    return {name: value for name, value in facts.items() if value}


def _word_facts(word: SyntacticWord) -> Facts:
    tags_by_base: dict[str, list[str]] = {}
    for base, tag in word.form.live_readings():
        tags_by_base.setdefault(base, []).append(tag)
    # A word keeps a lemma even if none of its readings is live.
    facts = {"lemma": word.form.first_base} if word.form.readings else {}
    for number, (base, tags) in enumerate(tags_by_base.items(), 1):
        suffix = str(number) if number > 1 else ""
        facts[f"lemma{suffix}"] = base
        facts[f"tags{suffix}"] = ",".join(tags)
    if word.form.orth != spelling(word.children):
        facts["orth"] = word.form.orth
    return facts


def from_annotations(
    flat: FlatSentence, annotations: list[ChannelAnnotation], forms: FormTable, line: int
) -> list[Entity]:
    """The tree that `to_annotations` was given, from a sentence that has only its tokens so far."""
    cells: dict[str, Cell] = {_token_address(position): token for position, token in enumerate(flat.tokens)}
    groups: list[tuple[Group, Facts]] = []
    for annotation in annotations:
        facts = annotation.facts
        depth = _depth(facts, line)
        label = Label(facts.get("rule", ""), helper=annotation.is_helper, variant=facts.get("variant", ""))
        entity: SyntacticWord | Group
        if "synh" in facts or "type" in facts:
            entity = Group(facts.get("type", ""), [], label, NO_HEAD, NO_HEAD)
            groups.append((entity, facts))
        else:
            entity = SyntacticWord(_word_form(annotation, flat, forms, line), [], label)
            cells[_word_address(annotation.first, facts["depth"])] = entity
        flat.spans.append(EntitySpan(annotation.first, annotation.end, depth, entity))
    for group, facts in groups:
        _set_heads(group, facts, cells, line)
    tree = flat.nest(line)
    if len(flat.spans) < len(annotations):
        raise fault("two terms or groups of this sentence overlap, and neither holds the other", line)
    return tree


def _depth(facts: Facts, line: int) -> int:
    depth = facts["depth"]
    if not depth.isdecimal() or len(depth) > _MOST_DEPTH_DIGITS:
        raise fault(f'the depth "{depth}" of an annotation in this sentence is not a number', line)
    return int(depth)


def _word_form(annotation: ChannelAnnotation, flat: FlatSentence, forms: FormTable, line: int) -> Form:
    facts = annotation.facts
    orth = facts.get("orth") or flat.text(annotation.first, annotation.end)
    readings: list[Reading] = []
    for name, tags in facts.items():
        if name.startswith("tags"):
            base = facts.get("lemma" + name.removeprefix("tags"), "")
            readings += [(base, tag) for tag in tags.split(",")]
    if readings:
        return forms.form(orth, readings, line)
    # All its readings were deleted, so one deleted reading holds the lemma.
    return forms.form(orth, [(facts.get("lemma", orth), UNKNOWN_TAG)], line).with_live(0)


def _set_heads(group: Group, facts: Facts, cells: dict[str, Cell], line: int) -> None:
    if facts.get("synh") not in cells or facts.get("semh") not in cells:
        raise fault(f"a head of the {group.type} group is no token or word of this sentence", line)
    group.synh, group.semh = cells[facts["synh"]], cells[facts["semh"]]
