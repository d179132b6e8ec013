"""Spejd's config.ini."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple, TypeVar

from spejdpy.batch.dictionary_file import read_dictionary
from spejdpy.core.errors import Problem, SpejdError, UsageError, did_you_mean
from spejdpy.files.decoding import read_text
from spejdpy.files.lines import split_lines
from spejdpy.pipeline.options import encoding_named
from spejdpy.steps.dictionary import SpejdDictionary

Choice = TypeVar("Choice")
BOOLEANS = dict.fromkeys(("yes", "true", "on", "1"), True) | dict.fromkeys(("no", "false", "off", "0"), False)
TUNING = re.compile(
    r"composeLimit|memoryLimit|leavePercent|minComplexPercent|maxNumberOfValues|precision|maxFSM\w*|\w*FSM\w*|\w*cache\w*"
    r"|reportInterval|quietMode|debug|verbose|tagErrorsOnlyOnTheEnd|muffleTagWarnings|\w*Report\w*",
    re.IGNORECASE,
)
"""Keys that only tuned the original's internals or reports."""


class ConfigLine(NamedTuple):
    """A key as it was written, its value, and the number of its line."""

    key: str
    value: str
    line: int


class Config:
    """The keys of a config file. It remembers which were asked for, so that the others can be reported."""

    def __init__(self, path: str) -> None:
        self.path = path
        self._lines: dict[str, ConfigLine] = {}
        self._asked: set[str] = set()
        problems = []
        for number, line in enumerate(split_lines(read_text(path)), 1):
            content = line.partition("#")[0].strip()
            key, equals, value = (part.strip() for part in content.partition("="))
            if equals and key:
                earlier = self._lines.get(key.lower())
                if earlier and key.lower().startswith("dictionary:"):
                    value = f"{earlier.value} {value}"
                self._lines[key.lower()] = ConfigLine(key, value, number)
            elif content and not re.fullmatch(r"\[.*\]", content):
                problems.append(Problem('expected "key = value"', path, number, 1, line))
        if problems:
            raise SpejdError(*problems)

    def text(self, key: str, default: str = "") -> str:
        self._asked.add(key.lower())
        return self._lines[key.lower()].value if key.lower() in self._lines else default

    def error(self, key: str, message: str, hint: str = "") -> SpejdError:
        line = self._lines[key.lower()].line if key.lower() in self._lines else 0
        return SpejdError(Problem(f"{key}: {message}", self.path, line, hint=hint))

    def choice(self, key: str, choices: Mapping[str, Choice], default: str) -> Choice:
        value = self.text(key) or default
        for name, meaning in choices.items():
            if name.lower() == value.lower():
                return meaning
        raise self.error(key, f'"{value}" is not one of {", ".join(choices)}', did_you_mean(value, choices))

    def flag(self, key: str, default: bool = False) -> bool:
        return self.choice(key, BOOLEANS, "yes" if default else "no")

    def number(self, key: str, default: int) -> int:
        value = self.text(key) or str(default)
        if not re.fullmatch(r"[0-9]{1,9}", value):
            raise self.error(key, f'"{value}" is not a whole number')
        return int(value)

    def words(self, key: str) -> frozenset[str]:
        return frozenset(filter(None, map(str.strip, self.text(key).split("|"))))

    def encoding(self, key: str) -> str | None:
        try:
            return encoding_named(self.text(key)) if self.text(key) else None
        except UsageError as error:
            raise self.error(key, str(error)) from None

    def file(self, key: str, name: str) -> str:
        """A path in the value of `key`, which is relative to the config file."""
        path = Path(self.path).parent / name
        if not path.is_file():
            raise self.error(key, f"there is no file {path}")
        return str(path)

    def dictionary(self, step: str) -> SpejdDictionary:
        names = self.text(step).split()
        if not names:
            raise self.error("processingChain", f'"{step}" has no files', f'add a line "{step} = FILE"')
        return SpejdDictionary(tuple(line for name in names for line in read_dictionary(self.file(step, name))))

    def unused(self) -> list[str]:
        """The keys that nothing has asked for, and that would have changed the original's results."""
        left = (line.key for key, line in self._lines.items() if key not in self._asked)
        return [key for key in left if not TUNING.fullmatch(key)]
