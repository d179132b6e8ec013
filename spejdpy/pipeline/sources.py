"""The grammars and lexicons that a pipeline is built from."""

import json
import math
import os
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, TypeAlias

from msgspec import Struct

from spejdpy.core.bundled import DEFAULT_LEXICON, bundled
from spejdpy.core.errors import Problem
from spejdpy.engine.program import Program
from spejdpy.files.decoding import rough_text
from spejdpy.files.streams import display_name, read_bytes
from spejdpy.pipeline.options import Options

if TYPE_CHECKING:
    from spejdpy.language.words import Words

_RULE_START = re.compile(
    r'^[ \t]*(?:Rule\s*"|Define\s+\w+\s*=)|(?:^|;)[ \t]*(?:Match|Eval)\s*:\s*(?:[A-Z]?[\[($]|\w+\()', re.MULTILINE
)
_KEYWORDS = ("Rule", "Define", "Match", "Eval")
_NOT_A_COMMENT = re.compile(r"^[ \t]*[^#\s]", re.MULTILINE)
_SAMPLE_BYTES = 1 << 18
BatchAnalyser: TypeAlias = Callable[[list[str], Options, "Words"], Iterable[bytes]]
"""Gives the packed analyses of some terms: with those `Words`, or from other processes."""


@dataclass(frozen=True)
class RuleFile:
    """The content of a grammar or a lexicon, and the name that messages call it by."""

    name: str
    data: bytes
    is_table: bool = False
    """Whether `data` is no file, but the rows of `terms_in_memory` as JSON."""

    @classmethod
    def read(cls, path: str) -> "RuleFile":
        return cls(display_name(path), read_bytes(path))

    @cached_property
    def is_grammar(self) -> bool:
        """Whether it holds rules. The name decides only for a file of nothing but comments."""
        if self.is_table:
            return False
        text = rough_text(self.data[:_SAMPLE_BYTES])
        # Looking for the keywords first spares a large lexicon the expression.
        if any(keyword in text for keyword in _KEYWORDS) and _RULE_START.search(text):
            return True
        return self.name.endswith(".sr") and not _NOT_A_COMMENT.search(text)


def read_rule_files(paths: Iterable[str | os.PathLike[str]]) -> list[RuleFile]:
    return [RuleFile.read(os.fspath(path)) for path in paths]


def terms_in_memory(terms: Iterable[str | Mapping[str, object] | Sequence[object]]) -> RuleFile:
    """Base forms or rows as a lexicon. Each row becomes a text, a list of texts, or an object of texts."""
    rows: list[object] = []
    for row in terms:
        if isinstance(row, str):
            rows.append(row)
        elif isinstance(row, Mapping):
            rows.append({str(name): _cell_text(value) for name, value in row.items()})
        elif isinstance(row, Sequence) and not isinstance(row, bytes):
            rows.append([_cell_text(value) for value in row])
        else:
            raise TypeError(f"term {len(rows) + 1} is {type(row).__name__}, and must be a str, a mapping or a sequence")
    return RuleFile("<terms>", json.dumps(rows).encode(), is_table=True)


def _cell_text(value: object) -> str:
    """A data frame's missing value, NaN, is as empty as None."""
    is_missing = value is None or (isinstance(value, float) and math.isnan(value))
    return "" if is_missing else str(value)


def default_lexicon() -> str:
    """The path of the bundled economic lexicon."""
    return str(bundled(DEFAULT_LEXICON))


class CompiledFile(Struct):
    """What is made of a grammar or of several lexicons, and is cached.

    `consulted` has the digests of the other files that it depends on, such as inflection graphs.
    """

    program: Program
    skipped: list[Problem] = []
    warnings: list[Problem] = []
    decisions: list[Problem] = []
    consulted: dict[str, str] = {}
