"""Tagset files, and the three that are built in."""

import re
from collections.abc import Collection, Sequence
from functools import cache, lru_cache
from pathlib import Path

from spejdpy.core.errors import Problem, SpejdError, did_you_mean
from spejdpy.files.decoding import read_text
from spejdpy.files.lines import split_lines
from spejdpy.tags.tagset import Tagset

BUILT_IN = ("morfeusz2", "nkjp", "ipipan")
_RESERVED_NAMES = ("pos", "base", "orth")
_SECTION = re.compile(r"\[\s*([^\]]*?)\s*\]")
_RANGE = re.compile(r"<\s*([-+]?\d+(?:\.\d+)?)\s*,\s*([-+]?\d+(?:\.\d+)?)\s*>\s*\d*")


@cache
def built_in(name: str) -> Tagset:
    return parse_tagset((Path(__file__).parent / "tagsets" / f"{name}.cfg").read_text("utf-8"), name)


def built_in_tagsets() -> list[Tagset]:
    return [built_in(name) for name in BUILT_IN]


def load_tagset(name: str) -> Tagset:
    """A built-in tagset by name, or a tagset file."""
    if name.lower() in BUILT_IN:
        return built_in(name.lower())
    if not Path(name).exists():
        hint = did_you_mean(name, BUILT_IN) or f"the built-in ones are {', '.join(BUILT_IN)}"
        raise SpejdError(Problem(f'"{name}" is neither a built-in tagset nor a file', hint=hint))
    return parse_tagset(read_text(name), name)


def fitting_tagsets(tags: Collection[str]) -> Sequence[Tagset]:
    """The built-in tagsets that refuse the fewest of these tags."""
    refused = {name: sum(_refuses(name, tag) for tag in tags) for name in BUILT_IN}
    return [built_in(name) for name in BUILT_IN if refused[name] == min(refused.values())]


@lru_cache(maxsize=20_000)
def _refuses(name: str, tag: str) -> bool:
    return not built_in(name).accepts(tag)


def parse_tagset(text: str, name: str) -> Tagset:
    """The tagset in a file's text. Raises `SpejdError` with every fault of the file."""
    return _TagsetParser(text, name).parse()


def print_tagset(tagset: Tagset) -> str:
    """A file that `parse_tagset` reads as this tagset."""
    lines = ["[ATTR]"]
    lines += [f"{name} = {' '.join(values)}" for name, values in tagset.attributes.items()]
    lines += [f"{name} = <{low:f},{high:f}>" for name, (low, high) in tagset.ranges.items()]
    lines.append("[POS]")
    lines += [f"{pos} = {' '.join(attributes)}" for pos, attributes in tagset.classes.items()]
    return "\n".join(lines) + "\n"


class _TagsetParser:
    """Reads the [ATTR] and [POS] sections, and passes over any other."""

    def __init__(self, text: str, name: str) -> None:
        self._name = name
        self._lines = split_lines(text)
        self._attributes: dict[str, tuple[str, ...]] = {}
        self._ranges: dict[str, tuple[float, float]] = {}
        self._classes: dict[str, tuple[str, ...]] = {}
        self._class_lines: dict[str, int] = {}
        self._problems: list[Problem] = []

    def parse(self) -> Tagset:
        section = ""
        for number, line in enumerate(self._lines, 1):
            content = line.partition("#")[0].strip()
            if header := _SECTION.fullmatch(content):
                section = header[1].upper()
            elif content and section in ("ATTR", "POS"):
                self._define(section, content, number)
        self._check_classes()
        if self._problems:
            raise SpejdError(*self._problems)
        return Tagset(self._name, self._attributes, self._classes, self._ranges)

    def _report(self, message: str, number: int, column: int = 1, hint: str = "") -> None:
        self._problems.append(Problem(message, self._name, number, column, self._lines[number - 1], hint))

    def _define(self, section: str, content: str, number: int) -> None:
        key, equals, values = (part.strip() for part in content.partition("="))
        taken = self._classes if section == "POS" else {*self._attributes, *self._ranges, *_RESERVED_NAMES}
        if not equals or not re.fullmatch(r"[\w-]+", key):
            self._report('expected "name = …"', number)
        elif key in taken:
            self._report(f'"{key}" is already defined', number, self._lines[number - 1].index(key) + 1)
        elif section == "POS":
            self._classes[key] = tuple(re.findall(r"[^\s\[\]]+", values))
            self._class_lines[key] = number
        elif bounds := _RANGE.fullmatch(values):
            self._ranges[key] = float(bounds[1]), float(bounds[2])
        elif not values or values.startswith("<"):
            self._report('expected values, or a range such as "<-20,20> 401"', number)
        else:
            self._attributes[key] = tuple(values.split())

    def _check_classes(self) -> None:
        for pos, number in self._class_lines.items():
            for attribute in self._classes[pos]:
                if attribute not in self._attributes and attribute not in self._ranges:
                    column = self._lines[number - 1].rindex(attribute) + 1
                    hint = did_you_mean(attribute, self._attributes)
                    self._report(f'unknown attribute "{attribute}"', number, column, hint)
        if not self._classes:
            message = "not a tagset file: it has no [POS] section with parts of speech"
            self._problems.append(Problem(message, self._name))
