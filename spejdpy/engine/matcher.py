"""Matching a rule's pattern at one position, with Perl's preferences and without its exponential time."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import groupby
from typing import Any, Literal, TypeAlias

from spejdpy.core.memo import Memo
from spejdpy.core.model import AnyForm, Entity
from spejdpy.engine.conditions import FORMS_PER_SPEC, Conditions
from spejdpy.grammar.syntax import Atom, Choice, Item, MacroUse, Pattern

Strategy: TypeAlias = Literal["greedy", "possessive", "reluctant"]
Bounds: TypeAlias = Sequence[int]
"""Top-level item `i` matched positions `bounds[i]` up to `bounds[i + 1]`."""

# A pattern is compiled to these instructions. They are plain numbers, which compare fastest.
TEST = 0  # Consume one entity if it meets the specification.
MARK = 1  # Note the end of a top-level item.
FORK = 2  # Go on at the first target, and failing that at the second.
JUMP = 3
ENTER = 4  # Start a round of a repeat.
REPEAT = 5  # End such a round.
COMMITTED = 6  # Run the inner code, and never come back into it.
Code: TypeAlias = list[tuple[int, Any]]
"""Instructions. Targets are relative, so that pieces of code can be joined."""


class FixedMatcher:
    """Matches a plain row of specifications, as most lexicon rules are."""

    def __init__(self, pattern: Pattern, conditions: Conditions) -> None:
        self._tests = [conditions.holds[item.atom] for item in pattern if not isinstance(item.atom, Choice | MacroUse)]

    def match(self, items: list[Entity], start: int, failed: set[tuple[int, int, int]]) -> Bounds | None:
        end = start + len(self._tests)
        if end > len(items):
            return None
        position = start
        for holds in self._tests:
            if not holds[items[position].form]:
                return None
            position += 1
        return range(start, end + 1)


class BacktrackingMatcher:
    """Matches any pattern. It tries each fork at each position at most once, so a search is linear in the sentence."""

    def __init__(self, pattern: Pattern, conditions: Conditions, strategy: Strategy) -> None:
        self._conditions = conditions
        self._strategy = strategy
        self._code: Code = [step for item in pattern for step in (*self._item(item), (MARK, None))]

    def _item(self, item: Item) -> Code:
        body = self._atom(item.atom)
        if not item.quantifier:
            return body
        if item.quantifier != "?":
            body = [(ENTER, None), *body]
            body += [(REPEAT, None), self._fork(-len(body) - 1, 1)]
        if item.quantifier != "+":
            body = [self._fork(1, len(body) + 1), *body]
        return [(COMMITTED, body)] if self._strategy == "possessive" else body

    def _fork(self, more: int, enough: int) -> tuple[int, Any]:
        """A choice between one `more` round and `enough`, in the order that the strategy prefers."""
        return FORK, (enough, more) if self._strategy == "reluctant" else (more, enough)

    def _atom(self, atom: Atom) -> Code:
        assert not isinstance(atom, MacroUse), "macros are expanded before rules are compiled"
        if not isinstance(atom, Choice):
            return [(TEST, self._conditions.holds[atom])]
        # Generated rules share a few long macros.
        if (atom, self._strategy) not in self._conditions.choices:
            self._conditions.choices[atom, self._strategy] = self._choice(atom)
        return self._conditions.choices[atom, self._strategy]

    def _choice(self, atom: Choice) -> Code:
        options = ([step for item in option for step in self._item(item)] for option in atom.options)
        *earlier, code = _with_joined_tests(options)
        for option in reversed(earlier):
            code = [(FORK, (1, len(option) + 2)), *option, (JUMP, len(code) + 1), *code]
        return code

    def match(self, items: list[Entity], start: int, failed: set[tuple[int, int, int]]) -> Bounds | None:
        """The match at `start`, if any. `failed` gathers the forks that lead nowhere; keep it until one matches."""
        found = _run(self._code, items, start, failed)
        return found and found[1]


def _with_joined_tests(options: Iterable[Code]) -> Iterator[Code]:
    """The options, with neighbours that each test one entity as one test. It cannot matter which of them passes."""
    for is_one_test, neighbours in groupby(options, lambda option: len(option) == 1 and option[0][0] == TEST):
        alike = list(neighbours)
        if is_one_test and len(alike) > 1:
            yield [(TEST, Memo(partial(_passes_any, [option[0][1] for option in alike]), FORMS_PER_SPEC))]
        else:
            yield from alike


def _passes_any(tests: list[Memo[AnyForm, bool]], form: AnyForm) -> bool:
    return any(holds[form] for holds in tests)


def _run(
    code: Code, items: list[Entity], position: int, failed: set[tuple[int, int, int]]
) -> tuple[int, tuple[int, ...]] | None:
    """Where the code's match from `position` ends, and its bounds; None if there is none."""
    size, length = len(code), len(items)
    # `fresh` counts the enclosing repeats whose current round has consumed nothing.
    stack: list[tuple[int, int, int, tuple[int, ...]]] = [(0, position, 0, (position,))]
    while stack:
        step, position, fresh, bounds = stack.pop()
        while step < size:
            operation, argument = code[step]
            if operation == TEST:
                if position == length or not argument[items[position].form]:
                    break
                position += 1
                fresh = 0
            elif operation == FORK:
                if (state := (step, position, fresh)) in failed:
                    break
                failed.add(state)
                preferred, other = argument
                stack.append((step + other, position, fresh, bounds))
                step += preferred - 1
            elif operation == MARK:
                bounds += (position,)
            elif operation == JUMP:
                step += argument - 1
            elif operation == ENTER:
                fresh += 1
            elif operation == REPEAT:
                if fresh:
                    # As in Perl, an empty round is the last: skip the fork that would start another.
                    fresh -= 1
                    step += 1
            else:
                found = _run(argument, items, position, set())
                if found is None:
                    break
                end, _ = found
                if end > position:
                    position, fresh = end, 0
            step += 1
        else:
            return position, bounds
    return None


Matcher: TypeAlias = FixedMatcher | BacktrackingMatcher


def compile_matcher(pattern: Pattern, conditions: Conditions, strategy: Strategy) -> Matcher:
    if any(item.quantifier or isinstance(item.atom, Choice) for item in pattern):
        return BacktrackingMatcher(pattern, conditions, strategy)
    return FixedMatcher(pattern, conditions)
