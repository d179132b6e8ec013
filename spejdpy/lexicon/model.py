"""The entry model that every lexicon format is read into."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache

from msgspec import Struct

from spejdpy.core.errors import Problem
from spejdpy.tags.features import MODIFIERS, NOUNS, Features, is_variable

HYPHENS = "-‐‑–—"
APOSTROPHES = "'’ʼ`´"
QUOTES = '"„”“«»'
PIECE = re.compile(rf"[^\W_{APOSTROPHES}]+|\S")
_PLAIN_MARKS = str.maketrans({mark: marks[0] for marks in (HYPHENS, APOSTROPHES, QUOTES) for mark in marks})
FROZEN = Features("")


class Part(Struct, frozen=True, cache_hash=True):
    """A word, a punctuation mark or a nested term.

    `text` is how it is written in the entry's base form. A part without a `lemma` is frozen to that text.
    `glued` means that no space stands before it.
    """

    text: str
    lemma: str = ""
    features: Features = FROZEN
    nested: bool = False
    glued: bool = False

    @property
    def inflects(self) -> bool:
        """Whether its case follows the whole term's."""
        return is_variable(self.features.case)

    @property
    def is_noun(self) -> bool:
        return self.features.pos in NOUNS

    @property
    def is_modifier(self) -> bool:
        return self.features.pos in MODIFIERS

    @property
    def is_mark(self) -> bool:
        return len(self.text) == 1 and not self.lemma and (not self.text.isalnum() or self.text in APOSTROPHES)


class Entry(Struct, frozen=True, cache_hash=True):
    """One way to write a term. Entries with one lemma are variants of each other.

    `variant` is empty for the entry that spells the lemma. `helper` entries serve only inside other terms.
    An `alternative` is a less likely analysis of a plain term: it is recognised, but not generated.
    With `exact_case`, the entry's capitals must be in the text, to tell it from an entry without them.
    With `exact_form`, it matches only its base form, which is also a form of another entry.
    `repairs` says what was wrong with the line and was put right from its lemma.
    """

    lemma: str
    features: Features
    parts: tuple[Part, ...]
    file: str = ""
    line: int = 0
    variant: str = ""
    columns: tuple[tuple[str, str], ...] = ()
    helper: bool = False
    alternative: bool = False
    exact_case: bool = False
    exact_form: bool = False
    repairs: tuple[str, ...] = ()

    @property
    def text(self) -> str:
        return join_parts(self.parts)

    @property
    def word_count(self) -> int:
        return len(self.text.replace("-", " ").split())

    def problem(self, message: str, hint: str = "") -> Problem:
        return Problem(message, self.file, self.line, hint=hint)


@dataclass
class TermLexicon:
    """`skipped` has a problem for each entry that was left out, and `warnings` one for each that was kept."""

    entries: list[Entry] = field(default_factory=list)
    skipped: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    consulted: dict[str, str] = field(default_factory=dict)
    """The other files that were looked for, with their digests."""

    def extend(self, other: "TermLexicon") -> None:
        self.entries += other.entries
        self.skipped += other.skipped
        self.warnings += other.warnings
        self.consulted |= other.consulted


class BadEntry(Exception):
    """A line that cannot be used. The reader adds the file and the line."""

    def __init__(self, message: str, column: int = 0, hint: str = "") -> None:
        super().__init__(message)
        self.column = column
        self.hint = hint

    def at(self, file: str, line: int, text: str) -> Problem:
        return Problem(str(self), file, line, self.column, text, self.hint)


def frozen_parts(text: str, *, glued: bool = False) -> list[Part]:
    """Text as frozen words and marks, the first glued to what precedes it if `glued`."""
    return [
        Part(found[0], glued=not text[found.start() - 1].isspace() if found.start() else glued)
        for found in PIECE.finditer(text)
    ]


def join_parts(parts: Iterable[Part]) -> str:
    return "".join(part.text if part.glued else " " + part.text for part in parts).lstrip()


@lru_cache(maxsize=100_000)
def fold(text: str) -> str:
    """Text without the differences of letter case, and of kinds of hyphen, apostrophe and quotation mark."""
    return text.lower().translate(_PLAIN_MARKS)


@lru_cache(maxsize=100_000)
def pieces(text: str) -> tuple[str, ...]:
    """The folded words and marks of a text: what identifies a term.

    >>> pieces("Runda Kennedy’ego")
    ('runda', 'kennedy', "'", 'ego')
    """
    return tuple(PIECE.findall(fold(text)))
