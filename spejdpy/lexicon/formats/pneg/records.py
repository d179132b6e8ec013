"""The gazetteer's lines as records in the NKJP tagset (sections 1.4, 2.3 and 2.5.1)."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import product
from typing import NamedTuple, TypeAlias

from msgspec import Struct

from spejdpy.core.errors import Problem
from spejdpy.core.limits import LINE_CHARACTERS, TERM_COMPONENTS
from spejdpy.files.lines import stream_lines
from spejdpy.language.entries import fold
from spejdpy.lexicon.formats.lines import check_size, is_blank_or_comment
from spejdpy.lexicon.formats.pneg.fields import plain, read_field
from spejdpy.lexicon.formats.signs import GAZETTEER_ATTRIBUTE
from spejdpy.lexicon.model import BadEntry

_NKJP_VALUES = {
    "singular": "sg",
    "plural": "pl",
    "ins": "inst",
    "masc1": "m1",
    "masc2": "m2",
    "masc3": "m3",
    "fem": "f",
    "neutrum1": "n",
    "neutrum2": "n",
    "plnum1": "m1",
    "plnum2": "n",
    "plnum3": "n",
}
_REDUNDANT_IN_ADJECTIVES = ("neutrum1", "plnum1", "plnum2", "plnum3")
"""Genders in which an adjective only repeats the forms of another."""
_UNEXPECTED_IN_NOUNS = re.compile("neutrum1|plnum1")
_ATTRIBUTE_SETS_REMEMBERED = 50_000

Facts: TypeAlias = frozenset[tuple[str, str]]
"""What is said of the thing named, such as its type or country, as pairs of attribute and value."""


class GazetteerReading(NamedTuple):
    """One combination of a form's grammatical values. An empty value was not given."""

    number: str
    gender: str
    case: str


class NameAttributes(Struct, frozen=True):
    """All that a line says but its form and lemma. Many lines share one."""

    pos: str
    facts: Facts
    genders: frozenset[str]
    """A noun's genders, which tell it from its homonyms. An adjective has none."""
    readings: tuple[GazetteerReading, ...]
    sources: tuple[str, ...]
    precedence: tuple[int, ...]
    """A sort key that puts the most precise line first (section 2.2.2)."""


class GazetteerRecord(Struct, gc=False):
    """One line of the gazetteer, without its lemma."""

    form: str
    line: int
    attributes: NameAttributes


RecordsByLemma: TypeAlias = dict[str, list[GazetteerRecord]]


class _MarkedDuplicate(NamedTuple):
    """A record whose attributes say that it only repeats another line."""

    lemma: str
    record: GazetteerRecord
    reason: str


@dataclass
class GazetteerLog:
    """Where one file's problems go, and how much was left out for each reason."""

    file: str
    on_warning: Callable[[Problem], None]
    on_skipped: Callable[[Problem], None]
    left_out: Counter[str] = field(default_factory=Counter)

    def warn(self, line: int, message: str) -> None:
        self.on_warning(Problem(message, self.file, line))

    def skip(self, line: int, message: str) -> None:
        self.left_out["unusable line"] += 1
        self.on_skipped(Problem(f"{message}; the line is left out", self.file, line))


def read_records(blocks: Iterable[str], log: GazetteerLog, *, case_variants: bool) -> RecordsByLemma:
    """The records of each lemma. Lines with G_LETTER_CASE count only with `case_variants`."""
    records: RecordsByLemma = defaultdict(list)
    duplicates: list[_MarkedDuplicate] = []
    for number, line in enumerate(stream_lines(blocks, LINE_CHARACTERS), 1):
        if is_blank_or_comment(line):
            continue
        try:
            form, values = _parse_line(line, number, log)
        except BadEntry as fault:
            log.skip(number, str(fault))
            continue
        lemma = values.pop("lemma", "")
        letter_case = values.pop("letter_case", "")
        record = GazetteerRecord(form, number, _name_attributes(tuple(values.items())))
        if letter_case and not case_variants:
            duplicates.append(_MarkedDuplicate(lemma, record, "letter-case duplicate"))
        elif not record.attributes.readings:
            duplicates.append(_MarkedDuplicate(lemma, record, "gender duplicate"))
        else:
            _check_gender(record, values.get("gender", ""), log)
            records[lemma].append(record)
    _supply_missing_lemmas(records, log)
    _account_for(duplicates, records, log)
    return records


def _parse_line(line: str, number: int, log: GazetteerLog) -> tuple[str, dict[str, str]]:
    """The form, and the value of each attribute."""
    # `check_size` is slow for so many lines, so it is spared the texts that are too short to fail it.
    if len(line) > LINE_CHARACTERS:
        check_size(line)
    written_form, *fields = line.split("|")
    form = plain(written_form)
    if not form or GAZETTEER_ATTRIBUTE.match("|" + form):
        raise BadEntry("there is no form before the attributes")
    if len(form) > TERM_COMPONENTS:
        check_size(form)
    values: dict[str, str] = {}
    for name, value, note in map(read_field, fields):
        if note:
            log.warn(number, note)
        if value and values.setdefault(name, value) != value:
            log.warn(number, f'{name} is given twice; "{value}" is ignored')
    return form, values


def _check_gender(record: GazetteerRecord, written: str, log: GazetteerLog) -> None:
    unexpected = _UNEXPECTED_IN_NOUNS.search(written)
    if unexpected and record.attributes.pos != "adj":
        gender = unexpected[0]
        log.warn(record.line, f'"{gender}" is not expected of a noun; it is read as "{_NKJP_VALUES[gender]}"')


@lru_cache(maxsize=_ATTRIBUTE_SETS_REMEMBERED)
def _name_attributes(pairs: tuple[tuple[str, str], ...]) -> NameAttributes:
    values = dict(pairs)
    sources = tuple(values.pop(name) for name in ("source", "infl_source") if name in values)
    attribute_count = len(values)
    pos = _pos_of(values)
    numbers = values.pop("number", "").split("_")
    genders = values.pop("gender", "").split("_")
    cases = values.pop("case", "").split("_")
    if pos == "adj":
        genders = [gender for gender in genders if gender not in _REDUNDANT_IN_ADJECTIVES]
    combinations = product(_in_nkjp(numbers), _in_nkjp(genders), _in_nkjp(cases))
    readings = tuple(dict.fromkeys(map(GazetteerReading._make, combinations)))
    # An adjective inflects for gender, while two genders make two nouns.
    inherent_genders = frozenset(reading.gender for reading in readings if reading.gender and pos != "adj")
    known_sources = sum(source != "unknown" for source in sources)
    return NameAttributes(
        pos=pos,
        facts=frozenset(values.items()),
        genders=inherent_genders,
        readings=readings,
        sources=sources,
        precedence=(-attribute_count, -known_sources, len(inherent_genders)),
    )


def _pos_of(values: dict[str, str]) -> str:
    if values.get("deriv_type") == "reladj":
        return "adj"
    return "depr" if values.get("register") == "depr" else "subst"


def _in_nkjp(values: list[str]) -> list[str]:
    return [_NKJP_VALUES.get(value, value) for value in values]


def _supply_missing_lemmas(records: RecordsByLemma, log: GazetteerLog) -> None:
    """Give a line without a lemma that of a fuller line with its form, or else its form as the lemma."""
    orphans = records.pop("", [])
    if not orphans:
        return
    candidates: dict[str, list[tuple[str, Facts]]] = {orphan.form: [] for orphan in orphans}
    for lemma, lemma_records in records.items():
        for record in lemma_records:
            if record.form in candidates:
                candidates[record.form].append((lemma, record.attributes.facts))
    for orphan in orphans:
        fuller = (lemma for lemma, facts in candidates[orphan.form] if orphan.attributes.facts <= facts)
        lemma = next(fuller, orphan.form)
        log.warn(orphan.line, f'there is no G_LEMMA; "{lemma}" is used')
        records[lemma].append(orphan)


def _account_for(duplicates: list[_MarkedDuplicate], records: RecordsByLemma, log: GazetteerLog) -> None:
    """Count the duplicates that are left out, and report any that turns out to repeat nothing."""
    for lemma, record, reason in duplicates:
        if any(fold(other.form) == fold(record.form) for other in records.get(lemma or record.form, ())):
            log.left_out[reason] += 1
        else:
            log.skip(record.line, f'"{record.form}" is marked as a {reason}, but no other line has this form')
