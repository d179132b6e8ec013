"""The terms that rules can find. They are read from the rules, so a compiled grammar tells as much as its lexicon."""

from collections.abc import Iterator, Sequence

from spejdpy.core.terms import ListedTerm
from spejdpy.engine.program import Program
from spejdpy.grammar.notes import facts_of, label_of, source_of
from spejdpy.grammar.syntax import constant_base


def listed_terms(programs: Sequence[Program]) -> list[ListedTerm]:
    """The terms that the programs can find, one for each lemma. Of several lines, the first speaks for a lemma."""
    first_by_lemma: dict[str, ListedTerm] = {}
    for program in programs:
        for term in sorted(_terms_of(program), key=lambda term: (term.file, term.line)):
            first_by_lemma.setdefault(term.lemma, term)
    return list(first_by_lemma.values())


def _terms_of(program: Program) -> Iterator[ListedTerm]:
    # A term goes before its variants, which may have other columns.
    for stored in sorted(program.unpacked(), key=lambda stored: bool(label_of(stored.rule).variant)):
        label = label_of(stored.rule)
        if label.helper or facts_of(stored.rule).get("whole_cell"):
            continue
        file, line = source_of(stored.rule) or (program.file, stored.line)
        for lemma in filter(None, map(constant_base, stored.rule.actions)):
            yield ListedTerm(lemma, file, line, dict(label.columns))
