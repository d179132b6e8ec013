"""Why a pattern can never match. Macros must be expanded."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from spejdpy.grammar.expressions import matcher, spellings
from spejdpy.grammar.printer import print_condition
from spejdpy.grammar.syntax import Atom, Boundary, Choice, Condition, GroupSpec, Pattern, TokenSpec
from spejdpy.tags.tagset import Tagset


class Judge:
    """`built` has the types of the groups that the rules so far can build."""

    def __init__(self, tagsets: Sequence[Tagset], built: set[str]) -> None:
        self._tagsets, self._built = tagsets, built
        self._possible: dict[TokenSpec, bool] = {}

    def reason(self, pattern: Pattern) -> str:
        needed = list(_needed(pattern))
        for before, after in pairwise(needed):
            if after == Boundary("sb") and not _may_be_empty(before):
                return "nothing can stand before sb"
            if before == Boundary("se") and not _may_be_empty(after):
                return "nothing can stand after se"
        if any(
            one.atom == other.atom == Boundary("ns") and not one.quantifier + other.quantifier
            for one, other in pairwise(pattern)
        ):
            return "ns cannot follow ns"
        return next(filter(None, map(self._atom_reason, needed)), "")

    def _atom_reason(self, atom: Atom) -> str:
        if isinstance(atom, Choice):
            reasons = list(map(self.reason, atom.options))
            return reasons[0] if all(reasons) else ""
        if isinstance(atom, GroupSpec):
            types = [test for test in atom.conditions if isinstance(test, Condition)]
            if not any(all(_meets(test, kind) for test in types) for kind in self._built):
                return f"no earlier rule builds a group [{' && '.join(map(print_condition, types)) or '…'}]"
            heads = (test.spec for test in atom.conditions if not isinstance(test, Condition))
            return next(filter(None, map(self._atom_reason, heads)), "")
        if isinstance(atom, TokenSpec):
            if atom not in self._possible:
                self._possible[atom] = any(_has_reading(atom, tagset) for tagset in self._tagsets)
            if not self._possible[atom]:
                return f"no reading can meet [{' && '.join(map(print_condition, atom.conditions))}]"
        return ""


def _needed(pattern: Pattern) -> Iterator[Atom]:
    for item in pattern:
        if item.quantifier in ("", "+"):
            if isinstance(item.atom, Choice) and len(item.atom.options) == 1:
                yield from _needed(item.atom.options[0])
            else:
                yield item.atom


def _may_be_empty(atom: Atom) -> bool:
    return isinstance(atom, Choice) and any(all(map(_may_be_empty, _needed(option))) for option in atom.options)


def _meets(condition: Condition, value: str | None) -> bool:
    """A value of None is an attribute that the reading lacks."""
    return (value is not None and matcher(condition.value, condition.flags)(value)) != condition.operator.startswith(
        "!"
    )


def _has_reading(spec: TokenSpec, tagset: Tagset) -> bool:
    """Whatever the operators, one reading must meet all the conditions."""
    tests: dict[str, list[Condition]] = {}
    for condition in spec.conditions:
        tests.setdefault(condition.attribute, []).append(condition)

    def some(attribute: str, values: Sequence[str | None]) -> bool:
        return any(all(_meets(test, value) for test in tests.get(attribute, ())) for value in values)

    for attribute in ("orth", "base"):
        own = tests.get(attribute, [])
        for test in (test for test in own if not test.operator.startswith("!")):
            if any(
                other.operator.startswith("!") and (other.value, other.flags) == (test.value, test.flags)
                for other in own
            ):
                return False
            # The spellings stand for all that a test matches only if no other test tells more of them apart.
            complete = not test.flags or all(other.flags == "i" for other in own)
            if complete and (listed := spellings(test.value)) and not some(attribute, listed):
                return False
    named = [name for name in tests if name in tagset.attributes]
    return any(
        some("pos", [pos])
        and all(some(name, [None, *(tagset.attributes[name] if name in has else ())]) for name in named)
        for pos, has in tagset.classes.items()
    )
