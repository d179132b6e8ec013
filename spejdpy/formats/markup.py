"""What a format says about changing the text of its files. A format that says nothing is never changed."""

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

Spans = Iterable[tuple[int, int]]


def _nowhere(given: str) -> Spans:
    return ()


def _as_it_is(text: str, old: str) -> str:
    return text


class MarkupRules(NamedTuple):
    """The rules of one format. Its functions take a file's whole text, and give spans of it.

    Attributes:
        reserved: Finds a character that new text may not have, as the format could give it a meaning.
        escaped: Spells new text, given how the text that it replaces is spelt.
        seam: Finds what only continues a text on the next line, and may go when the words around it become one.
        has_references: Whether `&#261;` may stand for a letter that the encoding lacks, outside `literal` spans.
        declaration: Finds, in its group, the encoding that the file declares.
        is_unicode_by_default: Whether a file that is all ASCII and declares nothing is read as UTF-8 by all.
        protected: The spans that programs read, or that the file marks as not to be changed.
        headings: The spans from whose text anchors are generated.
    """

    reserved: re.Pattern[str] = re.compile(r'[&<>"\\*_`|\[\]{}%$~#]')
    escaped: Callable[[str, str], str] = _as_it_is
    seam: re.Pattern[str] | None = None
    has_references: bool = False
    literal: Callable[[str], Spans] = _nowhere
    declaration: re.Pattern[bytes] | None = None
    is_unicode_by_default: bool = True
    protected: Callable[[str], Spans] = _nowhere
    headings: Callable[[str], Spans] = _nowhere
