"""JSON Lines: one line for each term."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import asdict
from itertools import compress
from operator import attrgetter
from typing import BinaryIO

from spejdpy.core.memo import Memo
from spejdpy.core.terms import Location, Passage
from spejdpy.formats.reports.base import Glossary, Report

OPTIONAL_KEYS = ("variant", "columns", "group", "trace", "corrected", "match", "parts", *Location._fields)
"""The attributes of a term that are written only where they have a value."""
_FIXED_KEYS = ("text", "lemma", "tags", "depth", "rule")
_FIXED_VALUES, _OPTIONAL_VALUES = attrgetter(*_FIXED_KEYS), attrgetter(*OPTIONAL_KEYS)
_ENCODER = json.JSONEncoder(ensure_ascii=False)
# Readers that split with `splitlines` would break a record at some of these, and a terminal would obey the others.
_ESCAPED = (*range(0x7F, 0xA0), *range(0x2028, 0x202F), *range(0x2066, 0x206A))
_ESCAPES = {code: f"\\u{code:04x}" for code in _ESCAPED}


class JsonLinesReport(Report):
    """A JSON object for each term."""

    def __init__(self, stream: BinaryIO, glossary: Glossary, places: Sequence[str] = ()) -> None:
        super().__init__(stream, glossary, places)
        # Most of a line is the same whenever a term has the same form.
        self._members: Memo[tuple[tuple[str, ...], tuple[object, ...]], bytes] = Memo(
            lambda key: json_line(dict(zip(*key, strict=True)))[1:-2]
        )

    def add(self, passage: Passage) -> None:
        doc = self._members[("doc",), (passage.doc,)]
        for term in passage.reported:
            place = b'"sentence": %d, "start": %d, "end": %d' % (term.sentence, term.start, term.end)
            members = [doc, place, self._members[_FIXED_KEYS, _FIXED_VALUES(term)]]
            values = _OPTIONAL_VALUES(term)
            if sum(map(bool, values)) > bool(term.line):
                members.append(json_line(dict(compress(zip(OPTIONAL_KEYS, values, strict=True), values)))[1:-2])
            elif term.line:
                members.append(b'"line": %d' % term.line)
            if len(term.candidates) > 1:
                members.append(json_line({"candidates": list(map(asdict, term.candidates))})[1:-2])
            self.stream.write(b"{" + b", ".join(members) + b"}\n")


def json_line(record: Mapping[str, object]) -> bytes:
    line = _ENCODER.encode(record)
    return (line if line.isprintable() else line.translate(_ESCAPES)).encode(errors="backslashreplace") + b"\n"
