"""Writing a glossary for spreadsheets."""

from collections import Counter
from typing import BinaryIO

from spejdpy.files.sheet import Sheet, header
from spejdpy.lexicon.formats.glossary.entries import variants_cell
from spejdpy.lexicon.formats.writers.common import plain_terms
from spejdpy.lexicon.model import TermLexicon
from spejdpy.lexicon.words import Words


def write(lexicon: TermLexicon, stream: BinaryIO, words: Words) -> Counter[str]:
    terms, losses = plain_terms(lexicon, words)
    names = list(dict.fromkeys(name for term in terms for name in term.columns))
    sheet, quoted = Sheet(stream, ",", "\r\n"), Sheet(stream, ",", "\r\n", quoted=True)
    sheet.write("\ufeff")  # Without it Excel assumes the local code page.
    sheet.row(header(("term (pl)", "variants"), names))
    for term in terms:
        cells = [term.lemma, variants_cell(term.variants), *(term.columns.get(name, "") for name in names)]
        # Unquoted, a leading # starts a comment.
        (quoted if term.lemma.startswith("#") else sheet).row(cells)
    return losses
