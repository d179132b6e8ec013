"""What a word near a term may belong to: the term, or another noun."""

from collections.abc import Iterable

from spejdpy.polish.agreement.window import ADJECTIVAL, WORDS, LikelyReading, Nearby, Window
from spejdpy.polish.data import LISTS
from spejdpy.tags.features import NOUNS, Features

_RELATIVE = LISTS.classes.relative_pronouns
_PLAUSIBLE = 0.2


class Attachments:
    """Answers for the words of a window, each given by its position. The term has the tag `old`."""

    def __init__(self, window: Window, old: Features) -> None:
        self._window, self._words = window, window.words
        self._old = old

    def agreeing(self, word: Nearby) -> list[LikelyReading]:
        """The word's readings as a modifier of the term."""
        return [one for one in word.read_as(*ADJECTIVAL) if one.tag.agreement == self._old.agreement]

    def alike(self, readings: Iterable[LikelyReading]) -> list[LikelyReading]:
        """Those in the term's number and gender."""
        old = self._old
        return [one for one in readings if one.tag.number == old.number and one.tag.gender in ("", old.gender)]

    def is_about_a_person(self, at: int) -> bool:
        """Whether the subject of a word's clause is the writer or the reader: "będziesz gotowa"."""
        return any(self._words[other].is_personal for other in self._window.clause(at) if other <= at + 1)

    def may_be_subject(self, at: int, readings: list[LikelyReading], *, is_near: bool = False) -> bool:
        word, before = self._words[at], self._window.before(at)
        if self._window.preposition_of(at):
            return False
        if word.is_opaque:
            return is_near and not (before and (before.is_noun or before.is_verb))
        wanted = {(one.tag.number, one.tag.gender) for one in readings}
        possible = word.read_as(*NOUNS, "ppron3") + (word.read_as("adj") if word.is_among(_RELATIVE) else [])
        subjects = [one for one in possible if one.tag.case == "nom"]
        fits = any({(one.tag.number, one.tag.gender), (one.tag.number, "")} & wanted for one in subjects)
        is_sure = not word.is_noun or sum(one.share for one in subjects) >= _PLAUSIBLE
        return fits and is_sure

    def has_rival(self, positions: Iterable[int], readings: list[LikelyReading], *, in_case: bool = False) -> bool:
        """Whether another noun there has the number and gender of one of the readings."""

        def key(tag: Features) -> tuple[str, ...]:
            return tag.agreement if in_case else (tag.number, tag.gender)

        wanted = {key(one.tag) for one in readings}
        for word in (self._words[at] for at in positions if self._words[at].is_noun):
            if sum(one.share for one in word.read_as(*NOUNS) if key(one.tag) in wanted) >= _PLAUSIBLE / 4:
                return True
        return False

    def has_noun(self, at: int) -> bool:
        """Whether a modifier has a noun other than the term, or may be a noun itself, as `zmienna` is."""
        chooses = any(word.lower in WORDS["out_of"] for word in self._words[at + 1 : at + 2])
        may_be_noun = any(one.tag.case not in ("nom", "voc") for one in self._words[at].read_as("subst")[:1])
        if (may_be_noun and not self._words[at].is_among(WORDS["preposed"])) or (chooses and self._words[at].sentence):
            return True
        before = self._window.before(at)
        # In "jest nazwany X" and "jest zgodny X", the name is no noun of the modifier's.
        is_predicate = self._words[at].is_mostly("ppas") or bool(before and before.is_among(WORDS["intransitive"]))
        return self.precedes_own_noun(at, or_name=not is_predicate) or self.follows_own_noun(at)

    def precedes_own_noun(self, at: int, *, or_name: bool = False) -> bool:
        return self._reaches_noun(at, self._window.rightwards(at), or_name=or_name)

    def follows_own_noun(self, at: int) -> bool:
        return self._reaches_noun(at, self._window.leftwards(at), or_name=False)

    def _reaches_noun(self, at: int, positions: Iterable[int], *, or_name: bool) -> bool:
        """Whether, past other modifiers, a noun that is not the term agrees with the word."""
        wanted = {one.tag.agreement for one in self._words[at].read_as(*ADJECTIVAL)}
        for other in positions:
            word = self._words[other]
            if self._window.first <= other <= self._window.last:
                return at < other and not self.agreeing(self._words[at])
            if word.is_opaque:
                return or_name
            nouns = [one for one in word.read_as(*NOUNS) if one.tag.agreement in wanted]
            if nouns and (word.is_noun or other > at) and not word.is_among([WORDS["copula"]]):
                return other > at or sum(one.share for one in nouns) >= _PLAUSIBLE
            if other > at and word.is_mostly("pact") and any(case == "acc" for _, case, _ in wanted):
                return False  # In "inny podający plik", the noun is the participle's object.
            is_inside = word.is_mostly(*ADJECTIVAL, "adv") or word.lower in WORDS["possessives"]
            if not is_inside and not (word.is_conjunction and self._words[other - 1].is_mostly(*ADJECTIVAL)):
                return False
        return False
