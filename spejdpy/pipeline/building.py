"""Compiling grammars and lexicons. It is imported only when the cache has no answer."""

import gc
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from spejdpy.compiler.convert import Conversion, convert
from spejdpy.core.errors import Problem, SpejdError
from spejdpy.engine.indexing import build_program, indexed
from spejdpy.engine.program import Program
from spejdpy.files.decoding import decode
from spejdpy.grammar.checks import structure_problems, tagset_problems
from spejdpy.grammar.macros import expanded_macros, expanded_rules
from spejdpy.grammar.source import ParsedGrammar
from spejdpy.grammar.syntax import Define, Rule
from spejdpy.language.entries import Entry
from spejdpy.language.words import Words
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.formats.memory import read_terms
from spejdpy.lexicon.formats.registry import read_lexicon
from spejdpy.lexicon.model import TermLexicon
from spejdpy.lexicon.variants import swapped
from spejdpy.pipeline.analyses import LexiconStore
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.sources import BatchAnalyser, CompiledFile, RuleFile
from spejdpy.pipeline.summaries import rule_summaries
from spejdpy.tags.tagset import Tagset

_RULES_WORTH_A_COLLECTION = 25_000
REASONS_SHOWN = 10
"""How many bad entries explain that a lexicon has no usable one."""


@dataclass
class CompiledLexicon:
    """A lexicon, each rule with the entry that it came from, the entries that gave none, and the rules' macros."""

    lexicon: TermLexicon
    rules: list[tuple[Rule, Entry]]
    skipped: list[Problem]
    macros: Sequence[Define] = ()

    @property
    def entries_used(self) -> list[Entry]:
        """The lexicon's entries, but for those on lines that gave no rule."""
        with_rules = {(entry.file, entry.line) for _, entry in self.rules}
        failed = {(problem.file, problem.line) for problem in self.skipped} - with_rules
        return [entry for entry in self.lexicon.entries if (entry.file, entry.line) not in failed]

    def program(self, name: str = "") -> Program:
        return build_program(((rule, entry.line) for rule, entry in self.rules), name, expanded_macros(self.macros))

    @property
    def lines_used(self) -> int:
        """How many lines of the files gave rules. One line may give several entries."""
        lines = {(entry.file, entry.line) for entry in self.lexicon.entries}
        return len(lines - {(problem.file, problem.line) for problem in self.skipped})


def lexicon_file(file: RuleFile, options: Options, words: Words) -> LexiconFile:
    """The file as a format's reader wants it."""
    return LexiconFile(file.data, file.name, words, options.encoding, options.column, options.verbatim, options.case)


class Compilation:
    """Reads some lexicons as one, and converts them. It owns the `words` and so every cache that this takes."""

    def __init__(self, files: Sequence[RuleFile], options: Options, analyser: BatchAnalyser | None = None) -> None:
        self._files = files
        self._options = options
        self._store = LexiconStore(files, options, analyser)
        self.words = options.language().words(self._store)

    def read(self) -> TermLexicon:
        """The files as one lexicon, with the variants that the options ask for."""
        lexicon, options, words = TermLexicon(), self._options, self.words
        for file in self._files:
            if file.is_grammar:
                message = "this is a grammar, and a lexicon is needed"
                raise SpejdError(Problem(message, file.name, hint="run it with annotate -g"))
            source = lexicon_file(file, options, words)
            lexicon.extend(read_terms(source) if file.is_table else read_lexicon(source))
        self._store.save_analyses()
        if not options.variants:
            lexicon.entries = _without_variants(lexicon.entries)
        if options.swap:
            lexicon.entries = _each_with(lambda entry: swapped(entry, words.lists.classes), lexicon.entries)
        if options.free_number:
            lexicon.entries = _each_with(words.in_other_number, lexicon.entries)
        return lexicon

    def convert(self) -> tuple[TermLexicon, Conversion]:
        """The lexicon and its rules. Raises `SpejdError` if it gives none."""
        lexicon, options = self.read(), self._options
        conversion = convert(
            lexicon, self.words, portable=options.portable, min_words=options.min_words, flexible=options.flexible
        )
        self._store.save_words()
        if not conversion.first_rules and not conversion.sequence:
            problem = Problem("no entry could be used", self._files[0].name)
            raise SpejdError(*conversion.skipped[:REASONS_SHOWN], problem)
        return lexicon, conversion


def _without_variants(entries: list[Entry]) -> list[Entry]:
    """The entries without their variants. A variant stays only if no entry spells its lemma."""
    spelt = {entry.lemma for entry in entries if not entry.variant}
    return [entry for entry in entries if not entry.variant or entry.lemma not in spelt]


def _each_with(variants_of: Callable[[Entry], Iterable[Entry]], entries: list[Entry]) -> list[Entry]:
    return [version for entry in entries for version in (entry, *variants_of(entry))]


def compile_lexicons(
    files: Sequence[RuleFile], options: Options, analyser: BatchAnalyser | None = None
) -> CompiledLexicon:
    lexicon, conversion = Compilation(files, options, analyser).convert()
    return CompiledLexicon(lexicon, conversion.rules, conversion.skipped, conversion.macros)


def checked_grammar(file: RuleFile, encoding: str | None, tagsets: Sequence[Tagset]) -> ParsedGrammar:
    """A grammar with no fault, or an error with all of them, judged by the tagset that finds the fewest."""
    from spejdpy.grammar.parser import parse

    grammar, problems = parse(decode(file.data, file.name, encoding), file.name)
    problems += structure_problems(grammar)
    by_tagset = []
    for tagset in tagsets:
        by_tagset.append(tagset_problems(grammar, tagset))
        if not by_tagset[-1]:
            break
    fewest: list[Problem] = min(by_tagset, key=len, default=[])
    problems += fewest
    if problems:
        raise SpejdError(*sorted(problems, key=lambda problem: (problem.line, problem.column)))
    return grammar


def build(
    files: Sequence[RuleFile], options: Options, tagsets: Sequence[Tagset], analyser: BatchAnalyser | None
) -> CompiledFile:
    """The program for one grammar or for several lexicons."""
    name = files[0].name
    if files[0].is_grammar:
        grammar = checked_grammar(files[0], options.encoding, tagsets)
        return CompiledFile(build_program(expanded_rules(grammar), name))
    lexicon, conversion = Compilation(files, options, analyser).convert()
    summaries = rule_summaries(conversion, files, options)
    skipped, macros = conversion.skipped, expanded_macros(conversion.macros)
    del conversion
    if len(summaries) >= _RULES_WORTH_A_COLLECTION:
        gc.collect()  # The compiler's tables refer to themselves, and the index can have their memory.
    return CompiledFile(
        indexed(summaries, name, macros), skipped, lexicon.warnings, lexicon.decisions, lexicon.consulted
    )
