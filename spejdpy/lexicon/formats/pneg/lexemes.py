"""Merging forms into lexemes (sections 2.2, 2.4 and 2.5.2)."""

from collections.abc import Iterable, Iterator
from typing import TypeAlias

from msgspec import Struct

from spejdpy.lexicon.formats.pneg.records import (
    Facts,
    GazetteerLog,
    GazetteerReading,
    GazetteerRecord,
    NameAttributes,
    read_records,
)

FormReadings: TypeAlias = dict[GazetteerReading, GazetteerRecord]
"""The readings of one written form, each with the record that gave it. The most precise comes first."""


class GazetteerLexeme(Struct, gc=False):
    """One name with all its forms. Homonyms that differ in a fact or in gender are separate lexemes."""

    lemma: str
    pos: str
    facts: Facts
    genders: frozenset[str]
    forms: dict[str, FormReadings]

    @property
    def first_record(self) -> GazetteerRecord:
        """The most precise record, whose sources are the lexeme's."""
        first_form = next(iter(self.forms.values()))
        return next(iter(first_form.values()))


def read_lexemes(blocks: Iterable[str], log: GazetteerLog, *, case_variants: bool = False) -> Iterator[GazetteerLexeme]:
    """The lexemes of a gazetteer's text, homonyms together."""
    records = read_records(blocks, log, case_variants=case_variants)
    for lemma in list(records):
        yield from _merge(lemma, records.pop(lemma), log)


def facts_agree(first: Facts, second: Facts) -> bool:
    """Whether no attribute has one value in the first and another in the second."""
    if first == second:
        return True
    together = first | second
    return len(dict(together)) == len(together)


def _merge(lemma: str, records: list[GazetteerRecord], log: GazetteerLog) -> list[GazetteerLexeme]:
    """The lexemes that the records of one lemma make. The most precise records start them, and the others join."""
    lexemes: list[GazetteerLexeme] = []
    for record in sorted(records, key=lambda record: record.attributes.precedence):
        attributes = record.attributes
        is_in_digits = attributes.pos == "subst" and record.form.isdecimal()
        classes = ("adj", "num") if is_in_digits else (attributes.pos,)
        is_redundant = True
        for pos in classes:
            lexeme = _lexeme_to_join(record, pos, lexemes)
            if lexeme is None:
                lexeme = GazetteerLexeme(lemma, pos, attributes.facts, attributes.genders, forms={})
                lexemes.append(lexeme)
            if _add_record(lexeme, record):
                is_redundant = False
        if is_redundant:
            log.left_out["redundant line"] += 1
    return lexemes


def _lexeme_to_join(record: GazetteerRecord, pos: str, lexemes: list[GazetteerLexeme]) -> GazetteerLexeme | None:
    """A lexeme that the record does not contradict; for choice, one that already has its form."""
    attributes = record.attributes
    fitting = [lexeme for lexeme in lexemes if lexeme.pos == pos and _fits(lexeme, attributes)]
    for lexeme in fitting:
        if record.form in lexeme.forms:
            return lexeme
    if fitting:
        return fitting[0]
    # A line that says less than another with its form is redundant, whatever class it would get alone.
    for lexeme in lexemes:
        if record.form in lexeme.forms and attributes.facts < lexeme.facts and _fits(lexeme, attributes):
            return lexeme
    return None


def _fits(lexeme: GazetteerLexeme, attributes: NameAttributes) -> bool:
    genders_clash = lexeme.genders and attributes.genders and lexeme.genders.isdisjoint(attributes.genders)
    return not genders_clash and facts_agree(lexeme.facts, attributes.facts)


def _add_record(lexeme: GazetteerLexeme, record: GazetteerRecord) -> bool:
    """Add what the record says to the lexeme. False if none of it is new."""
    attributes = record.attributes
    has_new_facts = not attributes.facts <= lexeme.facts
    if has_new_facts:
        lexeme.facts |= attributes.facts
    if not lexeme.genders and lexeme.pos != "adj":
        lexeme.genders = attributes.genders
    has_new_readings = _add_readings(lexeme.forms.setdefault(record.form, {}), record)
    return has_new_facts or has_new_readings


def _add_readings(known: FormReadings, record: GazetteerRecord) -> bool:
    """Fuse a record's readings with those of its form that they do not contradict. False if it adds nothing."""
    earlier = dict(known)
    for reading in record.attributes.readings:
        fusions = {old: _fused(old, reading) for old in earlier if _are_compatible(old, reading)}
        if not fusions:
            known[reading] = record
        elif all(old != fused for old, fused in fusions.items()):
            for old, fused in fusions.items():
                known.pop(old, None)
                known.setdefault(fused, earlier[old])
    return known.keys() != earlier.keys()


def _are_compatible(first: GazetteerReading, second: GazetteerReading) -> bool:
    return all(one == other or not one or not other for one, other in zip(first, second, strict=True))


def _fused(first: GazetteerReading, second: GazetteerReading) -> GazetteerReading:
    return GazetteerReading(first.number or second.number, first.gender or second.gender, first.case or second.case)


def with_readings(lexeme: GazetteerLexeme, *, complete: bool) -> GazetteerLexeme:
    """The lexeme with only the readings that have a number, a gender and a case, or with only the others."""
    forms = {}
    for text, readings in lexeme.forms.items():
        kept = {reading: record for reading, record in readings.items() if all(reading) == complete}
        if kept:
            forms[text] = kept
    return GazetteerLexeme(lexeme.lemma, lexeme.pos, lexeme.facts, lexeme.genders, forms)
