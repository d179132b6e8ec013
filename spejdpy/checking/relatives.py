"""Rules for what counts as a Polish name in a translation, beside its own forms: its words' aspects and families."""

from collections.abc import Iterator, Sequence

from spejdpy.checking.termbase import PolishName
from spejdpy.core.memo import Memo
from spejdpy.engine.indexing import build_program
from spejdpy.engine.program import Program
from spejdpy.grammar.syntax import Choice, Condition, Item, MarkTerm, Pattern, Rule, TokenSpec
from spejdpy.language.entries import PIECE
from spejdpy.language.morphology import Morphology
from spejdpy.language.usage import ADJECTIVE
from spejdpy.polish.words.families import NEGATION, Families
from spejdpy.tags.features import PARTICIPLES, VERB_FORMS, Pos, pos_of

_SHORTEST_CONTENT_WORD = 4
_MOST_WORDS = 5
_GAP = (Item(TokenSpec(), "?"),) * 5
_DEVERBAL = (Pos.GERUND, *PARTICIPLES)


def relatives_program(names: Sequence[PolishName], morphology: Morphology, *, strict_words: bool) -> Program:
    """Rules that mark each name with its number. With `strict_words`, a word's family does not count."""
    return build_program(((rule, 0) for rule in _Relatives(morphology, strict_words).rules(names)), "")


class _Relatives:
    def __init__(self, morphology: Morphology, strict_words: bool) -> None:
        self._morphology = morphology
        self._families = Families(morphology)
        self._strict_words = strict_words
        self._items: Memo[str, Item] = Memo(self._item)

    def rules(self, names: Sequence[PolishName]) -> Iterator[Rule]:
        for number, name in enumerate(names):
            for pattern in self._patterns(name) if name.is_allowed else ():
                yield Rule(name.text, pattern, (MarkTerm((str(number),), ("1",)),))

    def _patterns(self, name: PolishName) -> Iterator[Pattern]:
        """A verb has many places among its words. A noun phrase has none here, as its own rules say all."""
        words = [word for word in PIECE.findall(name.text) if word.isalnum()]
        if not words or (words[1:] and not (name.is_phrase or self._is_verbal(words[0]) or name.is_verbal)):
            return
        content = [words[0], *(word for word in words[1:] if len(word) >= _SHORTEST_CONTENT_WORD or not name.is_verbal)]
        first, *others = (self._items[word] for word in content[:_MOST_WORDS])
        yield (first, *(item for other in others for item in (*_GAP, other)))
        positive = name.text.lower().removeprefix(NEGATION)
        if not (others or self._strict_words) and name.part_of_speech == ADJECTIVE and positive != name.text.lower():
            yield (self._items[NEGATION], *_GAP, self._items[positive])
        if others:
            yield (*(item for other in others for item in (other, *_GAP)), first)

    def _is_verbal(self, word: str) -> bool:
        return any(pos_of(tag) == Pos.GERUND for _, tag in self._morphology.readings(word.lower()))

    def _item(self, word: str) -> Item:
        """Matches the word as it is written, and any form of it or of a relative."""
        written = TokenSpec((Condition("orth", "~", word.lower(), "i"),))
        # An acronym or a name with inner capitals has no family.
        lemmas = sorted(self._relatives(word.lower())) if word[1:].islower() else []
        if not lemmas:
            return Item(written)
        related = TokenSpec((Condition("base", "~", "|".join(lemma for lemma in lemmas if lemma.isalnum())),))
        return Item(Choice(((Item(written),), (Item(related),))))

    def _relatives(self, word: str) -> set[str]:
        readings = [(base, pos_of(tag)) for base, tag in self._morphology.readings(word)] or [(word, Pos.INFINITIVE)]
        own = [(base, pos) for base, pos in readings if base == word] or readings
        if self._strict_words:
            verbs = [base for base, pos in own if pos in VERB_FORMS and pos not in _DEVERBAL]
            return {base for base, pos in own if pos not in _DEVERBAL}.union(
                *map(self._families.in_both_aspects, verbs)
            )
        bases = {base for base, _ in own} | {base for base, pos in readings if pos in _DEVERBAL}
        return set[str]().union(*map(self._families.family, bases))
