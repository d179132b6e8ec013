"""All the checks of a grammar."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from spejdpy.commands.lint.dead_rules import Judge
from spejdpy.commands.lint.finding import Finding, from_problem
from spejdpy.grammar.checks import structure_problems, tagset_problems
from spejdpy.grammar.macros import expanded_rules, macro_problems
from spejdpy.grammar.parser import parse
from spejdpy.grammar.source import ParsedGrammar
from spejdpy.grammar.syntax import BuildGroup, Define, MacroUse, atoms
from spejdpy.tags.tagset import Tagset


def grammar_findings(text: str, file: str, tagsets: Sequence[Tagset], built: set[str]) -> Iterator[Finding]:
    """`built` has the group types of the earlier grammars of a cascade, and gains this one's."""
    source, syntax = parse(text, file)
    yield from (from_problem(problem, "syntax") for problem in syntax)
    yield from (from_problem(problem, "invalid-rule") for problem in structure_problems(source))
    by_tagset = [tagset_problems(source, tagset) for tagset in tagsets]
    fewest = min(by_tagset, key=len)
    yield from (from_problem(problem, "not-in-tagset") for problem in fewest)
    # A statement that was not understood may be the one that uses a macro or builds a group.
    if not syntax and not any(macro_problems(source)):
        yield from _unused_macros(source)
        fitting = [tagset for tagset, found in zip(tagsets, by_tagset, strict=True) if len(found) == len(fewest)]
        yield from _dead_rules(source, Judge(fitting, built), built)


def _unused_macros(source: ParsedGrammar) -> Iterator[Finding]:
    used: set[str] = set()
    for statement, line in zip(reversed(source.statements), reversed(source.lines), strict=True):
        if isinstance(statement, Define):
            if statement.name not in used:
                yield Finding(source.file, line, "unused-macro", f"${statement.name} is never used", "delete it")
            used.discard(statement.name)
        used.update(atom.name for atom in atoms(statement.items) if isinstance(atom, MacroUse))


def _dead_rules(source: ParsedGrammar, judge: Judge, built: set[str]) -> Iterator[Finding]:
    for rule, line in expanded_rules(source):
        with suppress(ValueError):  # A malformed expression has been reported.
            if reason := judge.reason(rule.items):
                yield Finding(source.file, line, "never-matches", f'rule "{rule.name}": {reason}')
        built.update(a.type for a in rule.actions if isinstance(a, BuildGroup) and isinstance(a.type, str))
