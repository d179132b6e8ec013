"""From entries back to plain terms, for the writers of glossaries."""

from collections import Counter
from dataclasses import dataclass, field

from spejdpy.lexicon.analysis.plain import analyse_term
from spejdpy.lexicon.formats.glossary.rows import NamedCells
from spejdpy.lexicon.formats.glossary.variants import is_variants_column
from spejdpy.lexicon.formats.losses import CHANGED_ANALYSES, shape_of
from spejdpy.lexicon.model import Entry, TermLexicon
from spejdpy.lexicon.words import Words


@dataclass
class PlainTerm:
    """A row of a glossary that is being written."""

    lemma: str
    columns: dict[str, str]
    variants: list[str] = field(default_factory=list)


def plain_terms(lexicon: TermLexicon, words: Words) -> tuple[list[PlainTerm], Counter[str]]:
    """The rows of a glossary, and what they lose."""
    terms = _terms_without_variants(lexicon.entries)
    first_by_lemma = {term.lemma: term for term in reversed(terms.values())}
    losses: Counter[str] = Counter()
    for entry in lexicon.entries:
        text = entry.text if entry.variant else entry.lemma
        with_same_columns = terms.get((entry.lemma, entry.columns))
        term = with_same_columns or first_by_lemma[entry.lemma]
        if text != term.lemma and text not in term.variants:
            term.variants.append(text)
        losses["columns of variants"] += int(bool(entry.columns) and with_same_columns is None)
        if any(part.nested for part in entry.parts):
            losses["marks of nested terms"] += 1
        elif shape_of(entry) not in map(shape_of, analyse_term(text, words)):
            losses[CHANGED_ANALYSES] += 1
    return list(terms.values()), losses


def _terms_without_variants(entries: list[Entry]) -> dict[tuple[str, NamedCells], PlainTerm]:
    """The rows by lemma and columns, so that homonyms stay apart. A variant has one only if it has no main entry."""
    spelt = {entry.lemma for entry in entries if not entry.variant}
    terms: dict[tuple[str, NamedCells], PlainTerm] = {}
    for entry in entries:
        if not entry.variant or entry.lemma not in spelt:
            columns = {name: cell for name, cell in entry.columns if not is_variants_column(name)}
            terms.setdefault((entry.lemma, entry.columns), PlainTerm(entry.lemma, columns))
    return terms
