"""Variants made from an entry: acronyms, ellipses, another word order, another number of a genitive."""

from collections.abc import Iterator, Sequence
from itertools import permutations

from msgspec.structs import replace

from spejdpy.lexicon.inflection import with_capitals_of
from spejdpy.lexicon.model import Entry, Part, frozen_parts, join_parts, pieces
from spejdpy.lexicon.structure import noun_phrases
from spejdpy.lexicon.words import Words
from spejdpy.tags.features import Features, constants

_DECLINED = ("subst", "adj", "ppas", "pact")
_LEGAL_FORM = ("spółka", "akcyjna")
_MINOR_WORDS = ("i", "w", "z", "o", "na", "do", "od", "dla", "oraz")


def _variant(entry: Entry, parts: Sequence[Part]) -> Entry:
    parts = (replace(parts[0], glued=False), *parts[1:])
    return replace(entry, parts=parts, variant=join_parts(parts), repairs=())


def company_forms(entry: Entry) -> Iterator[Entry]:
    """Toposław's `SA`: the initials with and without dots, or for a company's name, the name without its legal form."""
    parts = entry.parts
    if parts[-1].nested:
        name, legal_form = parts[:-1], parts[-1:]
    elif pieces(entry.lemma)[-len(_LEGAL_FORM) :] == _LEGAL_FORM:
        name, legal_form = parts[: -len(_LEGAL_FORM)], parts[-len(_LEGAL_FORM) :]
    else:
        name, legal_form = (), parts
    if name:
        yield _variant(entry, name)
    if name and parts[-1].nested:
        return  # The nested term has its own initials.
    words = [word for word in pieces(join_parts(legal_form)) if word.isalpha() and word not in _MINOR_WORDS]
    if len(words) > 1:
        for mark in ("", "."):
            yield _variant(entry, [*name, *frozen_parts("".join(word[0].upper() + mark for word in words))])


def swapped(entry: Entry) -> Iterator[Entry]:
    """The entry with an adjective on the other side of its noun."""
    for phrase in noun_phrases(entry):
        for noun, modifier in permutations(phrase, 2):
            if entry.parts[noun].is_noun and (parts := _with_modifier_moved(entry.parts, noun, modifier)):
                yield _variant(entry, parts)


def _with_modifier_moved(parts: Sequence[Part], noun: int, modifier: int) -> list[Part]:
    """The parts with these two exchanged; none if they are not neighbours, or something depends on their order."""
    if parts[noun].glued:
        return []
    start = modifier
    while start and parts[start].glued:
        start -= 1
    whole_modifier = parts[start : modifier + 1]
    has_complement = modifier + 1 < len(parts) and parts[modifier].features.pos in ("ppas", "pact")
    if start == noun + 1 and not has_complement:
        return [*parts[:noun], *whole_modifier, parts[noun], *parts[modifier + 1 :]]
    if modifier == noun - 1 and (not start or parts[start - 1].inflects):
        return [*parts[:start], parts[noun], *whole_modifier, *parts[noun + 1 :]]
    return []


def other_number(entry: Entry, words: Words) -> Iterator[Entry]:
    """The entry with the genitive after its inflecting words in the other number: `jakość produktów`."""
    parts = entry.parts
    start = max((position + 1 for position, part in enumerate(parts) if part.inflects), default=len(parts))
    if start == len(parts) or entry.is_verbal:
        return
    if parts[start].nested:
        tag = parts[start].features
        if tag.case == "gen" and constants(tag.number):
            freed = replace(parts[start], features=_in_other_number(tag))
            yield replace(_variant(entry, [*parts[:start], freed, *parts[start + 1 :]]), variant="other number")
        return
    for changed in _renumbered_genitives(parts[start:], words):
        variant = _variant(entry, [*parts[:start], *changed, *parts[start + len(changed) :]])
        if variant.text != entry.text:
            yield variant


def _renumbered_genitives(tail: Sequence[Part], words: Words) -> Iterator[list[Part]]:
    """For each reading of the noun that opens a frozen tail, that noun and its adjectives in the other number."""
    genitives = [_genitives(part, words) for part in tail]
    # The noun is the first word that cannot be an adjective, or failing that the first word.
    only_nouns = [all(tag.pos == "subst" for _, tag in readings) for readings in genitives]
    noun = only_nouns.index(True) if any(only_nouns) else 0
    if not genitives[noun]:
        noun = 0
    for noun_tag in dict.fromkeys(tag for _, tag in genitives[noun] if tag.pos == "subst"):
        changed = []
        for position, readings in enumerate(genitives):
            text = _agreeing_in_other_number(readings, noun_tag, words, is_noun=position == noun)
            if not text:
                break
            changed.append(replace(tail[position], text=with_capitals_of(tail[position].text, text)))
        if len(changed) > noun:
            yield changed


def _genitives(part: Part, words: Words) -> list[tuple[str, Features]]:
    """A frozen word's readings as the genitive of a common noun or of a modifier."""
    if part.lemma:
        return []
    readings = words.analyses(part.text)
    return [(base, tag) for base, tag in readings if base.islower() and tag.case == "gen" and tag.pos in _DECLINED]


def _agreeing_in_other_number(
    readings: list[tuple[str, Features]], noun: Features, words: Words, *, is_noun: bool
) -> str:
    for base, tag in readings:
        if tag.agreement == noun.agreement and (tag.pos == "subst") == is_noun:
            return words.generator.form(base, _in_other_number(tag))
    return ""


def _in_other_number(tag: Features) -> Features:
    return tag._replace(number="pl" if tag.number == "sg" else "sg")
