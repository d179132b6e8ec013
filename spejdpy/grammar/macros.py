"""Replacing each `$macro` with its definition."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from msgspec.structs import replace

from spejdpy.core.errors import Problem, did_you_mean
from spejdpy.core.limits import PATTERN_DEPTH, PATTERN_ITEMS
from spejdpy.grammar.source import ParsedGrammar
from spejdpy.grammar.syntax import Choice, Define, Item, MacroUse, Pattern, Rule, atoms


class _Extent(NamedTuple):
    """How many items a pattern has with its macros expanded, and how deep its brackets nest."""

    items: int = 1
    depth: int = 0


def expanded_rules(grammar: ParsedGrammar) -> Iterator[tuple[Rule, int]]:
    """Each rule of a checked grammar, free of macros, with its line."""
    macros: dict[str, Choice] = {}
    for statement, line in zip(grammar.statements, grammar.lines, strict=True):
        if isinstance(statement, Define):
            macros[statement.name] = _expanded_choice(statement.body, macros)
        else:
            yield expanded_rule(statement, macros), line


def expanded_macros(definitions: Iterable[Define]) -> dict[str, Choice]:
    """The body of each macro, free of the earlier ones."""
    macros: dict[str, Choice] = {}
    for definition in definitions:
        macros[definition.name] = _expanded_choice(definition.body, macros)
    return macros


def expanded_rule(rule: Rule, macros: dict[str, Choice]) -> Rule:
    if not macros:
        return rule
    left, match, right = (_expanded(pattern, macros) for pattern in (rule.left, rule.match, rule.right))
    return replace(rule, left=left, match=match, right=right)


def _expanded(pattern: Pattern, macros: dict[str, Choice]) -> Pattern:
    def expanded_item(item: Item) -> Item:
        if isinstance(item.atom, MacroUse):
            return replace(item, atom=macros[item.atom.name])
        if isinstance(item.atom, Choice):
            return replace(item, atom=_expanded_choice(item.atom, macros))
        return item

    return tuple(map(expanded_item, pattern))


def _expanded_choice(choice: Choice, macros: dict[str, Choice]) -> Choice:
    return Choice(tuple(_expanded(option, macros) for option in choice.options))


def macro_problems(grammar: ParsedGrammar) -> Iterator[Problem]:
    """Macros used before they are defined, and patterns that grow past the limits when expanded."""
    defined: dict[str, _Extent] = {}
    for number, statement in enumerate(grammar.statements):
        for name in dict.fromkeys(atom.name for atom in atoms(statement.items) if isinstance(atom, MacroUse)):
            if name not in defined:
                hint = did_you_mean(name, defined) or "a macro must be defined above its first use"
                yield grammar.problem(number, f"unknown macro ${name}", f"${name}", hint=hint)
        extent = _extent(statement.items, defined)
        if extent.items > PATTERN_ITEMS or extent.depth > PATTERN_DEPTH:
            limits = f"{PATTERN_ITEMS:,} items or {PATTERN_DEPTH} levels"
            yield grammar.problem(number, f"with its macros, this pattern has over {limits}", "")
            extent = _Extent(0, 0)  # The patterns that use this one are not blamed too.
        if isinstance(statement, Define):
            defined[statement.name] = extent


def _extent(pattern: Pattern, macros: dict[str, _Extent]) -> _Extent:
    parts = []
    for item in pattern:
        if isinstance(item.atom, MacroUse):
            parts.append(macros.get(item.atom.name, _Extent()))
        elif isinstance(item.atom, Choice):
            options = [_extent(option, macros) for option in item.atom.options]
            parts += [_Extent(option.items, option.depth + 1) for option in options]
        else:
            parts.append(_Extent())
    return _Extent(sum(part.items for part in parts), max((part.depth for part in parts), default=0))
