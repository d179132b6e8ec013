"""Variants made from an entry: acronyms, ellipses and another word order."""

from collections.abc import Iterator, Sequence
from itertools import permutations

from msgspec.structs import replace

from spejdpy.language.entries import Entry, Part, frozen_parts, join_parts, pieces
from spejdpy.language.lists import WordClasses
from spejdpy.lexicon.structure import noun_phrases
from spejdpy.tags.features import PARTICIPLES


def variant_of(entry: Entry, parts: Sequence[Part]) -> Entry:
    parts = (replace(parts[0], glued=False), *parts[1:])
    return replace(entry, parts=parts, variant=join_parts(parts), repairs=())


def company_forms(entry: Entry, classes: WordClasses) -> Iterator[Entry]:
    """Toposław's `SA`: the initials with and without dots, or for a company's name, the name without its legal form."""
    parts = entry.parts
    if parts[-1].nested:
        name, legal_form = parts[:-1], parts[-1:]
    elif pieces(entry.lemma)[-len(classes.legal_form) :] == classes.legal_form:
        name, legal_form = parts[: -len(classes.legal_form)], parts[-len(classes.legal_form) :]
    else:
        name, legal_form = (), parts
    if name:
        yield variant_of(entry, name)
    if name and parts[-1].nested:
        return  # The nested term has its own initials.
    minor = classes.minor_words | classes.conjunctions
    words = [word for word in pieces(join_parts(legal_form)) if word.isalpha() and word not in minor]
    if len(words) > 1:
        for mark in ("", "."):
            yield variant_of(entry, [*name, *frozen_parts("".join(word[0].upper() + mark for word in words))])


def swapped(entry: Entry, classes: WordClasses) -> Iterator[Entry]:
    """The entry with an adjective on the other side of its noun."""
    for phrase in noun_phrases(entry, classes):
        for noun, modifier in permutations(phrase, 2):
            if entry.parts[noun].is_noun and (parts := _with_modifier_moved(entry.parts, noun, modifier)):
                yield variant_of(entry, parts)


def _with_modifier_moved(parts: Sequence[Part], noun: int, modifier: int) -> list[Part]:
    """The parts with these two exchanged; none if they are not neighbours, or something depends on their order."""
    if parts[noun].glued:
        return []
    start = modifier
    while start and parts[start].glued:
        start -= 1
    whole_modifier = parts[start : modifier + 1]
    has_complement = modifier + 1 < len(parts) and parts[modifier].features.pos in PARTICIPLES
    if start == noun + 1 and not has_complement:
        return [*parts[:noun], *whole_modifier, parts[noun], *parts[modifier + 1 :]]
    if modifier == noun - 1 and (not start or parts[start - 1].inflects):
        return [*parts[:start], parts[noun], *whole_modifier, *parts[noun + 1 :]]
    return []
