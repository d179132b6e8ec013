"""What every report is."""

from collections.abc import Sequence
from typing import BinaryIO, ClassVar, Protocol

from spejdpy.core.terms import ListedTerm, Passage


class Glossary(Protocol):
    """What a report may ask about the lexicons and grammars that were run."""

    @property
    def columns(self) -> Sequence[str]:
        """The names of the columns that terms may have."""

    @property
    def has_marks(self) -> bool:
        """Whether some terms may stand off, and so have `match` and `parts`."""

    def listed_terms(self) -> Sequence[ListedTerm]:
        """The terms that could be found."""


class Report:
    """Takes passages in order and writes one output. `places` are the attributes by which a person finds its terms."""

    shows_text: ClassVar[bool] = False
    """Whether it needs the passages without terms too."""

    def __init__(self, stream: BinaryIO, glossary: Glossary, places: Sequence[str] = ()) -> None:
        self.stream = stream
        self.places = places
        self.glossary = glossary
        self.columns = glossary.columns

    def add(self, passage: Passage) -> None:
        """Take the next passage."""
        raise NotImplementedError

    def finish(self) -> None:
        """Write whatever had to wait for the end."""
