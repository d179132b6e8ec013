"""What every report is."""

from collections.abc import Sequence
from typing import BinaryIO, ClassVar

from spejdpy.core.terms import Passage


class Report:
    """Takes passages in order and writes one output. `columns` names the glossary columns that terms may have."""

    shows_text: ClassVar[bool] = False
    """Whether it needs the passages without terms too."""

    def __init__(self, stream: BinaryIO, columns: Sequence[str]) -> None:
        self.stream = stream
        self.columns = columns

    def add(self, passage: Passage) -> None:
        """Take the next passage."""
        raise NotImplementedError

    def finish(self) -> None:
        """Write whatever had to wait for the end."""
