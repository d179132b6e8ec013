"""Standard output when it is a terminal."""

import codecs
import io
from typing import Any, BinaryIO

from spejdpy.core.printable import without_controls


class TerminalStream(io.RawIOBase):
    """Passes UTF-8 on without its control characters, whatever the format that is written."""

    def __init__(self, terminal: BinaryIO) -> None:
        self._terminal = terminal
        self._decoder = codecs.getincrementaldecoder("utf-8")("replace")

    def writable(self) -> bool:
        return True

    def isatty(self) -> bool:
        return True

    def fileno(self) -> int:
        return self._terminal.fileno()

    def write(self, data: Any) -> int:
        self._terminal.write(without_controls(self._decoder.decode(bytes(data))).encode())
        self._terminal.flush()
        return len(data)
