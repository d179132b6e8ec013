"""Graph files beside a lexicon: Unitex's NAME.grf, and NAME.graph in our text notation."""

import re
from collections.abc import Iterator
from itertools import islice

from spejdpy.files.lines import split_lines
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.formats.lines import is_blank_or_comment
from spejdpy.lexicon.formats.multiflex.graph import GraphError, GraphPath, parse_stretch
from spejdpy.lexicon.formats.multiflex.grf import read_grf
from spejdpy.lexicon.model import BadEntry

MAX_PATHS = 256
NOTATION_VERSION = 1
_FILE_NAME = re.compile(r"\w[\w.+ -]{0,100}")
"""A graph's name comes from the lexicon, and must not lead out of its folder."""
_VERSION_LINE = re.compile(r"\s*version\s+(\d{1,9})\s*")


def inflection_text(lexicon: LexiconFile, name: str) -> str | None:
    """The text of a file beside the lexicon, or else where Unitex keeps it: in Inflection/, beside Dela/."""
    texts = (lexicon.neighbour_text(folder + name) for folder in ("", "../Inflection/", "Inflection/"))
    return next((text for text in texts if text is not None), None)


class GraphFiles:
    """A lexicon's graphs, each read once."""

    def __init__(self, lexicon: LexiconFile) -> None:
        self._lexicon = lexicon
        self._graphs: dict[str, list[GraphPath] | None] = {}

    def paths(self, name: str) -> list[GraphPath] | None:
        """The paths of the graph of this name; None if it has no file. Raises `BadEntry` for a faulty one."""
        if name not in self._graphs:
            self._graphs[name] = self._read(name) if _FILE_NAME.fullmatch(name) else None
        return self._graphs[name]

    def _read(self, name: str) -> list[GraphPath] | None:
        for suffix, read_paths in ((".graph", _read_notation), (".grf", read_grf)):
            text = inflection_text(self._lexicon, name + suffix)
            if text is None:
                continue
            try:
                return _within_limit(read_paths(text))
            except GraphError as error:
                raise BadEntry(f"{name}{suffix}:{error.line or 1}: {error}") from None
        return None


def _within_limit(paths: Iterator[GraphPath]) -> list[GraphPath]:
    taken = list(islice(paths, MAX_PATHS + 1))
    if not 0 < len(taken) <= MAX_PATHS:
        raise GraphError(f"a graph must have from 1 to {MAX_PATHS} paths")
    return taken


def _read_notation(text: str) -> Iterator[GraphPath]:
    """The paths of a graph in our notation, which has one a line."""
    for number, line in enumerate(split_lines(text), 1):
        if version := _VERSION_LINE.fullmatch(line):
            if int(version[1]) > NOTATION_VERSION:
                raise GraphError(f"version {version[1]} of the notation needs a newer spejdpy", number)
        elif not is_blank_or_comment(line):
            yield parse_stretch(line, number)
