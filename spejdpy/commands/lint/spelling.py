"""Words that are probably misspelt."""

import re
from collections import Counter
from collections.abc import Iterator

from spejdpy.commands.lint.finding import Finding, about
from spejdpy.lexicon.model import Entry
from spejdpy.lexicon.words import Words
from spejdpy.morphology.spelling.speller import Speller

_WORD = re.compile(r"(?<![\w'’-])[^\W\d_]{4,30}(?![\w'’.-])")
_FOREIGN = re.compile(r"[qvx]|[tsp]h|ck|ea|ou|(.)\1|ing|tion|[aeo]y|^c[aolr]|(?:ment|c[eo]|[tb]y|es|in|rd|ri)$")
_COINED = re.compile(r"(?:ow(?:[yae]|ej|ego|ych|ymi?)|alnie)$")
_ENDINGS = ("wa", "wy", "we")
SHORTEST_STEM = 5


class SpellingCheck:
    def __init__(self, entries: list[Entry], words: Words) -> None:
        self._morphology = words.morphology
        self._speller = Speller(words.morphology)
        self._known = words.morphology.knows
        self._uses = Counter(word for lemma in {entry.lemma for entry in entries} for word in set(_WORD.findall(lemma)))

    def findings(self, entry: Entry) -> Iterator[Finding]:
        """Capitals mark names and acronyms, and two unknown words a foreign phrase. A typo is rarely repeated."""
        unknown = [word for word in _WORD.findall(entry.lemma) if not self._known(word)]
        if len(unknown) != 1 or not (word := unknown[0]).islower() or self._uses[word] > 1:
            return
        stem = _COINED.sub("", word)
        if stem != word and any(self._known(stem + end) or self._is_compound(stem + end) for end in ("", "a", "e")):
            return
        neighbours = self._speller.neighbours(word)
        near = [neighbour for neighbour in neighbours if self._uses[neighbour]]
        if _FOREIGN.search(word) and not (near and len(word) > SHORTEST_STEM):
            return
        near = near or [word + ending for ending in _ENDINGS if word[-1] == "o" and self._known(word + ending)]
        if not near and self._is_compound(word):
            return
        best = max(near, key=self._uses.__getitem__, default="") or next(iter(neighbours), "")
        suggestion = f'did you mean "{best}"?' if best else ""
        yield about(entry, "unknown-word", f'"{word}" in "{entry.lemma}" is not in the dictionary', suggestion)

    def _is_compound(self, word: str) -> bool:
        """Polish coins words freely from a prefix and a known word."""
        return any(self._morphology.readings(word[at:]) for at in range(2, len(word) - SHORTEST_STEM + 1))
