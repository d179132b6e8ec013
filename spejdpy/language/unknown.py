"""Telling the words that the dictionary lacks."""

from functools import lru_cache

from spejdpy.core.memo import USUAL_LIMIT
from spejdpy.core.model import Form
from spejdpy.tags.features import UNKNOWN_TAG


@lru_cache(USUAL_LIMIT)
def is_unknown(form: Form) -> bool:
    """Whether the form is still marked as unknown. Its other readings, if any, are guesses."""
    return any(tag == UNKNOWN_TAG for _, tag in form.live_readings())


def was_unknown(form: Form) -> bool:
    """Whether the analyser did not know the form, even if a tagger has since chosen a guess for it."""
    return not form.readings or is_unknown(form.with_all_live())
