"""A form's live readings as features, whatever its tagset."""

from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from spejdpy.core.model import Form
from spejdpy.tags.features import Features, all_features, pos_of
from spejdpy.tags.tagset import TagError

NOUN = frozenset({"subst", "ger"})
PARTICIPLE = frozenset({"ppas", "pact"})
NOMINAL = NOUN | PARTICIPLE | {"adj"}
FORMS_REMEMBERED = 200_000


class ParsedReading(NamedTuple):
    """A reading whose tag has named attributes."""

    base: str
    tag: Features


@lru_cache(maxsize=FORMS_REMEMBERED)
def parsed_readings(form: Form) -> tuple[ParsedReading, ...]:
    """The live readings of a form, with each packed tag spelt out."""
    readings: list[ParsedReading] = []
    for base, packed in form.live_readings():
        # A tag of a user's tagset says nothing that we could inflect by.
        with suppress(TagError):
            readings += [ParsedReading(base, tag) for tag in all_features(packed)]
    return tuple(readings)


@lru_cache(maxsize=FORMS_REMEMBERED)
def classes(form: Form) -> frozenset[str]:
    """The parts of speech of a form's live readings."""
    return frozenset(pos_of(tag) for _, tag in form.live_readings())
