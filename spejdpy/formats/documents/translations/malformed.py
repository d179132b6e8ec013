"""Emptying the malformed units of an XML file, so that the parser can read the others."""

import re
from collections.abc import Callable
from xml.parsers import expat

from spejdpy.core.errors import Problem

_MOST_UNITS = 100
"""Each costs another pass over the file."""
_UNIT_TAG = re.compile(rb"<(/?)(?:\w+:)?(?:tu|trans-unit|unit|message)(?:\s[^<>]*+)?(?<!/)>")
_LONGEST_UNIT = 1 << 20
_NO_LINE_END = re.compile(r"[^\r\n]")


class _DeclaresEntities(Exception):
    """The reader refuses such a file itself."""


def without_malformed_units(data: bytes, file: str, on_fault: Callable[[Problem], None]) -> bytes:
    """The UTF-8 markup with spaces for the content of each malformed unit. Every character keeps its place."""
    for _ in range(_MOST_UNITS):
        fault = _first_fault(data, file)
        if not fault:
            break
        problem, at = fault
        before = list(_UNIT_TAG.finditer(data, max(0, at - _LONGEST_UNIT), at))
        # The parser points past the "</" of an end tag that it did not expect.
        after = _UNIT_TAG.search(data, max(at - 2, before[-1].end())) if before else None
        if not after or before[-1][1] or not after[1]:
            break
        start, end = before[-1].end(), after.start()
        if not data[start:end].strip():
            break
        data = data[:start] + _NO_LINE_END.sub(" ", data[start:end].decode()).encode() + data[end:]
        on_fault(problem)
    return data


def _first_fault(data: bytes, file: str) -> tuple[Problem, int] | None:
    def refuse(*_: object) -> None:
        raise _DeclaresEntities

    parser = expat.ParserCreate("utf-8")
    parser.EntityDeclHandler = refuse
    try:
        parser.Parse(data, True)
    except expat.ExpatError as error:
        message = f"malformed XML: {expat.ErrorString(error.code)}; this unit is not read"
        return Problem(message, file, error.lineno, error.offset + 1), parser.ErrorByteIndex
    except _DeclaresEntities:
        pass
    return None
