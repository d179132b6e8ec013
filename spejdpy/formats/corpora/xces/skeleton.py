"""Having lxml judge an XCES file whose sentences it does not parse.

It is fed everything but the sentences, which are blanked out so that its positions stay true, and it is given each
sentence that the fast reader does not recognise.
"""

from collections.abc import Mapping
from typing import Any

from lxml import etree

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.xml import SAFE, escape, local_name, malformed

ROOTS = ("cesAna", "chunkList")
_BLANK_SENTENCE = b"<s/>"


class _SkeletonTarget:
    """An lxml parser target that keeps only what the sentences depend on."""

    def __init__(self) -> None:
        self.namespaces: list[tuple[str, str]] = []
        self.root = ""
        self.has_stray_token = False

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        self.root = self.root or local_name(tag)
        if tag.endswith("tok") and local_name(tag) == "tok":
            self.has_stray_token = True

    def start_ns(self, prefix: str, uri: str) -> None:
        self.namespaces.append((prefix, uri))

    def end_ns(self, prefix: str) -> None:
        self.namespaces.pop()

    def close(self) -> None:
        pass


class Skeleton:
    """The document without its sentences, as lxml sees it. `offset`, `line` and `column` say how far it has got.

    `declarations` is the file's DOCTYPE if that declares anything, and `pending` what lxml has not been fed yet.
    """

    def __init__(self, file: str) -> None:
        self.file = file
        self.declarations = b""
        self.offset, self.line, self.column = 0, 1, 0
        self.pending: list[bytes] = []
        self._target = _SkeletonTarget()
        self._parser: Any = etree.XMLParser(target=self._target, **SAFE)  # type: ignore[arg-type]
        self._sentence_parser = etree.XMLParser(**SAFE)

    def add(self, markup: bytes, size: int) -> None:
        """Take the markup that stands for the next `size` bytes of the file."""
        self.pending.append(markup)
        self.offset += size
        line_breaks = markup.count(b"\n")
        self.line += line_breaks
        self.column = _last_line_width(markup) + (0 if line_breaks else self.column)

    def skip(self, sentence: bytes, line_breaks: int) -> None:
        """Take an empty element and enough space to end where this sentence does."""
        spaces = _last_line_width(sentence) - (0 if line_breaks else len(_BLANK_SENTENCE))
        self.pending.append(_BLANK_SENTENCE + b"\n" * line_breaks + b" " * spaces)
        self.offset += len(sentence)
        self.line += line_breaks
        self.column = spaces if line_breaks else self.column + len(_BLANK_SENTENCE) + spaces

    def flush(self, *, final: bool = False) -> None:
        """Check what is pending. If it is `final`, the document must end with it."""
        try:
            self._feed(final)
        except etree.XMLSyntaxError as error:
            raise malformed(error, self.file) from None
        if self._target.root not in ("", *ROOTS):
            message = f"this is XML with the root <{self._target.root}>, and the root of XCES is <cesAna>"
            raise SpejdError(Problem(message, self.file))
        if final and self._target.has_stray_token:
            raise SpejdError(Problem("a <tok> stands outside any <chunk>, or has a namespace prefix", self.file))

    def _feed(self, final: bool) -> None:
        self._parser.feed(b"".join(self.pending))
        self.pending.clear()
        if final:
            self._parser.close()
        # With a target, lxml only logs an undeclared prefix or entity.
        for entry in self._parser.feed_error_log.filter_from_errors():
            raise etree.XMLSyntaxError(entry.message, entry.type, entry.line, entry.column)  # type: ignore[call-arg]

    def opening(self) -> bytes:
        """A start tag with the declarations and namespaces that hold where the skeleton has got to."""
        self.flush()
        tag = "<chunk"
        for prefix, uri in dict(self._target.namespaces).items():
            attribute = f"xmlns:{prefix}" if prefix else "xmlns"
            tag += f' {attribute}="{escape(uri)}"'
        return self.declarations + f"{tag}>".encode()

    def parse(self, content: bytes, line: int, column: int) -> etree._Element:
        """`content`, which starts at this line and column, as the children of an element that stands here."""
        start = self.opening()
        try:
            return etree.fromstring(start + content + b"</chunk>", self._sentence_parser)
        except etree.XMLSyntaxError as error:
            raise malformed(error, self.file, line - start.count(b"\n"), column - len(start)) from None


class PartSkeleton(Skeleton):
    """For a part of a file that a worker reads: it only collects the markup, which the whole file's skeleton checks."""

    def __init__(self, offset: int, opening: bytes) -> None:
        super().__init__("")
        self.offset = offset
        self._opening = opening

    def flush(self, *, final: bool = False) -> None:
        pass

    def opening(self) -> bytes:
        return self._opening


def _last_line_width(text: bytes) -> int:
    return len(text[text.rfind(b"\n") + 1 :].decode("utf-8", "replace"))
