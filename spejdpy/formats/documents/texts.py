"""The documents in a text file, a JSON Lines file or a Word file."""

import io
import json
import re
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import DOCUMENT_BYTES
from spejdpy.files.xml import SAFE, local_name, malformed

_WORD_PARTS = ("word/document.xml", "word/footnotes.xml", "word/endnotes.xml")
_WORD_MARKS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-", "softHyphen": "\xad"}


class TextDocument(NamedTuple):
    """`line` is set where the whole document stands on one line of its file."""

    id: str | int
    blocks: Iterable[str]
    line: int = 0


def json_records(blocks: Iterable[str], file: str) -> Iterator[tuple[int, dict[str, Any]]]:
    """Each line's number and object, which has a `text`."""
    for number, line in enumerate(_lines(blocks, file), 1):
        if not line.strip():
            continue
        try:
            record = json.loads(line, strict=False)
        except json.JSONDecodeError as error:
            hint = 'each line is one object, {"id": "…", "text": "…"}'
            raise SpejdError(Problem(f"malformed JSON: {error.msg}", file, number, error.colno, line, hint)) from None
        except (RecursionError, ValueError):
            raise SpejdError(Problem("the JSON is nested too deeply, or has too long a number", file, number)) from None
        if not isinstance(record, dict) or not isinstance(record.get("text"), str):
            raise SpejdError(Problem('expected an object whose "text" is a string', file, number, excerpt=line))
        yield number, record


def json_documents(blocks: Iterable[str], file: str) -> Iterator[TextDocument]:
    for number, record in json_records(blocks, file):
        name = record.get("id")
        name = f"{file}:{number}" if name is None else name if isinstance(name, str | int) else json.dumps(name)
        yield TextDocument(name, [record["text"]], number)


def _lines(blocks: Iterable[str], file: str) -> Iterator[str]:
    rest, count = "", 0
    for block in blocks:
        # A line break inside a JSON string is escaped, so a bare CR can only end a line.
        *lines, last = re.sub(r"\r(?=[^\n])", "\n", block).split("\n")
        if lines:
            yield rest + lines[0]
            yield from lines[1:]
            rest, count = "", count + len(lines)
        rest += last
        if len(rest) > DOCUMENT_BYTES:
            raise SpejdError(Problem(f"the line is over {DOCUMENT_BYTES >> 20} MB long", file, count + 1))
    yield rest


def word_text(data: bytes, file: str) -> str:
    """The paragraphs of a .docx file, tables and notes included, with an empty line between them."""
    import zipfile
    import zlib

    from lxml import etree

    paragraphs = []
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        if _WORD_PARTS[0] not in archive.namelist():
            raise SpejdError(Problem("this archive is not a Word document", file, hint="save it as .docx or as text"))
        for name in (name for name in _WORD_PARTS if name in archive.namelist()):
            if archive.getinfo(name).file_size > DOCUMENT_BYTES:
                raise SpejdError(Problem(f"{name} unpacks to over {DOCUMENT_BYTES >> 20} MB", file))
            root = etree.fromstring(archive.read(name), etree.XMLParser(**SAFE))
            # A text box is stored twice, the second time as a fallback; a moved run is also kept at its old place.
            etree.strip_elements(root, "{*}Fallback", "{*}moveFrom", "{*}del", "{*}pPr")
            paragraphs += ["".join(_own_text(paragraph)) for paragraph in root.iter("{*}p")]
    except etree.XMLSyntaxError as error:
        raise malformed(error, f"{file}({name})") from None
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError) as error:
        raise SpejdError(Problem(f"the Word file is damaged or locked: {error}", file)) from None
    return "\n\n".join(filter(str.strip, paragraphs))


def _own_text(element: Any) -> Iterator[str]:
    for child in element:
        name = local_name(child.tag)
        if name == "t":
            yield child.text or ""
        elif name in _WORD_MARKS:
            yield _WORD_MARKS[name]
        elif name != "p":
            yield from _own_text(child)
