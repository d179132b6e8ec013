"""Checking files against a glossary."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

from spejdpy.checking.comparing import Comparison
from spejdpy.checking.fixing.replacement import replacement
from spejdpy.checking.hits import ForbiddenUse, PolishHit
from spejdpy.checking.polish_terms import PolishTerms, outermost
from spejdpy.checking.polish_text import SearchedSentence, searched_sentences
from spejdpy.checking.termbase import TermConcept, load_termbase
from spejdpy.commands.check.findings import UnitTexts, at_hit, forbidden, missing
from spejdpy.commands.check.results import CHECKED, EXCUSED, NO_SOURCE, NOT_POLISH, CheckResults, Noted
from spejdpy.commands.check.texts import CheckedFile, PolishText
from spejdpy.commands.check.units import state_of, texts_of
from spejdpy.core.errors import Problem
from spejdpy.core.findings import INCONSISTENT
from spejdpy.formats.documents.translations.polish_side import PolishUnit, polish_units
from spejdpy.formats.extract import Extract
from spejdpy.pipeline.pipeline import Pipeline
from spejdpy.text.code import is_in_code
from spejdpy.text.reader import RawSentence, long_run_problem


class CheckOptions(NamedTuple):
    """What shapes the findings. `spejdpy.check` describes each."""

    source_column: str | None = None
    inconsistent: bool = False
    strict_words: bool = False
    bans_by_source: bool = False


class TermChecker:
    """Gathers `results` over many files."""

    def __init__(self, pipeline: Pipeline, options: CheckOptions, warn: Callable[[str], None]) -> None:
        self.results = CheckResults()
        self._pipeline = pipeline
        self._options = options
        termbase = load_termbase(pipeline, options.source_column)
        self._concepts = termbase.concepts
        self._polish = PolishTerms(termbase, pipeline, strict_words=options.strict_words)
        self._comparison = Comparison(self._concepts, warn)
        self._counted = {
            number
            for number, concept in enumerate(self._concepts)
            if options.inconsistent and len({name.lemma for name in concept.names}) > 1
        }
        watched = [name for name in termbase.names if not name.is_allowed or name.concept in self._counted]
        self.watches_polish = bool(watched)
        self._triggers = self._polish.triggers_of(watched) if watched else None
        self._uses: dict[int, Counter[str]] = {}
        self._first_uses: dict[tuple[int, str], Noted] = {}

    def check(self, file: CheckedFile, on_fault: Callable[[Problem], None]) -> list[Noted]:
        """The file's findings, in order."""
        noted: list[Noted] = []
        for text in file.texts if self.watches_polish else ():
            for sentence in self._sentences(file, text.extract, on_fault):
                self.results.compared += 1
                noted += self._wrong_terms(file, text, sentence)
        if file.catalogue:
            count = len(file.catalogue.units)
            for found in polish_units(file.catalogue, file.name):
                count -= 1
                noted += self._check_unit(file, self._in_known_language(found), on_fault)
            self.results.units[NOT_POLISH] += count
        return noted

    def _sentences(
        self, file: CheckedFile, extract: Extract, on_fault: Callable[[Problem], None]
    ) -> Iterator[SearchedSentence]:
        def on_long_run(run: RawSentence) -> None:
            line, _ = file.line_and_column(extract.given_span(run.start, run.start + 1)[0])
            on_fault(long_run_problem(run.text, file.name, line))

        return searched_sentences(extract.searched(), self._polish, self._pipeline, on_long_run)

    def _in_known_language(self, found: PolishUnit) -> PolishUnit:
        """Of a unit in many languages, the other side is one that the glossary has."""
        if not found.unit.others or self._comparison.has_language(found.other.language):
            return found
        other = next((side for side in found.unit.others if self._comparison.has_language(side.language)), found.other)
        unit = found.unit._replace(target=other) if found.is_from_polish else found.unit._replace(source=other)
        return found._replace(unit=unit)

    def _check_unit(self, file: CheckedFile, found: PolishUnit, on_fault: Callable[[Problem], None]) -> Iterator[Noted]:
        state = state_of(found.unit, file)
        self.results.units[state] += 1
        self.results.compared += state == EXCUSED
        if state not in (CHECKED, NO_SOURCE):
            return
        language, searched = found.other.language, set()
        is_compared = state == CHECKED and bool(self._comparison.foreign[language])
        self.results.compared += is_compared or self.watches_polish
        for unit in texts_of(found.unit):
            polish, other = (unit.source, unit.target) if found.is_from_polish else (unit.target, unit.source)
            sentences, counterpart = list(self._sentences(file, polish, on_fault)), other.searched()
            if is_compared:
                yield from self._missing(file, unit, found, sentences, counterpart)
            # Several plural forms may share one source.
            if self.watches_polish and polish not in searched:
                searched.add(polish)
                is_tied = self._options.bans_by_source and is_compared
                banned = self._comparison.concepts_in(counterpart, language) if is_tied else None
                text = PolishText(file.name, polish, unit=unit.name)
                for noted in (one for sentence in sentences for one in self._wrong_terms(file, text, sentence, banned)):
                    yield _in_unit(noted, unit, is_in_source=found.is_from_polish)

    def _missing(
        self, file: CheckedFile, unit: UnitTexts, found: PolishUnit, polish: list[SearchedSentence], other: str
    ) -> Iterator[Noted]:
        if found.is_from_polish:
            demands = self._comparison.from_polish(polish, other, found.other.language)
        else:
            demands = self._comparison.into_polish(other, polish, found.other.language)
        for demand in demands:
            self.results.demands[demand.source_term, demand.name.lemma, demand.is_met] += 1
            if not demand.is_met:
                yield missing(file, unit, demand)

    def _wrong_terms(
        self, file: CheckedFile, text: PolishText, sentence: SearchedSentence, banned: set[TermConcept] | None = None
    ) -> Iterator[Noted]:
        """The sentence's forbidden terms, perhaps only of the `banned` concepts. Uses of counted concepts are noted."""
        for hit in outermost(sentence.hits) if self._triggers and self._triggers.are_in(sentence.raw.text) else ():
            counted = self._counted.intersection(name.concept for name in hit.names)
            wrong = [name for name in hit.names if not name.is_allowed]
            if banned is not None:
                wrong = [name for name in wrong if self._concepts[name.concept] in banned]
            if not (counted or wrong) or not _is_prose(file, text, hit) or sentence.is_foreign:
                continue
            for number in counted:
                self._uses.setdefault(number, Counter())[hit.term.lemma] += 1
                if (number, hit.term.lemma) not in self._first_uses:
                    self._first_uses[number, hit.term.lemma] = at_hit(file, text, hit, INCONSISTENT)
            if wrong:
                right = next(iter(self._concepts[wrong[0].concept].allowed), None)
                names = hit.names if banned is None else wrong
                senses = {term.lemma for name in names for term in self._concepts[name.concept].allowed[:1]}
                forms = replacement(hit, wrong[0], right, self._pipeline.language) if right else []
                yield forbidden(file, text, ForbiddenUse(hit, wrong[0], right, len(senses) > 1), forms)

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


def _is_prose(file: CheckedFile, text: PolishText, hit: PolishHit) -> bool:
    """Whether the hit is no part of code, and no comment excuses it."""
    term, raw = hit.term, hit.sentence
    if is_in_code(raw.text, term.start - raw.start, term.end - raw.start):
        return False
    return not file.is_excused(text.extract.given_span(term.start, term.end)[0])


def _in_unit(noted: Noted, unit: UnitTexts, *, is_in_source: bool) -> Noted:
    assert noted.use, "it is a forbidden term"
    span = noted.use.hit.term.start, noted.use.hit.term.end
    return unit.around(
        noted._replace(in_source=span, in_target=(0, 0)) if is_in_source else noted._replace(in_target=span)
    )
