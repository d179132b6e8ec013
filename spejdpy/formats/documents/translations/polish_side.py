"""Finding the Polish side of a translation file, and making one readable text of it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.terms import Location
from spejdpy.formats.documents.translations.strings import readable
from spejdpy.formats.documents.translations.units import Catalogue, Side, Unit, is_polish
from spejdpy.formats.extract import Extract
from spejdpy.formats.headers import HEADERS
from spejdpy.formats.layout import ExtractLayout

NO_POLISH = "no-polish"
_UNITS_SAMPLED = 2000
_LEAST_SHARE_OF_POLISH = 0.15
"""The share of strings with Polish letters that overrules a wrong code. Names give other languages a few."""


class PolishUnit(NamedTuple):
    """A unit, with which of its sides is Polish."""

    unit: Unit
    is_from_polish: bool

    @property
    def polish(self) -> Side:
        return self.unit.source if self.is_from_polish else self.unit.target

    @property
    def other(self) -> Side:
        return self.unit.target if self.is_from_polish else self.unit.source


def polish_units(catalogue: Catalogue, file: str) -> Iterator[PolishUnit]:
    """The units that have a Polish side, even an empty one. It is an error if there are only others.

    They are taken out of the catalogue one by one, which frees their memory.
    """
    by_languages: defaultdict[tuple[str, str], list[Unit]] = defaultdict(list)
    for unit in catalogue.units:
        by_languages[unit.source.language, unit.target.language].append(unit)
    directions = {pair: _is_from_polish(*pair, units) for pair, units in by_languages.items()}
    if directions and all(direction is None for direction in directions.values()):
        named = ", ".join(dict.fromkeys(f'"{code}"' for pair in directions for code in pair if code))
        hint = "--from text reads a file as it stands"
        raise SpejdError(
            Problem(f"this translation file has no Polish side: it is in {named}", file, hint=hint, code=NO_POLISH)
        )
    by_languages.clear()
    catalogue.units.reverse()
    while catalogue.units:
        unit = catalogue.units.pop()
        direction = directions[unit.source.language, unit.target.language]
        if direction is not None:
            yield PolishUnit(unit, direction)


def _is_from_polish(source: str, target: str, units: list[Unit]) -> bool | None:
    """Whether the source is the Polish side; None if neither is. Where no code tells, the letters do."""
    if is_polish(source) or is_polish(target):
        return not is_polish(target)
    sample = units[:: 1 + len(units) // _UNITS_SAMPLED]
    of_source, of_target = polish_share(unit.source for unit in sample), polish_share(unit.target for unit in sample)
    if max(of_source, of_target) >= _LEAST_SHARE_OF_POLISH:
        return of_source > of_target
    return None if target else False


def polish_share(sides: Iterable[Side]) -> float:
    """The share of the strings that have a letter or an ending which only Polish has."""
    strings = [form.shown() for side in sides for form in side.forms if form.size]
    only_polish = HEADERS.pattern("<polish_spelling>")
    return sum(bool(only_polish.search(string)) for string in strings) / max(1, len(strings))


def polish_side_sample(catalogue: Catalogue) -> str:
    """Some text of both sides, for a judgement by its words; none if a code or the spelling shows Polish."""
    sample = catalogue.units[:: 1 + len(catalogue.units) // _UNITS_SAMPLED]
    sides = [side for unit in sample if not unit.target.is_empty for side in (unit.source, unit.target)]
    if any(is_polish(side.language) for side in sides) or polish_share(sides) >= _LEAST_SHARE_OF_POLISH / 2:
        return ""
    return "\n".join(form.shown() for side in sides for form in side.forms)


def readable_forms(side: Side, counterpart: Side) -> list[Extract]:
    return [readable(form, counterpart.forms) for form in side.forms]


def polish_layout(catalogue: Catalogue, file: str) -> ExtractLayout:
    """The current Polish strings as paragraphs, each marked with its unit and its text in the other language."""
    layout = ExtractLayout(catalogue.given, Extract(), has_lines=True)
    for found in polish_units(catalogue, file):
        if found.unit.is_obsolete or found.polish.is_empty:
            continue
        other = next((form.shown() for form in readable_forms(found.other, found.polish)), "")
        layout.mark(Location(unit=found.unit.name, source=other))
        for form in readable_forms(found.polish, found.other):
            if form.size:
                layout.extract.add(form)
                layout.extract.end_paragraph(form.given_span(0, form.size)[1])
    return layout
