"""What the writers share."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from spejdpy.lexicon.analysis.plain import analyse_term
from spejdpy.lexicon.formats.glossary.entries import VARIANTS_HEADER
from spejdpy.lexicon.formats.notation import Component
from spejdpy.lexicon.model import Entry, TermLexicon, fold
from spejdpy.lexicon.words import Words
from spejdpy.tags.features import constants

CHANGED = "analyses that read back differently"


def join_components(components: Iterable[Component]) -> str:
    """The reverse of `split_components`."""
    line = ""
    for text, annotation, nested, glued in components:
        escaped = re.sub(r"[\\(){}]" if nested else r"[\\(){} ]", r"\\\g<0>", text)
        line += " " * (not glued) + (f"{{{escaped}}}" if nested else escaped)
        line += "" if annotation is None else f"({annotation})"
    # These would start a comment, a spreadsheet's quoted cell or XML.
    return re.sub(r'^(?=[#<]|".*"$)', r"\\", line.lstrip())


def shape(entry: Entry) -> tuple[object, ...]:
    """Equal for entries with the same words, which inflect and nest alike."""
    return tuple(
        (fold(part.lemma), part.nested, constants(part.features.number), constants(part.features.case))
        if part.lemma
        else fold(part.text)
        for part in entry.parts
    )


def is_readable(entry: Entry, back: TermLexicon, lexicon: TermLexicon) -> bool:
    """Whether an entry's line could be read `back`. If not, the entry is noted as skipped."""
    lexicon.skipped += [entry.problem(f'"{entry.text}" cannot be written: {own.message}') for own in back.skipped]
    return not back.skipped


@dataclass
class PlainTerm:
    lemma: str
    columns: dict[str, str]
    variants: list[str]


def plain_terms(lexicon: TermLexicon, words: Words) -> tuple[list[PlainTerm], Counter[str]]:
    """The rows of a glossary, and what they lose. Homonyms with different columns stay apart."""
    terms: dict[object, PlainTerm] = {}
    first: dict[str, PlainTerm] = {}
    spelt = {entry.lemma for entry in lexicon.entries if not entry.variant}
    losses: Counter[str] = Counter()
    for entry in lexicon.entries:
        if not (entry.variant and entry.lemma in spelt):
            columns = {name: cell for name, cell in entry.columns if not VARIANTS_HEADER.fullmatch(name)}
            term = terms.setdefault((entry.lemma, entry.columns), PlainTerm(entry.lemma, columns, []))
            first.setdefault(entry.lemma, term)
    for entry in lexicon.entries:
        text = entry.text if entry.variant else entry.lemma
        term = terms.get((entry.lemma, entry.columns)) or first[entry.lemma]
        if text not in (term.lemma, *term.variants):
            term.variants.append(text)
        losses["columns of variants"] += bool(entry.columns) and (entry.lemma, entry.columns) not in terms
        if any(part.nested for part in entry.parts):
            losses["marks of nested terms"] += 1
        elif shape(entry) not in map(shape, analyse_term(text, words)):
            losses[CHANGED] += 1
    return list(terms.values()), losses
