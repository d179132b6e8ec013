"""A file of accepted findings. It knows each by its text and not by its place, so that lines may move."""

import hashlib
import json
import os
from collections import Counter
from pathlib import Path

from spejdpy.commands.check.results import Noted
from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.findings import INCONSISTENT
from spejdpy.files.decoding import read_text
from spejdpy.files.lines import split_lines
from spejdpy.files.streams import write_whole

VERSION = 1
_HEADER_KEY = "spejdpy baseline"
_FIELDS = ("file", "code", "term", "context")
_DIGEST_LENGTH = 16


def write_baseline(path: str, noted: list[Noted]) -> None:
    rows = [dict(zip(_FIELDS, key, strict=True)) for key in sorted(_key(one, path) for one in noted)]
    with write_whole(path) as stream:
        for row in ({_HEADER_KEY: VERSION}, *rows):
            stream.write(json.dumps(row, ensure_ascii=False).encode(errors="backslashreplace") + b"\n")


class Baseline:
    def __init__(self, path: str) -> None:
        self._path = path
        self._accepted: Counter[tuple[str, ...]] = Counter()
        lines = [(number, line) for number, line in enumerate(split_lines(read_text(path)), 1) if line.strip()]
        for number, line in lines:
            try:
                row = json.loads(line)
                if number > lines[0][0]:
                    self._accepted[tuple(str(row[name]) for name in _FIELDS)] += 1
                elif row[_HEADER_KEY] != VERSION:
                    message = f"this baseline has version {row[_HEADER_KEY]}, and only version {VERSION} is known"
                    raise SpejdError(Problem(message, path, number, hint="upgrade spejdpy"))
            except (ValueError, LookupError, TypeError, RecursionError):
                hint = "check --write-baseline FILE makes one"
                raise SpejdError(Problem("this is not a line of a baseline", path, number, 0, line, hint)) from None

    def new(self, noted: list[Noted]) -> list[Noted]:
        """The findings that it does not accept. Each of its lines accepts one."""
        left = self._accepted.copy()
        found = []
        for one in noted:
            left[key := _key(one, self._path)] -= 1
            if left[key] < 0:
                found.append(one)
        return found


def _key(noted: Noted, baseline: str) -> tuple[str, ...]:
    """The file is named from the baseline's folder, so that the check may be run from anywhere."""
    finding = noted.finding
    file = Path(os.path.relpath(noted.file, Path(baseline).parent)).as_posix()
    context = [finding.source_term, *finding.source.split(), "\n", *finding.target.split()]
    if finding.code == INCONSISTENT:
        file, context = "", sorted(finding.counts)
    digest = hashlib.sha256(" ".join(context).encode(errors="backslashreplace")).hexdigest()
    return file, finding.code, finding.term, digest[:_DIGEST_LENGTH]
