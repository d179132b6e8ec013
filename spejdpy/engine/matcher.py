"""Matching a rule's pattern at one position, with Perl's preferences and without its exponential time."""

from collections.abc import Sequence
from typing import Any, Literal, TypeAlias

from spejdpy.core.model import Entity
from spejdpy.engine.conditions import Conditions
from spejdpy.grammar.syntax import Atom, Choice, Item, MacroUse, Pattern

Strategy: TypeAlias = Literal["greedy", "possessive", "reluctant"]
Bounds: TypeAlias = Sequence[int]
"""Top-level item `i` matched positions `bounds[i]` up to `bounds[i + 1]`."""

TEST, MARK, FORK, JUMP, ENTER, REPEAT, COMMITTED = range(7)
Code: TypeAlias = list[tuple[int, Any]]
"""Instructions. Targets are relative, so that pieces of code can be joined."""


class FixedMatcher:
    """For a plain row of specifications, as most lexicon rules are."""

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
    """Tries each fork at each position at most once, so a search is linear in the sentence."""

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
        return FORK, (enough, more) if self._strategy == "reluctant" else (more, enough)

    def _atom(self, atom: Atom) -> Code:
        assert not isinstance(atom, MacroUse), "macros are expanded before rules are compiled"
        if not isinstance(atom, Choice):
            return [(TEST, self._conditions.holds[atom])]
        *earlier, code = ([step for item in option for step in self._item(item)] for option in atom.options)
        for option in reversed(earlier):
            code = [(FORK, (1, len(option) + 2)), *option, (JUMP, len(code) + 1), *code]
        return code

    def match(self, items: list[Entity], start: int, failed: set[tuple[int, int, int]]) -> Bounds | None:
        """`failed` gathers the forks that lead nowhere; keep it between starts until one matches."""
        found = _run(self._code, items, start, failed)
        return found and found[1]


def _run(
    code: Code, items: list[Entity], position: int, failed: set[tuple[int, int, int]]
) -> tuple[int, tuple[int, ...]] | None:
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
                stack.append((step + argument[1], position, fresh, bounds))
                step += argument[0] - 1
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
                if found[0] > position:
                    position, fresh = found[0], 0
            step += 1
        else:
            return position, bounds
    return None


def compile_matcher(pattern: Pattern, conditions: Conditions, strategy: Strategy) -> FixedMatcher | BacktrackingMatcher:
    if any(item.quantifier or isinstance(item.atom, Choice) for item in pattern):
        return BacktrackingMatcher(pattern, conditions, strategy)
    return FixedMatcher(pattern, conditions)
