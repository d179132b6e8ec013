"""JSON Lines: one line for each term."""

import json

from spejdpy.core.terms import Passage
from spejdpy.formats.reports.base import Report

OPTIONAL_KEYS = ("variant", "columns", "group", "trace", "corrected", "match", "parts")
"""The attributes of a term that are written only where they have a value."""
_ENCODER = json.JSONEncoder(ensure_ascii=False)
# Readers that split with `splitlines` would break a record at these.
_LINE_BREAKS = {ord(char): f"\\u{ord(char):04x}" for char in "\x85\u2028\u2029"}


class JsonLinesReport(Report):
    """A JSON object for each term."""

    def add(self, passage: Passage) -> None:
        for term in passage.terms:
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
            line = _ENCODER.encode(record)
            if not line.isprintable():
                line = line.translate(_LINE_BREAKS)
            self.stream.write(line.encode(errors="backslashreplace") + b"\n")
