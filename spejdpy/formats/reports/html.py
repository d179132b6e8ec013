"""One self-contained page: the text with its terms highlighted, a frequency table, and the unused terms."""

import html
import re
from base64 import b64encode
from collections.abc import Iterator, Sequence
from functools import partial
from hashlib import sha256
from importlib.resources import files
from itertools import pairwise
from tempfile import SpooledTemporaryFile
from typing import BinaryIO, NamedTuple

from jinja2 import Environment, StrictUndefined

from spejdpy.core.printable import without_controls
from spejdpy.core.terms import Location, Passage, Term, lemmas_of
from spejdpy.formats.reports.base import Glossary, Report
from spejdpy.formats.reports.frequency import FrequencyList
from spejdpy.tags.packing import compact_tags

LONGEST_PARAGRAPH = 5000
"""In characters. The browser lays out only the paragraphs in view, so none may be endless."""
_TEXT_KEPT_IN_MEMORY = 2**20
_TEXT_COPIED_AT_ONCE = 2**16
_LINE_END = re.compile(r"\r\n|[\r\n\f\u2028\u2029]")
_DOCUMENT_END = "</p></article>"


class _Tooltip(NamedTuple):
    """What is shown for a highlighted term. `details` are names with their values."""

    lemma: str
    details: tuple[tuple[str, str], ...]


class _Highlight(NamedTuple):
    """A stretch of text that belongs to the term with this `number` in its sentence."""

    start: int
    end: int
    term: Term
    number: int


class HtmlReport(Report):
    """Fills in report.html. The totals and the table come before the text, so the text waits in a temporary file."""

    shows_text = True

    def __init__(self, stream: BinaryIO, glossary: Glossary, places: Sequence[str] = ()) -> None:
        super().__init__(stream, glossary, places)
        self._body = SpooledTemporaryFile(  # noqa: SIM115
            _TEXT_KEPT_IN_MEMORY, "w+", encoding="utf-8", errors="backslashreplace"
        )
        self._frequencies = FrequencyList()
        self._found: set[str] = set()
        self._tooltip_numbers: dict[_Tooltip, int] = {}
        self._doc: str | int | None = None
        self._location: Location | None = None
        self._documents = 0
        self._terms_written = 0
        self._paragraph_length = 0
        self._paragraph_is_wrapped = False

    def add(self, passage: Passage) -> None:
        self._frequencies.add(passage)
        self._found.update(lemma for term in passage.terms for lemma in lemmas_of(term))
        if passage.doc != self._doc or passage.number == 0:
            self._start_document(passage.doc)
            self._start_paragraph(passage.location)
        elif self._ends_paragraph(passage.gap) or passage.location != self._location:
            self._body.write("</p>\n")
            self._start_paragraph(passage.location)
        else:
            self._body.write(html.escape(passage.gap))
        self._paragraph_length += len(passage.text)
        self._paragraph_is_wrapped |= bool(_LINE_END.search(passage.text))
        self._body.write(self._highlighted(passage))

    def _start_document(self, doc: str | int) -> None:
        if self._documents:
            self._body.write(_DOCUMENT_END + "\n")
        self._doc = doc
        self._documents += 1
        self._location = None
        self._body.write(f'<article lang="pl"><h2>{html.escape(str(doc))}</h2>')

    def _start_paragraph(self, location: Location | None) -> None:
        """The first paragraph of a page or unit is labelled with it, and with the text that it translates."""
        label = ""
        if location and location != self._location:
            place = f"page {location.page}" if location.page else location.unit
            label = f' data-place="{html.escape(place)}"' if place else ""
            label += f' data-source="{html.escape(location.source)}"' if location.source else ""
        self._body.write(f"<p{label}>")
        self._location = location
        self._paragraph_length, self._paragraph_is_wrapped = 0, False

    def _ends_paragraph(self, gap: str) -> bool:
        # In hard-wrapped text a sentence can end with its line by chance; only a blank line ends a paragraph there.
        line_ends_needed = 2 if self._paragraph_is_wrapped else 1
        return len(_LINE_END.findall(gap)) >= line_ends_needed or self._paragraph_length > LONGEST_PARAGRAPH

    def _highlighted(self, passage: Passage) -> str:
        parts: list[str] = []
        done = 0
        for offset, tag in self._mark_tags(passage):
            position = offset - passage.start
            parts += html.escape(passage.text[done:position]), tag
            done = position
        return "".join(parts) + html.escape(passage.text[done:])

    def _mark_tags(self, passage: Passage) -> Iterator[tuple[int, str]]:
        """The start and end tags around the terms, in order, each with its offset in the document."""
        terms = passage.terms
        open_ends: list[int] = []
        for highlight in _highlights(terms):
            while open_ends and open_ends[-1] <= highlight.start:
                yield open_ends.pop(), "</mark>"
            line = passage.reported[highlight.number].line
            yield highlight.start, f"<mark {self._attributes(highlight)}" + (f' data-line="{line}">' if line else ">")
            open_ends.append(highlight.end)
        while open_ends:
            yield open_ends.pop(), "</mark>"
        self._terms_written += len(terms)

    def _attributes(self, highlight: _Highlight) -> str:
        # Occurrences with the same details share one tooltip.
        tip = self._tooltip_numbers.setdefault(_tooltip(highlight.term), len(self._tooltip_numbers))
        doubt = " data-several" * (len(highlight.term.candidates) > 1)
        if not highlight.term.parts:
            return f'tabindex="0" data-tip="{tip}"{doubt}'
        role = 'tabindex="0"' if highlight.start == highlight.term.start else "data-further"
        return f'{role} class="apart" data-hit="{self._terms_written + highlight.number}" data-tip="{tip}"{doubt}'

    def finish(self) -> None:
        counts = self._frequencies.ranked()
        table_rows = {term.lemma: row for row, term in enumerate(counts)}
        with self._body as body:
            if self._documents:
                body.write(_DOCUMENT_END)
            body.seek(0)
            page = (
                page_environment()
                .from_string(asset("report.html"))
                .generate(
                    style=asset("colours.css") + asset("report.css"),
                    script=asset("report.js"),
                    title=self._doc if self._documents == 1 else f"{self._documents:,} documents",
                    tallies=counts,
                    columns=self.columns,
                    unused=[term for term in self.glossary.listed_terms() if term.lemma not in self._found],
                    tips=[(table_rows[lemma], lemma, details) for lemma, details in self._tooltip_numbers],
                    body=iter(partial(body.read, _TEXT_COPIED_AT_ONCE), ""),
                )
            )
            self.stream.writelines(without_controls(piece).encode(errors="backslashreplace") for piece in page)


def _highlights(terms: list[Term]) -> list[_Highlight]:
    """Stretches that nest, a parent first. A term that stands off is cut wherever another term starts or ends."""
    spans = [term.parts or ((term.start, term.end),) for term in terms]
    edges = sorted({edge for parts in spans for part in parts for edge in part})
    found = []
    for number, (term, parts) in enumerate(zip(terms, spans, strict=True)):
        for start, end in parts:
            cuts = [edge for edge in edges if start < edge < end] if term.parts else []
            found += [_Highlight(left, right, term, number) for left, right in pairwise([start, *cuts, end])]
    return sorted(found, key=lambda highlight: (highlight.start, -highlight.end, bool(highlight.term.parts)))


def _tooltip(term: Term) -> _Tooltip:
    details = [("tags", compact_tags(term.tags)), ("variant", term.variant), ("group", term.group)]
    details.append(("match", ", ".join(term.match)))
    if term.corrected:
        details.append(("spelling", "corrected"))
    if len(term.candidates) > 1:
        details += [(f"candidate {rank}", str(candidate)) for rank, candidate in enumerate(term.candidates, 1)]
    else:
        details += term.columns.items()
    return _Tooltip(term.lemma, tuple((name, value) for name, value in details if value))


def page_environment() -> Environment:
    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True)
    environment.filters["digest"] = _digest
    return environment


def asset(name: str) -> str:
    return files("spejdpy.formats.reports").joinpath(name).read_text(encoding="utf-8")


def _digest(source: str) -> str:
    """The hash by which the page's security policy allows its style and script."""
    return b64encode(sha256(source.encode()).digest()).decode()
