"""Reading XML safely and writing text into it."""

import codecs
import re
from collections.abc import Iterator, Mapping
from itertools import chain
from typing import TYPE_CHECKING, Any, cast

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.decoding import marked_encoding, unmarked_utf16

if TYPE_CHECKING:
    from lxml import etree

SAFE: dict[str, Any] = {"load_dtd": False, "no_network": True, "resolve_entities": "internal", "huge_tree": False}
"""Parser options under which nothing outside the file is read and libxml2's limits apply."""

_DECLARED = re.compile(rb"""\A(<\?xml[^>]*?\sencoding\s*=\s*["'])([A-Za-z][\w.-]*)""")
_SPECIAL = re.compile('[&<>"\x00-\x1f\ud800-\udfff\ufffe\uffff]')
_ESCAPES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\t": "&#9;", "\n": "&#10;", "\r": "&#13;"}


def escape(text: str) -> str:
    """Text for an element or a double-quoted attribute. A character that XML cannot hold becomes U+FFFD."""
    return text if text.isalnum() else _SPECIAL.sub(lambda found: _ESCAPES.get(found[0], "\ufffd"), text)


def local_name(tag: object) -> str:
    """An element's name without its namespace; empty for a comment."""
    return tag.rpartition("}")[2] if isinstance(tag, str) else ""


def malformed(error: "etree.XMLSyntaxError", file: str, first_line: int = 1, shift: int = 0) -> SpejdError:
    """A parser's error, for text that starts at `first_line` and `shift` columns to the right."""
    line, column = error.position
    message = re.sub(r",? line \d+, column \d+$", "", error.msg or "").strip()
    message = re.sub(r"\bline (\d+)", lambda found: f"line {int(found[1]) + first_line - 1}", message)
    hint = ""
    if "ntity" in message:
        hint = "DTDs and external entities are never read; write the character itself, and & as &amp;"
    elif "encod" in message or "UTF-8" in message:
        hint = "declare the file's real encoding in its first line, or name it with --encoding"
    column = max(1, column + shift if line <= 1 else column)
    return SpejdError(Problem(f"malformed XML: {message}", file, max(line, 1) + first_line - 1, column, hint=hint))


def parse_xml(data: bytes, file: str) -> "etree._Element":
    """The root of a whole document. Raises `SpejdError` if it is malformed."""
    from lxml import etree

    try:
        return etree.fromstring(data, etree.XMLParser(**SAFE))
    except etree.XMLSyntaxError as error:
        raise malformed(error, file) from None


def as_utf8(blocks: Iterator[bytes], file: str, encoding: str | None = None) -> Iterator[bytes]:
    """An XML document in UTF-8, with no byte-order mark and a declaration that says so."""
    first = next(blocks, b"")
    declared = _DECLARED.match(first)
    last_resort = declared[2].decode() if declared else "utf-8"
    name = marked_encoding(first) or encoding or unmarked_utf16(first) or last_resort
    try:
        b"<".decode(name, "ignore")
    except LookupError:
        raise SpejdError(Problem(f'unknown encoding "{name}"', file, 1)) from None
    if codecs.lookup(name).name != "utf-8":
        blocks = _transcoded(chain([first], blocks), name, file)
        first = next(blocks)
    yield _DECLARED.sub(rb"\1UTF-8", first.removeprefix(codecs.BOM_UTF8))
    yield from blocks


def _transcoded(blocks: Iterator[bytes], encoding: str, file: str) -> Iterator[bytes]:
    decoder = codecs.getincrementaldecoder(encoding)()
    line = 1
    for block in chain(blocks, [b""]):
        try:
            text = decoder.decode(block, final=not block)
        except UnicodeDecodeError as error:
            line += error.object[: error.start].decode(encoding, "replace").count("\n")
            message = f"byte 0x{error.object[error.start]:02X} is not valid {encoding.upper()}"
            raise SpejdError(Problem(message, file, line)) from None
        line += text.count("\n")
        yield text.encode()


def attributes(values: Mapping[str, str]) -> str:
    """Attributes for a start tag, each after a space."""
    return "".join(f' {name}="{escape(value)}"' for name, value in values.items())


def line_of(element: "etree._Element") -> int:
    return cast(int, element.sourceline or 0)
