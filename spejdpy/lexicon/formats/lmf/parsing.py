"""Opening an LMF file as a stream of nodes."""

import codecs
import re
from collections.abc import Callable, Iterator
from itertools import chain

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.decoding import decode_blocks, marked_encoding
from spejdpy.files.sample import Sample
from spejdpy.files.xml import as_utf8
from spejdpy.lexicon.formats.lmf.nodes import Node
from spejdpy.lexicon.formats.lmf.tolerant import parse_tolerantly
from spejdpy.lexicon.formats.signs import is_lmf

_DECLARED_ENCODING = re.compile(rb"<\?xml[^>]*encoding")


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
    texts = decode_blocks(as_utf8(chain([first], blocks), file, encoding), file, "utf-8")
    nodes = parse_tolerantly(texts, file, warn)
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
