"""Variants of an entry in which a frozen genitive has the other number."""

from collections.abc import Iterator, Sequence

from msgspec.structs import replace

from spejdpy.language.casing import with_capitals_of
from spejdpy.language.entries import Entry, Part
from spejdpy.lexicon.variants import variant_of
from spejdpy.polish.words.generation import Generator
from spejdpy.tags.features import Features, constants, features

_DECLINED = ("subst", "adj", "ppas", "pact")


def other_number(entry: Entry, generator: Generator) -> Iterator[Entry]:
    """The entry with the genitive after its inflecting words in the other number: `jakość produktów`."""
    parts = entry.parts
    start = max((position + 1 for position, part in enumerate(parts) if part.inflects), default=len(parts))
    if start == len(parts) or entry.is_verbal:
        return
    if parts[start].nested:
        tag = parts[start].features
        if tag.case == "gen" and constants(tag.number):
            freed = replace(parts[start], features=_in_other_number(tag))
            yield replace(variant_of(entry, [*parts[:start], freed, *parts[start + 1 :]]), variant="other number")
        return
    for changed in _renumbered_genitives(parts[start:], generator):
        variant = variant_of(entry, [*parts[:start], *changed, *parts[start + len(changed) :]])
        if variant.text != entry.text:
            yield variant


def _renumbered_genitives(tail: Sequence[Part], generator: Generator) -> Iterator[list[Part]]:
    """For each reading of the noun that opens a frozen tail, that noun and its adjectives in the other number."""
    genitives = [_genitives(part, generator) for part in tail]
    # The noun is the first word that cannot be an adjective, or failing that the first word.
    only_nouns = [all(tag.pos == "subst" for _, tag in readings) for readings in genitives]
    noun = only_nouns.index(True) if any(only_nouns) else 0
    if not genitives[noun]:
        noun = 0
    for noun_tag in dict.fromkeys(tag for _, tag in genitives[noun] if tag.pos == "subst"):
        changed = []
        for position, readings in enumerate(genitives):
            text = _agreeing_in_other_number(readings, noun_tag, generator, is_noun=position == noun)
            if not text:
                break
            changed.append(replace(tail[position], text=with_capitals_of(tail[position].text, text)))
        if len(changed) > noun:
            yield changed


def _genitives(part: Part, generator: Generator) -> list[tuple[str, Features]]:
    """A frozen word's readings as the genitive of a common noun or of a modifier."""
    if part.lemma:
        return []
    readings = [(base, features(tag)) for base, tag in generator.morphology.readings(part.text)]
    return [(base, tag) for base, tag in readings if base.islower() and tag.case == "gen" and tag.pos in _DECLINED]


def _agreeing_in_other_number(
    readings: list[tuple[str, Features]], noun: Features, generator: Generator, *, is_noun: bool
) -> str:
    for base, tag in readings:
        if tag.agreement == noun.agreement and (tag.pos == "subst") == is_noun:
            return generator.form(base, _in_other_number(tag))
    return ""


def _in_other_number(tag: Features) -> Features:
    return tag._replace(number="pl" if tag.number == "sg" else "sg")
