"""A repository's settings for `check`: the file `spejdpy.toml`, or the table `[tool.spejdpy]` of `pyproject.toml`."""

import os
import re
import tomllib
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

import msgspec
from pathspec import GitIgnoreSpec

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.findings import FORBIDDEN_TERM, INCONSISTENT, MISSING
from spejdpy.files.decoding import read_text

OWN_FILE, PROJECT_FILE = "spejdpy.toml", "pyproject.toml"
CODES = (MISSING, FORBIDDEN_TERM, INCONSISTENT)
_LISTS = ("glossaries", "include", "exclude", "fail-on")
_SYNONYMS = {"glossary": "glossaries"}


class Settings(msgspec.Struct, rename="kebab", dict=True):
    """Paths and patterns start from the `folder` of the file; without a file that is empty."""

    glossaries: list[str] = []
    include: list[str] = []
    exclude: list[str] = []
    baseline: str = ""
    fail_on: list[str] = msgspec.field(default_factory=lambda: list(CODES))
    source_column: str | int = ""
    inconsistent: bool = False
    strict_words: bool = False
    bans_by_source: bool = False
    folder: str = ""

    def path(self, written: str) -> str:
        return os.path.relpath(Path(self.folder, written))

    @cached_property
    def _patterns(self) -> tuple[GitIgnoreSpec, GitIgnoreSpec]:
        return GitIgnoreSpec.from_lines(self.include or ["*"]), GitIgnoreSpec.from_lines(self.exclude)

    def selects(self, path: str) -> bool:
        """Whether the patterns leave a file in. They say nothing of one outside the folder."""
        relative = Path(os.path.relpath(path, self.folder or "."))
        if relative.parts[:1] == ("..",):
            return True
        included, excluded = self._patterns
        return included.match_file(relative) and not excluded.match_file(relative)


def read_settings(path: str | None) -> Settings:
    """Those of the file at `path`; or else of the nearest one, from the working folder up to its repository's top."""
    for file in [Path(path)] if path else _nearest_files():
        name = os.path.relpath(file)
        text = read_text(name)
        if not path and file.name == PROJECT_FILE and "spejdpy" not in text:
            continue
        table = _parsed(text, name)
        inner = table["tool"].get("spejdpy") if isinstance(table.get("tool"), dict) else None
        if inner is not None or file.name != PROJECT_FILE:
            return _checked(table if inner is None else inner, text, name)
        if path:
            raise SpejdError(Problem("there is no table [tool.spejdpy]", name))
    return Settings()


def _nearest_files() -> Iterator[Path]:
    for folder in (Path.cwd(), *Path.cwd().parents):
        yield from (folder / name for name in (OWN_FILE, PROJECT_FILE) if (folder / name).is_file())
        if (folder / ".git").exists():
            return


def _parsed(text: str, file: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        line = re.search(r"at line (\d+)", str(error))
        raise SpejdError(Problem(f"malformed TOML: {error}", file, int(line[1]) if line else 0)) from None


def _checked(table: object, text: str, file: str) -> Settings:
    known = [name for name in Settings.__struct_encode_fields__ if name != "folder"]
    given: dict[str, object] = {}
    if not isinstance(table, dict):
        raise SpejdError(Problem("the settings must be a table", file))
    for written, value in table.items():
        key = _SYNONYMS.get(written.lower(), written.lower().replace("_", "-"))
        given[key] = [value] if key in _LISTS and isinstance(value, str) else value
        if fault := _fault(key, given[key], known):
            place = re.search(rf"^[ \t]*{re.escape(written)}\b", text, re.MULTILINE)
            line = text.count("\n", 0, place.start()) + 1 if place else 0
            raise SpejdError(Problem(f'"{written}" {fault}', file, line))
    return msgspec.convert(given | {"folder": str(Path(file).parent)}, Settings)


def _fault(key: str, value: object, known: list[str]) -> str:
    if key not in known:
        return f"is not a setting; they are: {', '.join(known)}"
    try:
        settings = msgspec.convert({key: value}, Settings)
        settings.selects("any")
    except msgspec.ValidationError as error:
        return f"has a wrong value: {str(error).partition(' - at ')[0].lower()}"
    except ValueError as error:
        return f"has a wrong pattern: {error}"
    unknown = [code for code in settings.fail_on if code not in CODES]
    return f'has "{unknown[0]}", which is not a code; they are: {", ".join(CODES)}' if unknown else ""
