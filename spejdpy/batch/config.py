"""Spejd's config.ini."""

import codecs
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple, TypeVar

from spejdpy.core.errors import Problem, SpejdError, did_you_mean
from spejdpy.files.decoding import read_text
from spejdpy.files.lines import split_lines
from spejdpy.steps.dictionary import Dictionary, DictionaryLine

Choice = TypeVar("Choice")
BOOLEANS = dict.fromkeys(("yes", "true", "on", "1"), True) | dict.fromkeys(("no", "false", "off", "0"), False)
TUNING = re.compile(
    r"composeLimit|memoryLimit|leavePercent|minComplexPercent|maxNumberOfValues|precision|maxFSM\w*|\w*FSM\w*|\w*cache\w*"
    r"|reportInterval|quietMode|debug|verbose|tagErrorsOnlyOnTheEnd|muffleTagWarnings|compactTeiOutput|\w*Report\w*",
    re.IGNORECASE,
)
"""Keys that only tuned the original's internals or reports."""


class ConfigLine(NamedTuple):
    key: str
    value: str
    line: int


class Config:
    """Remembers which keys were asked for, so that the others can be reported."""

    def __init__(self, path: str) -> None:
        self.path = path
        self._settings: dict[str, ConfigLine] = {}
        self._asked: set[str] = set()
        problems = []
        for number, line in enumerate(split_lines(read_text(path)), 1):
            content = line.partition("#")[0].strip()
            key, equals, value = (part.strip() for part in content.partition("="))
            if equals and key:
                earlier = self._settings.get(key.lower())
                value = f"{earlier.value} {value}" if earlier and key.lower().startswith("dictionary:") else value
                self._settings[key.lower()] = ConfigLine(key, value, number)
            elif content and not re.fullmatch(r"\[.*\]", content):
                problems.append(Problem('expected "key = value"', path, number, 1, line))
        if problems:
            raise SpejdError(*problems)

    def text(self, key: str, default: str = "") -> str:
        self._asked.add(key.lower())
        return self._settings[key.lower()].value if key.lower() in self._settings else default

    def error(self, key: str, message: str, hint: str = "") -> SpejdError:
        line = self._settings[key.lower()].line if key.lower() in self._settings else 0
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
            b"x".decode(self.text(key) or "utf-8", "ignore")
        except LookupError:
            raise self.error(key, f'unknown encoding "{self.text(key)}"') from None
        return codecs.lookup(self.text(key)).name if self.text(key) else None

    def file(self, key: str, name: str) -> str:
        """A path in the value of `key`, which is relative to the config file."""
        path = Path(self.path).parent / name
        if not path.is_file():
            raise self.error(key, f"there is no file {path}")
        return str(path)

    def dictionary(self, step: str) -> Dictionary:
        names = self.text(step).split()
        if not names:
            raise self.error("processingChain", f'"{step}" has no files', f'add a line "{step} = FILE"')
        return Dictionary(tuple(line for name in names for line in _dictionary_lines(self.file(step, name))))

    def unused(self) -> list[str]:
        left = (own.key for key, own in self._settings.items() if key not in self._asked)
        return [key for key in left if not TUNING.fullmatch(key)]


def _dictionary_lines(path: str) -> Iterator[DictionaryLine]:
    for number, line in enumerate(split_lines(read_text(path)), 1):
        if not line.strip() or (line.lstrip().startswith("#") and not line.lstrip().startswith("#,")):
            continue
        found = re.fullmatch(r",([^,][^:]*):([^;]*)(?:;(.*))?", line.strip())
        if found:
            yield DictionaryLine("", found[1].strip(), found[2].strip(), (found[3] or "").strip(), path, number)
        elif found := re.fullmatch(r"(.[^,]*),(.[^:]*):([^;]+)", line.strip()):
            yield DictionaryLine(found[1].strip(), found[2].strip(), found[3].strip(), "", path, number)
        else:
            raise SpejdError(
                Problem('expected "orth,base:tag" or ",base:partial tag;condition"', path, number, 1, line)
            )
