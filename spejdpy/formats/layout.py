"""Taking the terms of a document's readable text back to their places in its file."""

from array import array
from bisect import bisect_right
from dataclasses import replace
from functools import cached_property

from spejdpy.core.terms import Location, Passage, Term
from spejdpy.files.lines import LineIndex
from spejdpy.formats.extract import Extract


class Layout:
    """Places the terms of a document that stands whole at one `location`, and whose offsets need no change."""

    def __init__(self, location: Location) -> None:
        self._location = location

    def locate(self, offset: int) -> Location:
        """Where a person finds this character of the readable text."""
        return self._location

    def placed(self, passage: Passage) -> Passage:
        passage.placed = [_located(term, self._location) for term in passage.terms]
        return passage


class ExtractLayout(Layout):
    """Places the terms of a document whose readable text is an `extract` of the `given` text, which offsets count.

    If it `has_lines`, the given text is the file itself.
    """

    def __init__(self, given: str, extract: Extract, *, has_lines: bool) -> None:
        self.given = given
        self.extract = extract
        self.has_lines = has_lines
        self._starts = array("i", [0])
        self._locations = [Location()]

    def mark(self, location: Location) -> None:
        """Say where the text that is added to the extract from now on stands."""
        if location != self._locations[-1]:
            self._starts.append(self.extract.size)
            self._locations.append(location)

    @cached_property
    def _lines(self) -> LineIndex:
        return LineIndex(self.given)

    @cached_property
    def _shown(self) -> str:
        return self.extract.shown()

    def _marked(self, offset: int) -> Location:
        return self._locations[bisect_right(self._starts, offset) - 1]

    def locate(self, offset: int) -> Location:
        if not self.has_lines:
            return self._marked(offset)
        return self._marked(offset)._replace(line=self._lines.line_at(self.extract.given_span(offset, offset + 1)[0]))

    def placed(self, passage: Passage) -> Passage:
        """The passage as a person reads it, and with its terms as they stand in the given text."""
        passage.text = self._shown[passage.start : passage.start + len(passage.text)]
        passage.location = self._marked(passage.start)
        passage.placed = [self._placed_term(term) for term in passage.terms]
        passage.terms = [replace(term, text=self._shown[term.start : term.end]) for term in passage.terms]
        return passage

    def _placed_term(self, term: Term) -> Term:
        start, end = self.extract.given_span(term.start, term.end)
        parts = tuple(self.extract.given_span(*part) for part in term.parts)
        moved = replace(term, start=start, end=end, text=self.given[start:end], parts=parts)
        return _located(moved, self.locate(term.start))


def _located(term: Term, location: Location) -> Term:
    return replace(term, line=location.line, page=location.page, unit=location.unit, source=location.source)
