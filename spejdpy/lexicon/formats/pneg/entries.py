"""The gazetteer as a lexicon to compile."""

from collections.abc import Iterator
from itertools import groupby

from spejdpy.lexicon.formats.pneg.lexemes import Lexeme, read_lexemes
from spejdpy.lexicon.formats.pneg.records import GazetteerReading, Log
from spejdpy.lexicon.model import Entry, TermLexicon, frozen_parts
from spejdpy.lexicon.words import Words
from spejdpy.tags.features import ANY, CASES, GENDERS, NUMBERS, Features


def read_gazetteer(text: str, file: str, words: Words) -> TermLexicon:
    """The gazetteer lists its forms, so `words` is not consulted."""
    lexicon = TermLexicon()
    lexemes = read_lexemes([text], Log(file, lexicon.warnings.append, lexicon.skipped.append), case_variants=True)
    for _, homonyms in groupby(lexemes, lambda lexeme: lexeme.lemma):
        lexicon.entries += _entries(list(homonyms), file)
    return lexicon


def _entries(homonyms: list[Lexeme], file: str) -> Iterator[Entry]:
    for lexeme in homonyms:
        columns = tuple(sorted(lexeme.facts, key=lambda fact: (fact[0] != "type", fact)))
        columns += (("source", ", ".join(lexeme.first.about.sources)),) if lexeme.first.about.sources else ()
        for text, own in lexeme.forms.items():
            # Only one rule can claim a form. Entries with one tag become one rule, which keeps all their types.
            readings = [one for other in homonyms if other.pos == lexeme.pos for one in other.forms.get(text, ())]
            parts, line = tuple(frozen_parts(text)), min(record.line for record in own.values())
            # Only its capital tells the surname "Kowal" from a smith.
            exact = len(parts) == 1 and text[0].isupper() and lexeme.lemma[0].isupper()
            yield Entry(lexeme.lemma, _packed(lexeme.pos, readings), parts, file, line, "", columns, exact_case=exact)


def _packed(pos: str, readings: list[GazetteerReading]) -> Features:
    number, gender, case = (
        ".".join(value for value in order if value in given) or ANY
        for order, given in zip((NUMBERS, GENDERS, CASES), zip(*readings, strict=True), strict=True)
    )
    return Features(pos, number, case, gender, "pos" if pos == "adj" else "")
