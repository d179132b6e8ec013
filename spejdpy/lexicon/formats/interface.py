"""What a format's reader and writer are given."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import BinaryIO

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.decoding import decode
from spejdpy.files.streams import digest_of, read_bytes
from spejdpy.language.words import Words
from spejdpy.lexicon.formats.frequencies import Frequencies
from spejdpy.lexicon.model import BadEntry


@dataclass
class LexiconFile:
    """A whole file to be read into entries."""

    data: bytes
    name: str
    words: Words
    encoding: str | None = None
    column: str | None = None
    """The user's choice of a glossary's column of terms."""
    verbatim: bool = False
    """Whether a glossary's cell is one term, just as it stands."""
    case: str | None = None
    """`ignore` or `keep`, if the user says what a glossary's capitals mean."""
    consulted: dict[str, str] = field(default_factory=dict)
    """The digest of each neighbouring file that was looked for, so that the cache notices a change in it."""

    @cached_property
    def text(self) -> str:
        return decode(self.data, self.name, self.encoding)

    def neighbour_text(self, name: str) -> str | None:
        """The text of a file in the same folder; None if there is none. Raises `BadEntry` if it is unreadable."""
        path = str(Path(self.name).parent / name)
        self.consulted[path] = digest_of(path)
        if not self.consulted[path]:
            return None
        try:
            return decode(read_bytes(path), path, self.encoding)
        except SpejdError as error:
            raise BadEntry(str(error).partition("\n")[0]) from None


@dataclass(frozen=True)
class LexiconStream:
    """A file to be converted as it arrives. `report` is told of each problem that does not stop the work."""

    blocks: Iterator[bytes]
    name: str
    encoding: str | None
    report: Callable[[Problem], None]


@dataclass(frozen=True)
class LmfExtras:
    """What the user wants added or changed when LMF is written."""

    metadata: str | None = None
    """The path of the curator's TOML file."""
    frequencies: Frequencies | None = None
    threshold: float | None = None
    """Turns the scores of lexical classes into verdicts."""


@dataclass(frozen=True)
class LexiconTarget:
    """Where entries are written. With `words` a writer checks that they will read back the same."""

    stream: BinaryIO
    words: Words
    lmf_extras: LmfExtras = field(default_factory=LmfExtras)
