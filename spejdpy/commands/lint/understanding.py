"""`lint --show`: how each row of a lexicon was understood."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from spejdpy.core.errors import Problem
from spejdpy.language.entries import Capitals, Entry, join_texts
from spejdpy.language.inflection import Inflector
from spejdpy.lexicon.concepts import status_of
from spejdpy.lexicon.formats.glossary.terms import NOTE_COLUMN
from spejdpy.lexicon.structure import needs_capitals
from spejdpy.pipeline.building import Compilation
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.sources import RuleFile
from spejdpy.tags.features import Case, Number

_SAMPLE_SLOTS = (
    (Number.SINGULAR, Case.GENITIVE),
    (Number.PLURAL, Case.INSTRUMENTAL),
    (Number.PLURAL, Case.GENITIVE),
    (Number.SINGULAR, Case.INSTRUMENTAL),
    (Number.SINGULAR, Case.LOCATIVE),
)
"""The numbers and cases from which the sample forms are taken, the most telling first."""
_SAMPLES = 2


class UnderstoodTerm(NamedTuple):
    """One way to write a term. `pattern` is its text with each word that inflects in square brackets."""

    text: str
    lemma: str
    pattern: str
    inflects: list[str]
    forms: list[str]
    status: str
    needs_capitals: bool
    note: str

    def __str__(self) -> str:
        facts = [", ".join(self.forms) or "does not inflect"]
        if self.text != self.lemma:
            facts.append(f'a variant of "{self.lemma}"')
        if self.needs_capitals:
            facts.append("only with capitals")
        facts += [self.status, self.note and f"note: {self.note}"]
        return f"{self.pattern}: {'; '.join(filter(None, facts))}"


class UnderstoodRow(NamedTuple):
    """A row with its terms, and with what was wrong with it."""

    file: str
    line: int
    cell: str
    terms: list[UnderstoodTerm]
    problems: list[str]

    def __str__(self) -> str:
        heading = f"{self.file}:{self.line}: {self.cell}".rstrip().replace("\n", " ⏎ ")
        return "\n    ".join([heading, *map(str, self.terms), *(f"! {problem}" for problem in self.problems)])


def understood_rows(files: Sequence[RuleFile], options: Options) -> tuple[list[UnderstoodRow], list[Problem]]:
    """The rows of these lexicons in their order, and the remarks that concern no one row."""
    compilation = Compilation(files, options)
    lexicon = compilation.read()
    inflector = compilation.words.inflector(lexicon.entries)
    shown = (entry for entry in lexicon.entries if not entry.alternative and not entry.helper)
    rows = [
        UnderstoodRow(file, line, cell, [_understood(entry, inflector) for entry in entries], [])
        for (file, line, cell), entries in groupby(shown, lambda entry: (entry.file, entry.line, entry.cell))
    ]
    by_place = {(row.file, row.line): row for row in rows}
    remarks = list(lexicon.decisions)
    for problem in lexicon.warnings:
        if problem.code and (problem.file, problem.line) in by_place:
            by_place[problem.file, problem.line].problems.append(problem.message)
        else:
            remarks.append(problem)
    rows += [UnderstoodRow(bad.file, bad.line, bad.excerpt, [], [f"skipped: {bad.message}"]) for bad in lexicon.skipped]
    file_order = {file.name: position for position, file in enumerate(files)}
    return sorted(rows, key=lambda row: (file_order.get(row.file, 0), row.line)), remarks


def _understood(entry: Entry, inflector: Inflector) -> UnderstoodTerm:
    marked = ((f"[{part.text}]" if part.inflects else part.text, part.glued) for part in entry.parts)
    return UnderstoodTerm(
        text=entry.text if entry.variant else entry.lemma,
        lemma=entry.lemma,
        pattern=join_texts(marked),
        inflects=[part.text for part in entry.parts if part.inflects],
        forms=list(dict.fromkeys(_sample_forms(entry, inflector)))[:_SAMPLES],
        status=status_of(entry.columns),
        needs_capitals=entry.capitals is Capitals.REQUIRED or bool(needs_capitals(entry)),
        note="" if entry.variant else dict(entry.columns).get(NOTE_COLUMN, ""),
    )


def _sample_forms(entry: Entry, inflector: Inflector) -> Iterator[str]:
    forms = [form for form in inflector.forms(entry) if form.text != entry.text]
    for slot in _SAMPLE_SLOTS:
        yield from [form.text for form in forms if form.tag.number_and_case == slot][:1]
    yield from (form.text for form in forms)
