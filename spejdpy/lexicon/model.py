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
COUNTED_CASE = "$counted"
"""The case of a noun after a numeral such as `pięć`: the genitive, or else the case of the whole term."""
OBJECT_CASE = "$object"
"""The case of a verb's object: the accusative, or the genitive after negation and after a gerund."""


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
    def is_verb(self) -> bool:
        """Whether it stands for every form of a verb."""
        return self.features.pos == "inf"

    @property
    def is_mark(self) -> bool:
        return len(self.text) == 1 and not self.lemma and (not self.text.isalnum() or self.text in APOSTROPHES)


class Translation(Struct, frozen=True):
    """A concept's term in another language. `status` is one of those in `concepts`, or empty."""

    language: str
    text: str
    status: str = ""


class Concept(Struct, frozen=True):
    """What a glossary's synonyms have in common. `number` tells it from the other concepts of its file."""

    number: int
    translations: tuple[Translation, ...] = ()


class Entry(Struct, frozen=True, cache_hash=True):
    """One way to write a term. Entries with one lemma are variants of each other.

    Attributes:
        features: The tag of the whole term.
        variant: The variant's name; empty for the entry that spells the lemma.
        columns: The glossary's other columns, as names and values.
        helper: It serves only inside other terms.
        alternative: It is a less likely analysis of a plain term, which is recognised but not generated.
        exact_case: Its capitals must be in the text, to tell it from an entry without them.
        exact_form: It matches only its base form, which is also a form of another entry.
        repairs: What was wrong with the line and was put right from its lemma.
        ignores_capitals: It looks like a one-word name, but a text need not have its capital.
        keeps_capitals: A text must have all its capitals, however many words it has.
        concept: What it shares with its synonyms, if it comes from a glossary.
        cell: The glossary's cell that it was read from.
        is_whole_cell: It is a cell that was taken apart, and is kept only to find a text that has just those words.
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
    ignores_capitals: bool = False
    keeps_capitals: bool = False
    concept: Concept | None = None
    cell: str = ""
    is_whole_cell: bool = False

    @property
    def text(self) -> str:
        return join_parts(self.parts)

    @property
    def is_verbal(self) -> bool:
        return self.features.pos == "inf"

    @property
    def word_count(self) -> int:
        return len(self.text.replace("-", " ").split())

    def problem(self, message: str, hint: str = "", code: str = "") -> Problem:
        return Problem(message, self.file, self.line, hint=hint, code=code)


@dataclass
class TermLexicon:
    """The entries of some files.

    `skipped` has a problem for each entry that was left out, and `warnings` one for each that was kept.
    `decisions` tell how a whole file was understood, where it could be understood otherwise.
    """

    entries: list[Entry] = field(default_factory=list)
    skipped: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    decisions: list[Problem] = field(default_factory=list)
    consulted: dict[str, str] = field(default_factory=dict)
    """The other files that were looked for, with their digests."""

    def extend(self, other: "TermLexicon") -> None:
        self.entries += other.entries
        self.skipped += other.skipped
        self.warnings += other.warnings
        self.decisions += other.decisions
        self.consulted |= other.consulted


class BadEntry(Exception):
    """A line that cannot be used. The reader adds the file and the line."""

    def __init__(self, message: str, column: int = 0, hint: str = "") -> None:
        super().__init__(message)
        self.column = column
        self.hint = hint

    def at(self, file: str, line: int, text: str) -> Problem:
        return Problem(str(self), file, line, self.column, text, self.hint)


def base_case(tag: Features) -> str:
    """The case that a part with this tag has in its entry's base form."""
    return {COUNTED_CASE: "gen", OBJECT_CASE: "acc"}.get(tag.case, "nom") if is_variable(tag.case) else tag.case


def frozen_parts(text: str, *, glued: bool = False) -> list[Part]:
    """Text as frozen words and marks, the first glued to what precedes it if `glued`."""
    parts = []
    for piece in PIECE.finditer(text):
        is_glued = not text[piece.start() - 1].isspace() if piece.start() else glued
        parts.append(Part(piece[0], glued=is_glued))
    return parts


def join_parts(parts: Iterable[Part]) -> str:
    """The parts as text, with a space before each that is not glued."""
    return join_texts((part.text, part.glued) for part in parts)


def join_texts(texts: Iterable[tuple[str, bool]]) -> str:
    """The same for texts, each with whether it is glued."""
    return "".join([text if glued else " " + text for text, glued in texts]).lstrip()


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
