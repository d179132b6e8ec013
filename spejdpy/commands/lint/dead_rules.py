"""Why a pattern can never match. Macros must be expanded."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from spejdpy.grammar.expressions import matcher, spellings
from spejdpy.grammar.printer import print_condition
from spejdpy.grammar.syntax import Atom, Boundary, Choice, Condition, GroupSpec, Pattern, TokenSpec
from spejdpy.tags.tagset import Tagset

_TEXT_ATTRIBUTES = ("orth", "base")


class DeadPatternCheck:
    """Finds the reason why a pattern cannot match; each method gives an empty one if it may.

    `group_types` has the types that the rules so far can build. The caller adds to it.
    """

    def __init__(self, tagsets: Sequence[Tagset], group_types: set[str]) -> None:
        self._tagsets = tagsets
        self._group_types = group_types
        self._is_possible: dict[TokenSpec, bool] = {}

    def why_dead(self, pattern: Pattern) -> str:
        return _misplaced_boundary(pattern) or self._why_any_dead(_required_atoms(pattern))

    def _why_any_dead(self, atoms: Iterable[Atom]) -> str:
        for atom in atoms:
            if reason := self._why_atom_dead(atom):
                return reason
        return ""

    def _why_atom_dead(self, atom: Atom) -> str:
        if isinstance(atom, Choice):
            reasons = list(map(self.why_dead, atom.options))
            return reasons[0] if all(reasons) else ""
        if isinstance(atom, GroupSpec):
            return self._why_group_dead(atom)
        if isinstance(atom, TokenSpec):
            return self._why_token_dead(atom)
        return ""

    def _why_group_dead(self, spec: GroupSpec) -> str:
        on_type = [condition for condition in spec.conditions if isinstance(condition, Condition)]
        if not _some_value_meets(on_type, self._group_types):
            return f"no earlier rule builds a group [{_printed(on_type) or '…'}]"
        heads = (condition.spec for condition in spec.conditions if not isinstance(condition, Condition))
        return self._why_any_dead(heads)

    def _why_token_dead(self, spec: TokenSpec) -> str:
        if spec not in self._is_possible:
            self._is_possible[spec] = any(_has_reading(spec, tagset) for tagset in self._tagsets)
        return "" if self._is_possible[spec] else f"no reading can meet [{_printed(spec.conditions)}]"


def _printed(conditions: Iterable[Condition]) -> str:
    return " && ".join(map(print_condition, conditions))


def _misplaced_boundary(pattern: Pattern) -> str:
    for before, after in pairwise(_required_atoms(pattern)):
        if after == Boundary("sb") and not _may_be_empty(before):
            return "nothing can stand before sb"
        if before == Boundary("se") and not _may_be_empty(after):
            return "nothing can stand after se"
    for first, second in pairwise(pattern):
        if first.atom == second.atom == Boundary("ns") and not first.quantifier and not second.quantifier:
            return "ns cannot follow ns"
    return ""


def _required_atoms(pattern: Pattern) -> Iterator[Atom]:
    """The atoms that every match goes through, with plain brackets opened."""
    for item in pattern:
        if item.quantifier in ("", "+"):
            if isinstance(item.atom, Choice) and len(item.atom.options) == 1:
                yield from _required_atoms(item.atom.options[0])
            else:
                yield item.atom


def _may_be_empty(atom: Atom) -> bool:
    if not isinstance(atom, Choice):
        return False
    return any(all(map(_may_be_empty, _required_atoms(option))) for option in atom.options)


def _has_reading(spec: TokenSpec, tagset: Tagset) -> bool:
    """Whether the tagset allows a reading that meets all the conditions, as one must whatever the operators."""
    by_attribute: defaultdict[str, list[Condition]] = defaultdict(list)
    for condition in spec.conditions:
        by_attribute[condition.attribute].append(condition)
    if any(_no_text_meets(by_attribute[attribute]) for attribute in _TEXT_ATTRIBUTES):
        return False
    tested = [attribute for attribute in by_attribute if attribute in tagset.attributes]

    def can_be_met(attribute: str, pos: str) -> bool:
        values = tagset.attributes[attribute] if attribute in tagset.classes[pos] else ()
        return _some_value_meets(by_attribute[attribute], [None, *values])

    possible_classes = (pos for pos in tagset.classes if _some_value_meets(by_attribute["pos"], [pos]))
    return any(all(can_be_met(attribute, pos) for attribute in tested) for pos in possible_classes)


def _no_text_meets(conditions: list[Condition]) -> bool:
    """Whether the conditions on one spelling or lemma are sure to contradict each other."""
    negated = {(condition.value, condition.flags) for condition in conditions if _is_negated(condition)}
    all_ignore_case = all(condition.flags == "i" for condition in conditions)
    for condition in conditions:
        if _is_negated(condition):
            continue
        if (condition.value, condition.flags) in negated:
            return True
        # The spellings stand for all that a condition matches only if no other one tells more of them apart.
        if not condition.flags or all_ignore_case:
            listed = spellings(condition.value)
            if listed and not _some_value_meets(conditions, listed):
                return True
    return False


def _some_value_meets(conditions: Sequence[Condition], values: Iterable[str | None]) -> bool:
    """Whether one of the values meets all the conditions. None is an attribute that the reading lacks."""
    return any(all(_meets(condition, value) for condition in conditions) for value in values)


def _meets(condition: Condition, value: str | None) -> bool:
    matches = value is not None and matcher(condition.value, condition.flags)(value)
    return not matches if _is_negated(condition) else matches


def _is_negated(condition: Condition) -> bool:
    return condition.operator.startswith("!")
