"""JSON Lines: one line for each term."""

import json

from spejdpy.core.terms import Passage
from spejdpy.formats.reports.base import Report

_ENCODER = json.JSONEncoder(ensure_ascii=False)
# Readers that split with `splitlines` would break a record at these.
_LINE_BREAKS = {ord(char): f"\\u{ord(char):04x}" for char in "\x85\u2028\u2029"}


class JsonLinesReport(Report):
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
            extras = {key: getattr(term, key) for key in ("variant", "columns", "group", "trace", "corrected")}
            line = _ENCODER.encode(record | {key: value for key, value in extras.items() if value})
            line = line if line.isprintable() else line.translate(_LINE_BREAKS)
            self.stream.write(line.encode(errors="backslashreplace") + b"\n")
