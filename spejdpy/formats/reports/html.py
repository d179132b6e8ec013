"""One self-contained page: the text with its terms highlighted, and a frequency table."""

import re
from base64 import b64encode
from collections.abc import Sequence
from functools import partial
from hashlib import sha256
from html import escape
from importlib.resources import files
from tempfile import SpooledTemporaryFile
from typing import BinaryIO

from jinja2 import Environment, StrictUndefined

from spejdpy.core.terms import Passage, Term
from spejdpy.formats.reports.base import Report
from spejdpy.formats.reports.frequency import FrequencyList
from spejdpy.tags.packing import compact_tags

LONGEST_PARAGRAPH = 5000  # The browser lays out only the paragraphs in view, so none may be endless.
_LINE_END = re.compile(r"\r\n|[\r\n\f\u2028\u2029]")


def _asset(name: str) -> str:
    return files("spejdpy.formats.reports").joinpath(name).read_text(encoding="utf-8")


def _digest(source: str) -> str:
    return b64encode(sha256(source.encode()).digest()).decode()


class HtmlReport(Report):
    shows_text = True

    def __init__(self, stream: BinaryIO, columns: Sequence[str]) -> None:
        super().__init__(stream, columns)
        # The totals and the table come before the text, so the text has to wait.
        self._body = SpooledTemporaryFile(1 << 20, "w+", encoding="utf-8", errors="backslashreplace")  # noqa: SIM115
        self._frequencies = FrequencyList()
        self._tips: dict[tuple[str, tuple[tuple[str, str], ...]], int] = {}
        self._doc: str | int | None = None
        self._documents = 0
        self._paragraph = 0
        self._wrapped = False

    def add(self, passage: Passage) -> None:
        self._frequencies.add(passage)
        opening = self._opening(passage)
        if opening:
            self._paragraph, self._wrapped = 0, False
        self._paragraph += len(passage.text)
        self._wrapped |= bool(_LINE_END.search(passage.text))
        self._body.write((opening or escape(passage.gap)) + self._marked(passage))

    def _opening(self, passage: Passage) -> str:
        """The markup that starts a document or a paragraph, if one starts here."""
        if passage.doc != self._doc or passage.number == 0:
            self._doc = passage.doc
            self._documents += 1
            closing = "</p></article>\n" if self._documents > 1 else ""
            return f'{closing}<article lang="pl"><h2>{escape(str(passage.doc))}</h2><p>'
        # In hard-wrapped text a sentence can end with its line by chance; only a blank line ends a paragraph there.
        ends = len(_LINE_END.findall(passage.gap)) > self._wrapped
        return "</p>\n<p>" if ends or self._paragraph > LONGEST_PARAGRAPH else ""

    def _marked(self, passage: Passage) -> str:
        tags: list[tuple[int, str]] = []
        ends: list[int] = []
        for term in passage.terms:
            while ends and ends[-1] <= term.start:
                tags.append((ends.pop(), "</mark>"))
            tags.append((term.start, f'<mark tabindex="0" data-tip="{self._tip(term)}">'))
            ends.append(term.end)
        tags += ((end, "</mark>") for end in reversed(ends))
        parts: list[str] = []
        done = 0
        for position, tag in tags:
            parts += escape(passage.text[done : (done := position - passage.start)]), tag
        return "".join(parts) + escape(passage.text[done:])

    def _tip(self, term: Term) -> int:
        """Occurrences with the same details share one record."""
        own = ("tags", compact_tags(term.tags)), ("variant", term.variant), ("group", term.group)
        details = tuple(
            pair for pair in (*own, ("spelling", "corrected" * term.corrected), *term.columns.items()) if pair[1]
        )
        return self._tips.setdefault((term.lemma, details), len(self._tips))

    def finish(self) -> None:
        tallies = self._frequencies.ranked()
        rows = {tally.lemma: row for row, tally in enumerate(tallies)}
        environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True)
        environment.filters["digest"] = _digest
        with self._body as body:
            body.write("</p></article>" if self._documents else "")
            body.seek(0)
            page = environment.from_string(_asset("report.html")).generate(
                style=_asset("report.css"),
                script=_asset("report.js"),
                title=self._doc if self._documents == 1 else f"{self._documents:,} documents",
                tallies=tallies,
                columns=self.columns,
                tips=[(rows[lemma], lemma, details) for lemma, details in self._tips],
                body=iter(partial(body.read, 1 << 16), ""),
            )
            self.stream.writelines(piece.encode(errors="backslashreplace") for piece in page)
