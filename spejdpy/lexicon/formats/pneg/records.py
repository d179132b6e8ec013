"""The gazetteer's lines as records in the NKJP tagset (sections 1.4, 2.3 and 2.5.1)."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from msgspec import Struct

from spejdpy.core.errors import Problem
from spejdpy.core.limits import LINE_CHARACTERS, TERM_COMPONENTS
from spejdpy.files.lines import split_lines
from spejdpy.lexicon.formats.lines import check_size
from spejdpy.lexicon.formats.pneg.fields import plain, read_field
from spejdpy.lexicon.model import BadEntry, fold

LOOKS_LIKE = re.compile(r"\|\s*g(?:type|_\w+)\s*:", re.IGNORECASE)
_NKJP = {"singular": "sg", "plural": "pl", "ins": "inst", "masc1": "m1", "masc2": "m2", "masc3": "m3", "fem": "f"}
_NKJP |= {"neutrum1": "n", "neutrum2": "n", "plnum1": "m1", "plnum2": "n", "plnum3": "n"}
_NOT_OF_ADJECTIVES = ("neutrum1", "plnum1", "plnum2", "plnum3")

Facts = frozenset[tuple[str, str]]


class GazetteerReading(NamedTuple):
    """An empty value was not given."""

    number: str
    gender: str
    case: str


class NameAttributes(Struct, frozen=True):
    """All that a line says but its form and lemma. Many lines share one."""

    pos: str
    facts: Facts
    genders: frozenset[str]
    readings: tuple[GazetteerReading, ...]
    sources: tuple[str, ...]
    rank: tuple[int, ...]
    """The most precise comes first (section 2.2.2)."""


class GazetteerLine(Struct, gc=False):
    form: str
    line: int
    about: NameAttributes


@dataclass
class Log:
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


def read_records(blocks: Iterable[str], log: Log, case_variants: bool) -> dict[str, list[GazetteerLine]]:
    """The records of each lemma. Lines with G_LETTER_CASE count only with `case_variants`."""
    records: dict[str, list[GazetteerLine]] = defaultdict(list)
    repeats: list[tuple[str, GazetteerLine, str]] = []
    for number, line in enumerate(_lines(blocks), 1):
        if not line.strip() or line.lstrip().startswith("#"):
            continue
        try:
            form, values = _parse(line, number, log)
        except BadEntry as fault:
            log.skip(number, str(fault))
            continue
        lemma, letter_case = values.pop("lemma", ""), values.pop("letter_case", "") and not case_variants
        record = GazetteerLine(form, number, _describe(tuple(values.items())))
        if letter_case or not record.about.readings:
            repeats.append((lemma, record, "letter-case duplicate" if letter_case else "gender duplicate"))
            continue
        if record.about.pos != "adj" and (odd := re.search("neutrum1|plnum1", values.get("gender", ""))):
            log.warn(number, f'"{odd[0]}" is not expected of a noun; it is read as "{_NKJP[odd[0]]}"')
        records[lemma].append(record)
    _find_lemmas(records, log)
    for lemma, record, kind in repeats:
        if any(fold(other.form) == fold(record.form) for other in records.get(lemma or record.form, ())):
            log.left_out[kind] += 1
        else:
            log.skip(record.line, f'"{record.form}" is marked as a {kind}, but no other line has this form')
    return records


def _lines(blocks: Iterable[str]) -> Iterator[str]:
    rest = ""
    for block in blocks:
        text = rest + block
        held = "\r" if text.endswith("\r") else ""  # Its "\n" may be in the next block.
        *lines, last = split_lines(text.removesuffix(held))
        rest = last[: LINE_CHARACTERS + 1] + held
        yield from lines
    yield rest


def _parse(line: str, number: int, log: Log) -> tuple[str, dict[str, str]]:
    if len(line) > LINE_CHARACTERS:
        check_size(line)
    first, *fields = line.split("|")
    form = plain(first)
    if not form or LOOKS_LIKE.match("|" + form):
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


@lru_cache(maxsize=50_000)
def _describe(pairs: tuple[tuple[str, str], ...]) -> NameAttributes:
    values = dict(pairs)
    sources = tuple(filter(None, (values.pop("source", ""), values.pop("infl_source", ""))))
    precision = len(values)
    numbers, genders, cases = (values.pop(name, "").split("_") for name in GazetteerReading._fields)
    pos = "adj" if values.get("deriv_type") == "reladj" else "depr" if values.get("register") == "depr" else "subst"
    if pos == "adj":
        genders = [gender for gender in genders if gender not in _NOT_OF_ADJECTIVES]
    split = (GazetteerReading(*(_NKJP.get(value, value) for value in own)) for own in product(numbers, genders, cases))
    readings = tuple(dict.fromkeys(split))
    # An adjective inflects for gender, while two genders make two nouns.
    inherent = frozenset(reading.gender for reading in readings if reading.gender and pos != "adj")
    rank = (-precision, -sum(source != "unknown" for source in sources), len(inherent))
    return NameAttributes(pos, frozenset(values.items()), inherent, readings, sources, rank)


def _find_lemmas(records: dict[str, list[GazetteerLine]], log: Log) -> None:
    """A line without a lemma takes that of a fuller line with its form, or else is its own lemma."""
    orphans = records.pop("", [])
    known: dict[str, list[tuple[str, Facts]]] = {record.form: [] for record in orphans}
    for lemma, own in records.items() if orphans else ():
        for record in (record for record in own if record.form in known):
            known[record.form].append((lemma, record.about.facts))
    for record in orphans:
        lemma = next((lemma for lemma, facts in known[record.form] if record.about.facts <= facts), record.form)
        log.warn(record.line, f'there is no G_LEMMA; "{lemma}" is used')
        records[lemma].append(record)
