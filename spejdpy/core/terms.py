"""Recognised terms, with their places in the text."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

from msgspec import Struct

from spejdpy.core.model import Entity, Group, Mark, Sentence, SyntacticWord, Token, walk

_PARAGRAPH_BREAK = re.compile(r"\n[^\n]*\n|\r\r|[\f\u2029]")


@dataclass(frozen=True, slots=True)
class Term:
    """One occurrence of a term.

    Attributes:
        start: Where it starts in the text, in code points.
        end: Where it ends, so that `text[start:end]` is its surface form.
        text: That surface form.
        lemma: Its base form.
        tags: The tags that it can have here.
        depth: 0 for an outermost term, 1 for one nested in it, and so on.
        rule: The name of the rule that built it.
        sentence: The number of its sentence in the document, from 0.
        variant: Which variant of the lemma matched; empty for the main form.
        columns: The glossary's other columns, by name.
        group: The type, if a grammar built it as a group and not as a word.
        trace: In a traced run, the rule's line and the readings deleted inside the term.
        corrected: Whether it was found only because spelling was corrected.
    """

    start: int
    end: int
    text: str
    lemma: str
    tags: tuple[str, ...] = ()
    depth: int = 0
    rule: str = ""
    sentence: int = 0
    variant: str = ""
    columns: dict[str, str] = field(default_factory=dict, hash=False)
    group: str = ""
    trace: dict[str, object] | None = field(default=None, hash=False)
    corrected: bool = False


class Passage(Struct):
    """A sentence's text and terms, a parent before the terms inside it.

    `gap` is the space before it, so the gaps and texts of a document's passages spell the document.
    """

    doc: str | int
    number: int
    start: int
    text: str
    gap: str
    terms: list[Term]


class Place(Struct, gc=False):
    """Where a sentence is in its document. `spans` has each token's start and end, counted from `start`."""

    start: int
    text: str
    gap: str
    spans: list[tuple[int, int]]

    @property
    def starts_paragraph(self) -> bool:
        return bool(_PARAGRAPH_BREAK.search(self.gap))


def leaves(entities: Iterable[Entity]) -> Iterator[Token | Mark]:
    for entity in entities:
        if isinstance(entity, (SyntacticWord, Group)):
            yield from leaves(entity.children)
        else:
            yield entity


def joined_place(sentence: Sentence, offset: int) -> Place:
    """The place of a sentence that has only tokens: they are joined by spaces, except at `ns`, from `offset` on."""
    parts: list[str] = []
    spans, position = [], 0
    gap = " " if offset else ""
    space = ""
    for leaf in leaves(sentence.items):
        if isinstance(leaf, Token):
            parts += space, leaf.form.orth
            spans.append((position + len(space), position := position + len(space) + len(leaf.form.orth)))
            space = " "
        elif leaf.form == "ns":
            space, gap = "", gap if spans else ""
    return Place(offset + len(gap), "".join(parts), gap, spans)


def place_of(sentence: Sentence, offset: int = 0) -> Place:
    return sentence.origin if isinstance(sentence.origin, Place) else joined_place(sentence, offset)


def terms_of(sentence: Sentence, place: Place, number: int) -> list[Term]:
    """Words count the words around them as their depth; groups count groups too."""
    terms: list[Term | None] = []

    def visit(entities: list[Entity], first: int, words: int, all_parents: int) -> int:
        for entity in entities:
            if type(entity) is Token:
                first += 1
            elif isinstance(entity, (SyntacticWord, Group)):
                is_word, shown, slot = isinstance(entity, SyntacticWord), not entity.label.helper, len(terms)
                terms.append(None)
                end = visit(entity.children, first, words + (shown and is_word), all_parents + shown)
                if shown and end > first:
                    span = place.spans[first][0], place.spans[end - 1][1]
                    terms[slot] = _term(entity, place, span, words if is_word else all_parents, number, sentence.traced)
                first = end
        return first

    visit(sentence.items, 0, 0, 0)
    found = [term for term in terms if term]
    if found and sentence.uncorrected:
        anyway = {(own.start, own.end, own.lemma) for own in terms_of(sentence.uncorrected, place, number)}
        return [own if (own.start, own.end, own.lemma) in anyway else replace(own, corrected=True) for own in found]
    return found


def _term(
    entity: SyntacticWord | Group, place: Place, span: tuple[int, int], depth: int, number: int, traced: bool
) -> Term:
    text, label = place.text[span[0] : span[1]], entity.label
    if isinstance(entity, SyntacticWord):
        readings = entity.form.live_readings()
        lemma, group = (readings or entity.form.readings or [(text, "")])[0][0], ""
    else:
        readings, lemma, group = entity.synh.form.live_readings(), entity.lemma or " ".join(text.split()), entity.type
    tags = tuple(dict.fromkeys(tag for _, tag in readings))
    start, end = place.start + span[0], place.start + span[1]
    facts = label.rule, number, label.variant, dict(label.columns), group
    return Term(start, end, text, lemma, tags, depth, *facts, _trace(entity) if traced else None)


def _trace(entity: SyntacticWord | Group) -> dict[str, object]:
    forms = [own.form for own in walk([entity]) if isinstance(own, (Token, SyntacticWord))]
    deleted = [
        dict(zip(("text", "base", "tag", "rule", "line"), (form.orth, *form.readings[index], rule, line), strict=True))
        for form in forms
        for index, rule, line in form.causes or ()
        if not form.live >> index & 1
    ]
    return {"line": entity.label.line, "deleted": deleted}


def excerpt(text: str, left: int, right: int, width: int) -> str:
    """A stretch on one line, with whole words from up to `width` characters on each side."""
    before, after = text[max(0, left - width) : left], text[right : right + width]
    if left > width:
        before = "…" + before.split(" ", 1)[-1]
    if right + width < len(text):
        after = after.rsplit(" ", 1)[0] + "…"
    return " ".join((before + text[left:right] + after).split())
