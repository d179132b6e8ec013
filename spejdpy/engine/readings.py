"""What actions do to readings, as pure functions of forms, each worked out once."""

from collections.abc import Hashable, Sequence

from msgspec import Struct

from spejdpy.core.memo import Memo
from spejdpy.core.model import Form, Reading
from spejdpy.engine.conditions import Conditions
from spejdpy.grammar.syntax import Condition

Attributes = tuple[str, ...]


class Effect(Struct, gc=False):
    """What a rule did to a row of forms: the forms afterwards, the word built, and the action that was false."""

    forms: list[Form]
    word: Form | None
    stopped_at: int | None


class Readings:
    """Tables of what actions do. The key of each memo is the argument list of the method that fills it."""

    def __init__(self, conditions: Conditions, null_agreement: bool, copies_as_declared: bool) -> None:
        self._conditions = conditions
        self.holds = conditions.holds
        self._tagset = conditions.tagset
        self._null_agreement = null_agreement
        self._copies_as_declared = copies_as_declared
        self._values: Memo[Attributes, Memo[str, Hashable]] = Memo(self._value_table)
        self._by_values: Memo[tuple[Attributes, Form], dict[Hashable, int]] = Memo(
            lambda key: self._readings_by_values(*key)
        )
        self.unified: Memo[tuple[Attributes, tuple[Form, ...]], list[Form] | None] = Memo(lambda key: self._unify(*key))
        self.meeting: Memo[tuple[tuple[Condition, ...], Form], int] = Memo(lambda key: self._meeting(*key))
        self.extended: Memo[tuple[Form, tuple[Reading, ...]], Form] = Memo(lambda key: _appended(*key))
        self.forms: Memo[tuple[str, tuple[Reading, ...], None, tuple[str, ...]], Form] = Memo(lambda key: Form(*key))
        self.effects: dict[Hashable, Effect] = {}
        self.expanded: Memo[str, list[str]] = Memo(self._expand)
        self.overridden: Memo[tuple[str, str], list[str]] = Memo(lambda key: self._override(*key))

    def _value_table(self, attributes: Attributes) -> Memo[str, Hashable]:
        """Each tag's values of these attributes; None for a tag that cannot agree in them."""
        wanted = [attribute for attribute in attributes if attribute not in ("base", "orth")]

        def values_of(tag: str) -> Hashable:
            values = tuple(map(self._tagset.tags[tag].get, wanted))
            return None if None in values and not self._null_agreement else values

        return Memo(values_of)

    def _readings_by_values(self, attributes: Attributes, form: Form) -> dict[Hashable, int]:
        """Each tuple of values that the live readings have, with the readings that have it."""
        table = self._values[attributes]
        by_base, by_orth = "base" in attributes, "orth" in attributes
        readings: dict[Hashable, int] = {}
        bit = 1
        for base, tag in form.readings:
            if form.live & bit and (values := table[tag]) is not None:
                if by_base or by_orth:
                    values = values, by_base and base, by_orth and form.orth
                readings[values] = readings.get(values, 0) | bit
            bit += bit
        return readings

    def _unify(self, attributes: Attributes, forms: tuple[Form, ...]) -> list[Form] | None:
        """The forms with only the readings that all of them can agree on; None if there are none."""
        tables = [self._by_values[attributes, form] for form in forms]
        common = set(tables[0]).intersection(*tables[1:])
        if not common:
            return None
        return [form.with_live(sum(map(table.__getitem__, common))) for form, table in zip(forms, tables, strict=True)]

    def _meeting(self, conditions: tuple[Condition, ...], form: Form) -> int:
        """The live readings that meet all the conditions."""
        met = form.live
        for condition in conditions:
            met &= self._conditions.meeting[condition](form)
        return met

    def _expand(self, pattern: str) -> list[str]:
        return list(map(self._tagset.spell, self._tagset.expand(pattern)))

    def _override(self, tag: str, partial: str) -> list[str]:
        """The tags that a partial tag makes of a whole one."""
        if not partial:
            return [tag]
        original = self._tagset.tags[tag]
        changed = ({**original, **values} for values in self._tagset.expand(partial, partial=True))
        return [self._tagset.spell(values, as_declared=self._copies_as_declared) for values in changed]


def _appended(form: Form, added: Sequence[Reading]) -> Form:
    """The form after `add`. As in the Java Spejd, a deleted reading stays deleted, and its new copy comes last."""
    live = form.live_readings()
    new = tuple(reading for reading in dict.fromkeys(added) if reading not in live)
    if not new:
        return form
    extended = Form(form.orth, form.readings + new, other_orths=form.other_orths)
    return extended.with_live(extended.live - form.with_all_live().live + form.live)


def with_readings(form: Form, added: Sequence[Reading]) -> Form:
    """The form with a dictionary's readings too. One that is there already is made live, not repeated."""
    readings = form.readings + tuple(reading for reading in dict.fromkeys(added) if reading not in form.readings)
    live = form.live | sum(1 << readings.index(reading) for reading in set(added))
    if len(readings) == len(form.readings):
        return form.with_live(live)
    return Form(form.orth, readings, live, form.other_orths)
