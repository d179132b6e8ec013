"""Findings, with their places in a file."""

from dataclasses import replace
from functools import cached_property

from spejdpy.checking.comparing import Demand
from spejdpy.checking.hits import ForbiddenUse, PolishHit
from spejdpy.commands.check.results import Noted
from spejdpy.commands.check.texts import CheckedFile, PolishText
from spejdpy.core.findings import FORBIDDEN_TERM, MISSING, TermFinding
from spejdpy.core.terms import Location
from spejdpy.formats.extract import Extract

_LONGEST_SHOWN = 2000
"""A finding has so much of a longer unit, around its term, so that the report grows only as the findings do."""
_LONGEST_NOTE = 200


class UnitTexts:
    """The readable sides of a unit, or of a segment of the `whole` one."""

    def __init__(self, name: str, source: Extract, target: Extract, whole: "UnitTexts | None" = None) -> None:
        self.name, self.source, self.target = name, source, target
        self._whole = whole

    @cached_property
    def shown(self) -> tuple[str, str]:
        return self.source.shown(), self.target.shown()

    def around(self, noted: Noted) -> Noted:
        """The finding with these texts, in which it has its spans."""
        source, in_source = _excerpt(self.shown[0], noted.in_source)
        target, in_target = _excerpt(self.shown[1], noted.in_target)
        finding = replace(noted.finding, source=source, target=target)
        return noted._replace(
            finding=finding, in_source=in_source, in_target=in_target, whole=(self._whole or self).shown
        )


def _excerpt(text: str, span: tuple[int, int]) -> tuple[str, tuple[int, int]]:
    if len(text) <= _LONGEST_SHOWN:
        return text, span
    start = max(0, span[0] - _LONGEST_SHOWN // 2)
    return text[start : start + _LONGEST_SHOWN], (span[0] - start, span[1] - start)


def missing(file: CheckedFile, unit: UnitTexts, demand: Demand) -> Noted:
    line, column = file.line_and_column(unit.target.given_span(demand.at, demand.at + 1)[0])
    message = f'"{demand.source_term}" is not translated as {_one_of(demand.equivalents)}'
    if demand.used:
        message += f'; the translation has "{demand.used}"'
    note = demand.name.note
    finding = TermFinding(
        file.name, MISSING, demand.name.lemma, _with_note(message, note), line, column, unit=unit.name
    )
    finding = replace(finding, source_term=demand.source_term, used=demand.used, note=note)
    return unit.around(Noted(finding, file.name, in_source=demand.span))


def at_hit(file: CheckedFile, text: PolishText, hit: PolishHit, code: str) -> Noted:
    """A finding with its place and its sentence alone."""
    term, raw = hit.term, hit.sentence
    start, end = text.extract.given_span(term.start, term.end)
    line, column = file.line_and_column(start)
    written = file.given[start:end]
    if text.counts_own_offsets:
        start, end, written = term.start, term.end, term.text
    where = text.layout.locate(term.start) if text.layout else Location(unit=text.unit)
    finding = TermFinding(text.doc, code, "", "", line, column, where.page, where.unit, start, end, written)
    finding = replace(finding, target=text.extract.shown_between(raw.start, raw.start + len(raw.text)))
    return Noted(finding, file.name, in_target=(term.start - raw.start, term.end - raw.start))


def forbidden(file: CheckedFile, text: PolishText, use: ForbiddenUse, forms: list[str]) -> Noted:
    """The finding for a use, which one of the `forms` should replace."""
    noted, term = at_hit(file, text, use.hit, FORBIDDEN_TERM), use.hit.term
    message = f'"{" ".join(text.extract.shown_between(term.start, term.end).split())}" is forbidden'
    if forms:
        message += f"; use {_one_of(forms)}"
    note = use.wrong.note or (use.right.note if use.right else "")
    finding = replace(noted.finding, term=(use.right or use.wrong).lemma, message=_with_note(message, note), note=note)
    return noted._replace(finding=replace(finding, suggestion="".join(forms[:1])), use=use, extract=text.extract)


def _one_of(texts: list[str]) -> str:
    return " or ".join(f'"{text}"' for text in texts)


def _with_note(message: str, note: str) -> str:
    shown = note[:_LONGEST_NOTE] + ("…" if note[_LONGEST_NOTE:] else "")
    return f"{message} (note: {shown})" if note else message
