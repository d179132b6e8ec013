"""Which translation units are checked, and their texts."""

from collections.abc import Iterator

from spejdpy.commands.check.findings import UnitTexts
from spejdpy.commands.check.results import CHECKED, EXCUSED, NO_SOURCE, OBSOLETE, UNTRANSLATED
from spejdpy.commands.check.texts import CheckedFile
from spejdpy.formats.documents.translations.polish_side import readable_forms
from spejdpy.formats.documents.translations.strings import readable
from spejdpy.formats.documents.translations.units import Unit
from spejdpy.formats.extract import Extract

_FEWEST_WORDS_OF_A_COPY = 3
"""A target that equals its source is untranslated, unless it is as short as a name."""


def state_of(unit: Unit, file: CheckedFile) -> str:
    if unit.is_obsolete:
        return OBSOLETE
    if unit.is_pending or unit.target.is_empty:
        return UNTRANSLATED
    if file.is_excused(next(form for form in unit.target.forms if form.size).given_span(0, 1)[0]):
        return EXCUSED
    if unit.source.is_empty:
        return NO_SOURCE
    return UNTRANSLATED if _is_copy(unit.source.forms[0], unit.target.forms[0]) else CHECKED


def _is_copy(source: Extract, target: Extract) -> bool:
    return (
        source.size == target.size
        and (text := source.shown()) == target.shown()
        and (len(text.split()) >= _FEWEST_WORDS_OF_A_COPY)
    )


def texts_of(unit: Unit) -> Iterator[UnitTexts]:
    """Each translated plural form or segment, with its source."""
    sources = readable_forms(unit.source, unit.target) or [Extract()]
    for number, target in enumerate(readable_forms(unit.target, unit.source)):
        whole = UnitTexts(unit.name, sources[min(number, len(sources) - 1)], target)
        pairs = (pair for pair in unit.segments if not _is_copy(*pair))
        pieces = [UnitTexts(unit.name, readable(one, [other]), readable(other, [one]), whole) for one, other in pairs]
        yield from (texts for texts in (pieces if unit.segments else [whole]) if texts.target.size)
