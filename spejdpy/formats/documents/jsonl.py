"""JSON Lines: one document a line, as `{"id": "…", "text": "…"}`."""

import json
import re
from collections.abc import Iterable, Iterator
from typing import Any

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import DOCUMENT_BYTES
from spejdpy.files.decoding import decode_blocks
from spejdpy.files.lines import stream_lines
from spejdpy.files.sample import Sample
from spejdpy.formats.base import DocumentFormat, Source, TextDocument

_OBJECT_START = re.compile(r'\s*\{\s*"\w+"\s*:')


class JsonLines(DocumentFormat):
    """Documents with ids. The same objects with further keys are gold data."""

    holds_records = True

    def may_be(self, sample: Sample) -> bool:
        if sample.suffix in self.suffixes:
            return True
        if sample.suffix != ".txt" and _OBJECT_START.match(sample.text):
            return True
        first_line = sample.text.lstrip().partition("\n")[0]
        return _is_document(first_line)

    def texts(self, source: Source, encoding: str | None) -> Iterable[TextDocument]:
        for line, record in json_records(decode_blocks(source.blocks, source.name, encoding), source.name):
            yield TextDocument(_id_of(record, f"{source.name}:{line}"), [record["text"]], line)


def _is_document(line: str) -> bool:
    try:
        return line.startswith("{") and "text" in json.loads(line)
    except (ValueError, RecursionError):
        return False


def _id_of(record: dict[str, Any], default: str) -> str | int:
    given = record.get("id")
    if given is None:
        return default
    return given if isinstance(given, str | int) else json.dumps(given)


def json_records(blocks: Iterable[str], file: str) -> Iterator[tuple[int, dict[str, Any]]]:
    """Each line's number and object, which has a `text`."""
    for number, line in enumerate(stream_lines(blocks, DOCUMENT_BYTES), 1):
        if len(line) > DOCUMENT_BYTES:
            raise SpejdError(Problem(f"the line is over {DOCUMENT_BYTES >> 20} MB long", file, number))
        if line.strip():
            yield number, _record(line, file, number)


def _record(line: str, file: str, number: int) -> dict[str, Any]:
    try:
        record = json.loads(line, strict=False)
    except json.JSONDecodeError as error:
        hint = 'each line is one object, {"id": "…", "text": "…"}'
        raise SpejdError(Problem(f"malformed JSON: {error.msg}", file, number, error.colno, line, hint)) from None
    except (RecursionError, ValueError):
        raise SpejdError(Problem("the JSON is nested too deeply, or has too long a number", file, number)) from None
    if not isinstance(record, dict) or not isinstance(record.get("text"), str):
        raise SpejdError(Problem('expected an object whose "text" is a string', file, number, excerpt=line))
    return record
