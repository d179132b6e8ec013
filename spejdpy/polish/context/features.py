"""The features that a word's neighbours give its senses.

A feature is a *cue* with a *trait*: something about the neighbours, named in words that `explain` can quote, and
something about the sense. `after a preposition` with `noun:loc` is one.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from spejdpy.polish.context.neighbours import Neighbour
from spejdpy.polish.context.senses import ADJECTIVE, ADVERB, CONJUNCTION, NUMERAL, PREPOSITION, VERB, SenseShape
from spejdpy.polish.data import table

_NEGATION = table("lexemes")["verbs"]["negations"][0]
_CLAUSE_ENDS = ("the edge", "a comma", "a stop", "a dash", "a subordinator")
_INSIDE_A_PHRASE = (ADJECTIVE, ADVERB, NUMERAL)


class Link(NamedTuple):
    """A neighbour that a sense may fit in some `way`, if its key is among the `offers`."""

    cue: str
    way: str
    offers: set[str]

    def trait(self, shape: SenseShape) -> str:
        """The trait of a sense that fits or fails to; none if this way does not concern it."""
        key = shape.keys.get(self.way)
        return "" if key is None else f"{shape.word_class}:{'fits' if key in self.offers else 'clashes'}"


class Scene:
    """The cues and links of one place in a sentence.

    Each side leads away from the place, and ends with the edge unless the rest of the sentence is not known.
    """

    __slots__ = ("cues", "links")

    def __init__(self, left: Sequence[Neighbour], right: Sequence[Neighbour]) -> None:
        self.cues: list[str] = []
        self.links: list[Link] = []
        verbs = [self._look(words, *names) for words, names in ((left, _LEFT), (right, _RIGHT)) if words]
        if left:
            self._look_for_preposition(left)
        if left and right and not left[-1].text:
            self.cues.append(f"standing between {left[0].sort} and {right[0].sort}")
            self.cues.append("a verb in its clause" if any(verbs) else "no other verb in its clause")

    def _look(self, words: Sequence[Neighbour], side: str, further: str) -> bool:
        """Add what one side shows, and say whether the clause has a verb there."""
        near = words[0]
        self.cues += [f"{sort} {side}" for sort in (near.sort, *near.sorts)]
        if near.text:
            self.cues.append(f'"{near.text}" {side}')
        if near.lemma:
            self.cues.append(f'a form of "{near.lemma}" {side}')
        sure = "" if near.is_certain else "possible "
        self._link(near, f"{sure}{{}} {side}", ("modifier", "head", "subject"))
        if side == _RIGHT[0]:
            self._link(near, f"{sure}{{}} {side}", ("object",))
        if len(words) > 1:
            far = words[1]
            self.cues.append(f"{near.sort} {side} and {far.sort} {further}")
            if near.word_class == CONJUNCTION or near.sort == "a comma":
                self._link(far, f"{{}} beyond {near.sort} {side}", ("case",))
            elif near.word_class in _INSIDE_A_PHRASE:
                self._link(far, f"{{}} beyond {near.sort} {side}", ("modifier", "head"))
        return self._look_for_verb(words, side)

    def _look_for_verb(self, words: Sequence[Neighbour], side: str) -> bool:
        for position, word in enumerate(words):
            if word.sort in _CLAUSE_ENDS:
                break
            if word.word_class == VERB:
                joined = any(other.word_class == CONJUNCTION for other in words[:position])
                self.cues.append(f"a verb {'beyond a conjunction' if joined else 'somewhere'} {side}")
                if joined:
                    break
                if not any(other.word_class == PREPOSITION for other in words[:position]):
                    self.cues.append(f'the verb "{word.lemma}" {side}')
                    if side == _LEFT[0] and any(other.text == _NEGATION for other in words[position + 1 :][:1]):
                        self.cues.append(f"a negated verb {side}")
                self._link(word, f"{{}} {side}", ("predicate",))
                return True
        return False

    def _look_for_preposition(self, left: Sequence[Neighbour]) -> None:
        for position, word in enumerate(left):
            if "government" in word.offers:
                where = "before its modifiers" if position else _LEFT[0]
                self._link(word, f"{'' if word.is_certain else 'possible '}{{}} {where}", ("government",))
                if position:
                    self.cues.append(f'"{word.text}" {where}')
                return
            if word.word_class not in _INSIDE_A_PHRASE:
                return

    def _link(self, word: Neighbour, cue: str, ways: Iterable[str]) -> None:
        for way in ways:
            if offers := word.offers.get(way):
                self.links.append(Link(f"the form of the {cue.format(_PARTNERS[way])}", way, offers))


_LEFT, _RIGHT = ("before it", "before that"), ("after it", "after that")
_PARTNERS = {
    "modifier": "modifier",
    "head": "noun",
    "subject": "subject",
    "predicate": "verb",
    "object": "object",
    "government": "preposition",
    "case": "word",
}
