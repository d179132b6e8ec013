"""A key for each word of a term, equal for any two words that one token could match."""

from collections.abc import Iterable

from spejdpy.lexicon.model import Entry, Part, fold, frozen_parts, pieces
from spejdpy.lexicon.words import Words


class WordKeys:
    """Gives words their keys.

    The lexicon's inflected words fall into classes that share forms, and a frozen word joins the class that has it.
    """

    def __init__(self, entries: Iterable[Entry], words: Words) -> None:
        self._parent: dict[str, str] = {}
        seen = set()
        for entry in entries:
            for part in entry.parts:
                if part.lemma and not part.nested and (part.lemma, part.features) not in seen:
                    seen.add((part.lemma, part.features))
                    self._join([self._citation(part), *words.spellings(part)])

    def _root(self, word: str) -> str:
        """The word that names this one's class, in a union-find forest."""
        while (parent := self._parent.get(word, word)) != word:
            self._parent[word] = self._parent.get(parent, parent)
            word = parent
        return word

    def _join(self, forms: list[str]) -> None:
        roots = set(map(self._root, forms))
        first = min(roots)
        self._parent.update(dict.fromkeys(roots, first))

    @staticmethod
    def _citation(part: Part) -> str:
        # The class keeps a verb's participles apart from its gerund.
        return f"{fold(part.lemma)} {part.features.pos}"

    def of(self, part: Part) -> tuple[str, ...]:
        """The key of each word and mark of a part that is not nested."""
        if not part.lemma:
            return (self._root(fold(part.text)),)
        return (*pieces(part.lemma)[:-1], self._root(self._citation(part)))

    def of_all(self, parts: Iterable[Part]) -> tuple[str, ...]:
        """The keys of all the parts. A nested term counts as the words that it has in the base form."""
        keys: list[str] = []
        for part in parts:
            for word in frozen_parts(part.text) if part.nested else [part]:
                keys += self.of(word)
        return tuple(keys)
