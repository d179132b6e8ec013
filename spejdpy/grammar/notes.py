"""`#:` comments, which carry a lexicon's facts through a printed grammar. Other Spejds ignore them."""

import json
from typing import Any

from spejdpy.core.model import Label
from spejdpy.grammar.syntax import Rule

PREFIX = ": "


def note(
    *, helper: bool = False, variant: str = "", columns: tuple[tuple[str, str], ...] = (), whole_cell: bool = False
) -> tuple[str, ...]:
    """The comment that records these facts, or none if there are none."""
    given = {"helper": helper, "variant": variant, "columns": dict(columns), "whole_cell": whole_cell}
    facts = {key: value for key, value in given.items() if value}
    return (PREFIX + json.dumps(facts, ensure_ascii=False),) if facts else ()


def facts_of(rule: Rule) -> dict[str, Any]:
    """What the rule's note records. Raises ValueError for a malformed one."""
    for comment in rule.comments:
        if comment.startswith(PREFIX + "{"):
            return dict(json.loads(comment.removeprefix(PREFIX)))
    return {}


def label_of(rule: Rule, line: int = 0) -> Label:
    """What the rule says about the words that it builds. Raises ValueError for a malformed note."""
    facts = facts_of(rule)
    columns = facts.get("columns", {})
    if not isinstance(columns, dict):
        raise ValueError('"columns" must be an object')
    pairs = tuple((name, str(value)) for name, value in columns.items())
    return Label(rule.name, line, bool(facts.get("helper")), str(facts.get("variant", "")), pairs)
