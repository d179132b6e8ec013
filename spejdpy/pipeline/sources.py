"""The files that `-g` names, and the options that change what is made of them."""

import re
from dataclasses import dataclass
from functools import cached_property

from msgspec import Struct

from spejdpy.core.errors import Problem
from spejdpy.engine.program import Program
from spejdpy.files.decoding import rough_text
from spejdpy.files.streams import digest_of, display_name, read_bytes
from spejdpy.morphology.analyser import Morphology
from spejdpy.morphology.loading import load_morphology

_GRAMMAR = re.compile(
    r'^[ \t]*(?:Rule\s*"|Define\s+\w+\s*=)|(?:^|;)[ \t]*(?:Match|Eval)\s*:\s*(?:[A-Z]?[\[($]|\w+\()', re.MULTILINE
)
_SAMPLE = 1 << 18


@dataclass(frozen=True)
class LoadOptions:
    encoding: str | None = None
    portable: bool = False
    column: str | None = None
    min_words: int = 1
    variants: bool = True
    swap: bool = False
    free_number: bool = False
    dictionaries: tuple[str, ...] = ()

    def morphology(self) -> Morphology:
        return load_morphology(self.dictionaries)

    def dictionary_digests(self) -> list[str]:
        return [digest_of(path) for path in self.dictionaries]


@dataclass(frozen=True)
class RuleFile:
    name: str
    data: bytes

    @classmethod
    def read(cls, path: str) -> "RuleFile":
        return cls(display_name(path), read_bytes(path))

    @cached_property
    def is_grammar(self) -> bool:
        """Told by the content; by the name only if the content shows no rule and might be one with none."""
        text = rough_text(self.data[:_SAMPLE])
        if any(word in text for word in ("Rule", "Define", "Match", "Eval")) and _GRAMMAR.search(text):
            return True
        return self.name.endswith(".sr") and not re.search(r"^[ \t]*[^#\s]", text, re.MULTILINE)


class CompiledFile(Struct):
    """What is made of such files, and cached. `consulted` has the digests of the other files that it depends on."""

    program: Program
    skipped: list[Problem] = []
    warnings: list[Problem] = []
    consulted: dict[str, str] = {}
