"""From the rows of a glossary to analysed entries."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from msgspec.structs import replace

from spejdpy.core.errors import Problem
from spejdpy.language.entries import LITERAL, Concept, Entry
from spejdpy.lexicon.capitals import (
    analyse_by_decision,
    analyse_ignoring_capitals,
    analyse_keeping_capitals,
    decide_capitals,
    without_habitual_capitals,
)
from spejdpy.lexicon.doubts import more_than_a_term
from spejdpy.lexicon.formats.glossary.roles import IGNORE_CASE, KEEP_CASE, ColumnRoles
from spejdpy.lexicon.formats.glossary.rows import TermRow, in_sheet
from spejdpy.lexicon.formats.glossary.terms import ListedText, RowReader
from spejdpy.lexicon.formats.glossary.variants import split_variants
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.formats.lines import check_size
from spejdpy.lexicon.model import BadEntry, TermLexicon

_SHOWN_CHARACTERS = 60


def analyse_rows(rows: Sequence[TermRow], source: LexiconFile) -> TermLexicon:
    """The likely analyses of the terms in each row, and of their variants. A bad row is noted and skipped."""
    return _GlossaryAnalysis(rows, source).lexicon


class _GlossaryAnalysis:
    """Reads every row's terms first, because what their capitals mean is judged from them all."""

    def __init__(self, rows: Sequence[TermRow], source: LexiconFile) -> None:
        self.lexicon = TermLexicon()
        self._source = source
        self._roles = ColumnRoles(rows)
        self._terms_by_line: defaultdict[int, list[str]] = defaultdict(list)
        for row in rows:
            if row.term:
                self._terms_by_line[row.line].append(row.term)
        reader = RowReader(rows, self._roles, source.words, verbatim=source.verbatim)
        listed = [self._texts(row, reader) for row in rows]
        undecided = [
            term for row, texts in zip(rows, listed, strict=True) if not self._case_of(row) for term in _telling(texts)
        ]
        # Where the user has decided on all the capitals, it is still open whether the terms are names.
        terms = undecided or [term for texts in listed if source.case != IGNORE_CASE for term in _telling(texts)]
        self._decision = decide_capitals(terms, source.words)
        if self._decision.example and undecided:
            self.lexicon.decisions.append(Problem(str(self._decision), source.name))
        source.words.prepare(
            [text for row, texts in zip(rows, listed, strict=True) for text in self._spellings(row, texts)]
        )
        for row, texts, concept in zip(rows, listed, self._roles.concepts(rows), strict=True):
            self._add(row, texts, concept)

    def _case_of(self, row: TermRow) -> str | None:
        return self._roles.case_of(row) or self._source.case

    def _spellings(self, row: TermRow, texts: list[ListedText]) -> Iterator[str]:
        """The texts that are likely to be analysed for a row. Where capitals are a habit, that is without them."""
        case = self._case_of(row)
        ignores_capitals = case == IGNORE_CASE or (not case and self._decision.habitual)
        return (without_habitual_capitals(listed.text) if ignores_capitals else listed.text for listed in texts)

    def _texts(self, row: TermRow, reader: RowReader) -> list[ListedText]:
        """What the row lists, but for the texts that are past the limits."""
        try:
            texts = reader.texts(row)
        except BadEntry as fault:
            self._skip(row, fault, row.term or " | ".join(cell for _, cell in row.columns))
            return []
        usable: list[ListedText] = []
        for listed in texts:
            try:
                check_size(listed.lemma)
                check_size(listed.text)
                usable.append(listed)
            except BadEntry as fault:
                if not listed.is_whole_cell:
                    self._skip(row, fault, listed.text)
        return usable

    def _add(self, row: TermRow, texts: list[ListedText], concept: Concept) -> None:
        main_entries: dict[str, Entry] = {}
        exceptions = tuple(self._exceptions(row))
        for listed in texts:
            entries = self._analyses(listed.text, self._case_of(row))
            if listed.text != listed.lemma:
                entries = [_as_variant(entry, main_entries[listed.lemma]) for entry in entries]
            elif not listed.is_whole_cell:
                self._check(entries[0], row)
            main_entries.setdefault(listed.lemma, entries[0])
            self.lexicon.entries += [
                replace(
                    entry,
                    file=self._source.name,
                    line=row.line,
                    columns=listed.columns,
                    concept=concept,
                    cell=row.term,
                    is_whole_cell=listed.is_whole_cell,
                    alternative=entry.alternative or listed.is_whole_cell,
                    exceptions=exceptions,
                )
                for entry in entries
            ]
        for cell, choices in self._roles.unrecognised_cells(row):
            self._warn(row, f'"{cell}" is not understood as {choices}, and is only kept as a column', "unknown-value")

    def _exceptions(self, row: TermRow) -> Iterator[str]:
        """The phrases inside which the row's terms are no hits."""
        for cell in (cell for name, cell in row.columns if name in self._roles.exceptions):
            for phrase in split_variants(cell.replace("\n", ";")):
                try:
                    check_size(phrase)
                    yield phrase
                except BadEntry as fault:
                    self._skip(row, fault, phrase)

    def _analyses(self, text: str, case: str | None) -> list[Entry]:
        words = self._source.words
        if case == KEEP_CASE:
            return analyse_keeping_capitals(text, self._decision, words)
        if case == IGNORE_CASE:
            return analyse_ignoring_capitals(text, words, is_in_capitals=True)
        return analyse_by_decision(text, self._decision, words)

    def _check(self, entry: Entry, row: TermRow) -> None:
        if looks_like := more_than_a_term(entry.lemma, self._source.words):
            if any(row.term.startswith(term) and term != row.term for term in self._terms_by_line[row.line]):
                return  # The layout was in doubt, and gave the words before the dash as a term too.
            shown = entry.lemma[:_SHOWN_CHARACTERS] + ("…" if entry.lemma[_SHOWN_CHARACTERS:] else "")
            self._warn(row, f'"{shown}" looks like {looks_like}, and is found only as a whole', "more-than-a-term")
        elif entry.features == LITERAL:
            self._warn(row, f'"{entry.lemma}" could not be analysed and is matched literally', "not-analysable")

    def _warn(self, row: TermRow, message: str, code: str) -> None:
        self.lexicon.warnings.append(Problem(in_sheet(row.sheet, message), self._source.name, row.line, code=code))

    def _skip(self, row: TermRow, fault: BadEntry, excerpt: str) -> None:
        message = in_sheet(row.sheet, str(fault))
        self.lexicon.skipped.append(Problem(message, self._source.name, row.line, excerpt=excerpt, hint=fault.hint))


def _telling(texts: list[ListedText]) -> list[str]:
    """The terms of a row that show how it was typed. In sentence case too, a later one starts in lower case."""
    terms = [listed.text for listed in texts if listed.text == listed.lemma and not listed.is_whole_cell]
    return terms[:1] + [term for term in terms[1:] if term[0].isupper()]


def _as_variant(analysis: Entry, main: Entry) -> Entry:
    tag = main.features if analysis.features == LITERAL else analysis.features
    return replace(analysis, lemma=main.lemma, features=tag, variant=analysis.variant or analysis.lemma)
