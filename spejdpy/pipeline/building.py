"""Compiling grammars and lexicons. It is imported only when the cache has no answer."""

from collections.abc import Sequence
from dataclasses import dataclass

from spejdpy.compiler.convert import convert
from spejdpy.core.errors import Problem, SpejdError
from spejdpy.engine.program import build_program
from spejdpy.files.decoding import decode
from spejdpy.grammar.checks import structure_problems, tagset_problems
from spejdpy.grammar.macros import expanded_rules
from spejdpy.grammar.source import ParsedGrammar
from spejdpy.grammar.syntax import Rule
from spejdpy.lexicon.formats.registry import read_lexicon
from spejdpy.lexicon.model import Entry, TermLexicon
from spejdpy.lexicon.variants import other_number, swapped
from spejdpy.lexicon.words import Words
from spejdpy.pipeline.sources import CompiledFile, LoadOptions, RuleFile
from spejdpy.tags.tagset import Tagset


@dataclass
class CompiledLexicon:
    lexicon: TermLexicon
    rules: list[tuple[Rule, Entry]]
    skipped: list[Problem]


def read_lexicons(files: Sequence[RuleFile], options: LoadOptions, words: Words) -> TermLexicon:
    """The files as one lexicon, with the variants that the options ask for."""
    lexicon = TermLexicon()
    for file in files:
        if file.is_grammar:
            raise SpejdError(
                Problem("this is a grammar, and a lexicon is needed", file.name, hint="run it with annotate -g")
            )
        lexicon.extend(read_lexicon(file.data, file.name, words, options.encoding, options.column))
    if not options.variants:
        spelt = {entry.lemma for entry in lexicon.entries if not entry.variant}
        lexicon.entries = [entry for entry in lexicon.entries if not entry.variant or entry.lemma not in spelt]
    if options.swap:
        lexicon.entries = [own for entry in lexicon.entries for own in (entry, *swapped(entry))]
    if options.free_number:
        lexicon.entries = [own for entry in lexicon.entries for own in (entry, *other_number(entry, words))]
    return lexicon


def compile_lexicons(files: Sequence[RuleFile], options: LoadOptions) -> CompiledLexicon:
    words = Words(options.morphology())
    lexicon = read_lexicons(files, options, words)
    conversion = convert(lexicon, words, portable=options.portable, min_words=options.min_words)
    if not conversion.rules:
        raise SpejdError(*conversion.skipped[:10], Problem("no entry could be used", files[0].name))
    return CompiledLexicon(lexicon, conversion.rules, conversion.skipped)


def checked_source(file: RuleFile, options: LoadOptions, tagsets: Sequence[Tagset]) -> ParsedGrammar:
    """A grammar with no fault, or an error with all of them, judged by the tagset that finds the fewest."""
    from spejdpy.grammar.parser import parse

    source, problems = parse(decode(file.data, file.name, options.encoding), file.name)
    problems += structure_problems(source)
    by_tagset = []
    for tagset in tagsets:
        by_tagset.append(tagset_problems(source, tagset))
        if not by_tagset[-1]:
            break
    if problems := problems + min(by_tagset, key=len, default=[]):
        raise SpejdError(*sorted(problems, key=lambda problem: (problem.line, problem.column)))
    return source


def build(files: Sequence[RuleFile], options: LoadOptions, tagsets: Sequence[Tagset]) -> CompiledFile:
    """The program for one grammar or for several lexicons, with the entries skipped and the warnings."""
    if files[0].is_grammar:
        return CompiledFile(build_program(expanded_rules(checked_source(files[0], options, tagsets)), files[0].name))
    compiled = compile_lexicons(files, options)
    program = build_program(((rule, entry.line) for rule, entry in compiled.rules), files[0].name)
    return CompiledFile(program, compiled.skipped, compiled.lexicon.warnings, compiled.lexicon.consulted)
