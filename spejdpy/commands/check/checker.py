"""Checking files against a glossary."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property

from spejdpy.checking.fixing.replacement import replacement
from spejdpy.checking.hits import ForbiddenUse, PolishHit
from spejdpy.checking.polish_side import PolishNames, Watchlist, outermost
from spejdpy.checking.termbase import PolishName, TermConcept
from spejdpy.checking.translations import Demand, TranslationCheck
from spejdpy.commands.check.results import CheckResults, Noted
from spejdpy.commands.check.texts import CheckedFile, PolishText
from spejdpy.core.errors import Problem
from spejdpy.core.findings import FORBIDDEN_TERM, INCONSISTENT, MISSING, TermFinding
from spejdpy.core.terms import Location
from spejdpy.formats.documents.translations.polish_side import PolishUnit, polish_units, readable_forms
from spejdpy.formats.extract import Extract
from spejdpy.pipeline.pipeline import Pipeline
from spejdpy.text.reader import RawSentence, long_run_problem

CHECKED, UNTRANSLATED, OBSOLETE, NOT_POLISH = "checked", "untranslated", "obsolete", "with no Polish side"
NO_SOURCE = "with no source text"
_FEWEST_WORDS_OF_A_COPY = 3
"""A target that equals its source is untranslated, unless it is as short as a name."""


class TermChecker:
    """Gathers `results` over many files. With `inconsistent`, it also counts the names of each concept."""

    def __init__(
        self, concepts: list[TermConcept], pipeline: Pipeline, warn: Callable[[str], None], *, inconsistent: bool
    ) -> None:
        self.results = CheckResults()
        self._concepts = concepts
        self._pipeline = pipeline
        self._polish = PolishNames(concepts, pipeline)
        self._translations = TranslationCheck(concepts, self._polish, warn)
        self._counted = {
            number
            for number, concept in enumerate(concepts)
            if inconsistent and len({name.lemma for name in concept.names}) > 1
        }
        self._names = [name for concept in concepts for name in concept.names]
        self.watched = [name for name in self._names if not name.is_allowed or name.concept in self._counted]
        self._watchlist = Watchlist(self._polish, self.watched)
        self._uses: dict[int, Counter[str]] = {}
        self._first_uses: dict[tuple[int, str], Noted] = {}

    @cached_property
    def _all_names(self) -> Watchlist:
        return Watchlist(self._polish, self._names)

    def check(self, file: CheckedFile, on_fault: Callable[[Problem], None]) -> list[Noted]:
        """The file's findings, in order."""
        noted = []
        for text in file.texts:
            hits = self._hits(file, text.extract, self._watchlist, on_fault)
            noted += [found for in_sentence in hits for found in self._wrong_terms(file, text, in_sentence)]
        if file.catalogue:
            self.results.units[NOT_POLISH] += len(file.catalogue.units)
            for unit in polish_units(file.catalogue, file.name):
                self.results.units[NOT_POLISH] -= 1
                noted += self._check_unit(file, unit, on_fault)
        return noted

    def _hits(
        self, file: CheckedFile, extract: Extract, watchlist: Watchlist, on_fault: Callable[[Problem], None]
    ) -> Iterator[list[PolishHit]]:
        """The hits of each sentence that may have a name of the watchlist."""

        def on_long_run(run: RawSentence) -> None:
            line, _ = file.line_and_column(extract.given_span(run.start, run.start + 1)[0])
            on_fault(long_run_problem(run.text, file.name, line))

        if watchlist.may_be_in(text := extract.searched()):
            sentences = self._pipeline.sentences_of([text], on_long_run)
            yield from (self._polish.hits(raw) for raw in sentences if watchlist.may_be_in(raw.text))

    def _check_unit(self, file: CheckedFile, found: PolishUnit, on_fault: Callable[[Problem], None]) -> Iterator[Noted]:
        unit = found.unit
        state = OBSOLETE if unit.is_obsolete else UNTRANSLATED if _is_untranslated(found) else CHECKED
        self.results.units[NO_SOURCE if state == CHECKED and unit.source.is_empty else state] += 1
        if state != CHECKED:
            return
        sources = readable_forms(unit.source, unit.target) or [Extract()]
        for number, target in enumerate(readable_forms(unit.target, unit.source)):
            source = sources[min(number, len(sources) - 1)]
            if not target.size:
                continue
            polish = source if found.is_from_polish else target
            watchlist = self._all_names if found.is_from_polish else self._watchlist
            sentences = list(self._hits(file, polish, watchlist, on_fault))
            if found.is_from_polish:
                hits = [hit for in_sentence in sentences for hit in in_sentence]
                demands = self._translations.from_polish(hits, target.searched(), found.other.language)
            else:
                demands = self._translations.into_polish(source.searched(), target.searched(), found.other.language)
            for demand in demands:
                self.results.demands[demand.source_term, demand.term, demand.is_met] += 1
                if not demand.is_met:
                    yield _missing(file, unit.name, source, target, demand)
            # Several plural forms may share one source.
            for in_sentence in sentences if not found.is_from_polish or number < len(sources) else ():
                for noted in self._wrong_terms(
                    file, PolishText(file.name, polish, unit=unit.name), in_sentence, whole=True
                ):
                    yield _in_unit(noted, source, target, is_in_source=found.is_from_polish)

    def _wrong_terms(
        self, file: CheckedFile, text: PolishText, hits: list[PolishHit], *, whole: bool = False
    ) -> Iterator[Noted]:
        """The forbidden terms of a sentence. The uses of counted concepts are noted too."""
        for hit in outermost(hits):
            for number in self._counted.intersection(name.concept for name in hit.names):
                self._uses.setdefault(number, Counter())[hit.term.lemma] += 1
                if (number, hit.term.lemma) not in self._first_uses:
                    self._first_uses[number, hit.term.lemma] = _at_hit(file, text, hit, INCONSISTENT, whole=False)
            if wrong := next((name for name in hit.names if not name.is_allowed), None):
                yield self._forbidden(file, text, hit, wrong, _at_hit(file, text, hit, FORBIDDEN_TERM, whole=whole))

    def _forbidden(self, file: CheckedFile, text: PolishText, hit: PolishHit, wrong: PolishName, noted: Noted) -> Noted:
        span = hit.term.start, hit.term.end
        message = f'"{" ".join(text.extract.shown_between(*span).split())}" is forbidden'
        allowed = self._concepts[wrong.concept].allowed
        if not allowed:
            finding = replace(noted.finding, term=wrong.lemma, message=message)
            return noted._replace(finding=finding, use=ForbiddenUse(hit, wrong, None), extract=text.extract)
        forms, _ = replacement(hit, wrong, allowed[0], self._pipeline.language.morphology)
        senses = {term.lemma for name in hit.names for term in self._concepts[name.concept].allowed[:1]}
        message += f"; use {_one_of(forms)}"
        finding = replace(noted.finding, term=allowed[0].lemma, suggestion=forms[0], message=message)
        return noted._replace(
            finding=finding, use=ForbiddenUse(hit, wrong, allowed[0], len(senses) > 1), extract=text.extract
        )

    def inconsistencies(self) -> Iterator[Noted]:
        """One finding for each concept that has had several names, at the first use of one that is not wanted."""
        for number, uses in self._uses.items():
            if len(uses) > 1:
                counts = dict(uses.most_common())
                wanted = next((name.lemma for name in self._concepts[number].allowed), next(iter(counts)))
                noted = self._first_uses[number, next(lemma for lemma in uses if lemma != wanted)]
                listed = ", ".join(f'"{lemma}" ({count:,})' for lemma, count in counts.items())
                message = f"one concept has several names: {listed}"
                yield noted._replace(finding=replace(noted.finding, term=wanted, counts=counts, message=message))


def _is_untranslated(found: PolishUnit) -> bool:
    source, target = found.unit.source, found.unit.target
    if target.is_empty or source.is_empty:
        return target.is_empty
    text = source.forms[0].shown()
    return text == target.forms[0].shown() and len(text.split()) >= _FEWEST_WORDS_OF_A_COPY


def _one_of(texts: list[str]) -> str:
    return " or ".join(f'"{text}"' for text in texts)


def _missing(file: CheckedFile, unit: str, source: Extract, target: Extract, demand: Demand) -> Noted:
    line, column = file.line_and_column(target.given_span(0, 1)[0])
    message = f'"{demand.source_term}" is not translated as {_one_of(demand.equivalents)}'
    finding = TermFinding(file.name, MISSING, demand.term, message, line, column, unit=unit)
    finding = replace(finding, source_term=demand.source_term, source=source.shown(), target=target.shown())
    return Noted(finding, file.name, in_source=demand.span)


def _at_hit(file: CheckedFile, text: PolishText, hit: PolishHit, code: str, *, whole: bool) -> Noted:
    """A finding with its place alone. It shows the hit's sentence, or else the `whole` text."""
    term, raw = hit.term, hit.sentence.raw
    start, end = text.extract.given_span(term.start, term.end)
    line, column = file.line_and_column(start)
    written = file.given[start:end]
    if text.counts_own_offsets:
        start, end, written = term.start, term.end, term.text
    where = text.layout.locate(term.start) if text.layout else Location(unit=text.unit)
    left, right = (0, text.extract.size) if whole else (raw.start, raw.start + len(raw.text))
    finding = TermFinding(text.doc, code, "", "", line, column, where.page, where.unit, start, end, written)
    finding = replace(finding, target=text.extract.shown_between(left, right))
    return Noted(finding, file.name, in_target=(term.start - left, term.end - left))


def _in_unit(noted: Noted, source: Extract, target: Extract, *, is_in_source: bool) -> Noted:
    noted = noted._replace(finding=replace(noted.finding, source=source.shown(), target=target.shown()))
    return noted._replace(in_source=noted.in_target, in_target=(0, 0)) if is_in_source else noted
