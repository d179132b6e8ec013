"""The ZIP archive of an office document, read within a limit."""

import io
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from zipfile import BadZipFile, ZipFile

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import DOCUMENT_BYTES
from spejdpy.files.streams import BLOCK


class OfficeArchive:
    """Reads an archive's parts. All of them, and those of embedded documents, count towards one limit."""

    def __init__(self, data: bytes, file: str, outer: "OfficeArchive | None" = None) -> None:
        self.file = file
        self._outermost: OfficeArchive = outer._outermost if outer else self
        self._unpacked = 0
        with self._reporting_damage():
            self._zip = ZipFile(io.BytesIO(data))
        # The names of parts ignore letter case, and some programs write backslashes in them.
        self._members = {member.filename.replace("\\", "/").lower(): member for member in self._zip.infolist()}

    def has(self, part: str) -> bool:
        return part.lower() in self._members

    def name_of(self, part: str) -> str:
        """The name of a part in messages."""
        return f"{self.file}({part})"

    def blocks(self, part: str) -> Iterator[bytes]:
        member = self._members[part.lower()]
        self._outermost._unpacked += member.file_size
        if self._outermost._unpacked > DOCUMENT_BYTES:
            message = f"with {part} its text unpacks to over {DOCUMENT_BYTES >> 20} MB"
            raise SpejdError(Problem(message, self.file, hint="divide it into several documents"))
        # No more than the declared size is ever unpacked.
        with self._reporting_damage(), self._zip.open(member) as stream:
            while block := stream.read(BLOCK):
                yield block

    @contextmanager
    def _reporting_damage(self) -> Iterator[None]:
        try:
            yield
        except (BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, ValueError, OSError) as error:
            raise SpejdError(Problem(f"the file is damaged or locked: {error}", self.file)) from None
