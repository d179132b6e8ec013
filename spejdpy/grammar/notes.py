"""`#:` comments, which carry a lexicon's facts through a printed grammar. Other Spejds ignore them."""

import json

from spejdpy.core.model import Label
from spejdpy.grammar.syntax import Rule

PREFIX = ": "


def note(*, helper: bool = False, variant: str = "", columns: tuple[tuple[str, str], ...] = ()) -> tuple[str, ...]:
    """The comment that records these facts, or none if there are none."""
    facts = {
        key: value for key, value in (("helper", helper), ("variant", variant), ("columns", dict(columns))) if value
    }
    return (PREFIX + json.dumps(facts, ensure_ascii=False),) if facts else ()


def label_of(rule: Rule, line: int = 0) -> Label:
    """What the rule says about the words that it builds. Raises ValueError for a malformed note."""
    for comment in rule.comments:
        if comment.startswith(PREFIX + "{"):
            facts = json.loads(comment.removeprefix(PREFIX))
            columns = facts.get("columns", {})
            if not isinstance(columns, dict):
                raise ValueError('"columns" must be an object')
            pairs = tuple((name, str(value)) for name, value in columns.items())
            return Label(rule.name, line, bool(facts.get("helper")), str(facts.get("variant", "")), pairs)
    return Label(rule.name, line)
