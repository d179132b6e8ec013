"""Noun groups: a noun with the numeral and the modifiers before it. What follows the noun is the parser's business."""

from collections.abc import Iterator, Sequence

from msgspec import Struct
from msgspec.structs import replace

from spejdpy.language.entries import HYPHENS, QUOTES
from spejdpy.polish.phrases.analysis.agreement import GENITIVE, PLURAL, Mask, same_gender
from spejdpy.polish.phrases.analysis.result import FROZEN_WORD, PlacedWord, Role
from spejdpy.polish.phrases.analysis.senses import Sense
from spejdpy.polish.phrases.analysis.word import PolishWord
from spejdpy.polish.phrases.analysis.word_lists import weights

_MOST_GROUPS = 24
_LONGEST_GROUP = 12


class NounGroup(Struct, frozen=True, gc=False):
    """A run of words that ends in a noun.

    Attributes:
        senses: One for each word; None for a word that only stands between the others.
        mask: The combinations that the whole group can have.
        score: That of all but the noun, whose own depends on the combination.
        counted_from: Where the words start that a numeral puts in the genitive; 0 if it does not.
    """

    senses: tuple[Sense | None, ...]
    noun: Sense
    mask: Mask
    score: float = 0
    counted_from: int = 0

    @property
    def length(self) -> int:
        return len(self.senses)

    def noun_mask(self, mask: Mask) -> Mask:
        """The noun's combinations when the group has these."""
        return GENITIVE & PLURAL & same_gender(mask) if self.counted_from else mask

    def score_in(self, mask: Mask) -> float:
        return self.score + self.noun.score(self.noun_mask(mask))

    def placed(self, role: Role, mask: Mask) -> tuple[PlacedWord, ...]:
        """Its words, with the noun in this role."""
        if len(self.senses) == 1:
            return (PlacedWord(role, self.noun, mask),)
        of_modifiers = role if role in (Role.GOVERNED, Role.FROZEN) else Role.AGREES
        placed = []
        for position, sense in enumerate(self.senses):
            is_counted = 0 < self.counted_from <= position
            its_role = role if position == self.length - 1 else of_modifiers
            its_mask = self.noun_mask(mask) if is_counted else mask
            placed.append(PlacedWord(its_role, sense, its_mask, is_counted) if sense else FROZEN_WORD)
        return tuple(placed)


def groups_by_start(words: Sequence[PolishWord]) -> list[list[NounGroup]]:
    """For each position, and one past the last, the groups that can start there."""
    groups: list[list[NounGroup]] = [[] for _ in range(len(words) + 1)]
    # What may follow a modifier: the groups, and those with a conjunction or an adverb before them.
    continuations: list[NounGroup] = []
    for position in reversed(range(len(words))):
        word = words[position]
        here = [NounGroup((sense,), sense, sense.mask) for sense in word.senses if sense.is_noun]
        for modifier in word.senses:
            if modifier.is_modifier and modifier.declines:
                here += _modified(modifier, word, continuations)
        if len(here) > 1:
            here = sorted(here, key=lambda group: -group.score_in(group.mask))[:_MOST_GROUPS]
        groups[position] = here
        continuations = [*here, *_reached_over(words, position, continuations)] if position and continuations else here
    return groups


def _modified(modifier: Sense, word: PolishWord, following: list[NounGroup]) -> Iterator[NounGroup]:
    for group in following:
        senses = modifier, *group.senses
        if len(senses) > _LONGEST_GROUP:
            continue
        if modifier.counts:
            mask = modifier.mask & same_gender(group.mask & GENITIVE & PLURAL)
            if mask and not group.counted_from:
                yield NounGroup(senses, group.noun, mask, group.score + weights.COUNTS + modifier.score(), 1)
        elif mask := modifier.mask & group.mask:
            score = group.score + weights.AGREES + modifier.modifier_score()
            if word.text.islower() and group.noun.lemma.istitle():
                score += weights.MODIFIER_OF_AN_UNKNOWN_NAME if group.noun.is_guessed else weights.MODIFIER_OF_A_NAME
            yield NounGroup(senses, group.noun, mask, score, group.counted_from and group.counted_from + 1)


def _reached_over(words: Sequence[PolishWord], position: int, following: list[NounGroup]) -> Iterator[NounGroup]:
    """The following groups with this word before them, if it can stand between a modifier and its noun."""
    is_conjunction = words[position].coordinates
    score = 0 if is_conjunction else transparent_score(words, position)
    if score is None:
        return
    score += weights.MODIFIER_OUTSIDE_QUOTES * (words[position].text in QUOTES)
    for group in following:
        if not is_conjunction or group.length > 1:
            counted_from = group.counted_from and group.counted_from + 1
            yield replace(group, senses=(None, *group.senses), score=group.score + score, counted_from=counted_from)


def transparent_score(words: Sequence[PolishWord], position: int) -> float | None:
    """The score of a word as one that agreement reaches over: `wysoko`, `brutto`, `e-`, `2`. None if it is not."""
    word = words[position]
    if not word.is_word:
        return 0 if word.text in f".{QUOTES}" or (word.text in HYPHENS and word.frozen.glued) else None
    if word.is_always_transparent:
        return 0
    if (as_prefix := _prefix_score(words, position)) is not None:
        return as_prefix
    return word.minor_score


def _prefix_score(words: Sequence[PolishWord], position: int) -> float | None:
    """The score of a word as one that stays as it is before a hyphen: `e-`, `niby-`, `anty-`."""
    word, following = words[position], words[position + 1 : position + 3]
    if len(following) < 2 or following[0].text not in HYPHENS or not following[0].frozen.glued:
        return None
    nouns = [sense for sense in word.senses if sense.is_noun and sense.declines and not sense.is_guessed]
    if len(word.text) == 1 or not (nouns or word.is_capitalised or (word.modifiers and word.known)):
        return 0
    is_common = not word.modifiers and not any(noun.kinds for noun in nouns)
    return weights.NOUN_AS_PREFIX if is_common and following[1].modifiers else None
