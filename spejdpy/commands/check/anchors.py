"""Whether links lead to the anchor that is generated from a heading, which would break if its words changed."""

import html
import re
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import islice
from pathlib import Path
from urllib.parse import unquote

from spejdpy.core.errors import SpejdError
from spejdpy.core.limits import DOCUMENT_BYTES
from spejdpy.files.decoding import decode
from spejdpy.files.streams import BLOCK, STANDARD_STREAM, read_blocks

_FRAGMENT = re.compile(r"(?<![&{#])(?:#|\?id=)([^\s#\"'<>()\[\]]{1,300}+)|#([^#<>|\]\n]{1,300}+)(?=[>|\]])")
_NOT_SHOWN = re.compile(r"<[^<>]*+>|\]\([^()]*+\)")
_STROKED = str.maketrans("\N{LATIN SMALL LETTER L WITH STROKE}", "l")


class LinkedAnchors:
    """The fragments of all the links in some files. They are read when the first heading is asked about."""

    def __init__(self, paths: Sequence[str]) -> None:
        self._paths = paths
        self._last: tuple[str, set[str]] = "", set()

    def lead_to(self, heading: str, own_text: str) -> bool:
        """Whether a link in one of the files, or in the heading's own, may lead to it."""
        if own_text is not self._last[0]:
            self._last = own_text, set(_fragments(own_text))
        keys = _keys(html.unescape(_NOT_SHOWN.sub("", heading)))
        return not (keys.isdisjoint(self._last[1]) and keys.isdisjoint(self._in_files))

    @cached_property
    def _in_files(self) -> set[str]:
        found: set[str] = set()
        for path in self._paths:
            # A pipe can be read only once. A file that cannot be read is reported when its turn comes.
            if path != STANDARD_STREAM and Path(path).is_file():
                with suppress(SpejdError):
                    data = b"".join(islice(read_blocks(path), DOCUMENT_BYTES // BLOCK))
                    found.update(_fragments(decode(data, path)))
        return found


def _fragments(text: str) -> Iterator[str]:
    for found in _FRAGMENT.finditer(text):
        yield from _keys(unquote(found[1] or found[2]))


def _keys(text: str) -> set[str]:
    """What all generators keep of a heading: its letters, with the accented ones made plain or left out.

    >>> sorted(_keys("2. Zażółć gęślą!"))
    ['zagl', 'zazocgesla', 'zazolcgesla']
    """
    lower = text.lower()
    spellings = lower, unicodedata.normalize("NFKD", lower), unicodedata.normalize("NFKD", lower.translate(_STROKED))
    return {re.sub("[^a-z]", "", spelling) for spelling in spellings} - {""}
