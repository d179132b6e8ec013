"""Reading XML as a stream of events. Unlike libxml2, expat tells where in the file each piece of text stands."""

from collections.abc import Iterable
from xml.parsers import expat

from spejdpy.core.errors import Problem, SpejdError

DEEPEST = 256


class XmlWalker:
    """A base for event-driven readers, which get each element by its name without a prefix, and its text.

    `path` has the names of the open elements. `skip` passes over all that the current one holds.
    """

    def __init__(self, file: str, encoding: str | None = None) -> None:
        self.file = file
        self.path: list[str] = []
        self._skipped_depth = 0
        self.parser = expat.ParserCreate(encoding)
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.CharacterDataHandler = self._text
        self.parser.EntityDeclHandler = self._refuse_entity

    def walk(self, blocks: Iterable[bytes]) -> None:
        """Read a whole document. Raises `SpejdError` where it is malformed."""
        try:
            for block in blocks:
                self.parser.Parse(block)
            self.parser.Parse(b"", True)
        except expat.ExpatError as error:
            message = f"malformed XML: {expat.ErrorString(error.code)}"
            raise SpejdError(Problem(message, self.file, error.lineno, error.offset + 1)) from None
        except (LookupError, ValueError) as error:
            if self.path:
                raise
            raise SpejdError(Problem(f"malformed XML: {error}", self.file, 1)) from None

    def skip(self) -> None:
        self._skipped_depth = len(self.path)

    def start(self, name: str, attributes: dict[str, str]) -> None:
        raise NotImplementedError

    def end(self, name: str) -> None:
        """Handle an end tag, after the element has left `path`. It is not called for one that was skipped."""

    def text(self, text: str) -> None:
        """Handle text. One stretch of it may come in several calls."""

    def problem(self, message: str, hint: str = "") -> Problem:
        return Problem(message, self.file, self.parser.CurrentLineNumber, hint=hint)

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        if ":" in name:
            name = name.rpartition(":")[2]
        self.path.append(name)
        if len(self.path) > DEEPEST:
            raise SpejdError(self.problem(f"the XML is nested over {DEEPEST} levels deep"))
        if not self._skipped_depth:
            self.start(name, attributes)

    def _end(self, _: str) -> None:
        name = self.path.pop()
        if not self._skipped_depth:
            self.end(name)
        elif self._skipped_depth > len(self.path):
            self._skipped_depth = 0

    def _text(self, text: str) -> None:
        if not self._skipped_depth:
            self.text(text)

    def _refuse_entity(self, name: str, *_: object) -> None:
        raise SpejdError(self.problem(f'the file declares an entity, "{name}"', "write the text itself in its place"))


def attribute(attributes: dict[str, str], name: str, default: str = "") -> str:
    """An attribute's value, whatever its prefix."""
    for written, value in attributes.items():
        if written.rpartition(":")[2] == name:
            return value
    return default
