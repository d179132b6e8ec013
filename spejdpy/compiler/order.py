"""The order of `Term:` rules: a nested term before those that hold it, and else the longer and the more specific first.

The rules compete, so their order decides only between terms of the same tokens. It compares two entries by themselves,
which no third entry can change.
"""

from typing import NamedTuple

from spejdpy.compiler.compounds import as_whole_tokens
from spejdpy.compiler.nesting import DEEPEST, Terms
from spejdpy.compiler.rules import Surroundings
from spejdpy.core.errors import Problem
from spejdpy.core.limits import TERM_COMPONENTS
from spejdpy.language.entries import Capitals, Entry, pieces
from spejdpy.lexicon.model import BadEntry
from spejdpy.tags.features import constants


class _Measured(NamedTuple):
    """An entry with its nested terms linked, the levels of those, and the most words and marks that it can have."""

    entry: Entry
    depth: int
    length: int


def specificity(entry: Entry) -> tuple[bool | int | str, ...]:
    """A key by which, of two terms of one length, the one that matches less comes first. A noun beats a gerund."""
    inflected = len([part for part in entry.parts if part.lemma])
    any_number = not constants(entry.features.number)
    exactness = not entry.exact_form, entry.capitals is not Capitals.DISTINCTIVE, bool(entry.variant)
    return entry.is_verbal, *exactness, inflected, any_number, entry.lemma.lower()


class TermOrder:
    """Puts entries, and the helpers that their nested terms need, in the order of their rules."""

    def __init__(self, terms: Terms) -> None:
        self._terms = terms
        self._known: dict[Entry, _Measured] = {}
        self._wanted: dict[tuple[Entry, str], _Measured] = {}

    def sequence(self, entries: list[Entry], skipped: list[Problem]) -> list[tuple[Entry, Surroundings]]:
        """What rules are to be written for. An entry that is past a limit goes to `skipped`."""
        for entry in entries:
            try:
                self._want(self._measured(entry, 0), "")
            except BadEntry as fault:
                skipped.append(entry.problem(str(fault)))
        ordered = sorted(self._wanted.items(), key=lambda wanted: _place(wanted[1]))
        return [
            (spelling, Surroundings(outermost=outer))
            for (entry, outer), _ in ordered
            for spelling in (entry, *as_whole_tokens(entry))
        ]

    def _measured(self, listed: Entry, level: int) -> _Measured:
        if listed not in self._known and level <= DEEPEST:
            entry, depth, length = self._terms.link(listed), 0, 0
            for part in entry.parts:
                inner = [self._measured(one, level + 1) for one in self._terms.options(part)] if part.nested else []
                depth = max([depth, *(one.depth + 1 for one in inner)])
                length += max((one.length for one in inner), default=len(pieces(part.lemma or part.text)))
            if length > TERM_COMPONENTS:
                raise BadEntry(f"with its nested terms, the entry has over {TERM_COMPONENTS} words and marks")
            self._known[listed] = _Measured(entry, depth, length)
        if listed not in self._known or self._known[listed].depth > DEEPEST:
            raise BadEntry(f"terms are nested over {DEEPEST} deep")
        return self._known[listed]

    def _want(self, measured: _Measured, outer: str) -> None:
        """Ask for the entry's rule. That of a helper which was made for the `outer` term serves no other."""
        entry = measured.entry
        if (entry, outer) in self._wanted:
            return
        self._wanted[entry, outer] = measured
        for part in entry.parts:
            for inner in self._terms.options(part) if part.nested else ():
                if inner.helper:
                    is_listed = inner in self._terms.variants.get(pieces(part.lemma), ())
                    self._want(self._measured(inner, 0), "" if is_listed else entry.lemma)


def _place(measured: _Measured) -> tuple[object, ...]:
    return measured.depth, -measured.length, *specificity(measured.entry)
