"""The case and number of a noun or a pronoun where it stands: the context model's odds, corrected by its clause."""

from collections.abc import Iterator, Sequence
from itertools import islice

from spejdpy.polish.agreement.roles import LESS_LIKELY, NEARBY, RULED_OUT, UNLIKELY, ClauseRole
from spejdpy.polish.agreement.window import ADJECTIVAL, NUMERALS, WORDS, Nearby, Window, modifies
from spejdpy.polish.context.neighbours import totals
from spejdpy.polish.data import LISTS
from spejdpy.tags.features import Features, features

_LEAST_SHARE = 0.05
"""The model sees a few words only, so no reading is lost on its word alone."""


def reading_odds(window: Window, first: int, last: int, tags: Sequence[Features]) -> dict[Features, float]:
    """The probability of each of the tags that the phrase from `first` to `last` can have."""
    if len(tags) == 1:
        return {tags[0]: 1.0}
    place, shares = _Position(window, first, last), _model_shares(window.words[first : last + 1], tags)
    odds = {}
    for tag in tags:
        odds[tag] = max(shares[tag], _LEAST_SHARE) if tag.case != "voc" else 0.0
        for factor in place.factors(tag, tags):
            odds[tag] *= factor
    total = sum(odds.values()) or 1
    return {tag: value / total for tag, value in odds.items()}


def _model_shares(words: Sequence[Nearby], tags: Sequence[Features]) -> dict[Features, float]:
    """What the model says of the first word that can have all the tags; else of none."""
    for word in words:
        shares = totals((one.tag.agreement, one.share) for one in word.ranked)
        if all(tag.agreement in shares for tag in tags):
            total = sum(shares[tag.agreement] for tag in tags) or 1
            return {tag: shares[tag.agreement] / total for tag in tags}
    return dict.fromkeys(tags, 1 / len(tags))


class _Position:
    """What the words beside one phrase show."""

    def __init__(self, window: Window, first: int, last: int) -> None:
        self._window, self._first, self._last = window, first, last
        self._preposition = window.preposition_of(first)
        self._role = ClauseRole(window, first, last)
        self._start, self._before = self._role.start, window.before(self._role.start)

    def factors(self, tag: Features, tags: Sequence[Features]) -> Iterator[float]:
        """By how much each sign makes a reading less likely."""
        yield from self._by_modifiers(tag, tags)
        yield from self._by_unknown_modifier(tag, tags)
        yield from self._by_quantity(tag)
        yield from self._by_relative_pronoun(tag, tags)
        if tag.case != "gen" and self._role.follows_noun and any(other.case == "gen" for other in tags):
            yield LESS_LIKELY
        if tag.number == "pl" and self._has_name:
            yield UNLIKELY if tag.case == "gen" else 1
        if self._before and tag.case == "gen" and (self._before.is_mostly(*NUMERALS) or self._before.text.isdecimal()):
            return  # The numeral takes the case that its place asks for: "na wiele linii".
        if self._preposition:
            if tag.case not in {one.tag.case for one in self._preposition.read_as("prep")}:
                yield RULED_OUT**2
        else:
            yield from self._role.factors(tag, tags)

    def _by_modifiers(self, tag: Features, tags: Sequence[Features]) -> Iterator[float]:
        words = self._window.words
        if self._start < self._first and not modifies(word := words[self._first - 1], tag):
            is_own = word.is_among(WORDS["preposed"]) or not (self._before and self._before.is_noun)
            if any(modifies(word, other) for other in tags):
                yield RULED_OUT**2 if is_own else UNLIKELY
        for word in self._distant_modifiers:
            if not modifies(word, tag) and any(modifies(word, other) for other in tags):
                yield RULED_OUT
        for word in self._role.right[:1]:
            is_followed = any(other.is_noun for other in self._role.right[1:2]) and word.is_among(WORDS["preposed"])
            if not is_followed and not modifies(word, tag) and any(modifies(word, other) for other in tags):
                yield UNLIKELY

    def _by_unknown_modifier(self, tag: Features, tags: Sequence[Features]) -> Iterator[float]:
        """A word that the dictionary lacks shows the case if it ends as an adjective does: "natywne zdarzenia"."""
        word = self._window.before(self._first)
        if word and word.is_opaque and word.text.isalpha() and word.text.islower():
            guesses = [features(guess) for _, guess in self._window.morphology.guess(word.text)]
            agreeing = {guess.agreement for guess in guesses if guess.pos in ADJECTIVAL}
            if tag.agreement not in agreeing and any(other.agreement in agreeing for other in tags):
                yield RULED_OUT

    @property
    def _distant_modifiers(self) -> list[Nearby]:
        """Those that their own complement parts from the noun: "wiele zgodnych z nim aplikacji"."""
        nearby = self._role.left[-NEARBY:]
        triples = zip(nearby, nearby[1:], nearby[2:-1], strict=False)
        return [
            word
            for before, word, after in triples
            if word.is_modifier and after.is_mostly("prep") and not before.is_noun and not before.is_verb
        ]

    def _by_relative_pronoun(self, tag: Features, tags: Sequence[Features]) -> Iterator[float]:
        """The pronoun in "aplikacji, które" shows the number, unless it may point to a noun further back."""
        after = [self._window.words[at] for at in islice(self._window.rightwards(self._last), 3)]
        words = [word for word in after if not word.is_mostly("prep")]
        if len(words) > 1 and words[0].text == "," and words[1].is_among(LISTS.classes.relative_pronouns):
            numbers = {one.tag.number for one in words[1].read_as("adj") if one.tag.gender == tag.gender}
            if tag.number not in numbers and any(other.number in numbers for other in tags):
                yield LESS_LIKELY if self._role.follows_noun else RULED_OUT

    def _by_quantity(self, tag: Features) -> Iterator[float]:
        word = self._before
        if not word or tag.number == "pl":
            return
        chooser = self._window.before(self._start - 1) if word.lower in WORDS["out_of"] else None
        if (
            word.is_mostly(*NUMERALS)
            or (word.is_among(WORDS["quantities"]) and tag.case == "gen")
            or (chooser and (chooser.is_mostly(*NUMERALS) or chooser.is_among(WORDS["preposed"])))
        ):
            yield RULED_OUT
        elif word.is_placeholder or (word.text.isdecimal() and word.text != "1"):
            yield UNLIKELY if word.text.isdecimal() else LESS_LIKELY

    @property
    def _has_name(self) -> bool:
        """Whether one name follows, as in "sekcji Pomoc"."""
        after = [self._window.words[at] for at in islice(self._window.rightwards(self._last), 3)]
        is_named = [word.text[0].isupper() or (word.is_opaque and not word.is_placeholder) for word in after]
        is_list = len(after) > 2 and after[1].parts_clauses and is_named[2]
        return any(is_named[:1]) and not is_list
