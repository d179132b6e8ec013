"""How a writer finds out what its format loses: it reads back what it is about to write."""

from collections.abc import Hashable
from typing import TypeAlias

from spejdpy.core.errors import Problem
from spejdpy.language.entries import Entry, Part, fold
from spejdpy.lexicon.model import TermLexicon
from spejdpy.tags.features import constants

CHANGED_ANALYSES = "analyses that read back differently"

EntryShape: TypeAlias = tuple[Hashable, ...]


def shape_of(entry: Entry) -> EntryShape:
    """A key that is equal for entries with the same words, which inflect and nest alike."""
    return tuple(map(_part_shape, entry.parts))


def _part_shape(part: Part) -> Hashable:
    if not part.lemma:
        return fold(part.text)
    return fold(part.lemma), part.nested, constants(part.features.number), constants(part.features.case)


def unwritable(entry: Entry, read_back: TermLexicon) -> list[Problem]:
    """The problems to report for an entry whose line could not be read back."""
    return [entry.problem(f'"{entry.text}" cannot be written: {problem.message}') for problem in read_back.skipped]
