"""A lexicon to a grammar: the passes in their order."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

from msgspec.structs import astuple, replace

from spejdpy.compiler.compounds import spelled_out
from spejdpy.compiler.homographs import tell_apart_by_case
from spejdpy.compiler.nesting import Terms, without_cycles
from spejdpy.compiler.order import TermOrder
from spejdpy.compiler.portable.order import Sequencer
from spejdpy.compiler.portable.shapes import shapes_of
from spejdpy.compiler.rules import RuleWriter, Surroundings
from spejdpy.compiler.unknown import reading_rules
from spejdpy.core.errors import Problem
from spejdpy.grammar.syntax import Define, Rule
from spejdpy.language.entries import Capitals, Entry
from spejdpy.language.words import Words
from spejdpy.lexicon.model import TermLexicon


@dataclass
class Conversion:
    """The rules of a lexicon, a problem for each entry left out, and the macros that rules use.

    Attributes:
        first_rules: Those that run before the terms are built, each with the entry it came from.
        sequence: What the `writer` is to write the other rules for, in their order.
    """

    first_rules: list[tuple[Rule, Entry]]
    sequence: list[tuple[Entry, Surroundings]]
    writer: RuleWriter
    skipped: list[Problem]
    macros: list[Define]

    @cached_property
    def rules(self) -> list[tuple[Rule, Entry]]:
        """Each rule with the entry it came from."""
        written = ((rule, entry) for entry, around in self.sequence for rule in self.writer.rules(entry, around))
        return [*self.first_rules, *written]


@dataclass
class PassContext:
    """What a pass may consult, and where it reports the entries that it leaves out."""

    words: Words
    min_words: int
    skipped: list[Problem]


def _spell_out_inner_inflection(entries: list[Entry], context: PassContext) -> list[Entry]:
    return list(spelled_out(entries, context.words))


def _merge_duplicates(entries: list[Entry], context: PassContext) -> list[Entry]:
    """Keep distinct entries, in an order that ignores the order of lines. Repeated ones pool their rows."""
    alike: dict[tuple[object, ...], list[Entry]] = defaultdict(list)
    for entry in entries:
        parts = tuple(map(astuple, entry.parts))
        key = entry.lemma.lower(), bool(entry.variant), entry.lemma, parts, entry.features, entry.exceptions
        alike[key].append(entry)
    return [_pooled(alike[key]) for key in sorted(alike)]


def _pooled(entries: list[Entry]) -> Entry:
    if len(entries) == 1:
        return entries[0]
    columns: dict[str, set[str]] = defaultdict(set)
    for entry in entries:
        for name, value in entry.columns:
            columns[name].add(value)
    # Of several, the one that asks least of a text speaks for all.
    kept = min(entries, key=lambda entry: (entry.is_whole_cell, entry.capitals is not Capitals.IGNORED))
    merged = tuple((name, "; ".join(sorted(values))) for name, values in columns.items())
    lines = {entry.columns: entry.line for entry in reversed(entries)}
    rows = tuple((lines[cells], cells) for cells in dict.fromkeys(entry.columns for entry in entries))
    return replace(kept, columns=merged, rows=rows if len(rows) > 1 else ())


def _tell_apart_by_case(entries: list[Entry], context: PassContext) -> list[Entry]:
    return tell_apart_by_case(entries)


def _drop_cycles(entries: list[Entry], context: PassContext) -> list[Entry]:
    kept, problems = without_cycles(entries)
    context.skipped += problems
    return kept


def _hide_short_entries(entries: list[Entry], context: PassContext) -> list[Entry]:
    """Make each entry of too few words a helper, which serves only inside the terms that mark it."""
    return [replace(entry, helper=True) if entry.word_count < context.min_words else entry for entry in entries]


Pass: TypeAlias = Callable[[list[Entry], PassContext], list[Entry]]
PASSES: tuple[Pass, ...] = (
    _spell_out_inner_inflection,
    _merge_duplicates,
    _tell_apart_by_case,
    _drop_cycles,
    _hide_short_entries,
)


def convert(
    lexicon: TermLexicon, words: Words, *, portable: bool = False, min_words: int = 1, flexible: bool = False
) -> Conversion:
    """Run the `PASSES` over the entries, link their nested terms, and put their rules in order."""
    context = PassContext(words, min_words, list(lexicon.skipped))
    entries = lexicon.entries
    for run_pass in PASSES:
        entries = run_pass(entries, context)
    terms = Terms(entries, words)
    writer = RuleWriter(words, portable)
    if portable:
        sequence = Sequencer(shapes_of(entries, terms, words, context.skipped), writer).sequence()
    else:
        listed = [entry for entry in entries if not entry.helper]
        sequence = TermOrder(terms).sequence([*_exceptions(listed, words), *listed], context.skipped)
    helpers = [entry for entry, _ in sequence if entry.helper]
    rules = list(reading_rules([*entries, *helpers], words))
    marking_rules, macros = words.syntax().flexible_rules(entries) if flexible else ([], [])
    skipped = sorted(context.skipped, key=lambda problem: (problem.file, problem.line))
    return Conversion(rules + marking_rules, sequence, writer, skipped, macros)


def _exceptions(entries: list[Entry], words: Words) -> list[Entry]:
    """A helper for each analysis of each phrase in which some entry is no hit."""
    needing = {phrase: entry for entry in reversed(entries) for phrase in entry.exceptions}
    return [
        replace(analysis, helper=True, alternative=False, file=entry.file, line=entry.line)
        for phrase, entry in sorted(needing.items(), key=lambda pair: pair[0])
        for analysis in words.analyse(phrase)
    ]
