"""The gazetteer as a lexicon to compile."""

from collections import defaultdict
from collections.abc import Iterator

from spejdpy.lexicon.model import Entry, Lexicon, frozen_parts
from spejdpy.lexicon.pneg.lexemes import Lexeme, read_lexemes
from spejdpy.lexicon.pneg.records import Log
from spejdpy.lexicon.words import Words
from spejdpy.morphology.features import ANY, CASES, Features


def read_gazetteer(text: str, file: str, words: Words) -> Lexicon:
    """The gazetteer lists its forms, so `words` is not consulted."""
    lexicon = Lexicon()
    log = Log(file, lexicon.warnings.append, lexicon.skipped.append)
    lexemes = read_lexemes([text], log, case_variants=True)
    lexicon.entries = [entry for lexeme in lexemes for entry in _entries(lexeme, file)]
    return lexicon


def _entries(lexeme: Lexeme, file: str) -> Iterator[Entry]:
    columns = tuple(sorted(lexeme.facts, key=lambda fact: (fact[0] != "type", fact)))
    columns += (("source", ", ".join(lexeme.first.about.sources)),) if lexeme.first.about.sources else ()
    for text, readings in lexeme.forms.items():
        cases: dict[tuple[str, str], set[str]] = defaultdict(set)
        for number, gender, case in readings:
            cases[number or ANY, gender or ANY].add(case)
        parts, line = tuple(frozen_parts(text)), min(record.line for record in readings.values())
        # Only its capital tells the surname "Kowal" from a smith.
        exact = len(parts) == 1 and text[0].isupper() and lexeme.lemma[0].isupper()
        for (number, gender), own in cases.items():
            packed = ".".join(case for case in CASES if case in own) or ANY
            tag = Features(lexeme.pos, number, packed, gender, "pos" if lexeme.pos == "adj" else "")
            yield Entry(lexeme.lemma, tag, parts, file, line, columns=columns, exact_case=exact)
