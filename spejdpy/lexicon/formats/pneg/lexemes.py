"""Merging forms into lexemes (sections 2.2, 2.4 and 2.5.2)."""

from collections.abc import Iterable, Iterator

from msgspec import Struct

from spejdpy.lexicon.formats.pneg.records import (
    Facts,
    GazetteerLine,
    GazetteerReading,
    Log,
    NameAttributes,
    read_records,
)


class Lexeme(Struct, gc=False):
    """`forms` has each written form's readings with the record that gave them, the most precise first."""

    lemma: str
    pos: str
    facts: Facts
    genders: frozenset[str]
    forms: dict[str, dict[GazetteerReading, GazetteerLine]]

    @property
    def first(self) -> GazetteerLine:
        """The most precise record, whose sources are the lexeme's."""
        return next(iter(next(iter(self.forms.values())).values()))


def read_lexemes(blocks: Iterable[str], log: Log, *, case_variants: bool = False) -> Iterator[Lexeme]:
    records = read_records(blocks, log, case_variants)
    for lemma in list(records):
        yield from _merge(lemma, records.pop(lemma), log)


def agree(one: Facts, other: Facts) -> bool:
    """Whether no attribute has two values."""
    return one == other or len(dict(one | other)) == len(one | other)


def _fits(lexeme: Lexeme, about: NameAttributes) -> bool:
    clash = lexeme.genders and about.genders and lexeme.genders.isdisjoint(about.genders)
    return not clash and agree(lexeme.facts, about.facts)


def _merge(lemma: str, records: list[GazetteerLine], log: Log) -> list[Lexeme]:
    lexemes: list[Lexeme] = []
    for record in sorted(records, key=lambda record: record.about.rank):
        about, is_new = record.about, False
        for pos in ("adj", "num") if about.pos == "subst" and record.form.isdecimal() else (about.pos,):
            fitting = [own for own in lexemes if own.pos == pos and _fits(own, about)]
            # A line that says less than another with its form is redundant, whatever class it would get alone.
            homes = [own for own in fitting or lexemes if record.form in own.forms]
            homes = homes if fitting else [own for own in homes if about.facts < own.facts and _fits(own, about)]
            if not (homes or fitting):
                lexemes.append(Lexeme(lemma, pos, about.facts, about.genders, {}))
            lexeme = (homes or fitting or lexemes[-1:])[0]
            if not about.facts <= lexeme.facts:
                lexeme.facts, is_new = lexeme.facts | about.facts, True
            lexeme.genders = lexeme.genders or (about.genders if lexeme.pos != "adj" else frozenset())
            is_new |= _add(lexeme.forms.setdefault(record.form, {}), record)
        if not is_new:
            log.left_out["redundant line"] += 1
    return lexemes


def _add(known: dict[GazetteerReading, GazetteerLine], record: GazetteerLine) -> bool:
    """Fuse a record's readings with those of its form that they do not contradict. False if it adds nothing."""
    before = dict(known)
    for reading in record.about.readings:
        fused = {
            other: GazetteerReading(*(a or b for a, b in zip(other, reading, strict=True)))
            for other in before
            if all(a == b or not (a and b) for a, b in zip(other, reading, strict=True))
        }
        if not fused:
            known[reading] = record
        elif all(old != new for old, new in fused.items()):
            for old, new in fused.items():
                known.pop(old, None)
                known.setdefault(new, before[old])
    return known.keys() != before.keys()


def by_completeness(lexeme: Lexeme) -> Iterator[tuple[bool, Lexeme]]:
    """The lexeme's forms that have a number, a gender and a case, and then the others."""
    for complete in (True, False):
        forms = {
            text: kept
            for text, readings in lexeme.forms.items()
            if (kept := {reading: record for reading, record in readings.items() if all(reading) == complete})
        }
        if forms:
            yield complete, Lexeme(lexeme.lemma, lexeme.pos, lexeme.facts, lexeme.genders, forms)
