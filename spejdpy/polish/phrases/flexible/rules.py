"""Which entries get flexible rules."""

from collections.abc import Iterator

from spejdpy.compiler.rules import RuleWriter
from spejdpy.grammar.syntax import Rule
from spejdpy.language.entries import Capitals, Entry
from spejdpy.language.words import Words
from spejdpy.polish.phrases.analysis.splitting import WordSplitter
from spejdpy.polish.phrases.flexible.nominal import nominal_rules, usual_abbreviations
from spejdpy.polish.phrases.flexible.phrase import free_words
from spejdpy.polish.phrases.flexible.verbal import verbal_rules


def flexible_rules(entries: list[Entry], words: Words, splitter: WordSplitter) -> Iterator[tuple[Rule, Entry]]:
    """The rules of each term of several words, in its main form. One that needs its capitals comes first, and wins."""
    writer, morphology = RuleWriter(words), words.morphology
    abbreviations = usual_abbreviations(morphology)
    done: set[str] = set()
    for entry in sorted(entries, key=lambda entry: (entry.is_verbal, entry.capitals is not Capitals.DISTINCTIVE)):
        is_main = not (entry.variant or entry.helper or entry.alternative)
        if not is_main or entry.lemma in done or " " not in entry.text:
            continue
        done.add(entry.lemma)
        if found := free_words(entry, splitter, writer):
            rules = (
                verbal_rules(entry, found)
                if entry.is_verbal
                else nominal_rules(entry, found, morphology, abbreviations)
            )
            yield from ((rule, entry) for rule in rules)
