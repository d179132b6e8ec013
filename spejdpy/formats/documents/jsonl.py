"""JSON Lines: one document a line, as `{"id": "…", "text": "…"}`."""

import json
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import Any

from spejdpy.core.errors import EXCERPT_WIDTH, Problem, SpejdError, stop_at
from spejdpy.core.limits import DOCUMENT_BYTES
from spejdpy.core.terms import Location
from spejdpy.files.decoding import decode_blocks
from spejdpy.files.lines import stream_lines
from spejdpy.files.sample import Sample, suffix_of
from spejdpy.formats.base import DocumentFormat, Source, TextDocument, markup_named
from spejdpy.formats.layout import Layout
from spejdpy.formats.markup import MarkupRules

_MOST_BAD_AT_START = 10_000
_OBJECT_START = re.compile(r'\s*\{\s*"\w+"\s*:')


class JsonLines(DocumentFormat):
    """The format of documents with ids, one a line. The same objects with further keys are gold data."""

    holds_records = True

    def may_be(self, sample: Sample) -> bool:
        if sample.suffix in self.suffixes:
            return True
        if sample.suffix != ".txt" and _OBJECT_START.match(sample.text):
            return True
        first_line = sample.text.lstrip().partition("\n")[0]
        return _is_document(first_line)

    def markup(self, path: str, *, holds_translations: bool) -> MarkupRules | None:
        """A `.json` file may be a program's settings, even if it is one line with a `text`."""
        return markup_named("catalogues:RECORDS") if suffix_of(path) in ("", ".jsonl", ".ndjson") else None

    def texts(self, source: Source, encoding: str | None) -> Iterable[TextDocument]:
        # Faults wait for the first good record: a file that has none is not JSON Lines at all.
        waiting: list[Problem] | None = []

        def on_fault(problem: Problem) -> None:
            if waiting is None:
                source.on_fault(problem)
            elif len(waiting) < _MOST_BAD_AT_START:
                waiting.append(replace(problem, excerpt=problem.excerpt[: problem.column + EXCERPT_WIDTH]))
            else:
                raise SpejdError(waiting[0])

        for line, record in json_records(decode_blocks(source.blocks, source.name, encoding), source.name, on_fault):
            for problem in waiting or ():
                source.on_fault(problem)
            waiting = None
            yield TextDocument(id_of(record, f"{source.name}:{line}"), [record["text"]], Layout(Location(line)))
        if waiting:
            raise SpejdError(waiting[0])


def _is_document(line: str) -> bool:
    try:
        return line.startswith("{") and "text" in json.loads(line)
    except (ValueError, RecursionError):
        return False


def id_of(record: dict[str, Any], default: str) -> str | int:
    given = record.get("id")
    if given is None:
        return default
    return given if isinstance(given, str | int) else json.dumps(given)


def json_records(
    blocks: Iterable[str], file: str, on_fault: Callable[[Problem], None] = stop_at
) -> Iterator[tuple[int, dict[str, Any]]]:
    """Each line's number and object, which has a `text`. `on_fault` is told of any other line."""
    for number, line in enumerate(stream_lines(blocks, DOCUMENT_BYTES), 1):
        if not line.strip():
            continue
        try:
            record = json_record(line, file, number, "text")
        except SpejdError as error:
            on_fault(error.problems[0])
        else:
            yield number, record


def json_record(line: str, file: str, number: int, key: str) -> dict[str, Any]:
    """The object on a line, whose `key` must be a string."""
    if len(line) > DOCUMENT_BYTES:
        raise SpejdError(Problem(f"the line is over {DOCUMENT_BYTES >> 20} MB long", file, number))
    try:
        record = json.loads(line, strict=False)
    except json.JSONDecodeError as error:
        hint = 'each line is one object, {"id": "…", "text": "…"}'
        raise SpejdError(Problem(f"malformed JSON: {error.msg}", file, number, error.colno, line, hint)) from None
    except (RecursionError, ValueError):
        raise SpejdError(Problem("the JSON is nested too deeply, or has too long a number", file, number)) from None
    if not isinstance(record, dict) or not isinstance(record.get(key), str):
        raise SpejdError(Problem(f'expected an object whose "{key}" is a string', file, number, excerpt=line))
    return record
