"""From rows of terms to analysed entries."""

import re
from collections.abc import Iterable, Iterator

from msgspec.structs import replace

from spejdpy.core.errors import Problem
from spejdpy.lexicon.analysis.plain import LITERAL, analyse_term
from spejdpy.lexicon.formats.glossary.rows import Row
from spejdpy.lexicon.formats.lines import check_size
from spejdpy.lexicon.model import BadEntry, Entry, TermLexicon
from spejdpy.lexicon.words import Words

VARIANTS_HEADER = re.compile(
    r"(?:(?:pl|polski\w*|polish)\W*)?"
    r"(?:[wv]ariant[ys]?|s[yi]non[iy]m[ys]?|a[ck]ron[iy]m[ys]?|skróty?|skrótowiec|abbreviations?|alias(?:es|y)?)"
    r"(?:\W*(?:pl|\d+)\W*)?",
    re.IGNORECASE,
)


def analyse_rows(rows: Iterable[Row], file: str, words: Words) -> TermLexicon:
    lexicon = TermLexicon()
    for row in rows:
        sheet = f'sheet "{row.sheet}": ' if row.sheet else ""
        try:
            if not any(map(str.isalnum, row.term)):
                raise BadEntry("the row has no Polish term")
            check_size(row.term)
            entries = analyse_term(row.term, words)
            entries += [own for text in _variants(row) for own in _as_variant(text, entries[0], words)]
        except BadEntry as fault:
            excerpt = row.term or " | ".join(value for _, value in row.columns)
            lexicon.skipped.append(Problem(f"{sheet}{fault}", file, row.line, excerpt=excerpt, hint=fault.hint))
            continue
        lexicon.entries += [replace(entry, file=file, line=row.line, columns=row.columns) for entry in entries]
        if entries[0].features == LITERAL:
            message = f'{sheet}"{row.term}" could not be analysed and is matched literally'
            lexicon.warnings.append(Problem(message, file, row.line))
    return lexicon


def variants_cell(texts: Iterable[str]) -> str:
    """The cell that `_variants` reads as these texts."""
    escaped = [re.sub(r"[\\;|]", r"\\\g<0>", text) for text in texts]
    return "; ".join(escaped) + ";" * (len(escaped) == 1 and "," in escaped[0])


def _variants(row: Row) -> Iterator[str]:
    """Commas separate them only in a cell with no semicolon or bar."""
    for name, cell in row.columns:
        if VARIANTS_HEADER.fullmatch(name):
            found = re.findall(r"(?:\\[\\;|]|[^;|])+", cell) if re.search(r"[;|]", cell) else cell.split(",")
            texts = (re.sub(r"\\([\\;|])", r"\1", text).strip() for text in found)
            yield from (text for text in texts if any(map(str.isalnum, text)) and text != row.term)


def _as_variant(text: str, main: Entry, words: Words) -> Iterator[Entry]:
    check_size(text)
    for entry in analyse_term(text, words):
        tag = main.features if entry.features == LITERAL else entry.features
        yield replace(entry, lemma=main.lemma, features=tag, variant=text)
