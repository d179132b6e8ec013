"""Testing a form against all the specifications of the scanned rules at once: one bit for each."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import reduce
from operator import or_

from spejdpy.core.memo import Memo
from spejdpy.core.model import AnyForm, Form, GroupForm
from spejdpy.engine.conditions import EVERY, NEGATED, is_alive
from spejdpy.grammar.expressions import ending_test, matcher, spellings
from spejdpy.grammar.syntax import Boundary, Condition, GroupSpec, HeadCondition, Spec, TokenSpec
from spejdpy.tags.tagset import Tagset


class _TextConditions:
    """The conditions on one piece of text. `failures(text)` gives the bits of those that it fails.

    Lists of words are looked up. Of the real regular expressions, only those that can end as the text does are tried.
    """

    def __init__(self, conditions: Sequence[tuple[Condition, int]]) -> None:
        self._bits = [bits for _, bits in conditions]
        self._negated = {number for number, (test, _) in enumerate(conditions) if test.operator in NEGATED}
        self._exact: dict[str, set[int]] = defaultdict(set)
        self._lowered: dict[str, set[int]] = defaultdict(set)
        expressions: dict[tuple[str, str], set[int]] = defaultdict(set)
        for number, (test, _) in enumerate(conditions):
            words = None if "x" in test.flags else spellings(test.value)
            if words is None:
                expressions[test.value, test.flags].add(number)
            for word in words or ():
                (self._lowered[word.lower()] if "i" in test.flags else self._exact[word]).add(number)
        tests = [(ending_test(*key), matcher(*key), numbers) for key, numbers in expressions.items()]
        self._by_ending = Memo[str, list[tuple[Callable[[str], bool], set[int]]]](
            lambda last: [(matches, numbers) for may_end, matches, numbers in tests if may_end(last)]
        )
        self._failures: Memo[frozenset[int], int] = Memo(self._failures_given)

    def _failures_given(self, matching: frozenset[int]) -> int:
        failures = 0
        for number, bits in enumerate(self._bits):
            if (number in matching) == (number in self._negated):
                failures |= bits
        return failures

    def failures(self, text: str | None) -> int:
        """The bits of the conditions that the text fails. None, a missing attribute, matches nothing."""
        if text is None:
            return self._failures[frozenset()]
        matched = [numbers for matches, numbers in self._by_ending[text[-1:]] if matches(text)]
        return self._failures[
            frozenset().union(self._exact.get(text, ()), self._lowered.get(text.lower(), ()), *matched)
        ]


class SpecTable:
    """Tests many specifications at once: bit `i` of `bits[form]` is set if `specs[i]` matches the form."""

    def __init__(self, specs: Sequence[Spec], tagset: Tagset) -> None:
        groups = [spec for spec in specs if isinstance(spec, GroupSpec)]
        heads = [test.spec for group in groups for test in group.conditions if isinstance(test, HeadCondition)]
        self._bit = {spec: 1 << number for number, spec in enumerate(dict.fromkeys([*specs, *heads]))}
        self._width = len(self._bit)
        self._tagset = tagset
        self._tokens = self._orth_alone = 0
        self._groups = [(spec, bit) for spec, bit in self._bit.items() if isinstance(spec, GroupSpec)]
        # A failed "some" condition sets its specification's bit; a failed "every" one sets it `_width` higher.
        by_attribute: dict[str, dict[Condition, int]] = defaultdict(lambda: defaultdict(int))
        for spec, bit in self._bit.items():
            if isinstance(spec, TokenSpec):
                self._tokens |= bit
                self._orth_alone |= bit if all(test.attribute == "orth" for test in spec.conditions) else 0
                for test in spec.conditions:
                    by_attribute[test.attribute][test] |= bit << self._width if test.operator in EVERY else bit
        self._orths = Memo[str, int](_TextConditions(list(by_attribute.pop("orth", {}).items())).failures)
        self._bases = Memo[str, int](_TextConditions(list(by_attribute.pop("base", {}).items())).failures)
        self._values = {name: _TextConditions(list(tests.items())) for name, tests in by_attribute.items()}
        self._tags: Memo[str, int] = Memo(self._tag_failures)
        self._group_bits: Memo[tuple[str, int, int, bool], int] = Memo(self._match_groups)
        self.bits: Memo[AnyForm, int] = Memo(self._match)

    def _tag_failures(self, text: str) -> int:
        tag, failures = self._tagset.tags[text], 0
        for attribute, conditions in self._values.items():
            failures |= conditions.failures(tag.get(attribute))
        return failures

    def _match(self, form: AnyForm) -> int:
        if isinstance(form, Form):
            return self._match_token(form)
        return self._bit.get(Boundary(form), 0) if isinstance(form, str) else self._match_group(form)

    def _match_token(self, form: Form) -> int:
        if form.other_orths:
            return reduce(or_, map(self._match_token, form.in_each_spelling()))
        by_orth = self._orths[form.orth]
        if not form.readings:
            return self._orth_alone & ~(by_orth | by_orth >> self._width)
        bases, tags = self._bases, self._tags
        # The conditions failed by all the live readings, and by any of them.
        by_all, by_any = ~0, by_orth
        for base, tag in form.live_readings():
            failures = bases[base] | tags[tag]
            by_all &= failures
            by_any |= failures
        return self._tokens & ~(by_orth | by_all | by_any >> self._width)

    def _match_group(self, form: GroupForm) -> int:
        kind, synh, semh, one_head = form
        if not (is_alive(synh) and is_alive(semh)):
            return 0
        return self._group_bits[kind, self.bits[synh], self.bits[semh], one_head]

    def _match_groups(self, group: tuple[str, int, int, bool]) -> int:
        kind, synh, semh, one_head = group
        heads = {"synh": synh, "semh": semh, "head": synh if one_head else 0}

        def holds(test: Condition | HeadCondition) -> bool:
            if isinstance(test, HeadCondition):
                return bool(heads[test.role] & self._bit[test.spec])
            return matcher(test.value, test.flags)(kind)

        return sum(bit for spec, bit in self._groups if all(map(holds, spec.conditions)))
