"""The start of a file, by which its format is told."""

import re
from functools import cached_property
from pathlib import PurePath

from spejdpy.files.decoding import rough_text

_XML_ROOT = re.compile(
    r"(?:\s|<!--.*?-->|<\?.*?\?>|<!DOCTYPE[^[>]*+(?:\[.*?\]\s*)?>)*+<(?:\w+:)?(\w++)(?!\Z)",
    re.DOTALL,
)


def suffix_of(path: str | None) -> str:
    """A file name's extension in lower case, looking past `.gz`.

    >>> suffix_of("Corpus.XML.gz")
    '.xml'
    """
    return PurePath((path or "").lower().removesuffix(".gz")).suffix


class Sample:
    """The first bytes of a file, and its name."""

    def __init__(self, start: bytes, name: str = "") -> None:
        self.start = start
        self.name = name

    @property
    def suffix(self) -> str:
        return suffix_of(self.name)

    @cached_property
    def text(self) -> str:
        """The bytes as text in which only the ASCII can be trusted. Every line end has an LF."""
        return rough_text(self.start)

    @cached_property
    def xml_root(self) -> str:
        """The name of the root element without its prefix; empty if the file does not start as XML."""
        found = _XML_ROOT.match(self.text)
        return found[1] if found else ""
