"""Finding which indexed rules a sentence calls for, at a cost that ignores the size of the grammar."""

from collections.abc import Iterable
from heapq import heappush

from spejdpy.core.memo import Memo
from spejdpy.core.model import AnyForm, Entity, Form, MarkedTerm
from spejdpy.engine.program import Program

_BITS = tuple(1 << number for number in range(64))
_NO_RULES: frozenset[int] = frozenset()


class Postings:
    """What the index has under the words (orths and bases) of one form.

    Attributes:
        seconds: Those of its words that end some pair.
        singles: The rules that are filed under one of its words alone.
        followers: For each word that may follow it, the rules filed under that pair.
        second_bits: A digest of `seconds`.
        follower_bits: The same of `followers`. Most neighbours have no bit in common, which rules them out at once.
    """

    __slots__ = ("follower_bits", "followers", "second_bits", "seconds", "singles")

    def __init__(self, seconds: tuple[str, ...], singles: list[int], followers: dict[str, list[int]]) -> None:
        self.seconds = seconds
        self.singles = singles
        self.followers = followers
        self.second_bits = word_bits(seconds)
        self.follower_bits = word_bits(followers)


def word_bits(words: Iterable[str]) -> int:
    """A bit for each word, so that two sets with no bit in common have no word in common."""
    bits = 0
    for word in words:
        bits |= _BITS[hash(word) % len(_BITS)]
    return bits


# These two are told by identity: an entity that calls for no rule, and an `ns`, which pairs reach over.
NO_POSTINGS = Postings((), [], {})
NO_SPACE = Postings((), [], {})


class Agenda:
    """The rules still to be tried on a sentence, as a heap of numbers.

    For each, `anchors` has the entities that called for it, with the positions that they had then.
    `marked` gathers the terms that the rules mark. With `has_outer_heads`, a group may be changed from outside it.
    The work is given up if one of the `refused` rules comes up.
    """

    __slots__ = ("anchors", "has_outer_heads", "marked", "queue", "refused")

    def __init__(self) -> None:
        self.queue: list[int] = []
        self.marked: list[MarkedTerm] = []
        self.has_outer_heads = False
        self.refused = _NO_RULES
        self.anchors: dict[int, list[tuple[Entity, int]]] = {}

    def add(self, numbers: Iterable[int], anchor: tuple[Entity, int], after: int) -> None:
        """Note that an entity calls for these rules. One that is not later than `after` has had its turn."""
        for number in numbers:
            if number in self.anchors:
                self.anchors[number].append(anchor)
            elif number > after:
                self.anchors[number] = [anchor]
                heappush(self.queue, number)


class RuleIndex:
    """Finds the rules that are filed under a sentence's words and pairs of words."""

    def __init__(self, program: Program) -> None:
        self._singles = program.singles
        self._pairs = program.pairs
        self._seconds = set[str]().union(*program.pairs.values())
        self._words = self._seconds.union(program.pairs, program.singles)
        self._postings: Memo[AnyForm, Postings] = Memo(self._look_up)
        self._shared: Memo[frozenset[str], Postings] = Memo(self._gather)

    def _look_up(self, form: AnyForm) -> Postings:
        if type(form) is not Form:
            return NO_SPACE if form == "ns" else NO_POSTINGS
        words = self._words.intersection(words_of(form))
        return self._shared[frozenset(words)] if words else NO_POSTINGS

    def _gather(self, words: frozenset[str]) -> Postings:
        tables = [self._pairs[word] for word in words if word in self._pairs]
        followers = tables[0] if len(tables) == 1 else _merged(tables)
        singles = [number for word in words for number in self._singles.get(word, ())]
        return Postings(tuple(words & self._seconds), singles, followers)

    def schedule(self, entities: list[Entity], agenda: Agenda, first: int = 0, after: int = -1) -> None:
        """Put on the agenda each rule later than `after` whose words occur in this stretch, which starts at `first`."""
        known, previous, previous_index = self._postings, NO_POSTINGS, 0
        for index, entity in enumerate(entities):
            postings = known[entity.form]
            if postings is NO_POSTINGS:
                previous = postings
            elif postings is not NO_SPACE:
                if previous.follower_bits & postings.second_bits:
                    for word in postings.seconds:
                        if numbers := previous.followers.get(word):
                            agenda.add(numbers, (entities[previous_index], first + previous_index), after)
                if postings.singles:
                    agenda.add(postings.singles, (entity, first + index), after)
                previous, previous_index = postings, index


class DistantIndex:
    """Finds the rules that are filed under two words which may stand apart."""

    def __init__(self, program: Program) -> None:
        self._apart = program.apart
        self._last = max((max(numbers) for table in program.apart.values() for numbers in table.values()), default=-1)
        known = set(program.apart).union(*program.apart.values())
        self._words: Memo[AnyForm, tuple[str, ...]] = Memo(
            lambda form: tuple(known.intersection(words_of(form))) if type(form) is Form else ()
        )

    def schedule(self, entities: list[Entity], agenda: Agenda, after: int = -1) -> None:
        """Put on the agenda each rule later than `after` whose two words occur in this sentence."""
        if after >= self._last:
            return
        found = [self._words[entity.form] for entity in entities]
        present = set[str]().union(*found)
        for position, words in enumerate(found):
            for word in words:
                if table := self._apart.get(word):
                    for second in table.keys() & present:
                        agenda.add(table[second], (entities[position], position), after)


def words_of(form: Form) -> Iterable[str]:
    """The form's orths and bases in lower case. Deleted readings count too: a rule may add one again."""
    return map(str.lower, [form.orth, *form.other_orths, *dict(form.readings)])


def _merged(tables: list[dict[str, list[int]]]) -> dict[str, list[int]]:
    merged: dict[str, list[int]] = {}
    for table in tables:
        in_both = {word: merged[word] + table[word] for word in merged.keys() & table.keys()}
        merged |= table | in_both
    return merged
