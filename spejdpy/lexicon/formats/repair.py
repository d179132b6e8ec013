"""Reconciling a pattern with its lemma, which shows how the term is really written."""

from collections.abc import Sequence
from os.path import commonprefix
from typing import NamedTuple

from msgspec.structs import replace

from spejdpy.lexicon.model import Entry, Part, fold, frozen_parts, join_parts, pieces
from spejdpy.lexicon.words import Words
from spejdpy.tags.features import NOUNS, Features, allows, constants, is_variable


class Repair(NamedTuple):
    """A faulty part and, if the lemma shows it, the right one. `code` is lint's name for the fault."""

    code: str
    message: str
    part: Part
    corrected: Part | None = None


def reconcile(entry: Entry, words: Words) -> Entry:
    return with_repairs(entry, words)[0]


def with_repairs(entry: Entry, words: Words) -> tuple[Entry, list[Repair]]:
    """The entry with split words rejoined, the lemma's spacing, and tags that fit the lemma's words.

    An entry that does not spell its lemma is a variant of it, and is taken as written.
    """
    parts = [plain for part in entry.parts for plain in _frozen_if_constant(part)]
    aligned = _align(parts, frozen_parts(entry.lemma), words)
    if aligned is None:
        parts = _close_up([replace(part, text=_citation(part, entry, words)) for part in parts])
        parts = [fixed for part in parts for fixed in _checked_word(part, words, [])]
        return replace(entry, parts=tuple(parts), variant=entry.variant or join_parts(parts)), []
    repairs: list[Repair] = []
    has_head = any(part.inflects and part.is_noun for part in aligned)
    checked = [fixed for part in aligned for fixed in _check(part, entry, has_head, words, repairs)]
    return replace(entry, parts=tuple(checked), repairs=tuple(repair.message for repair in repairs)), repairs


def _frozen_if_constant(part: Part) -> list[Part]:
    """A number, or a word of a class that does not inflect, is just its text."""
    inflectable = part.features.case or any(map(is_variable, part.features))
    if part.nested or not part.lemma or (inflectable and not part.lemma.isdigit()):
        return [part]
    return frozen_parts(part.text, glued=part.glued)


def _align(parts: Sequence[Part], written: Sequence[Part], words: Words) -> list[Part] | None:
    """Each part with the text and spacing that it has in the lemma, or None if the pattern spells something else."""
    aligned: list[Part] = []
    position, prefix = 0, ""
    for number, part in enumerate(parts):
        if position == len(written):
            return None
        word = written[position]
        rest = word.text[len(prefix) :]
        if not part.lemma:
            if fold(rest) == fold(part.text):
                aligned.append(word)
                position, prefix = position + 1, ""
            elif fold(rest).startswith(fold(part.text)) and number + 1 < len(parts) and not parts[number + 1].is_mark:
                prefix = word.text[: len(prefix) + len(part.text)]
            else:
                return None
            continue
        width = _width(part, written[position:], words)
        text = join_parts(written[position : position + width])[len(prefix) :]
        if position + width > len(written) or not _resembles(part, text, words):
            return None
        placed = replace(part, text=prefix + text, glued=word.glued)
        aligned.append(_rejoined(placed, prefix, words) if prefix else placed)
        position, prefix = position + width, ""
    return aligned if position == len(written) else None


def _width(part: Part, written: Sequence[Part], words: Words) -> int:
    width = len(pieces(part.text))
    # An ending after an apostrophe or a hyphen adds two pieces: Hume'a, FAM-u.
    if part.nested and "'" not in fold(part.text):
        return width + 2 * sum(fold(piece.text) == "'" for piece in written[: width + 1])
    if not part.nested and words.readings_as(part, join_parts(written[: width + 2])):
        return min(width + 2, len(written))
    return width


def _resembles(part: Part, text: str, words: Words) -> bool:
    if fold(text) == fold(part.text) or (not part.nested and words.readings_as(part, text)):
        return True
    # Inflection can change all but the start of a word, and "nie" or "naj" can come before that.
    ours, theirs = fold(part.lemma), fold(text)
    shared = max(len(commonprefix([ours, theirs.removeprefix(start)])) for start in ("", "nie", "naj"))
    if part.nested:
        return shared > 0 or ours.split()[-1][:3] in theirs
    return shared >= max(2, len(ours) - 4)


def _rejoined(part: Part, prefix: str, words: Words) -> Part:
    """A word that was split to suit an old analyser: `estyma tor`, `z agregować`."""
    if part.nested:
        return replace(part, lemma=prefix + part.lemma)
    joined = replace(part, lemma=prefix + part.lemma.lower())
    if words.readings_as(joined, part.text) and not words.inflection(joined).guessed:
        return joined
    if known := _relemmatised(part, words):
        return known
    tag = part.features
    cited = [
        text
        for text, found in words.inflection(part).forms
        if found.agreement == ("sg", "nom", "n" if part.is_noun else "m1")
    ]
    if tag.pos in ("ppas", "pact", "ger") and cited:
        # With no such verb in the dictionary, the participle is inflected as an adjective.
        kind = tag._replace(
            pos="subst" if tag.pos == "ger" else "adj", degree="" if tag.pos == "ger" else "pos", aspect="", negation=""
        )
        return replace(part, lemma=prefix + cited[0], features=kind)
    if tag.pos == "adj" and not joined.lemma.endswith(("y", "i")):
        return replace(part, lemma=part.text[:-1] + "y")
    return joined


def _relemmatised(part: Part, words: Words) -> Part | None:
    """The part with the lemma and class that the dictionary gives its text, if it gives a fitting one."""
    tag = part.features
    for base, found in words.analyses(part.text):
        same_kind = found.pos in NOUNS[:2] if part.is_noun else found.pos in ("adj", "ppas", "pact")
        if same_kind and _fits(tag, found):
            gender = found.gender if part.is_noun else tag.gender
            return replace(part, lemma=base, features=found._replace(number=tag.number, case=tag.case, gender=gender))
    return None


def _fits(wanted: Features, found: Features) -> bool:
    """Whether `found` can be the form that a part with the tag `wanted` has in the term's base form."""
    return allows(wanted.number, found.number) and allows(
        "nom" if is_variable(wanted.case) else wanted.case, found.case
    )


def _check(part: Part, entry: Entry, has_head: bool, words: Words, repairs: list[Repair]) -> list[Part]:
    tag = part.features
    suspect = tag.case == "voc" or (tag.case == "acc" and part.is_modifier) or (constants(tag.case) and not has_head)
    if suspect and is_variable(entry.features.case) and _is_base_form(part, entry, words):
        freed = replace(part, features=tag._replace(case=entry.features.case))
        message = f'"{part.text}" is fixed in the {tag.case}, where {entry.features.case} was meant'
        repairs.append(Repair("fixed-case", message, part, freed))
        part = freed
    return _checked_word(part, words, repairs)


def _checked_word(part: Part, words: Words, repairs: list[Repair]) -> list[Part]:
    if part.nested or not part.features.case:
        return [part]
    fitting = any(_fits(part.features, found) for found in words.readings_as(part, part.text))
    if fitting and (not words.inflection(part).guessed or not part.text.islower()):
        return [part]
    if known := _relemmatised(part, words):
        if not fitting and fold(known.lemma) != fold(part.lemma):
            message = f'"{part.text}" is a form of "{known.lemma}", not of "{part.lemma}"'
            repairs.append(Repair("wrong-lemma", message, part, known))
        return [known]
    if fitting:
        return [part]
    if words.inflection(part).guessed:
        if part.text.islower():
            repairs.append(
                Repair("unknown-word", f'"{part.text}" is not in the dictionary and cannot be inflected', part)
            )
        return frozen_parts(part.text, glued=part.glued)
    if part.inflects and (
        numbers := {found.number for found in words.readings_as(part, part.text) if found.case == "nom"}
    ):
        renumbered = replace(part, features=part.features._replace(number=min(numbers)))
        repairs.append(Repair("wrong-tag", f'"{part.text}" is not {part.features.number}', part, renumbered))
        return [renumbered]
    repairs.append(Repair("wrong-tag", f'"{part.text}" is not a form of {part.lemma}({part.features})', part))
    return [part] if part.inflects else frozen_parts(part.text, glued=part.glued)


def _is_base_form(part: Part, entry: Entry, words: Words) -> bool:
    if part.nested:
        return pieces(part.text) == pieces(part.lemma)
    number = (constants(part.features.number) or constants(entry.features.number) or ["sg"])[0]
    return any(found.number_and_case == (number, "nom") for found in words.readings_as(part, part.text))


def _citation(part: Part, entry: Entry, words: Words) -> str:
    """How a part of a variant reads in the base form."""
    if not part.lemma or part.nested:
        return part.text
    tag = part.features
    gender = tag.gender if constants(tag.gender) else entry.features.gender
    fitting = [
        (found.number == "pl", text)
        for text, found in words.inflection(part).forms
        if _fits(tag, found) and allows(gender, found.gender)
    ]
    # A variant is named in the singular, though `$n` also fits `celowe`.
    _, text = min(fitting, key=lambda form: form[0], default=(False, part.text))
    return text[:1].upper() + text[1:] if part.lemma[:1].isupper() else text


def _close_up(parts: list[Part]) -> list[Part]:
    """Spacing as real text has it, for a pattern that spaces out its punctuation."""
    closed = []
    for before, part in zip([Part(""), *parts], parts, strict=False):
        glued = part.text in tuple(".,-'’”)") or before.text in tuple("-'’„(")
        closed.append(replace(part, glued=True) if glued and before.text else part)
    return closed
