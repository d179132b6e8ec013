"""All the checks of lexicons. Several files are judged as one, as `compile` reads them."""

from collections.abc import Callable, Iterator, Mapping
from typing import TypeAlias

from spejdpy.commands.lint.finding import Finding, about, from_problem
from spejdpy.commands.lint.glossary import glossary_findings
from spejdpy.commands.lint.nested import Nesting
from spejdpy.commands.lint.notations import Line
from spejdpy.commands.lint.repeats import duplicates, redundant_plurals
from spejdpy.commands.lint.spelling import SpellingCheck
from spejdpy.commands.lint.tags import tag_findings
from spejdpy.compiler.keys import WordKeys
from spejdpy.compiler.nesting import Terms, without_cycles
from spejdpy.lexicon.model import Entry, TermLexicon, pieces
from spejdpy.lexicon.words import Words

LineAt: TypeAlias = Callable[[int], Line]


def lexicon_findings(lexicon: TermLexicon, analysed: Mapping[str, LineAt], words: Words) -> Iterator[Finding]:
    """`analysed` gives the written lines of each file that is in an analysed notation."""
    for problem in lexicon.skipped:
        yield from_problem(problem, "graph-mismatch" if "graph's name" in problem.message else "unreadable")
    entries, cycles = without_cycles(lexicon.entries)
    yield from (from_problem(problem, "cycle") for problem in cycles)
    # A line may give several entries: variants, or rival analyses. The first that spells the lemma speaks for it.
    by_line: dict[object, Entry] = {}
    for entry in sorted(entries, key=lambda entry: bool(entry.variant)):
        by_line.setdefault((entry.file, entry.line, entry.lemma), entry)
    main = list(by_line.values())
    terms = Terms(entries, words)
    yield from duplicates(main)
    yield from redundant_plurals(main, terms, WordKeys(main, words))
    nesting, speller = Nesting(main, terms, words), SpellingCheck(main, words)
    spelt = {pieces(entry.lemma) for entry in lexicon.entries if not entry.variant}
    for entry in main:
        if not entry.variant:
            yield from speller.findings(entry)
        if entry.file not in analysed:
            yield from () if entry.variant else glossary_findings(entry, words)
            continue
        line = analysed[entry.file](entry.line)
        if pieces(entry.lemma) not in spelt:
            message = f'the pattern spells "{entry.text}", and no line spells "{entry.lemma}"'
            yield about(entry, "lemma-mismatch", message, "correct one of them, or add a line that spells the lemma")
        yield from tag_findings(entry, line, words)
        yield from nesting.findings(entry, line)
