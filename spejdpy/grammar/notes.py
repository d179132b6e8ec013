"""`#:` comments, which carry a lexicon's facts through a printed grammar. Other Spejds ignore them."""

import json
from collections.abc import Sequence
from typing import Any

from spejdpy.core.model import Label
from spejdpy.grammar.syntax import Rule

PREFIX = ": "


def note(
    *,
    helper: bool = False,
    variant: str = "",
    columns: tuple[tuple[str, str], ...] = (),
    whole_cell: bool = False,
    lone_word: bool = False,
    stops: Sequence[tuple[str, str]] = (),
) -> tuple[str, ...]:
    """The comment that records these facts, or none if there are none."""
    given = {"helper": helper, "variant": variant, "columns": dict(columns), "whole_cell": whole_cell}
    given |= {"lone_word": lone_word, "stops": stops}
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
    stops_of(facts)
    helper, variant = bool(facts.get("helper")), str(facts.get("variant", ""))
    return Label(rule.name, line, helper, variant, pairs, bool(facts.get("lone_word")))


def stops_of(facts: dict[str, Any]) -> list[tuple[str, str]]:
    """The words on either side of each full stop inside the rule's term. Raises ValueError if they are malformed."""
    stops = facts.get("stops", [])
    if not isinstance(stops, list) or not all(isinstance(pair, list) and len(pair) == 2 for pair in stops):
        raise ValueError('"stops" must be a list of pairs of words')
    return [(str(before).lower(), str(after).lower()) for before, after in stops]
