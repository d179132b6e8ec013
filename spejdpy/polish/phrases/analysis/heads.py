"""The ways in which a phrase can begin: a preposition, frozen words, and then the head with its modifiers."""

from collections.abc import Iterator, Sequence

from spejdpy.language.morphology import GIVEN_NAME
from spejdpy.polish.data import LISTS
from spejdpy.polish.phrases.analysis.agreement import EVERY_FORM, GENITIVE, PLURAL, SINGULAR, Mask, bits, having
from spejdpy.polish.phrases.analysis.dependants import ParserState, PartialAnalysis, foreign_score
from spejdpy.polish.phrases.analysis.groups import NounGroup, transparent_score
from spejdpy.polish.phrases.analysis.prepositions import prepositions_at
from spejdpy.polish.phrases.analysis.result import FROZEN_WORD, PlacedWord, Role
from spejdpy.polish.phrases.analysis.senses import Sense
from spejdpy.polish.phrases.analysis.word import PolishWord
from spejdpy.polish.phrases.analysis.word_lists import NEGATION, ORGANISATIONS, weights
from spejdpy.polish.words.priors import is_english

_VOCATIVE = having("voc")


class Heads:
    """Finds the beginnings of one phrase, each up to and including a head.

    The frozen words before that must not score under `worst`.
    """

    def __init__(self, words: Sequence[PolishWord], groups: list[list[NounGroup]], worst: float) -> None:
        self._worst = worst
        self._words = words
        self._groups = groups

    def in_case(self, cases: Mask, start: int = 0) -> Iterator[PartialAnalysis]:
        """Those with a noun or an adjective as the head, in one of these combinations."""
        for position, score in self._after_frozen_words(start):
            frozen = (FROZEN_WORD,) * (position - start)
            heads = list(self._nouns(position, self._groups[position], cases, start))
            if self._words[position].modifier_senses:
                heads += self._adjectives(position, cases, start)
            for head in heads:
                yield PartialAnalysis(score + head.score, frozen + head.words, head.state)

    def with_noun_at(self, head: int) -> Iterator[PartialAnalysis]:
        """Those with the noun at this position as the head, in any case."""
        for position, score in self._after_frozen_words(0):
            groups = [group for group in self._groups[position] if position + group.length == head + 1]
            for found in self._nouns(position, groups, EVERY_FORM, 0):
                yield PartialAnalysis(score + found.score, (FROZEN_WORD,) * position + found.words, found.state)
            if position == head:
                return

    def after_preposition(self) -> Iterator[PartialAnalysis]:
        is_noun = any(
            sense.is_noun and sense.score() > weights.PER_TENFOLD_RARER * 2 for sense in self._words[0].senses
        )
        for length, cases in prepositions_at(self._words, 0):
            bonus = weights.LEADING_PREPOSITION_OR_NOUN if is_noun else weights.LEADING_PREPOSITION
            bonus += weights.SECONDARY_PREPOSITION * (length - 1)
            dropped = (PlacedWord(Role.PREPOSITION),) * length
            for headed in self.in_case(cases, length):
                yield PartialAnalysis(headed.score + bonus, dropped + headed.words, headed.state)

    def with_verb(self) -> Iterator[PartialAnalysis]:
        """Those with an infinitive as the head. Only `nie`, `się` and adverbs may stand before it."""
        for position, word in enumerate(self._words):
            for sense in word.senses:
                if sense.tag.pos == "inf":
                    placed = *(FROZEN_WORD,) * position, PlacedWord(Role.HEAD, sense)
                    near = {other.text.lower() for other in self._words[: position + 2]}
                    state = ParserState(
                        verb=sense, takes_object=near.isdisjoint((LISTS.classes.reflexives[0], NEGATION))
                    )
                    yield PartialAnalysis(weights.VERB_HEAD + sense.score(), placed, state)
            if not word.classes & {"part", "adv", "siebie"}:
                return

    def _after_frozen_words(self, start: int) -> Iterator[tuple[int, float]]:
        """Each place where the head's group can start, with the score of the words before it."""
        score = 0.0
        for position in range(start, len(self._words)):
            yield position, score
            if position == len(self._words) - 1:
                return
            score += self._frozen_score(position)
            if score < self._worst or self._words[position].is_preposition:
                return

    def _frozen_score(self, position: int) -> float:
        word = self._words[position]
        nouns = [sense for sense in word.senses if sense.is_noun and sense.declines and not sense.is_guessed]
        if word.is_particle:
            return 0
        if not word.is_word or word.is_foreign:
            is_name = any(GIVEN_NAME in noun.kinds for noun in nouns)
            return weights.NAME_BEFORE_HEAD * is_name + foreign_score(word)
        transparent = transparent_score(self._words, position)
        if word.is_capitalised and not any(GIVEN_NAME in noun.kinds or noun.lemma.islower() for noun in nouns):
            other = weights.NAME_BEFORE_HEAD
        elif nouns or not word.known:
            other = weights.NOUN_BEFORE_HEAD
        else:
            other = weights.OTHER_BEFORE_HEAD
        return other if transparent is None else max(other, transparent)

    def _nouns(self, position: int, groups: list[NounGroup], cases: Mask, start: int) -> Iterator[PartialAnalysis]:
        for group in groups:
            last = position + group.length - 1
            if not group.mask & cases or self._ends_a_compound_adjective(last):
                continue
            as_head = self._head_score(group, last, start)
            lacks_ending = group.length == 1 and _lacks_ending(self._words[last], group)
            for bit in bits(group.mask & cases):
                score = as_head + group.score_in(bit) + weights.VOCATIVE_HEAD * bool(bit & _VOCATIVE)
                score += weights.BARE_STEM_AS_HEAD * bool(lacks_ending and bit & GENITIVE & PLURAL)
                yield PartialAnalysis(
                    score, group.placed(Role.HEAD, bit), ParserState.after(group, bit, self._words[last])
                )

    def _ends_a_compound_adjective(self, position: int) -> bool:
        """Whether the word is the second half of one, and so no noun: `biało-czerwony`."""
        return position > 1 and self._words[position - 2].classes == {"adja"} and bool(self._words[position].modifiers)

    def _head_score(self, group: NounGroup, position: int, start: int) -> float:
        word, noun = self._words[position], group.noun
        is_adjectival = len(self._words) > 1 and _is_adjectival(noun, word)
        follows_a_noun = group.length > 1 and self._words[position - 1].has_noun_reading
        signs = (
            (weights.LONE_NAME, len(self._words) == 1 and bool(noun.kinds) and not noun.is_guessed),
            (weights.ADJECTIVE_AS_A_THING, is_adjectival),
            (weights.SUCH_A_NOUN_AFTER_ANOTHER, is_adjectival and follows_a_noun),
            (weights.ABBREVIATION_HEAD, noun.is_fixed),
            (weights.MODIFIER_AS_HEAD, group.length == 1 and any(other.length > 1 for other in self._groups[position])),
            (weights.UNDECLINED_HEAD, not noun.declines),
            (weights.ORGANISATION_AS_HEAD, position > start and noun.lemma in ORGANISATIONS and word.is_capitalised),
            (weights.LAST_WORD_OF_A_LOAN, position > start and self._ends_a_loan(position)),
        )
        return sum([weight for weight, is_present in signs if is_present])

    def _ends_a_loan(self, position: int) -> bool:
        """Whether this is the last of several foreign words."""
        before = [word for word in self._words[:position] if word.is_word]
        word, following = self._words[position], self._words[position + 1 : position + 2]
        may_be_loan = not word.known or any(is_english(sense.lemma) for sense in word.senses if sense.is_noun)
        may_be_loan |= word.is_foreign or (word.is_capitalised and bool(before) and is_english(before[-1].text))
        goes_on = bool(following) and following[0].is_foreign and not following[0].is_acronym
        return bool(before) and before[-1].is_foreign and may_be_loan and not word.is_acronym and not goes_on

    def _adjectives(self, position: int, cases: Mask, start: int) -> Iterator[PartialAnalysis]:
        word, following = self._words[position], self._words[position + 1 : position + 2]
        has_adverb = position > start and "adv" in self._words[position - 1].classes
        has_noun = any(group.length > 1 for group in self._groups[position])
        has_dependant = (has_adverb or any(other.is_preposition for other in following)) and not has_noun
        for sense in word.modifier_senses:
            score = weights.ADJECTIVE_HEAD * (len(self._words) > 1) + weights.ADJECTIVE_WITH_DEPENDANT * has_dependant
            score += sense.score() + weights.MODIFIER_AS_HEAD * has_noun
            for bit in bits(sense.mask & cases & ~_VOCATIVE):
                state = ParserState(lead=bit, case=bit, noun=sense, after_modifier=True)
                likelihood = (sense.score(bit) - sense.score()) / 2
                yield PartialAnalysis(score + likelihood, (PlacedWord(Role.HEAD, sense, bit),), state)


def _is_adjectival(noun: Sense, word: PolishWord) -> bool:
    """Whether a noun that is no person or name declines as an adjective does."""
    is_thing = noun.tag.gender != "m1" and not noun.kinds and noun.mask & SINGULAR
    stem = noun.lemma[:-1]
    return (
        bool(is_thing)
        and any(other.tag.pos == "adj" and other.lemma[:-1] == stem for other in word.senses)
        and noun.lemma[-1] in "aeyi"
    )


def _lacks_ending(word: PolishWord, group: NounGroup) -> bool:
    return word.is_capitalised and len(word.text) < len(group.noun.lemma)
