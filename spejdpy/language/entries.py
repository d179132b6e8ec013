"""The entry model: a term as a row of parts with features. A language analyses terms into it."""

import re
from collections.abc import Iterable
from enum import Enum, auto
from functools import lru_cache

from msgspec import Struct

from spejdpy.core.errors import Problem
from spejdpy.core.model import Columns
from spejdpy.tags.features import ANY, MODIFIERS, NOUNS, Case, Features, Pos, is_variable

HYPHENS = "-‐‑–—"
APOSTROPHES = "'’ʼ`´"
QUOTES = '"„”“«»'
PIECE = re.compile(rf"[^\W_{APOSTROPHES}]+|\S")
_PLAIN_MARKS = str.maketrans({mark: marks[0] for marks in (HYPHENS, APOSTROPHES, QUOTES) for mark in marks})
FROZEN = Features("")
LITERAL = Features(Pos.NOUN, ANY, ANY, ANY)
"""The tag of a term in which nothing inflects."""
LONGEST_ACRONYM = 5
MAX_ANALYSES = 8
"""How many entries one plain term may give."""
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
        return self.features.pos == Pos.INFINITIVE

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


class Capitals(Enum):
    """Which of an entry's capitals a text must have."""

    USUAL = auto()
    """Those that start a one-word name or make an acronym."""
    IGNORED = auto()
    """None, though it looks like a one-word name."""
    REQUIRED = auto()
    """All, however many words it has."""
    DISTINCTIVE = auto()
    """All, since they alone tell it from another entry. It is tried before that one, and is never nested."""

    @property
    def are_required(self) -> bool:
        return self is Capitals.REQUIRED or self is Capitals.DISTINCTIVE


class Entry(Struct, frozen=True, cache_hash=True):
    """One way to write a term. Entries with one lemma are variants of each other.

    Attributes:
        features: The tag of the whole term.
        variant: The variant's name; empty for the entry that spells the lemma.
        columns: The glossary's other columns, as names and values.
        helper: It serves only inside other terms.
        alternative: It is a less likely analysis of a plain term, which is recognised but not generated.
        capitals: Which of its capitals a text must have.
        exact_form: It matches only its base form, which is also a form of another entry.
        repairs: What was wrong with the line and was put right from its lemma.
        concept: What it shares with its synonyms, if it comes from a glossary.
        cell: The glossary's cell that it was read from.
        is_whole_cell: It is a cell that was taken apart, and is kept only to find a text that has just those words.
        rows: The line and the columns of each row that gives it, if there are several. `columns` then merges them.
        name: For a proper name, `PLACE` or `NAME`. It has only the forms of its own words in its own number.
        exceptions: The phrases inside which it is no hit.
    """

    lemma: str
    features: Features
    parts: tuple[Part, ...]
    file: str = ""
    line: int = 0
    variant: str = ""
    columns: Columns = ()
    helper: bool = False
    alternative: bool = False
    capitals: Capitals = Capitals.USUAL
    exact_form: bool = False
    repairs: tuple[str, ...] = ()
    concept: Concept | None = None
    cell: str = ""
    is_whole_cell: bool = False
    rows: tuple[tuple[int, Columns], ...] = ()
    name: str = ""
    exceptions: tuple[str, ...] = ()

    @property
    def text(self) -> str:
        return join_parts(self.parts)

    @property
    def is_verbal(self) -> bool:
        return self.features.pos == Pos.INFINITIVE

    @property
    def word_count(self) -> int:
        return len(self.text.replace("-", " ").split())

    def problem(self, message: str, hint: str = "", code: str = "") -> Problem:
        return Problem(message, self.file, self.line, hint=hint, code=code)


def base_case(tag: Features) -> str:
    """The case that a part with this tag has in its entry's base form."""
    return (
        {COUNTED_CASE: Case.GENITIVE, OBJECT_CASE: Case.ACCUSATIVE}.get(tag.case, Case.NOMINATIVE)
        if is_variable(tag.case)
        else tag.case
    )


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
    """Texts as one, with a space before each that is not marked as glued."""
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
