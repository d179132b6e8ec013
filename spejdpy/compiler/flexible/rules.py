"""Which entries get flexible rules."""

from collections.abc import Iterator

from spejdpy.compiler.flexible.nominal import nominal_rules
from spejdpy.compiler.flexible.phrase import free_words
from spejdpy.compiler.flexible.verbal import verbal_rules
from spejdpy.compiler.rules import RuleWriter
from spejdpy.grammar.syntax import Rule
from spejdpy.lexicon.model import Entry
from spejdpy.lexicon.words import Words


def flexible_rules(entries: list[Entry], words: Words, writer: RuleWriter) -> Iterator[tuple[Rule, Entry]]:
    """The rules of each term of several words, in its main form. One that needs its capitals comes first, and wins."""
    done: set[str] = set()
    for entry in sorted(entries, key=lambda entry: (entry.is_verbal, not entry.exact_case)):
        is_main = not (entry.variant or entry.helper or entry.alternative)
        if not is_main or entry.lemma in done or " " not in entry.text:
            continue
        done.add(entry.lemma)
        if found := free_words(entry, words, writer):
            rules = verbal_rules(entry, found) if entry.is_verbal else nominal_rules(entry, found, words.morphology)
            yield from ((rule, entry) for rule in rules)
