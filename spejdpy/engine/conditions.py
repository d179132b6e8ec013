"""Testing conditions on forms. A set of readings is an integer with one bit for each."""

from collections.abc import Callable
from typing import Any

from spejdpy.core.memo import Memo
from spejdpy.core.model import AnyForm, Form
from spejdpy.grammar.expressions import matcher
from spejdpy.grammar.syntax import Boundary, Choice, Condition, GroupSpec, HeadCondition, Spec, TokenSpec
from spejdpy.tags.tagset import Tagset

EVERY = ("~~", "!~")
"""Operators that speak of every reading. The other two ask for some reading."""
NEGATED = ("!~", "!~~")
FORMS_PER_SPEC = 20_000
ALL_READINGS = -1
_BASE, _TAG = range(2)  # The fields of a reading.


class Conditions:
    """Conditions and specifications, compiled for one tagset.

    `meeting[condition](form)` gives the readings, live or not, that meet a condition.
    `holds[spec][form]` says whether a specification matches. `choices` keeps the matchers' code for each choice.
    """

    def __init__(self, tagset: Tagset) -> None:
        self.tagset = tagset
        self.choices: dict[tuple[Choice, str], list[tuple[int, Any]]] = {}
        self.meeting: Memo[Condition, Callable[[Form], int]] = Memo(self._compile_condition)
        self.holds: Memo[Spec, Memo[AnyForm, bool]] = Memo(lambda spec: Memo(self._compile_spec(spec), FORMS_PER_SPEC))

    def _compile_condition(self, condition: Condition) -> Callable[[Form], int]:
        matches, attribute = matcher(condition.value, condition.flags), condition.attribute
        wanted = condition.operator not in NEGATED
        if attribute == "orth":
            return lambda form: ALL_READINGS if matches(form.orth) is wanted else 0
        if attribute == "base":
            field, answers = _BASE, Memo[str, bool](lambda base: matches(base) is wanted, FORMS_PER_SPEC)
        else:
            tags = self.tagset.tags
            field = _TAG
            answers = Memo(lambda tag: (attribute in tags[tag] and matches(tags[tag][attribute])) is wanted)

        def meeting(form: Form) -> int:
            found, bit = 0, 1
            for reading in form.readings:
                if answers[reading[field]]:
                    found |= bit
                bit += bit
            return found

        return meeting

    def _compile_spec(self, spec: Spec) -> Callable[[AnyForm], bool]:
        match spec:
            case Boundary():
                return lambda form: form == spec.name
            case TokenSpec():
                return self._compile_token(spec)
            case GroupSpec():
                return self._compile_group(spec)

    def _compile_token(self, spec: TokenSpec) -> Callable[[AnyForm], bool]:
        tests = [(self.meeting[condition], condition.operator in EVERY) for condition in spec.conditions]
        orth_alone = all(condition.attribute == "orth" for condition in spec.conditions)

        def holds(form: AnyForm) -> bool:
            if type(form) is not Form:
                return False
            if form.other_orths:
                return any(map(holds, form.in_each_spelling()))
            # The witnesses are the readings that have met every condition so far. A bare token counts as one reading.
            live = witnesses = form.live if form.readings else int(orth_alone)
            for meeting, every in tests:
                met = meeting(form) & live
                witnesses &= met
                if not witnesses or (every and met != live):
                    return False
            return witnesses != 0

        return holds

    def _compile_group(self, spec: GroupSpec) -> Callable[[AnyForm], bool]:
        types = [matcher(test.value, test.flags) for test in spec.conditions if isinstance(test, Condition)]
        heads = [(test.role, self.holds[test.spec]) for test in spec.conditions if isinstance(test, HeadCondition)]

        def holds(form: AnyForm) -> bool:
            if type(form) is not tuple:
                return False
            kind, synh, semh, one_head = form
            if not (is_alive(synh) and is_alive(semh) and all(matches(kind) for matches in types)):
                return False
            for role, holds_of in heads:
                if not holds_of[semh if role == "semh" else synh] or (role == "head" and not one_head):
                    return False
            return True

        return holds


def is_alive(form: Form) -> bool:
    """Whether some reading is not deleted. A token that never had readings is alive."""
    return bool(form.live or not form.readings)
