"""The forms of a word and of a whole term."""

from collections.abc import Iterator
from typing import NamedTuple

from spejdpy.core.errors import Problem
from spejdpy.language.entries import Entry
from spejdpy.tags.features import UNKNOWN_TAG, Features


class Inflection(NamedTuple):
    """The forms of one lexeme, each with its features."""

    forms: tuple[tuple[str, Features], ...]
    """All that should be recognised as the word."""
    generated: list[tuple[str, Features]]
    """Those that are fit to be written."""
    related: list[tuple[str, Features]]
    """`forms`, with those of the lemma's homonyms in other genders and its depreciative forms."""
    is_known: bool
    """Whether the dictionary has the lexeme."""
    guessed: bool
    """Whether some forms come by analogy."""


class TermForm(NamedTuple):
    """A form of a whole term. A verb's has the dictionary's tag too, as `Features` has no person."""

    text: str
    tag: Features
    verb_tag: str = ""

    @property
    def written_tag(self) -> str:
        return self.verb_tag or str(self.tag)


class Inflector:
    """Generates the forms of entries. This one knows only their base forms."""

    def forms(self, entry: Entry) -> list[TermForm]:
        return [TermForm(entry.text, Features(UNKNOWN_TAG))]

    def problems(self, entry: Entry) -> Iterator[Problem]:
        """What a user should know before trusting the entry's forms."""
        return map(entry.problem, entry.repairs)
