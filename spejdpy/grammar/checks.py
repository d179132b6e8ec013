"""Faults that the syntax allows: bad references and expressions, and names that the tagset lacks."""

from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from spejdpy.core.errors import Problem, did_you_mean
from spejdpy.grammar.expressions import matcher, spellings
from spejdpy.grammar.macros import macro_problems
from spejdpy.grammar.notes import label_of
from spejdpy.grammar.printer import print_action, print_condition, quote_regex
from spejdpy.grammar.source import ParsedGrammar
from spejdpy.grammar.syntax import (
    Action,
    Addition,
    Agreement,
    BuildGroup,
    BuildWord,
    Choice,
    Condition,
    Disagreement,
    MarkTerm,
    OrthNot,
    Rule,
    Selection,
    Statement,
    WordReadings,
    atoms,
    conditions_of,
    constant_base,
    references_of,
)
from spejdpy.tags.tagset import TagError, Tagset

TagsetUse: TypeAlias = Condition | Agreement | WordReadings
"""A part of a rule whose meaning depends on the tagset, stripped of all else."""


class Fault(NamedTuple):
    """A problem that has yet to be placed: at `culprit`, within the text that reads as `fragment`."""

    message: str
    fragment: str
    culprit: str = ""
    hint: str = ""


def structure_problems(grammar: ParsedGrammar) -> list[Problem]:
    """The faults that a grammar has whatever the tagset."""
    problems = list(macro_problems(grammar))
    for number, statement in enumerate(grammar.statements):
        faults = list(_expression_faults(statement))
        if isinstance(statement, Rule):
            faults += _rule_faults(statement)
        problems += [grammar.problem(number, *fault) for fault in dict.fromkeys(faults)]
    return problems


def tagset_problems(grammar: ParsedGrammar, tagset: Tagset) -> list[Problem]:
    """Names and tags that this tagset lacks."""
    faults: dict[TagsetUse, list[Fault]] = {}
    problems = []
    for number, statement in enumerate(grammar.statements):
        for use in dict.fromkeys(tagset_uses(statement)):
            if use not in faults:
                faults[use] = list(use_faults(use, tagset))
            problems += [grammar.problem(number, *fault) for fault in faults[use]]
    return problems


def _actions_of(statement: Statement) -> tuple[Action, ...]:
    return statement.actions if isinstance(statement, Rule) else ()


def conditions_in(statement: Statement) -> Iterator[Condition]:
    """The conditions of a statement's patterns and of its actions."""
    for atom in atoms(statement.items):
        yield from conditions_of(atom)
    for action in _actions_of(statement):
        if isinstance(action, Selection):
            yield from action.conditions
        elif isinstance(action, MarkTerm):
            yield from (condition for manner in action.manners for condition in manner.conditions)
        elif isinstance(action, OrthNot):
            yield Condition("orth", "~", action.value, action.flags)


def tagset_uses(statement: Statement) -> Iterator[TagsetUse]:
    """What a statement needs of a tagset."""
    for condition in conditions_in(statement):
        if condition.attribute not in ("orth", "base") and condition.operator != "=":
            yield condition
    for action in _actions_of(statement):
        if isinstance(action, Agreement):
            yield Agreement(action.name, action.attributes, ())
        elif isinstance(action, Disagreement):
            yield Agreement("agree", action.attributes, ())
        elif isinstance(action, Addition):
            yield WordReadings("", action.tag, ())
        elif isinstance(action, BuildWord):
            yield from (WordReadings(part.source and "1", part.tag, ()) for part in action.parts)


def use_faults(use: TagsetUse, tagset: Tagset) -> Iterator[Fault]:
    known = ["pos", *tagset.attributes, *tagset.ranges]
    if isinstance(use, WordReadings):
        try:
            tagset.expand(use.tag, partial=bool(use.source))
        except TagError as error:
            yield Fault(f'tag "{use.tag}" is not in tagset {tagset.name}: {error}', use.tag + ",", hint=error.hint)
    elif isinstance(use, Agreement):
        fragment = f"{use.name}({' '.join(use.attributes)},"
        for attribute in use.attributes:
            if attribute not in (*known, "base", "orth"):
                message = f'tagset {tagset.name} has no attribute "{attribute}"'
                yield Fault(message, fragment, attribute, did_you_mean(attribute, known))
    elif use.attribute not in known:
        hint = 'a group is written [type="…"]' if use.attribute == "type" else ""
        hint = hint or did_you_mean(use.attribute, [*known, "orth", "base"])
        yield Fault(f'tagset {tagset.name} has no attribute "{use.attribute}"', print_condition(use), hint=hint)
    elif use.attribute not in tagset.ranges and not _malformed(use):
        values = tagset.values(use.attribute)
        if not any(map(matcher(use.value, use.flags), values)):
            message = f'"{use.value}" matches no value of {use.attribute} in tagset {tagset.name}'
            hint = did_you_mean((spellings(use.value) or [use.value])[0], values) or f"the values: {' '.join(values)}"
            yield Fault(message, print_condition(use), use.value, hint)


def _malformed(condition: Condition) -> str:
    """Why the condition's expression cannot be compiled; empty if it can."""
    try:
        if spellings(condition.value) is None:
            matcher(condition.value, condition.flags)
    except ValueError as error:
        return str(error)
    return ""


def _expression_faults(statement: Statement) -> Iterator[Fault]:
    for condition in conditions_in(statement):
        if reason := _malformed(condition):
            hint = r"put \ before a character that is meant literally"
            yield Fault(f"malformed regular expression: {reason}", quote_regex(condition.value), hint=hint)
    for choice in (atom for atom in atoms(statement.items) if isinstance(atom, Choice)):
        for label in (item.label for option in choice.options for item in option if item.label):
            yield Fault("only a rule's top-level items can have labels", label)


def _rule_faults(rule: Rule) -> Iterator[Fault]:
    items = rule.items
    labels = [item.label for item in items if item.label]
    for label in labels:
        if labels.count(label) > 1:
            yield Fault(f"label {label} is used twice", label)
    for action in rule.actions:
        for reference in references_of(action):
            if reference.isdigit() and not 1 <= int(reference) <= len(items):
                hint = f"the items are numbered 1 to {len(items)}, through Left, Match and Right"
                yield Fault(f"there is no item {reference}", print_action(action), reference, hint)
            elif not reference.isdigit() and reference not in labels:
                hint = f"the labels are {', '.join(labels)}" if labels else f"label an item as {reference}[…]"
                yield Fault(f"there is no label {reference}", print_action(action), reference, hint)
    if rule.competes:
        yield from _term_faults(rule)
    try:
        label_of(rule)
    except ValueError as error:
        yield Fault(f'the "#:" comment above this rule is malformed: {error}', "")


def _term_faults(rule: Rule) -> Iterator[Fault]:
    """What a `Term:` section has beside tests, deletions and one `word` at its end."""
    *others, last = rule.actions
    hint = 'use "Try:" for any other rule'
    if not constant_base(last):
        yield Fault('"Term:" must end with a word whose base is given in quotes', print_action(last), hint=hint)
    for action in others:
        if isinstance(action, (Addition, BuildWord, BuildGroup, MarkTerm)):
            yield Fault('"Term:" can only test and delete readings before its word', print_action(action), hint=hint)
