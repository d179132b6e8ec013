"""A file of accepted findings. It knows each by its text and not by its place, so that lines may move."""

import hashlib
import json
import os
from collections import Counter
from functools import lru_cache
from pathlib import Path

from spejdpy.commands.check.results import Noted
from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.findings import INCONSISTENT
from spejdpy.files.decoding import read_text
from spejdpy.files.lines import split_lines
from spejdpy.files.streams import write_whole

VERSION = 2
_HEADER_KEY = "spejdpy baseline"
_FIELDS = {1: ("file", "code", "term", "context"), 2: ("file", "code", "term", "source_term", "source", "target")}
_ALWAYS_THERE = ("code", "term")
_DIGEST_LENGTH = 16


def write_baseline(path: str, noted: list[Noted]) -> None:
    keys = sorted(_key(one, path, VERSION) for one in noted)
    rows = [{name: value for name, value in zip(_FIELDS[VERSION], key, strict=True) if value} for key in keys]
    with write_whole(path) as stream:
        for row in ({_HEADER_KEY: VERSION}, *rows):
            stream.write(json.dumps(row, ensure_ascii=False).encode(errors="backslashreplace") + b"\n")


class Baseline:
    """Each of its lines accepts one finding. `accepted` counts those that it has."""

    def __init__(self, path: str) -> None:
        self.accepted = 0
        self._path = path
        self._version = VERSION
        self._left: Counter[tuple[str, ...]] = Counter()
        lines = [(number, line) for number, line in enumerate(split_lines(read_text(path)), 1) if line.strip()]
        for number, line in lines:
            try:
                row = json.loads(line)
                if number > lines[0][0]:
                    fields = _FIELDS[self._version]
                    self._left[
                        tuple(str(row[name] if name in _ALWAYS_THERE else row.get(name, "")) for name in fields)
                    ] += 1
                elif (version := row[_HEADER_KEY]) in _FIELDS:
                    self._version = version
                else:
                    message = f"this baseline has version {version}, and only versions up to {VERSION} are known"
                    raise SpejdError(Problem(message, path, number, hint="upgrade spejdpy"))
            except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
                hint = "check --write-baseline FILE makes one"
                raise SpejdError(Problem("this is not a line of a baseline", path, number, 0, line, hint)) from None

    def new(self, noted: list[Noted]) -> list[Noted]:
        """The findings that it does not accept."""
        found = []
        for one in noted:
            if self._left[key := _key(one, self._path, self._version)] > 0:
                self._left[key] -= 1
                self.accepted += 1
            else:
                found.append(one)
        return found


def _key(noted: Noted, baseline: str, version: int) -> tuple[str, ...]:
    finding = noted.finding
    file, term = _named_from(baseline, noted.file, Path.cwd()), finding.source_term
    source, target = noted.whole if noted.whole and version == 1 else (finding.source, finding.target)
    if finding.code == INCONSISTENT:
        names = sorted(finding.counts)
        rest = [_digest(" ".join(names))] if version == 1 else ["", "", "; ".join(names)]
        return "", finding.code, finding.term, *rest
    rest = [_digest_of_unit(term, source, target)] if version == 1 else [term, _spaced(source), _spaced(target)]
    return file, finding.code, finding.term, *rest


@lru_cache(maxsize=16)
def _named_from(baseline: str, file: str, folder: Path) -> str:
    """The file's path from the baseline's folder, so that the check may be run from anywhere."""
    return Path(os.path.relpath(folder / file, (folder / baseline).parent)).as_posix()


def _spaced(text: str) -> str:
    return " ".join(text.split())


@lru_cache(maxsize=16)
def _digest_of_unit(source_term: str, source: str, target: str) -> str:
    return _digest(" ".join([source_term, *source.split(), "\n", *target.split()]))


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="backslashreplace")).hexdigest()[:_DIGEST_LENGTH]
