"""Replacing each `$macro` with its definition."""

from collections.abc import Iterator

from msgspec.structs import replace

from spejdpy.core.errors import Problem, did_you_mean
from spejdpy.core.limits import PATTERN_DEPTH, PATTERN_ITEMS
from spejdpy.grammar.source import ParsedGrammar
from spejdpy.grammar.syntax import Choice, Define, MacroUse, Pattern, Rule, atoms


def expanded_rules(source: ParsedGrammar) -> Iterator[tuple[Rule, int]]:
    """Each rule of a checked grammar, free of macros, with its line."""
    macros: dict[str, Choice] = {}

    def expand(pattern: Pattern) -> Pattern:
        return tuple(
            replace(item, atom=macros[item.atom.name])
            if isinstance(item.atom, MacroUse)
            else replace(item, atom=expand_choice(item.atom))
            if isinstance(item.atom, Choice)
            else item
            for item in pattern
        )

    def expand_choice(choice: Choice) -> Choice:
        return Choice(tuple(map(expand, choice.options)))

    for statement, line in zip(source.statements, source.lines, strict=True):
        if isinstance(statement, Define):
            macros[statement.name] = expand_choice(statement.body)
        elif macros:
            parts = {name: expand(getattr(statement, name)) for name in ("left", "match", "right")}
            yield replace(statement, **parts), line
        else:
            yield statement, line


def macro_problems(source: ParsedGrammar) -> Iterator[Problem]:
    """Macros used before they are defined, and patterns that grow past the limits when expanded."""
    measures: dict[str, tuple[int, int]] = {}

    def measure(pattern: Pattern) -> tuple[int, int]:
        size = depth = 0
        for item in pattern:
            inner = [(1, 0)]
            if isinstance(item.atom, MacroUse):
                inner = [measures.get(item.atom.name, (1, 0))]
            elif isinstance(item.atom, Choice):
                inner = [(items, levels + 1) for items, levels in map(measure, item.atom.options)]
            size += sum(items for items, _ in inner)
            depth = max(depth, *(levels for _, levels in inner))
        return size, depth

    for number, statement in enumerate(source.statements):
        for name in dict.fromkeys(atom.name for atom in atoms(statement.items) if isinstance(atom, MacroUse)):
            if name not in measures:
                hint = did_you_mean(name, measures) or "a macro must be defined above its first use"
                yield source.problem(number, f"unknown macro ${name}", f"${name}", hint=hint)
        size, depth = measure(statement.items)
        if size > PATTERN_ITEMS or depth > PATTERN_DEPTH:
            limits = f"{PATTERN_ITEMS:,} items or {PATTERN_DEPTH} levels"
            yield source.problem(number, f"with its macros, this pattern has over {limits}", "")
            size = depth = 0
        if isinstance(statement, Define):
            measures[statement.name] = size, depth
