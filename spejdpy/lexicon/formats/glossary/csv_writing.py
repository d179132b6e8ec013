"""Writing a glossary as CSV for spreadsheets: one row for each term."""

from collections import Counter
from collections.abc import Iterator

from spejdpy.files.sheet import Sheet, header
from spejdpy.lexicon.cells.reading import CellReader, CellTerm
from spejdpy.lexicon.concepts import CONCEPT_COLUMN, FORBIDDEN, is_concept_column, status_of
from spejdpy.lexicon.formats.glossary.plain_terms import PlainTerm, by_concept, plain_terms
from spejdpy.lexicon.formats.glossary.variants import join_variants
from spejdpy.lexicon.formats.interface import LexiconTarget
from spejdpy.lexicon.model import TermLexicon


def write(lexicon: TermLexicon, target: LexiconTarget) -> Counter[str]:
    listed, losses = plain_terms(lexicon, target.words)
    terms = [row for term in listed for row in _rows_of(term)]
    _number_concepts(terms)
    reader = CellReader([term.lemma for term in terms], target.words)
    divided = sum(reader.read(term.lemma).terms != [CellTerm(term.lemma)] for term in terms)
    losses["terms that read back whole only with --verbatim"] = divided
    names = list(dict.fromkeys(name for term in terms for name in term.columns))
    sheet = Sheet(target.stream, ",", "\r\n")
    quoting_sheet = Sheet(target.stream, ",", "\r\n", quoted=True)
    sheet.write("\ufeff")  # Without it Excel assumes the local code page.
    sheet.row(header(("term (pl)", "variants"), names))
    for term in terms:
        variants = join_variants(variant.lemma for variant in term.variants)
        cells = [term.lemma, variants, *(term.columns.get(name, "") for name in names)]
        if term.lemma.startswith("#"):  # Unquoted, it would start a comment.
            quoting_sheet.row(cells)
        else:
            sheet.row(cells)
    return losses


def _rows_of(term: PlainTerm) -> Iterator[PlainTerm]:
    """A term's rows. A row has one status, so a variant gets its own if only one of the two is forbidden."""
    apart = [variant for variant in term.variants if _is_forbidden(variant) != _is_forbidden(term)]
    term.variants = [variant for variant in term.variants if variant not in apart]
    yield term
    yield from apart


def _is_forbidden(term: PlainTerm) -> bool:
    return status_of(term.columns.items()) == FORBIDDEN


def _number_concepts(terms: list[PlainTerm]) -> None:
    """Add a column that says which rows are synonyms, if some are and none says so yet."""
    concepts = by_concept(terms)
    names = {name for term in terms for name in term.columns}
    if len(concepts) < len(terms) and not any(map(is_concept_column, names)):
        for number, synonyms in enumerate(concepts, 1):
            for term in synonyms:
                term.columns = {**term.columns, CONCEPT_COLUMN: str(number)}
