"""The gazetteer as a lexicon to compile."""

from collections.abc import Iterator
from itertools import groupby

from spejdpy.language.entries import Capitals, Entry, frozen_parts
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.formats.packing import packed_tag
from spejdpy.lexicon.formats.pneg.lexemes import GazetteerLexeme, read_lexemes
from spejdpy.lexicon.formats.pneg.records import GazetteerLog
from spejdpy.lexicon.model import TermLexicon
from spejdpy.tags.features import Features


def read(source: LexiconFile) -> TermLexicon:
    return read_gazetteer(source.text, source.name)


def read_gazetteer(text: str, file: str) -> TermLexicon:
    """A frozen entry for each form. The gazetteer lists them all, so nothing is inflected."""
    lexicon = TermLexicon()
    log = GazetteerLog(file, on_warning=lexicon.warnings.append, on_skipped=lexicon.skipped.append)
    for _, homonyms in groupby(read_lexemes([text], log, case_variants=True), lambda lexeme: lexeme.lemma):
        lexicon.entries += _entries(list(homonyms), file)
    return lexicon


def _entries(homonyms: list[GazetteerLexeme], file: str) -> Iterator[Entry]:
    for lexeme in homonyms:
        columns = _columns(lexeme)
        for text, readings in lexeme.forms.items():
            parts = tuple(frozen_parts(text))
            yield Entry(
                lexeme.lemma,
                _shared_tag(text, lexeme.pos, homonyms),
                parts,
                file=file,
                line=min(record.line for record in readings.values()),
                columns=columns,
                # Only its capital tells the surname "Kowal" from a smith.
                capitals=Capitals.DISTINCTIVE
                if len(parts) == 1 and text[0].isupper() and lexeme.lemma[0].isupper()
                else Capitals.USUAL,
            )


def _columns(lexeme: GazetteerLexeme) -> tuple[tuple[str, str], ...]:
    """The type, the other facts in alphabetical order, and the sources."""
    facts = dict(sorted(lexeme.facts))
    columns = [("type", facts.pop("type"))] if "type" in facts else []
    columns += facts.items()
    if sources := lexeme.first_record.attributes.sources:
        columns.append(("source", ", ".join(sources)))
    return tuple(columns)


def _shared_tag(text: str, pos: str, homonyms: list[GazetteerLexeme]) -> Features:
    """The tag with the readings that a form has in all these homonyms.

    Only one rule can claim a form. Entries with one tag become one rule, which keeps all their types.
    """
    values: set[str] = set()
    for lexeme in homonyms:
        if lexeme.pos == pos:
            values.update(*lexeme.forms.get(text, ()))
    return packed_tag(pos, values)
