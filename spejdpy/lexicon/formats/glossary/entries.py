"""From rows of terms to analysed entries."""

from collections.abc import Iterable, Iterator

from msgspec.structs import replace

from spejdpy.core.errors import Problem
from spejdpy.lexicon.analysis.plain import LITERAL, analyse_term
from spejdpy.lexicon.formats.glossary.rows import TermRow, in_sheet
from spejdpy.lexicon.formats.glossary.variants import is_variants_column, split_variants
from spejdpy.lexicon.formats.lines import check_size
from spejdpy.lexicon.model import BadEntry, Entry, TermLexicon
from spejdpy.lexicon.words import Words


def analyse_rows(rows: Iterable[TermRow], file: str, words: Words) -> TermLexicon:
    """The likely analyses of each row's term and of its variants. A bad row is noted and skipped."""
    lexicon = TermLexicon()
    for row in rows:
        try:
            entries = _entries(row, words)
        except BadEntry as fault:
            excerpt = row.term or " | ".join(cell for _, cell in row.columns)
            message = in_sheet(row.sheet, str(fault))
            lexicon.skipped.append(Problem(message, file, row.line, excerpt=excerpt, hint=fault.hint))
            continue
        lexicon.entries += [replace(entry, file=file, line=row.line, columns=row.columns) for entry in entries]
        if entries[0].features == LITERAL:
            message = in_sheet(row.sheet, f'"{row.term}" could not be analysed and is matched literally')
            lexicon.warnings.append(Problem(message, file, row.line))
    return lexicon


def _entries(row: TermRow, words: Words) -> list[Entry]:
    if not any(map(str.isalnum, row.term)):
        raise BadEntry("the row has no Polish term")
    check_size(row.term)
    entries = analyse_term(row.term, words)
    main = entries[0]
    for text in _listed_variants(row):
        check_size(text)
        for analysis in analyse_term(text, words):
            tag = main.features if analysis.features == LITERAL else analysis.features
            entries.append(replace(analysis, lemma=main.lemma, features=tag, variant=text))
    return entries


def _listed_variants(row: TermRow) -> Iterator[str]:
    for name, cell in row.columns:
        if is_variants_column(name):
            yield from (text for text in split_variants(cell) if text != row.term)
