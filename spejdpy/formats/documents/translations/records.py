"""JSON Lines with the places of their strings in the file: records with a `text`, or with a `source` and a `target`."""

import json
import re
from collections.abc import Iterator
from typing import Any

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.formats.base import Source
from spejdpy.formats.documents.jsonl import id_of, json_record
from spejdpy.formats.documents.translations.units import Catalogue, Side, Unit
from spejdpy.formats.extract import Extract

_LINE = re.compile(r"([^\r\n]*+)(?:\r\n|\r|\n|\Z)")
_MEMBER = re.compile(r'"((?:[^"\\]++|\\.)*+)"(?:\s*+:\s*+"((?:[^"\\]++|\\.)*+)")?')
_ESCAPE = re.compile(r"\\u[dD][89abAB]\w\w\\u\w{4}|\\u\w{4}|\\.")
# The first records may be malformed.
_FIRST_PAIR = re.compile(
    r'(?:\s*+\{(?![^\n]*?"text"\s*:)[^\n]*+\n){0,3}?\s*+\{(?=[^\n]*?"source"\s*:)(?=[^\n]*?"target"\s*:)'
)


def has_pairs(given: str) -> bool:
    return bool(_FIRST_PAIR.match(given))


def pairs_in_records(given: str, source: Source) -> Catalogue:
    units = []
    for number, (_, line, record) in enumerate(_records(given, source, "source"), 1):
        original, translation = (
            Side(str(record.get(f"{key}_lang") or ""), [_string(line, record, key)]) for key in ("source", "target")
        )
        units.append(Unit(str(id_of(record, str(number))), original, translation))
    return Catalogue(given, units)


def texts_in_records(given: str, source: Source) -> list[tuple[str | int, Extract]]:
    """Each record's id and text."""
    records = _records(given, source, "text")
    return [
        (id_of(record, f"{source.name}:{number}"), _string(line, record, "text")) for number, line, record in records
    ]


def _records(given: str, source: Source, key: str) -> Iterator[tuple[int, re.Match[str], dict[str, Any]]]:
    for number, line in enumerate(_LINE.finditer(given), 1):
        if not line[1].strip():
            continue
        try:
            record = json_record(line[1], source.name, number, key)
        except SpejdError as error:
            source.on_fault(error.problems[0])
            continue
        if key == "source" and not isinstance(record.get("target"), str | None):
            source.on_fault(Problem('expected a "target" that is a string', source.name, number, excerpt=line[1]))
        else:
            yield number, line, record


def _string(line: re.Match[str], record: dict[str, Any], key: str) -> Extract:
    """A record's value with its offsets. An inner object may have the same key, so the text is compared too."""
    for member in _MEMBER.finditer(line.string, *line.span(1)):
        if member[2] is not None and key in (member[1], _unescaped(member[1])):
            string = Extract.of(member[2], member.start(2)).rewritten(_ESCAPE, lambda escape: _unescaped(escape[0]))
            if string.shown() == record.get(key):
                return string
    return Extract()


def _unescaped(written: str) -> str:
    return str(json.loads(f'"{written}"', strict=False)) if "\\" in written else written
