"""Variants made from an entry: acronyms, ellipses, another word order, another number of a genitive."""

from collections.abc import Iterator, Sequence

from msgspec.structs import replace

from spejdpy.lexicon.inflection import with_capitals_of
from spejdpy.lexicon.model import Entry, Part, frozen_parts, join_parts, pieces
from spejdpy.lexicon.structure import noun_phrases
from spejdpy.lexicon.words import Words
from spejdpy.tags.features import Features, constants, features

_MINOR_WORDS = ("i", "w", "z", "o", "na", "do", "od", "dla", "oraz")


def _variant(entry: Entry, parts: Sequence[Part]) -> Entry:
    parts = (replace(parts[0], glued=False), *parts[1:])
    return replace(entry, parts=parts, variant=join_parts(parts), repairs=())


def company_forms(entry: Entry) -> Iterator[Entry]:
    """Toposław's `SA`: the initials with and without dots, or for a company's name, the name without its legal form."""
    parts = entry.parts
    legal_form = 1 if parts[-1].nested else 2 if pieces(entry.lemma)[-2:] == ("spółka", "akcyjna") else len(parts)
    name, shortened = parts[:-legal_form], parts[-legal_form:]
    if name:
        yield _variant(entry, name)
    if not (name and parts[-1].nested):
        words = [word for word in pieces(join_parts(shortened)) if word.isalpha() and word not in _MINOR_WORDS]
        for mark in ("", ".") if len(words) > 1 else ():
            yield _variant(entry, [*name, *frozen_parts("".join(word[0].upper() + mark for word in words))])


def swapped(entry: Entry) -> Iterator[Entry]:
    """The entry with an adjective on the other side of its noun."""
    parts = list(entry.parts)
    for phrase in noun_phrases(entry):
        for noun in (at for at in phrase if parts[at].is_noun):
            for modifier in (at for at in phrase if at != noun):
                start = modifier
                while start and parts[start].glued:
                    start -= 1
                unit = parts[start : modifier + 1]
                has_complement = modifier + 1 < len(parts) and parts[modifier].features.pos in ("ppas", "pact")
                if start == noun + 1 and not has_complement and not parts[noun].glued:
                    yield _variant(entry, [*parts[:noun], *unit, parts[noun], *parts[modifier + 1 :]])
                elif modifier == noun - 1 and not parts[noun].glued and (not start or parts[start - 1].inflects):
                    yield _variant(entry, [*parts[:start], parts[noun], *unit, *parts[noun + 1 :]])


def other_number(entry: Entry, words: Words) -> Iterator[Entry]:
    """`jakość produktu` as `jakość produktów`: the genitive that follows the inflecting words, with its adjectives."""
    parts = entry.parts
    start = max((at + 1 for at, part in enumerate(parts) if part.inflects), default=len(parts))
    if start == len(parts):
        return
    if parts[start].nested:
        tag = parts[start].features
        if tag.case == "gen" and constants(tag.number):
            freed = replace(parts[start], features=tag._replace(number="pl" if tag.number == "sg" else "sg"))
            yield replace(_variant(entry, [*parts[:start], freed, *parts[start + 1 :]]), variant="other number")
        return
    genitives = [_genitives(part, words) for part in parts[start:]]
    # The noun is the first word that cannot be an adjective, or failing that the first word.
    noun = next((at for at, own in enumerate(genitives) if all(tag.pos == "subst" for _, tag in own)), 0)
    noun = noun if genitives[noun] else 0
    for tag in dict.fromkeys(tag for _, tag in genitives[noun] if tag.pos == "subst"):
        changed = []
        for at, own in enumerate(genitives):
            fitting = [
                (base, found)
                for base, found in own
                if found.agreement == tag.agreement and (found.pos == "subst") == (at == noun)
            ]
            if not fitting or not (text := _in_other_number(*fitting[0], words)):
                break
            changed.append(replace(parts[start + at], text=with_capitals_of(parts[start + at].text, text)))
        variant = _variant(entry, [*parts[:start], *changed, *parts[start + len(changed) :]])
        if len(changed) > noun and variant.text != entry.text:
            yield variant


def _genitives(part: Part, words: Words) -> list[tuple[str, Features]]:
    found = (
        (base, features(tag)) for base, tag in words.morphology.readings(part.text) if not part.lemma and base.islower()
    )
    return [(base, tag) for base, tag in found if tag.case == "gen" and tag.pos in ("subst", "adj", "ppas", "pact")]


def _in_other_number(base: str, tag: Features, words: Words) -> str:
    wanted = tag._replace(number="pl" if tag.number == "sg" else "sg")
    return words.generator.form(base, wanted)
