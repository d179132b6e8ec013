"""`#:` comments, which carry a lexicon's facts through a printed grammar. Other Spejds ignore them."""

import json
import re
from typing import Any

from spejdpy.core.model import Columns, Label
from spejdpy.grammar.syntax import Rule

PREFIX = ": "
_SOURCE_COMMENT = re.compile(r" (?P<file>.+?):(?P<line>\d+)(?:, .*)?")


def note(**facts: object) -> tuple[str, ...]:
    """The comment that records those of the facts that are set, or none if none is."""
    given = {key: value for key, value in facts.items() if value}
    return (PREFIX + json.dumps(given, ensure_ascii=False),) if given else ()


def source_of(rule: Rule) -> tuple[str, int] | None:
    """The file and line of the entry that a generated rule comes from."""
    source = _SOURCE_COMMENT.fullmatch(rule.comments[0]) if rule.comments else None
    return (source["file"], int(source["line"])) if source else None


def term_key(lemma: str) -> str:
    """What a lemma has in common with the ways in which a lexicon may spell it: its letters, in lower case."""
    return "".join(filter(str.isalnum, lemma.lower())) or lemma


def facts_of(rule: Rule) -> dict[str, Any]:
    """What the rule's note records. Raises ValueError for a malformed one."""
    for comment in rule.comments:
        if comment.startswith(PREFIX + "{"):
            return dict(json.loads(comment.removeprefix(PREFIX)))
    return {}


def label_of(rule: Rule, line: int = 0) -> Label:
    """What the rule says about the words that it builds. Raises ValueError for a malformed note."""
    facts = facts_of(rule)
    stops_of(facts)
    columns, (_, source_line) = _columns_of(facts), source_of(rule) or ("", line)
    return Label(
        rule=rule.name,
        line=line,
        helper=bool(facts.get("helper")),
        variant=str(facts.get("variant", "")),
        columns=columns,
        lone_word=bool(facts.get("lone_word")),
        rows=_rows_of(facts) or ((source_line, columns),),
        name=str(facts.get("name", "")),
        nests=keys_of(facts, "nests"),
        inside=str(facts.get("inside", "")),
        outermost=bool(facts.get("outermost")),
        unless=keys_of(facts, "unless"),
    )


def _columns_of(facts: dict[str, Any]) -> Columns:
    columns = facts.get("columns", {})
    if not isinstance(columns, dict):
        raise ValueError('"columns" must be an object')
    return tuple((name, str(value)) for name, value in columns.items())


def _rows_of(facts: dict[str, Any]) -> tuple[tuple[int, Columns], ...]:
    rows = facts.get("rows", [])
    if not isinstance(rows, list) or not all(isinstance(row, dict) and type(row.get("line")) is int for row in rows):
        raise ValueError('"rows" must be a list of objects, each with a "line"')
    return tuple((row["line"], _columns_of(row)) for row in rows)


def keys_of(facts: dict[str, Any], name: str) -> tuple[str, ...]:
    """The `term_key` of each lemma in the list of this name. Raises ValueError if that is malformed."""
    lemmas = facts.get(name, [])
    if not isinstance(lemmas, list) or not all(isinstance(lemma, str) for lemma in lemmas):
        raise ValueError(f'"{name}" must be a list of lemmas')
    return tuple(map(term_key, lemmas))


def stops_of(facts: dict[str, Any]) -> list[tuple[str, str]]:
    """The words on either side of each full stop inside the rule's term. Raises ValueError if they are malformed."""
    stops = facts.get("stops", [])
    if not isinstance(stops, list) or not all(isinstance(pair, list) and len(pair) == 2 for pair in stops):
        raise ValueError('"stops" must be a list of pairs of words')
    return [(str(before).lower(), str(after).lower()) for before, after in stops]
