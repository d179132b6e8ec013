"""The files of Spejd's dictionaries."""

import re
from collections.abc import Iterator

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.decoding import read_text
from spejdpy.files.lines import split_lines
from spejdpy.steps.dictionary import DictionaryLine

_AMENDMENT = re.compile(r",([^,][^:]*):([^;]*)(?:;(.*))?")
_READING = re.compile(r"(.[^,]*),(.[^:]*):([^;]+)")


def read_dictionary(path: str) -> Iterator[DictionaryLine]:
    for number, line in enumerate(split_lines(read_text(path)), 1):
        content = line.strip()
        if not content or _is_comment(content):
            continue
        if amendment := _AMENDMENT.fullmatch(content):
            base, tag, condition = map(str.strip, amendment.groups(""))
            yield DictionaryLine("", base, tag, condition, path, number)
        elif reading := _READING.fullmatch(content):
            orth, base, tag = map(str.strip, reading.groups())
            yield DictionaryLine(orth, base, tag, "", path, number)
        else:
            message = 'expected "orth,base:tag" or ",base:partial tag;condition"'
            raise SpejdError(Problem(message, path, number, 1, line))


def reading_line(orth: str, base: str, tag: str) -> str | None:
    """The line that gives a form this reading; None if it would be read as something else."""
    line = f"{orth},{base}:{tag}"
    read = None if _is_comment(line) or _AMENDMENT.fullmatch(line) else _READING.fullmatch(line)
    return line if read and read.groups() == (orth, base, tag) else None


def _is_comment(line: str) -> bool:
    # "#," gives a reading to the token "#".
    return line.startswith("#") and not line.startswith("#,")
