"""Joining tokens into text: a space between each two, except at `ns`."""

from collections.abc import Iterable, Iterator
from itertools import islice, product

from spejdpy.core.model import Entity, Form, Group, Mark, Place, Sentence, SyntacticWord, Token, leaves

MOST_SPELLINGS = 32


def spaced(entities: Iterable[Entity]) -> Iterator[tuple[str, Token | SyntacticWord | Group]]:
    """Each entity but the marks, with the space that stands before it."""
    space = ""
    for entity in entities:
        if not isinstance(entity, Mark):
            yield space, entity
            space = " "
        elif entity.form == "ns":
            space = ""


def spelling(entities: Iterable[Entity], *, bases: bool = False) -> str:
    """The entities as text, made of their orths or of their first bases."""
    text = space = ""
    # This is `spaced` written out, since it runs for every word that is built.
    for entity in entities:
        if type(entity) is Mark:
            space = "" if entity.form == "ns" else space
            continue
        if type(entity) is Group:
            text += space + spelling(entity.children, bases=bases)
        elif type(entity) is Token or type(entity) is SyntacticWord:
            text += space + (entity.form.first_base if bases else entity.form.orth)
        space = " "
    return text


def other_spellings(entities: list[Entity]) -> tuple[str, ...]:
    """What else `spelling` would give if the entities' `other_orths` were used."""
    if not [entity for entity in entities if type(entity.form) is Form and entity.form.other_orths]:
        return ()
    choices = [[space + orth for orth in _orths(entity)] for space, entity in spaced(entities)]
    return tuple(map("".join, islice(product(*choices), 1, MOST_SPELLINGS)))


def _orths(entity: Token | SyntacticWord | Group) -> tuple[str, ...]:
    if isinstance(entity, Group):
        return (spelling(entity.children),)
    return entity.form.orth, *entity.form.other_orths


def text_and_spans(entities: Iterable[Entity]) -> tuple[str, list[tuple[int, int]]]:
    """The entities as text, and the start and end in it of each but the marks."""
    text, spans = "", []
    for space, entity in spaced(entities):
        start = len(text) + len(space)
        text += space + (spelling(entity.children) if isinstance(entity, Group) else entity.form.orth)
        spans.append((start, len(text)))
    return text, spans


def place_of(sentence: Sentence, offset: int = 0) -> Place:
    """Where a sentence stands in its document's text.

    A corpus has no text but its joined tokens, so its sentence is taken to follow one that ended at `offset`.
    """
    if sentence.place:
        return sentence.place
    text, spans = text_and_spans(leaves(sentence.items))
    gap = " " if offset and not _starts_without_space(sentence) else ""
    return Place(offset + len(gap), text, gap, spans)


def _starts_without_space(sentence: Sentence) -> bool:
    for leaf in leaves(sentence.items):
        if isinstance(leaf, Token):
            return False
        if leaf.form == "ns":
            return True
    return False
