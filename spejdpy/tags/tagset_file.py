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
    attributes: dict[str, tuple[str, ...]] = {}
    ranges: dict[str, tuple[float, float]] = {}
    classes: dict[str, tuple[str, ...]] = {}
    problems = []
    lines = split_lines(text)
    uses = []
    section = ""
    for number, line in enumerate(lines, 1):
        content = line.partition("#")[0].strip()
        key, equals, rest = (part.strip() for part in content.partition("="))
        if header := re.fullmatch(r"\[\s*([^\]]*?)\s*\]", content):
            section = header[1].upper()
        elif not content or section not in ("ATTR", "POS"):
            continue
        elif not equals or not re.fullmatch(r"[\w-]+", key):
            problems.append(Problem('expected "name = …"', name, number, 1, line))
        elif key in (classes if section == "POS" else {*attributes, *ranges, "pos", "base", "orth"}):
            problems.append(Problem(f'"{key}" is already defined', name, number, line.index(key) + 1, line))
        elif section == "POS":
            classes[key] = tuple(re.findall(r"[^\s\[\]]+", rest))
            uses += [(attribute, number) for attribute in classes[key]]
        elif bounds := _RANGE.fullmatch(rest):
            ranges[key] = float(bounds[1]), float(bounds[2])
        elif not rest or rest.startswith("<"):
            problems.append(Problem('expected values, or a range such as "<-20,20> 401"', name, number, 1, line))
        else:
            attributes[key] = tuple(rest.split())
    for attribute, number in uses:
        if attribute not in attributes and attribute not in ranges:
            line, hint = lines[number - 1], did_you_mean(attribute, attributes)
            problems.append(
                Problem(f'unknown attribute "{attribute}"', name, number, line.rindex(attribute) + 1, line, hint)
            )
    if not classes:
        problems.append(Problem("not a tagset file: it has no [POS] section with parts of speech", name))
    if problems:
        raise SpejdError(*problems)
    return Tagset(name, attributes, classes, ranges)
