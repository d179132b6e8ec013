"""Reading an LMF file as a stream of nodes: with lxml if it is well-formed, and else with the tolerant parser.

A slip may come at the very end of a pipe, and a node cannot be taken back once it is given. So the file is first
copied aside, and the parser is chosen before any node is made.
"""

import codecs
import re
from collections.abc import Callable, Iterator
from itertools import chain
from tempfile import SpooledTemporaryFile
from typing import IO

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.decoding import decode_blocks, marked_encoding
from spejdpy.files.sample import Sample
from spejdpy.files.streams import BLOCK
from spejdpy.files.xml import as_utf8
from spejdpy.lexicon.formats.lmf.nodes import Node
from spejdpy.lexicon.formats.lmf.well_formed import is_well_formed, parse_well_formed
from spejdpy.lexicon.formats.signs import is_lmf

_BYTES_KEPT_IN_MEMORY = 4 << 20
"""The copy of a larger file goes to the temporary folder."""
_DECLARED_ENCODING = re.compile(rb"<\?xml[^>]*encoding")
_PROLOG_ITEM = re.compile(rb"\s+|<\?.*?\?>|<!--.*?-->|(?P<doctype><!DOCTYPE[^[>]*+(?:\[.*?\]\s*)?>)", re.DOTALL)


def read_resource(
    blocks: Iterator[bytes], file: str, warn: Callable[[Problem], None], encoding: str | None = None
) -> Node:
    """The root of the file. `warn` is told of each slip that is mended.

    The root's children and those of each Lexicon are read as they are asked for, so only once and in order.
    """
    first = next(blocks, b"")
    if not is_lmf(Sample(first)):
        raise SpejdError(Problem("this is not LMF: it does not start with <LexicalResource>", file, 1))
    encoding = encoding or _undeclared_encoding(first, file, warn)
    nodes = _top_nodes(as_utf8(chain([first], blocks), file, encoding), file, warn)
    # Comments around the root, a licence for instance, move inside it.
    before_root = []
    root = next(nodes)
    while not root.is_element:
        before_root.append(root)
        root = next(nodes)
    return Node(root.tag, root.attributes, chain(before_root, root.children, nodes), root.line)


def _undeclared_encoding(start: bytes, file: str, warn: Callable[[Problem], None]) -> str | None:
    """ISO-8859-1, for a file that names no encoding and is not in UTF-8."""
    if marked_encoding(start) or _DECLARED_ENCODING.match(start):
        return None
    try:
        codecs.utf_8_decode(start)
    except UnicodeDecodeError as error:
        line = start.count(b"\n", 0, error.start) + 1
        warn(Problem("this is not UTF-8, and is read as ISO-8859-1", file, line, hint="declare the encoding"))
        return "latin-1"
    return None


def _top_nodes(blocks: Iterator[bytes], file: str, warn: Callable[[Problem], None]) -> Iterator[Node]:
    """The root of a document in UTF-8, and the comments and instructions around it."""
    with SpooledTemporaryFile(_BYTES_KEPT_IN_MEMORY) as copy:
        try:
            copy.write(_without_doctype(next(blocks)))
            for block in blocks:
                copy.write(block)
            copy.flush()
        except OSError as error:
            message = f"cannot keep a copy in the temporary folder: {(error.strerror or str(error)).lower()}"
            raise SpejdError(Problem(message, file, hint="name another folder with TMPDIR")) from None
        if is_well_formed(_from_start(copy)):
            yield from parse_well_formed(_from_start(copy), file)
        else:
            from spejdpy.lexicon.formats.lmf.tolerant import parse_tolerantly

            yield from parse_tolerantly(decode_blocks(_from_start(copy), file, "utf-8"), file, warn)


def _from_start(copy: IO[bytes]) -> Iterator[bytes]:
    copy.seek(0)
    while block := copy.read(BLOCK):
        yield block


def _without_doctype(start: bytes) -> bytes:
    """The start of a document with only the line ends left of its DOCTYPE.

    No entity is then declared, so using one is an error. With a DTD that it may not read, libxml2 would let it pass.
    """
    kept = []
    position = 0
    while item := _PROLOG_ITEM.match(start, position):
        kept.append(b"\n" * item[0].count(b"\n") if item["doctype"] else item[0])
        position = item.end()
    return b"".join([*kept, start[position:]])
