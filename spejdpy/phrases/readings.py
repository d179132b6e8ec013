"""A form's live readings as features, whatever its tagset."""

from contextlib import suppress
from functools import lru_cache

from spejdpy.core.model import Form
from spejdpy.tags.features import Features, all_features
from spejdpy.tags.tagset import TagError

NOUN = frozenset({"subst", "ger"})
PARTICIPLE = frozenset({"ppas", "pact"})
NOMINAL = NOUN | PARTICIPLE | {"adj"}


@lru_cache(maxsize=200_000)
def analyses(form: Form) -> tuple[tuple[str, Features], ...]:
    found: list[tuple[str, Features]] = []
    for base, tag in form.live_readings():
        # A tag of the user's own tagset says nothing that we could inflect by.
        with suppress(TagError):
            found += ((base, own) for own in all_features(tag))
    return tuple(found)


@lru_cache(maxsize=200_000)
def classes(form: Form) -> frozenset[str]:
    return frozenset(tag.partition(":")[0] for _, tag in form.live_readings())
