"""A key for each word of a term, equal for any two words that one token could match."""

from collections.abc import Iterable

from spejdpy.core.memo import Memo
from spejdpy.language.entries import Entry, Part, fold, frozen_parts, pieces
from spejdpy.language.words import Words, lexeme_of


class WordKeys:
    """Gives words their keys.

    The lexicon's inflected words fall into classes that share forms, and a frozen word joins the class that has it.
    """

    def __init__(self, entries: Iterable[Entry], words: Words) -> None:
        self._parent: dict[str, str] = {}
        inflected = [part for entry in entries for part in entry.parts if part.lemma and not part.nested]
        for part in {lexeme_of(part): part for part in dict.fromkeys(inflected)}.values():
            self._join(self._citation(part), words.outline(part).spellings)
        self._of_part: Memo[Part, tuple[str, ...]] = Memo(self._keys)

    def _root(self, word: str) -> str:
        """The word that names this one's class, in a union-find forest."""
        while (parent := self._parent.get(word, word)) != word:
            self._parent[word] = self._parent.get(parent, parent)
            word = parent
        return word

    def _join(self, citation: str, spellings: Iterable[str]) -> None:
        roots = set(map(self._root, (citation, *spellings)))
        self._parent.update(dict.fromkeys(roots, min(roots)))

    @staticmethod
    def _citation(part: Part) -> str:
        # The class keeps a verb's participles apart from its gerund.
        return f"{fold(part.lemma)} {part.features.pos}"

    def of(self, part: Part) -> tuple[str, ...]:
        """The key of each word and mark of a part. A nested term counts as the words that it has in the base form."""
        return self._of_part[part]

    def _keys(self, part: Part) -> tuple[str, ...]:
        if part.nested:
            return self.of_all(frozen_parts(part.text))
        if not part.lemma:
            return (self._root(fold(part.text)),)
        return (*pieces(part.lemma)[:-1], self._root(self._citation(part)))

    def of_all(self, parts: Iterable[Part]) -> tuple[str, ...]:
        return sum(map(self._of_part.__getitem__, parts), ())
