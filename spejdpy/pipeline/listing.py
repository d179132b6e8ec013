"""The terms that rules can find. They are read from the rules, so a compiled grammar tells as much as its lexicon."""

import re
from collections.abc import Iterator, Sequence

from spejdpy.core.terms import ListedTerm
from spejdpy.engine.program import Program
from spejdpy.grammar.notes import facts_of, label_of
from spejdpy.grammar.syntax import BuildWord, Rule

_SOURCE_COMMENT = re.compile(r" (?P<file>.+?):(?P<line>\d+)(?:, .*)?")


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
        source = _SOURCE_COMMENT.fullmatch(stored.rule.comments[0]) if stored.rule.comments else None
        file, line = (source["file"], int(source["line"])) if source else (program.file, stored.line)
        for lemma in _fixed_lemmas(stored.rule):
            yield ListedTerm(lemma, file, line, dict(label.columns))


def _fixed_lemmas(rule: Rule) -> Iterator[str]:
    """The lemma of the word that the rule builds, unless that depends on the text."""
    for action in rule.actions:
        if isinstance(action, BuildWord):
            base = action.parts[0].base
            if base and all(isinstance(piece, str) for piece in base):
                yield "".join(map(str, base))
