"""From rows of terms to analysed entries."""

from collections.abc import Iterable

from msgspec.structs import replace

from spejdpy.core.errors import Problem
from spejdpy.lexicon.glossary.rows import Row
from spejdpy.lexicon.lines import check_size
from spejdpy.lexicon.model import BadEntry, Lexicon
from spejdpy.lexicon.plain import LITERAL, analyse_term
from spejdpy.lexicon.words import Words


def analyse_rows(rows: Iterable[Row], file: str, words: Words) -> Lexicon:
    lexicon = Lexicon()
    for row in rows:
        sheet = f'sheet "{row.sheet}": ' if row.sheet else ""
        try:
            if not any(map(str.isalnum, row.term)):
                raise BadEntry("the row has no Polish term")
            check_size(row.term)
            entries = analyse_term(row.term, words)
        except BadEntry as fault:
            excerpt = row.term or " | ".join(value for _, value in row.columns)
            lexicon.skipped.append(Problem(f"{sheet}{fault}", file, row.line, excerpt=excerpt, hint=fault.hint))
            continue
        lexicon.entries += [replace(entry, file=file, line=row.line, columns=row.columns) for entry in entries]
        if entries[0].features == LITERAL:
            message = f'{sheet}"{row.term}" could not be analysed and is matched literally'
            lexicon.warnings.append(Problem(message, file, row.line))
    return lexicon
