"""All the checks of lexicons. Several files are judged as one, as `compile` reads them."""

from collections.abc import Iterator, Mapping

from spejdpy.commands.lint.finding import Finding, entry_finding, from_problem
from spejdpy.commands.lint.glossary import glossary_findings
from spejdpy.commands.lint.nested import NestingCheck
from spejdpy.commands.lint.notations import WrittenFile
from spejdpy.commands.lint.repeats import duplicates, redundant_plurals
from spejdpy.commands.lint.spelling import SpellingCheck
from spejdpy.commands.lint.tags import tag_findings
from spejdpy.compiler.keys import WordKeys
from spejdpy.compiler.nesting import Terms, without_cycles
from spejdpy.language.entries import Entry, pieces
from spejdpy.lexicon.model import TermLexicon
from spejdpy.polish.phrases.words import PolishWords


def lexicon_findings(
    lexicon: TermLexicon, written_files: Mapping[str, WrittenFile], words: PolishWords
) -> Iterator[Finding]:
    """The faults in the entries. Those from `written_files` came analysed; the others are checked as plain terms."""
    for problem in lexicon.skipped:
        yield from_problem(problem, "graph-mismatch" if "graph's name" in problem.message else "unreadable")
    # For a term without a head, `glossary_findings` can often say more than the reader did.
    doubts = [problem for problem in lexicon.warnings if problem.code not in ("", "not-analysable")]
    yield from (from_problem(problem, problem.code) for problem in doubts)
    no_terms = {(problem.file, problem.line) for problem in doubts if problem.code == "more-than-a-term"}
    all_entries, cycles = without_cycles([entry for entry in lexicon.entries if not entry.is_whole_cell])
    for problem in cycles:
        yield from_problem(problem, "cycle")

    entries = _one_for_each_line(all_entries)
    terms = Terms(all_entries, words)
    yield from duplicates(entries)
    yield from redundant_plurals(entries, terms, WordKeys(entries, words))

    nesting = NestingCheck(entries, terms, words)
    spelling = SpellingCheck(entries, words.morphology)
    spelt_lemmas = {pieces(entry.lemma) for entry in lexicon.entries if not entry.variant}
    for entry in entries:
        if not entry.variant:
            yield from spelling.findings(entry)
        if entry.file in written_files:
            line = written_files[entry.file].line(entry.line)
            if pieces(entry.lemma) not in spelt_lemmas:
                yield _lemma_mismatch(entry)
            yield from tag_findings(entry, line, words)
            yield from nesting.findings(entry, line)
        elif not entry.variant and (entry.file, entry.line) not in no_terms:
            yield from glossary_findings(entry, words)


def _one_for_each_line(entries: list[Entry]) -> list[Entry]:
    """The entry that speaks for each line: of its variants and rival analyses, the first that spells the lemma."""
    by_line: dict[tuple[str, int, str], Entry] = {}
    for entry in sorted(entries, key=lambda entry: bool(entry.variant)):
        by_line.setdefault((entry.file, entry.line, entry.lemma), entry)
    return list(by_line.values())


def _lemma_mismatch(entry: Entry) -> Finding:
    message = f'the pattern spells "{entry.text}", and no line spells "{entry.lemma}"'
    return entry_finding(entry, "lemma-mismatch", message, "correct one of them, or add a line that spells the lemma")
