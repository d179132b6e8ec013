"""Checking a part's lemma and tag against the text that it has in the term's base form."""

from typing import NamedTuple

from msgspec.structs import replace

from spejdpy.language.entries import Entry, Part, base_case, fold, frozen_parts, pieces
from spejdpy.language.words import Words
from spejdpy.tags.features import PARTICIPLES, Case, Features, Number, Pos, allows, constants, is_variable

_NOUN_CLASSES = (Pos.NOUN, Pos.GERUND)
_ADJECTIVE_CLASSES = (Pos.ADJECTIVE, *PARTICIPLES)


class Repair(NamedTuple):
    """A faulty part and, if the lemma shows it, the right one. `code` is lint's name for the fault."""

    code: str
    message: str
    part: Part
    corrected: Part | None = None


def fits_base_form(wanted: Features, reading: Features) -> bool:
    """Whether `reading` can be the form that a part with the tag `wanted` has in the term's base form."""
    return allows(wanted.number, reading.number) and allows(base_case(wanted), reading.case)


def relemmatised(part: Part, words: Words) -> Part | None:
    """The part with the lemma and class that the dictionary gives its text, if it gives a fitting one."""
    tag = part.features
    classes = _NOUN_CLASSES if part.is_noun else _ADJECTIVE_CLASSES
    for lemma, reading in words.analyses(part.text):
        if reading.pos in classes and fits_base_form(tag, reading):
            gender = reading.gender if part.is_noun else tag.gender
            retagged = reading._replace(number=tag.number, case=tag.case, gender=gender)
            return replace(part, lemma=lemma, features=retagged)
    return None


def checked_case(part: Part, entry: Entry, words: Words, repairs: list[Repair], *, has_head: bool) -> Part:
    """The part, with the term's case variable if a case that looks like the nominative was fixed by mistake."""
    tag, term_case = part.features, entry.features.case
    is_suspect = (
        tag.case == Case.VOCATIVE
        or (tag.case == Case.ACCUSATIVE and part.is_modifier)
        or (constants(tag.case) and not has_head)
    )
    if not (is_suspect and is_variable(term_case) and _is_nominative(part, entry, words)):
        return part
    freed = replace(part, features=tag._replace(case=term_case))
    message = f'"{part.text}" is fixed in the {tag.case}, where {term_case} was meant'
    repairs.append(Repair("fixed-case", message, part, freed))
    return freed


def _is_nominative(part: Part, entry: Entry, words: Words) -> bool:
    if part.nested:
        return pieces(part.text) == pieces(part.lemma)
    numbers = constants(part.features.number) or constants(entry.features.number) or (Number.SINGULAR,)
    return any(
        reading.number_and_case == (numbers[0], Case.NOMINATIVE) for reading in words.readings_as(part, part.text)
    )


def checked_word(part: Part, words: Words, repairs: list[Repair]) -> list[Part]:
    """The part with a lemma and tag that fit its text, or else frozen to that text. Faults go to `repairs`."""
    if part.nested or not part.features.case:
        return [part]
    fits = any(fits_base_form(part.features, reading) for reading in words.readings_as(part, part.text))
    is_guessed = words.inflection(part).guessed
    if fits and not (is_guessed and part.text.islower()):
        return [part]
    if fits and words.morphology.is_rare(part.text):
        return [part]  # The dictionary has "estymator" only as a person of old, and the lexicon knows better.
    if known := relemmatised(part, words):
        if not fits and fold(known.lemma) != fold(part.lemma):
            message = f'"{part.text}" is a form of "{known.lemma}", not of "{part.lemma}"'
            repairs.append(Repair("wrong-lemma", message, part, known))
        return [known]
    if fits:
        return [part]
    if not is_guessed:
        return _with_wrong_tag(part, words, repairs)
    if part.text.islower():
        message = f'"{part.text}" is not in the dictionary and cannot be inflected'
        repairs.append(Repair("unknown-word", message, part))
    return frozen_parts(part.text, glued=part.glued)


def _with_wrong_tag(part: Part, words: Words, repairs: list[Repair]) -> list[Part]:
    """What to use for a known word whose text does not fit its tag. Only a wrong number can be put right."""
    numbers = {reading.number for reading in words.readings_as(part, part.text) if reading.case == Case.NOMINATIVE}
    if part.inflects and numbers:
        renumbered = replace(part, features=part.features._replace(number=min(numbers)))
        repairs.append(Repair("wrong-tag", f'"{part.text}" is not {part.features.number}', part, renumbered))
        return [renumbered]
    repairs.append(Repair("wrong-tag", f'"{part.text}" is not a form of {part.lemma}({part.features})', part))
    return [part] if part.inflects else frozen_parts(part.text, glued=part.glued)
