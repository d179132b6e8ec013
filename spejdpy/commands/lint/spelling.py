"""Words that are probably misspelt."""

import re
from collections import Counter
from collections.abc import Iterator

from spejdpy.commands.lint.finding import Finding, entry_finding
from spejdpy.language.entries import Entry
from spejdpy.polish.words.analyser import PolishMorphology
from spejdpy.polish.words.spelling.new_words import completions, is_compound, is_derived, looks_foreign
from spejdpy.polish.words.spelling.speller import Speller

_WORD = re.compile(r"(?<![\w'’-])[^\W\d_]{4,30}(?![\w'’.-])")
_SHORTEST_STEM = 5


class SpellingCheck:
    """Looks for a typo in a term. The words of the other terms help to tell a typo from a new word."""

    def __init__(self, entries: list[Entry], morphology: PolishMorphology) -> None:
        self._morphology = morphology
        self._speller = Speller(morphology)
        self._uses: Counter[str] = Counter()
        """In how many lemmas each word is."""
        for lemma in {entry.lemma for entry in entries}:
            self._uses.update(set(_WORD.findall(lemma)))

    def findings(self, entry: Entry) -> Iterator[Finding]:
        word = self._suspect_in(entry.lemma)
        if not word:
            return
        neighbours = self._speller.neighbours(word)
        used_neighbours = [neighbour for neighbour in neighbours if self._uses[neighbour]]
        resembles_used_word = used_neighbours and len(word) > _SHORTEST_STEM
        if looks_foreign(word) and not resembles_used_word:
            return
        likely = used_neighbours or completions(word, self._morphology)
        if not likely and is_compound(word, self._morphology):
            return
        best = max(likely, key=self._uses.__getitem__) if likely else next(iter(neighbours), "")
        suggestion = f'did you mean "{best}"?' if best else ""
        yield entry_finding(entry, "unknown-word", f'"{word}" in "{entry.lemma}" is not in the dictionary', suggestion)

    def _suspect_in(self, lemma: str) -> str:
        """The lemma's unknown word, if it may be a typo.

        Capitals mark names and acronyms, and two unknown words a foreign phrase. A typo is rarely repeated.
        """
        unknown = [word for word in _WORD.findall(lemma) if not self._morphology.knows(word)]
        if len(unknown) != 1:
            return ""
        word = unknown[0]
        return word if word.islower() and self._uses[word] <= 1 and not is_derived(word, self._morphology) else ""
