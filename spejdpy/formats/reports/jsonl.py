"""JSON Lines: one line for each term."""

import json
from collections.abc import Mapping

from spejdpy.core.terms import Location, Passage
from spejdpy.formats.reports.base import Report

OPTIONAL_KEYS = ("variant", "columns", "group", "trace", "corrected", "match", "parts", *Location._fields)
"""The attributes of a term that are written only where they have a value."""
_ENCODER = json.JSONEncoder(ensure_ascii=False)
# Readers that split with `splitlines` would break a record at some of these, and a terminal would obey the others.
_ESCAPED = (*range(0x7F, 0xA0), *range(0x2028, 0x202F), *range(0x2066, 0x206A))
_ESCAPES = {code: f"\\u{code:04x}" for code in _ESCAPED}


class JsonLinesReport(Report):
    """A JSON object for each term."""

    def add(self, passage: Passage) -> None:
        for term in passage.reported:
            record = {
                "doc": passage.doc,
                "sentence": term.sentence,
                "start": term.start,
                "end": term.end,
                "text": term.text,
                "lemma": term.lemma,
                "tags": term.tags,
                "depth": term.depth,
                "rule": term.rule,
            }
            for key in OPTIONAL_KEYS:
                if value := getattr(term, key):
                    record[key] = value
            self.stream.write(json_line(record))


def json_line(record: Mapping[str, object]) -> bytes:
    line = _ENCODER.encode(record)
    return (line if line.isprintable() else line.translate(_ESCAPES)).encode(errors="backslashreplace") + b"\n"
