"""A lexicon as its readers give it: entries, and what was wrong with its lines."""

from dataclasses import dataclass, field

from spejdpy.core.errors import Problem
from spejdpy.language.entries import Entry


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
