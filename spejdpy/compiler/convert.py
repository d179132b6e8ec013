"""A lexicon to a grammar: the passes in their order."""

from collections import defaultdict
from dataclasses import dataclass

from msgspec.structs import replace

from spejdpy.compiler.compounds import spelled_out
from spejdpy.compiler.homographs import base_forms_first, tell_apart_by_case
from spejdpy.compiler.keys import WordKeys
from spejdpy.compiler.nesting import Terms, UnmarkedTerms, without_cycles
from spejdpy.compiler.order import Sequencer
from spejdpy.compiler.rules import RuleWriter
from spejdpy.compiler.shapes import Shape, Shapes
from spejdpy.compiler.unknown import reading_rules
from spejdpy.core.errors import Problem
from spejdpy.grammar.syntax import Rule
from spejdpy.lexicon.model import BadEntry, Entry, TermLexicon
from spejdpy.lexicon.words import Words


@dataclass
class Conversion:
    """Each rule with the entry it came from, and a problem for each entry left out."""

    rules: list[tuple[Rule, Entry]]
    skipped: list[Problem]


def convert(lexicon: TermLexicon, words: Words, *, portable: bool = False, min_words: int = 1) -> Conversion:
    """An entry of fewer than `min_words` words is no term, though it still serves inside those that mark it."""
    entries, cycles = without_cycles(tell_apart_by_case(merge_duplicates(list(spelled_out(lexicon.entries, words)))))
    entries = [replace(entry, helper=True) if entry.word_count < min_words else entry for entry in entries]
    listed = [entry for entry in entries if not entry.helper]
    skipped = [*lexicon.skipped, *cycles]
    terms, keys = Terms(entries, words), WordKeys(entries, words)
    shapes_of = Shapes(terms, UnmarkedTerms(listed, terms, keys), keys).of
    shapes: list[Shape] = []
    for entry in [*listed, *base_forms_first(listed, terms, keys)]:
        try:
            shapes += shapes_of(entry)
        except BadEntry as fault:
            skipped.append(entry.problem(str(fault)))
    helpers = [entry for options in terms.pinned.values() for entry in options if entry.helper]
    rules = [*reading_rules([*entries, *helpers], words), *Sequencer(shapes, RuleWriter(words, portable)).rules()]
    return Conversion(rules, sorted(skipped, key=lambda problem: (problem.file, problem.line)))


def merge_duplicates(entries: list[Entry]) -> list[Entry]:
    """Distinct entries in an order that ignores the order of lines. Repeated ones pool their columns."""
    alike: dict[tuple[object, ...], list[Entry]] = defaultdict(list)
    for entry in entries:
        parts = tuple((part.text, part.lemma, part.features, part.nested, part.glued) for part in entry.parts)
        alike[entry.lemma.lower(), bool(entry.variant), entry.lemma, parts, entry.features].append(entry)
    return [_pooled(alike[key]) for key in sorted(alike)]


def _pooled(entries: list[Entry]) -> Entry:
    if len(entries) == 1:
        return entries[0]
    columns: dict[str, set[str]] = defaultdict(set)
    for entry in entries:
        for name, value in entry.columns:
            columns[name].add(value)
    return replace(entries[0], columns=tuple((name, "; ".join(sorted(values))) for name, values in columns.items()))
