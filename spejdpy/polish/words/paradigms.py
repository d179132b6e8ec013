"""`morphology inflect`: a lemma's forms in the classes of a description."""

from typing import NamedTuple

from spejdpy.core.errors import Problem, SpejdError, UsageError, did_you_mean
from spejdpy.language.morphology import Morphology
from spejdpy.polish.data import table
from spejdpy.polish.words.description import Description
from spejdpy.tags.features import CASES, FINITE_VERBS, GENDERS, NUMBERS, pos_of

_INFINITIVE_ENDINGS = tuple(table("endings")["infinitive"])
_TABLE_ORDER = ("pos", "com", "sup", *NUMBERS, *CASES, *GENDERS)


class ParadigmRow(NamedTuple):
    """One form of a lemma in one inflection class."""

    form: str
    lemma: str
    tag: str
    inflection_class: str


def paradigms(lemma: str, chosen: str | None, description: Description, morphology: Morphology) -> list[ParadigmRow]:
    """The forms in the `chosen` class, or in every class that fits, in the order of a grammar's table."""
    if chosen and chosen not in description.classes:
        hint = did_you_mean(chosen, description.classes) or "leave it out to see those that fit"
        raise UsageError(f'there is no class "{chosen}"; {hint}')
    fitting = {name: forms for name in description.classes if (forms := description.inflect(lemma, name))}
    if _is_verb(lemma, morphology, may_guess=not chosen):
        fitting = {name: forms for name, forms in fitting.items() if any(_is_verbal(tag) for _, tag in forms)}
        if not fitting:
            hint = "spejdpy inflect conjugates the verbs of a glossary"
            raise SpejdError(Problem(f'"{lemma}" is a verb, and the description has no class for it', hint=hint))
    if not fitting:
        raise SpejdError(Problem(f'no class fits "{lemma}"'))
    if chosen and chosen not in fitting:
        raise SpejdError(Problem(f'"{lemma}" does not fit {chosen}', hint=f"it fits {', '.join(fitting)}"))
    rows = []
    for name in [chosen] if chosen else fitting:
        rows += sorted((ParadigmRow(form, lemma, tag, name) for form, tag in fitting[name]), key=_place_in_table)
    return rows


def _is_verb(lemma: str, morphology: Morphology, *, may_guess: bool) -> bool:
    """Whether it can be no noun or adjective. A word with a capital may be a name that the dictionary lacks."""
    if not lemma.islower():
        return False
    tags = [tag for _, tag in morphology.readings(lemma)]
    if not tags:
        return may_guess and lemma.endswith(_INFINITIVE_ENDINGS)
    return any(map(_is_verbal, tags)) and not any(":nom" in tag for tag in tags)


def _is_verbal(tag: str) -> bool:
    return pos_of(tag) == "inf" or pos_of(tag) in FINITE_VERBS


def _place_in_table(row: ParadigmRow) -> list[int]:
    values = row.tag.split(":")
    return [index for index, value in enumerate(_TABLE_ORDER) if value in values]
