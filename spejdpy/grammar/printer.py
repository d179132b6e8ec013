"""Syntax trees back to text. Parsing what is printed gives the same tree."""

import re
from collections.abc import Iterable
from functools import lru_cache

from spejdpy.grammar.syntax import (
    Action,
    Addition,
    Agreement,
    Atom,
    Base,
    Boundary,
    BuildGroup,
    BuildWord,
    Choice,
    Condition,
    Define,
    Disagreement,
    Field,
    GroupSpec,
    HeadCondition,
    MacroUse,
    Manner,
    MarkTerm,
    OrthNot,
    Pattern,
    Selection,
    Statement,
    TokenSpec,
    WordReadings,
)

WIDTH = 110
INDENT = " " * len("Match: ")
_BARE = re.compile(r"[A-Za-z][A-Za-z0-9_]*")


def print_grammar(statements: Iterable[Statement]) -> str:
    return "\n".join(map(print_statement, statements))


def print_statement(statement: Statement) -> str:
    lines = [f"#{comment}" for comment in statement.comments]
    if isinstance(statement, Define):
        lines.append(f"Define {statement.name} = {_options(statement.body)};")
    else:
        lines.append(f"Rule {quote_text(statement.name)}")
        for name, pattern in (("Left", statement.left), ("Match", statement.match), ("Right", statement.right)):
            if pattern:
                lines.append(_section(name, _items(pattern)) + ";")
        actions = (f"\n{INDENT}").join(print_action(action) + ";" for action in statement.actions)
        lines.append(_section("Term" if statement.competes else "Try" if statement.atomic else "Eval", [actions]))
    return "\n".join(lines) + "\n"


def _section(name: str, parts: list[str]) -> str:
    """A section of a rule, wrapped between its parts."""
    lines = [f"{name}:".ljust(len(INDENT)) + parts[0]]
    for part in parts[1:]:
        if len(lines[-1]) + len(part) < WIDTH:
            lines[-1] += " " + part
        else:
            lines.append(INDENT + part)
    return "\n".join(lines)


def _items(pattern: Pattern) -> list[str]:
    """The text in pieces between which a line may break."""
    pieces = []
    for item in pattern:
        text = print_atom(item.atom)
        lines = [text]
        if isinstance(item.atom, Choice) and len(text) > WIDTH - len(INDENT):
            first, *others = (" ".join(_items(option)) for option in item.atom.options)
            lines = ["(" + first, *("| " + option for option in others)]
            lines[-1] += ")"
        lines[0] = item.label + lines[0]
        lines[-1] += item.quantifier
        pieces += lines
    return pieces


def _options(choice: Choice) -> str:
    return " | ".join(" ".join(_items(option)) for option in choice.options)


def print_atom(atom: Atom) -> str:
    match atom:
        case TokenSpec() | GroupSpec():
            return f"[{_conditions(atom.conditions)}]"
        case Boundary():
            return atom.name
        case MacroUse():
            return f"${atom.name}"
        case Choice():
            return f"({_options(atom)})"


def _conditions(conditions: Iterable[Condition | HeadCondition]) -> str:
    return " && ".join(map(print_condition, conditions))


@lru_cache(maxsize=20_000)
def print_condition(condition: Condition | HeadCondition) -> str:
    if isinstance(condition, HeadCondition):
        return f"{condition.role}={print_atom(condition.spec)}"
    bare = condition.attribute not in ("orth", "base") and _BARE.fullmatch(condition.value)
    value = condition.value if bare else quote_regex(condition.value)
    return condition.attribute + condition.operator + value + _flags(condition.flags)


def _flags(flags: str) -> str:
    return f"/{flags}" if flags else ""


def print_action(action: Action) -> str:
    match action:
        case Agreement():
            return _call(action.name, " ".join(action.attributes), *action.references)
        case Selection():
            return _call(action.name, _conditions(action.conditions), *action.references)
        case Addition():
            return _call(action.name, action.tag, _base(action.base), *action.references)
        case BuildWord():
            return _call("word", "; ".join(map(_word_readings, action.parts)))
        case BuildGroup():
            bare = isinstance(action.type, int) or _BARE.fullmatch(action.type)
            return _call("group", str(action.type) if bare else quote_text(str(action.type)), action.synh, action.semh)
        case Disagreement():
            return _call("disagree", " ".join(action.attributes), *action.references)
        case MarkTerm():
            marked, manners = ", ".join((_base(action.base), *action.references)), map(_manner, action.manners)
            return _call("mark", f"{marked}; {', '.join(manners)}" if action.manners else marked)
        case OrthNot():
            return _call("orthnot", quote_regex(action.value) + _flags(action.flags), action.reference)


def _manner(manner: Manner) -> str:
    tested = manner.reference + (f"[{_conditions(manner.conditions)}]" if manner.conditions else "")
    return f"{manner.name}={tested}" if tested else manner.name


def _call(name: str, *arguments: str) -> str:
    return f"{name}({', '.join(arguments)})"


def _word_readings(part: WordReadings) -> str:
    arguments = f"{part.tag}, {_base(part.base)}"
    return f"{part.source}, {arguments}" if part.source else arguments


def _base(base: Base) -> str:
    return " ".join(
        f"{part.reference}.{part.attribute}".lstrip(".") if isinstance(part, Field) else quote_text(part)
        for part in base
    )


def quote_text(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def quote_regex(expression: str) -> str:
    return '"' + expression.replace('"', '\\"') + '"'
