"""Laying the parts of a pattern over the words of its lemma."""

from collections.abc import Sequence
from os.path import commonprefix

from msgspec.structs import replace

from spejdpy.language.entries import Part, fold, join_parts, pieces
from spejdpy.language.words import Words
from spejdpy.lexicon.formats.repair.checks import relemmatised
from spejdpy.tags.features import NEUTER, PARTICIPLES, PERSONAL, POSITIVE, Case, Number, Pos

_ENDING_PIECES = 2
"""An ending after an apostrophe or a hyphen adds the mark and itself: Hume'a, FAM-u."""
_LONGEST_ENDING = 4
_SHORTEST_STEM = 2
_NESTED_STEM = 3
"""How many letters of a nested term's last word are looked for, if its first word is not recognised."""


def align(parts: Sequence[Part], written: Sequence[Part], words: Words) -> list[Part] | None:
    """Each part with the text and spacing that it has in the lemma, or None if the pattern spells something else.

    `written` is the lemma's words and marks. A pattern may split one of them, as in `bez odsetkowy`; what has
    been matched of that word so far is the `prefix`.
    """
    aligned: list[Part] = []
    position, prefix = 0, ""
    for index, part in enumerate(parts):
        if position == len(written):
            return None
        word = written[position]
        if part.lemma:
            width = _width(part, written[position:], words)
            text = join_parts(written[position : position + width])[len(prefix) :]
            if position + width > len(written) or not _resembles(part, text, words):
                return None
            placed = replace(part, text=prefix + text, glued=word.glued)
            aligned.append(_rejoined(placed, prefix, words) if prefix else placed)
            position, prefix = position + width, ""
            continue
        unmatched = fold(word.text[len(prefix) :])
        is_before_word = index + 1 < len(parts) and not parts[index + 1].is_mark
        if unmatched == fold(part.text):
            aligned.append(word)
            position, prefix = position + 1, ""
        elif is_before_word and unmatched.startswith(fold(part.text)):
            prefix = word.text[: len(prefix) + len(part.text)]
        else:
            return None
    return aligned if position == len(written) else None


def _width(part: Part, written: Sequence[Part], words: Words) -> int:
    """How many of the words and marks at the start of `written` the part stands for."""
    width = len(pieces(part.text))
    if part.nested and "'" not in fold(part.text):
        apostrophes = sum(fold(piece.text) == "'" for piece in written[: width + 1])
        return width + apostrophes * _ENDING_PIECES
    with_ending = written[: width + _ENDING_PIECES]
    if not part.nested and words.readings_as(part, join_parts(with_ending)):
        return len(with_ending)
    return width


def _resembles(part: Part, text: str, words: Words) -> bool:
    """Whether the text could be a form of the part, even one that the dictionary lacks."""
    if fold(text) == fold(part.text) or (not part.nested and words.readings_as(part, text)):
        return True
    # Inflection can change all but the start of a word, and "nie" or "naj" can come before that.
    lemma, form = fold(part.lemma), fold(text)
    prefixes = "", *words.lists.classes.inflectional_prefixes
    shared = max(len(commonprefix([lemma, form.removeprefix(prefix)])) for prefix in prefixes)
    if part.nested:
        return shared > 0 or lemma.split()[-1][:_NESTED_STEM] in form
    return shared >= max(_SHORTEST_STEM, len(lemma) - _LONGEST_ENDING)


def _rejoined(part: Part, prefix: str, words: Words) -> Part:
    """The part with the lemma of the whole word, which was split to suit an old analyser: `z agregować`."""
    if part.nested:
        return replace(part, lemma=prefix + part.lemma)
    joined = replace(part, lemma=prefix + part.lemma.lower())
    if words.readings_as(joined, part.text) and not words.inflection(joined).guessed:
        return joined
    endings = words.lists.classes.adjective_endings
    if part.features.pos == Pos.ADJECTIVE and endings and not joined.lemma.endswith(endings):
        joined = replace(part, lemma=part.text[:-1] + endings[0])
    return relemmatised(part, words) or _without_verb(part, prefix, words) or joined


def _without_verb(part: Part, prefix: str, words: Words) -> Part | None:
    """A gerund as a noun, or a participle as an adjective, for a prefixed verb that the dictionary lacks."""
    if part.features.pos == Pos.GERUND:
        pos, degree, gender = Pos.NOUN, "", NEUTER
    elif part.features.pos in PARTICIPLES:
        pos, degree, gender = Pos.ADJECTIVE, POSITIVE, PERSONAL
    else:
        return None
    for text, tag in words.inflection(part).forms:
        if tag.agreement == (Number.SINGULAR, Case.NOMINATIVE, gender):
            retagged = part.features._replace(pos=pos, degree=degree, aspect="", negation="")
            return replace(part, lemma=prefix + text, features=retagged)
    return None
