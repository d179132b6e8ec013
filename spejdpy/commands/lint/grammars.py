"""All the checks of a grammar."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from spejdpy.commands.lint.dead_rules import DeadPatternCheck
from spejdpy.commands.lint.finding import Finding, from_problem
from spejdpy.grammar.checks import structure_problems, tagset_problems
from spejdpy.grammar.macros import expanded_rules, macro_problems
from spejdpy.grammar.parser import parse
from spejdpy.grammar.source import ParsedGrammar
from spejdpy.grammar.syntax import BuildGroup, Define, MacroUse, Rule, atoms
from spejdpy.tags.tagset import Tagset


def grammar_findings(text: str, file: str, tagsets: Sequence[Tagset], group_types: set[str]) -> Iterator[Finding]:
    """The faults in a grammar, judged by the tagsets that find the fewest.

    `group_types` has those that the earlier grammars of a cascade build, and gains this one's.
    """
    grammar, syntax_problems = parse(text, file)
    yield from (from_problem(problem, "syntax") for problem in syntax_problems)
    yield from (from_problem(problem, "invalid-rule") for problem in structure_problems(grammar))
    by_tagset = [tagset_problems(grammar, tagset) for tagset in tagsets]
    fewest = min(by_tagset, key=len)
    yield from (from_problem(problem, "not-in-tagset") for problem in fewest)
    # A statement that was not understood may be the one that uses a macro or builds a group.
    if syntax_problems or any(macro_problems(grammar)):
        return
    yield from _unused_macros(grammar)
    fitting = [tagset for tagset, problems in zip(tagsets, by_tagset, strict=True) if len(problems) == len(fewest)]
    yield from _dead_rules(grammar, fitting, group_types)


def group_types_built_by(rule: Rule) -> set[str]:
    """The types that the rule names. One that it copies from another group is not new."""
    return {action.type for action in rule.actions if isinstance(action, BuildGroup) and isinstance(action.type, str)}


def _unused_macros(grammar: ParsedGrammar) -> Iterator[Finding]:
    # Going backwards, a definition answers the uses seen since the next definition of its name.
    used: set[str] = set()
    for statement, line in zip(reversed(grammar.statements), reversed(grammar.lines), strict=True):
        if isinstance(statement, Define):
            if statement.name not in used:
                yield Finding(grammar.file, line, "unused-macro", f"${statement.name} is never used", "delete it")
            used.discard(statement.name)
        used.update(atom.name for atom in atoms(statement.items) if isinstance(atom, MacroUse))


def _dead_rules(grammar: ParsedGrammar, tagsets: Sequence[Tagset], group_types: set[str]) -> Iterator[Finding]:
    check = DeadPatternCheck(tagsets, group_types)
    for rule, line in expanded_rules(grammar):
        with suppress(ValueError):  # A malformed expression has been reported.
            if reason := check.why_dead(rule.items):
                yield Finding(grammar.file, line, "never-matches", f'rule "{rule.name}": {reason}')
        group_types.update(group_types_built_by(rule))
