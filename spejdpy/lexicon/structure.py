"""An entry's head, and which of its parts agree."""

from functools import lru_cache
from itertools import chain

from spejdpy.language.entries import LONGEST_ACRONYM, Capitals, Entry, Part
from spejdpy.language.lists import WordClasses
from spejdpy.tags.features import Pos, constants, is_variable


@lru_cache(maxsize=2_000)
def head_of(entry: Entry) -> int | None:
    """The position of the entry's head; None if nothing in it inflects.

    It follows the four rules of the SEJFEK paper: inflected first, then nouns, then nominative ones, then the leftmost.
    The head of a verb entry is its verb, or the gerund that stands for it.
    """
    if entry.is_verbal:
        verbs = (
            position for position, part in enumerate(entry.parts) if part.features.pos in (Pos.INFINITIVE, Pos.GERUND)
        )
        return next(verbs, None)

    def rank(position: int) -> tuple[bool, bool, bool]:
        part = entry.parts[position]
        return part.features.case != entry.features.case, not part.is_noun, not part.is_modifier

    if is_variable(entry.features.case):
        varying = [position for position, part in enumerate(entry.parts) if part.inflects]
    else:
        varying = [position for position, part in enumerate(entry.parts) if any(map(is_variable, part.features))]
    return varying[0] if len(varying) == 1 else min(varying, key=rank, default=None)


def noun_phrases(entry: Entry, classes: WordClasses) -> list[list[int]]:
    """Groups of parts that agree in case, number and gender: each inflecting noun with its own modifiers."""
    parts = entry.parts
    nouns = [position for position, part in enumerate(parts) if part.inflects and not part.is_modifier]
    phrases = {noun: [noun] for noun in nouns}
    unattached: dict[tuple[str, str], list[int]] = {}
    for position, part in enumerate(parts):
        if part.inflects and part.is_modifier:
            fitting = [noun for noun in nouns if _may_modify(part, parts[noun])]
            if fitting:
                phrases[_nearest(parts, position, fitting, classes)].append(position)
            else:
                unattached.setdefault((part.features.case, part.features.number), []).append(position)
    return [sorted(phrase) for phrase in (*phrases.values(), *unattached.values())]


def _nearest(parts: tuple[Part, ...], modifier: int, nouns: list[int], classes: WordClasses) -> int:
    return nouns[0] if len(nouns) == 1 else min(nouns, key=lambda noun: _distance(parts, modifier, noun, classes))


def _may_modify(modifier: Part, noun: Part) -> bool:
    def compatible(one: str, other: str) -> bool:
        return not constants(one) or not constants(other) or bool(set(constants(one)) & set(constants(other)))

    ours, theirs = modifier.features, noun.features
    genders = ours.gender, theirs.gender
    if "." not in ours.gender + theirs.gender:
        # Lexicons are loose about the three masculine genders, so only the first letters count.
        genders = ours.gender[:1], theirs.gender[:1]
    return ours.case == theirs.case and compatible(ours.number, theirs.number) and compatible(*genders)


def _distance(parts: tuple[Part, ...], modifier: int, noun: int, classes: WordClasses) -> tuple[int, int, bool]:
    """A key by which the likeliest noun for a modifier comes first."""
    between = parts[min(modifier, noun) + 1 : max(modifier, noun)]
    fences = sum(classes.coordinates(part.text) or (part.inflects and part.is_noun) for part in between)
    return fences, len(between), noun > modifier


def case_groups(entry: Entry, phrases: list[list[int]]) -> list[list[int]]:
    """The entry's noun `phrases` that agree in case alone, because they span an apposition or a coordination."""
    by_variable: dict[str, list[list[int]]] = {}
    for phrase in phrases:
        by_variable.setdefault(entry.parts[phrase[0]].features.case, []).append(phrase)
    return [sorted(chain(*alike)) for alike in by_variable.values() if len(alike) > 1]


def needs_capitals(entry: Entry) -> str:
    """The capitals that a one-word name or an acronym must start with, lest it match an ordinary word."""
    words = [part for part in entry.parts if not part.is_mark]
    if len(words) > 1 and not all(len(word.text) == 1 for word in words):
        return ""
    if not words or words[0].nested or entry.capitals is Capitals.IGNORED:
        return ""
    text = entry.text
    is_short = len(text) <= LONGEST_ACRONYM
    if not words[0].lemma:
        has_capitals = text != text.lower()
        return text if has_capitals and (is_short or not text[1:].islower()) else ""
    if words[0].lemma.isupper() and is_short:
        return text
    return text[0] if text[0].isupper() else ""
