"""Words that are probably misspelt."""

import re
from collections import Counter
from collections.abc import Iterator

from spejdpy.commands.lint.finding import Finding, entry_finding
from spejdpy.lexicon.model import Entry
from spejdpy.lexicon.words import Words
from spejdpy.morphology.spelling.speller import Speller

_WORD = re.compile(r"(?<![\w'’-])[^\W\d_]{4,30}(?![\w'’.-])")
_FOREIGN_LOOK = re.compile(r"[qvx]|[tsp]h|ck|ea|ou|(.)\1|ing|tion|[aeo]y|^c[aolr]|(?:ment|c[eo]|[tb]y|es|in|rd|ri)$")
_DERIVING_SUFFIX = re.compile(r"(?:ow(?:[yae]|ej|ego|ych|ymi?)|alnie)$")
_NOUN_ENDINGS = ("", "a", "e")
_ENDINGS_LOST_AFTER_O = ("wa", "wy", "we")
"""What completes a word that was cut short, as "pozaceno" was."""
_SHORTEST_PREFIX = 2
_SHORTEST_STEM = 5


class SpellingCheck:
    """Looks for a typo in a term. The words of the other terms help to tell a typo from a new word."""

    def __init__(self, entries: list[Entry], words: Words) -> None:
        self._morphology = words.morphology
        self._speller = Speller(words.morphology)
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
        if _FOREIGN_LOOK.search(word) and not resembles_used_word:
            return
        likely = used_neighbours or self._completions(word)
        if not likely and self._is_compound(word):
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
        return word if word.islower() and self._uses[word] <= 1 and not self._is_derived(word) else ""

    def _is_derived(self, word: str) -> bool:
        """Whether the word is a known noun with a productive suffix."""
        stem = _DERIVING_SUFFIX.sub("", word)
        nouns = (stem + ending for ending in _NOUN_ENDINGS)
        return stem != word and any(self._morphology.knows(noun) or self._is_compound(noun) for noun in nouns)

    def _is_compound(self, word: str) -> bool:
        """Whether the word is a prefix and a known word, from which Polish coins words freely."""
        starts = range(_SHORTEST_PREFIX, len(word) - _SHORTEST_STEM + 1)
        return any(self._morphology.readings(word[start:]) for start in starts)

    def _completions(self, word: str) -> list[str]:
        if not word.endswith("o"):
            return []
        return [word + ending for ending in _ENDINGS_LOST_AFTER_O if self._morphology.knows(word + ending)]
