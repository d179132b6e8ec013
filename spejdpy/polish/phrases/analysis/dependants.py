"""What can follow a head: modifiers, governed nouns, appositions, coordinations and frozen words."""

from collections.abc import Iterator, Sequence

from msgspec import Struct
from msgspec.structs import replace

from spejdpy.language.entries import HYPHENS, QUOTES
from spejdpy.language.morphology import GIVEN_NAME
from spejdpy.polish.phrases.analysis.agreement import (
    ACCUSATIVE,
    GENITIVE,
    NOMINATIVE,
    SINGULAR,
    Mask,
    bits,
    having,
    same_case,
    same_number,
)
from spejdpy.polish.phrases.analysis.groups import NounGroup, transparent_score
from spejdpy.polish.phrases.analysis.guesses import inflectedness
from spejdpy.polish.phrases.analysis.prepositions import prepositions_at
from spejdpy.polish.phrases.analysis.result import FROZEN_WORD, PlacedWord, Role
from spejdpy.polish.phrases.analysis.senses import Sense
from spejdpy.polish.phrases.analysis.word import PolishWord
from spejdpy.polish.phrases.analysis.word_lists import (
    CLASSIFYING_ADJECTIVE,
    DECLINING_SURNAME,
    ORGANISATIONS,
    PLACE_NOUNS,
    TOWN_NOUNS,
    VERBS_WITH_GENITIVE,
    WOMAN,
    weights,
)
from spejdpy.polish.words.guessers import ADJECTIVE_ENDING
from spejdpy.polish.words.priors import is_english

_OBLIQUE = having("dat", "acc", "inst")
_NOT_WITH_THE_HEAD = (Role.GOVERNED, Role.FROZEN)


class ParserState(Struct, frozen=True, gc=False):
    """What the words so far ask of the next ones.

    Attributes:
        lead: The combination of the latest word that inflects with the head, which its modifiers must have.
        case: A combination in the phrase's case. It differs from `lead` after a numeral.
        noun: That word.
        is_open: No governed or frozen noun has followed it yet.
        local: The combinations of the latest governed or frozen noun.
        local_noun: That noun.
        governed: The combinations that a preposition has just asked for.
        has_preposition: A preposition stands between `noun` and here.
        after_modifier: The latest word, conjunctions and adverbs apart, is a modifier that follows its noun.
        after_name: It has a capital, and may be followed by more of a person's name.
        verb: The verb that heads the phrase, or the latest participle or gerund.
    """

    lead: Mask = 0
    case: Mask = 0
    noun: Sense | None = None
    is_open: bool = True
    local: Mask = 0
    local_noun: Sense | None = None
    governed: Mask = 0
    has_preposition: bool = False
    after_modifier: bool = False
    after_name: bool = False
    verb: Sense | None = None
    takes_object: bool = False

    @property
    def latest(self) -> Sense | None:
        """The nearest noun."""
        return self.noun if self.is_open else self.local_noun

    @classmethod
    def after(cls, group: NounGroup, bit: Mask, word: PolishWord) -> "ParserState":
        """The state after a group that inflects with the head."""
        verb = group.noun if "ger" in word.classes else None
        return cls(group.noun_mask(bit), bit, group.noun, after_name=_is_name(group.noun, word), verb=verb)

    def beside(self, group: NounGroup, mask: Mask, word: PolishWord) -> "ParserState":
        """The state after a group that does not."""
        return replace(
            self,
            is_open=False,
            local=group.noun_mask(mask),
            local_noun=group.noun,
            governed=0,
            after_modifier=False,
            after_name=_is_name(group.noun, word),
            verb=group.noun if "ger" in word.classes else self.verb,
        )


class PartialAnalysis(Struct, gc=False):
    """An analysis of some words, with the state after them."""

    score: float
    words: tuple[PlacedWord, ...]
    state: ParserState


def _is_name(noun: Sense, word: PolishWord) -> bool:
    return noun.is_personal_name and word.is_capitalised


def foreign_score(word: PolishWord) -> float:
    """What speaks against leaving a foreign word as it is."""
    return 0 if word.known or word.is_acronym else weights.FOREIGN_WORD_WITH_AN_ENDING * inflectedness(word.text)


class Dependants:
    """Finds the ways in which one phrase can go on."""

    def __init__(self, words: Sequence[PolishWord], groups: list[list[NounGroup]]) -> None:
        self._words = words
        self._groups = groups

    def steps(self, position: int, state: ParserState) -> Iterator[PartialAnalysis]:
        """Each way to read the word at this position, alone or with those after it."""
        word = self._words[position]
        if word.text in f"{QUOTES}([":
            yield self._enclosed(position, state)
            return
        yield from self._frozen(position, state)
        yield from self._prepositions(position, state)
        if word.modifier_senses:
            yield from self._modifiers(position, state)
        if state.verb:
            yield from self._second_verbs(position, state)
        for group in self._groups[position]:
            last = self._words[position + group.length - 1]
            for role, mask, score in self._attachments(position, group, state):
                if role in _NOT_WITH_THE_HEAD:
                    after = state.beside(group, mask, last)
                    yield PartialAnalysis(score + group.score_in(mask), group.placed(role, mask), after)
                    continue
                for bit in bits(mask):
                    after = ParserState.after(group, bit, last)
                    yield PartialAnalysis(score + group.score_in(bit), group.placed(role, bit), after)

    def _link(self, position: int) -> str:
        """The conjunction, comma or hyphen between this word and an earlier one; empty if there is none."""
        before = self._words[position - 1]
        if before.text in HYPHENS:
            return "-" if before.frozen.glued else ""
        return before.text.lower() if before.coordinates and position > 1 else ""

    def _enclosed(self, position: int, state: ParserState) -> PartialAnalysis:
        """All from a quotation mark or bracket to the next one stays as it is."""
        closers = (end for end in range(position + 1, len(self._words)) if self._words[end].text in f"{QUOTES})]")
        end = next(closers, len(self._words) - 1) if not self._words[position].frozen.glued else position
        score = weights.PER_ENCLOSED_WORD * sum(word.is_word for word in self._words[position : end + 1])
        return PartialAnalysis(
            score, (FROZEN_WORD,) * (end + 1 - position), replace(state, governed=0, after_name=False)
        )

    def _frozen(self, position: int, state: ParserState) -> Iterator[PartialAnalysis]:
        word = self._words[position]
        transparent = 0 if word.coordinates else transparent_score(self._words, position)
        if transparent is not None:
            is_complete = word.is_acronym or word.text.isdigit()
            after = replace(state, governed=0) if is_complete else state
            yield PartialAnalysis(transparent, (FROZEN_WORD,), after)
        if transparent == 0:
            return
        latest = state.latest
        is_womans = state.after_name and latest and GIVEN_NAME in latest.kinds and latest.tag.gender == "f"
        if is_womans and word.is_capitalised and not word.text.endswith(DECLINING_SURNAME):
            yield PartialAnalysis(weights.UNDECLINED_SURNAME, (FROZEN_WORD,), replace(state, after_name=False))
        is_foreign = word.is_foreign or not word.senses or not word.is_word
        score = foreign_score(word) if is_foreign else weights.STRAY
        keeps_name = state.after_name and (word.is_capitalised or not word.known)
        closed = replace(state, is_open=False, local=0, local_noun=None, governed=0, after_modifier=False)
        placed = FROZEN_WORD if is_foreign else PlacedWord(Role.STRAY)
        yield PartialAnalysis(score, (placed,), state if keeps_name else replace(closed, after_name=False))

    def _prepositions(self, position: int, state: ParserState) -> Iterator[PartialAnalysis]:
        for length, cases in prepositions_at(self._words, position):
            after = replace(
                state,
                is_open=False,
                local=0,
                local_noun=None,
                governed=cases,
                has_preposition=True,
                after_name=False,
            )
            score = weights.BARE_PREPOSITION + weights.SECONDARY_PREPOSITION * (length - 1)
            yield PartialAnalysis(score, (PlacedWord(Role.GOVERNED),) * length, replace(after, after_modifier=False))

    def _modifiers(self, position: int, state: ParserState) -> Iterator[PartialAnalysis]:
        link = self._link(position)
        word = self._words[position]
        ends_a_name = word.is_capitalised and not any(group.length > 1 for group in self._groups[position])
        for sense in word.modifier_senses:
            verb = sense if sense.tag.pos != "adj" else state.verb
            after = replace(state, after_modifier=True, governed=0, verb=verb)
            score = sense.modifier_score() + _order_score(sense, word, state, link, ends_a_name)
            score += weights.SURNAME_AS_ADJECTIVE * self._is_rather_a_surname(position, state)
            if state.governed & sense.mask:
                # "na czarno", "za wygraną": the adjective stands for a noun.
                placed = PlacedWord(Role.GOVERNED, sense, state.governed & sense.mask)
                yield PartialAnalysis(sense.score() + weights.BARE_PREPOSITION, (placed,), after)
            if state.governed:
                continue
            if mask := state.local & sense.mask:
                placed = PlacedWord(Role.GOVERNED, sense, mask)
                yield PartialAnalysis(score + weights.AGREES, (placed,), replace(after, local=mask))
            if state.lead & sense.mask and state.noun and (state.noun.is_noun or link):
                placed = PlacedWord(Role.AGREES, sense, state.lead, state.lead != state.case)
                yield PartialAnalysis(score + weights.AGREES * state.is_open, (placed,), replace(after, local=0))

    def _is_rather_a_surname(self, position: int, state: ParserState) -> bool:
        """Whether an adjective is rather a surname: `rządu Olszewskiego`. After a feminine noun it names a street."""
        word, latest = self._words[position], state.latest
        is_surname = word.is_capitalised and any(
            sense.is_personal_name and not sense.is_guessed for sense in word.senses
        )
        follows_a_thing = latest and latest.tag.gender != "f" and self._words[position - 1].text.islower()
        return bool(is_surname and (follows_a_thing or state.after_name))

    def _second_verbs(self, position: int, state: ParserState) -> Iterator[PartialAnalysis]:
        """An infinitive that is coordinated with the head, or depends on it."""
        for sense in self._words[position].senses:
            if sense.tag.pos == "inf" and state.verb:
                is_joined = state.verb.tag.pos == "inf" and self._link(position) and not state.lead
                placed = PlacedWord(Role.JOINED, sense) if is_joined else PlacedWord(Role.GOVERNED, sense)
                after = replace(state, takes_object=bool(is_joined))
                yield PartialAnalysis(weights.COMPLEMENT_OF_A_VERB + sense.score(), (placed,), after)

    def _attachments(self, position: int, group: NounGroup, state: ParserState) -> list[tuple[Role, Mask, float]]:
        """Each role that a group can have here, with the combinations that it then has and the score."""
        if state.governed:
            options = [(Role.GOVERNED, state.governed, weights.AFTER_PREPOSITION), (Role.FROZEN, NOMINATIVE, 0)]
        else:
            link, last = self._link(position), self._words[position + group.length - 1]
            options = [
                *_governed(group, state, link),
                *_more_of_a_name(group, state, last),
                *_coordinated(state, link),
                *_apposed(group, state, link, last),
            ]
            if group.mask & NOMINATIVE:
                options.append((Role.FROZEN, NOMINATIVE, _label_score(group, state, link, last)))
        return [(role, shared, score) for role, mask, score in options if (shared := group.mask & mask)]


def _order_score(modifier: Sense, word: PolishWord, state: ParserState, link: str, ends_a_name: bool) -> float:
    """How well a modifier goes after its noun."""
    if link and link != "-":
        return 0 if state.after_modifier else weights.AGREES_AFTER_CONJUNCTION - weights.AGREES
    is_classifier = modifier.tag.pos != "adj" or ends_a_name or CLASSIFYING_ADJECTIVE.search(modifier.lemma)
    return weights.CLASSIFIER_AFTER_NOUN if is_classifier else weights.QUALITY_OR_GENITIVE * word.is_genitive_noun


def _governed(group: NounGroup, state: ParserState, link: str) -> Iterator[tuple[Role, Mask, float]]:
    verb = state.verb
    if verb and verb.tag.pos == "inf" and not state.lead and not state.local:
        takes_genitive = verb.lemma.startswith(VERBS_WITH_GENITIVE)
        yield (
            Role.GOVERNED,
            GENITIVE,
            weights.GENITIVE_THAT_THE_VERB_TAKES if takes_genitive else weights.GENITIVE_OBJECT,
        )
    elif link in ("", "-", ","):
        latest = state.latest
        is_weak = state.after_name or link or not latest or not latest.is_noun or _are_foreign(latest, group.noun)
        yield Role.GOVERNED, GENITIVE, 0 if is_weak else weights.GENITIVE
    if state.takes_object:
        yield Role.OBJECT, ACCUSATIVE, weights.OBJECT
    yield Role.GOVERNED, _OBLIQUE, weights.COMPLEMENT_OF_A_VERB if verb else weights.OTHER_CASE


def _are_foreign(first: Sense, second: Sense) -> bool:
    """Whether two nouns are more likely one foreign name or loan than a noun and its genitive."""
    if first.is_guessed and first.lemma.istitle():
        return True
    return is_english(first.lemma) and (second.is_guessed or is_english(second.lemma)) and second.lemma.islower()


def _more_of_a_name(group: NounGroup, state: ParserState, last: PolishWord) -> Iterator[tuple[Role, Mask, float]]:
    """A personal name after another, or after a word for a person."""
    if group.length > 1 or not _is_name(group.noun, last):
        return
    latest, role = state.latest, Role.APPOSED if state.is_open else Role.GOVERNED
    mask = (state.lead if state.is_open else state.local) & SINGULAR
    if latest and state.after_name:
        yield role, mask, weights.NAME_AFTER_GIVEN_NAME if GIVEN_NAME in latest.kinds else weights.NAME_AFTER_NAME
    elif _is_person(latest):
        is_title = latest and not latest.declines
        yield role, mask, weights.NAME_AFTER_A_WOMANS_TITLE if is_title else weights.NAME_AFTER_PERSON
    if not state.is_open and GIVEN_NAME in group.noun.kinds and _is_person(state.noun) and not state.after_name:
        yield Role.APPOSED, state.lead & SINGULAR, weights.LATE_NAME_AFTER_PERSON


def _is_person(noun: Sense | None) -> bool:
    """A feminine noun that does not decline is a woman's title: `minister`, `profesor`."""
    if noun and noun.tag.gender == "f":
        return not noun.declines or bool(WOMAN.search(noun.lemma))
    return bool(noun and noun.tag.gender == "m1")


def _coordinated(state: ParserState, link: str) -> Iterator[tuple[Role, Mask, float]]:
    if link in ("", "-"):
        return
    if state.local:
        yield Role.GOVERNED, same_case(state.local), weights.COORDINATED
    if state.noun and state.noun.is_noun:
        score = weights.COORDINATED if state.is_open else weights.COORDINATED_ACROSS_A_DEPENDANT
        yield Role.JOINED, same_case(state.case), score


def _apposed(group: NounGroup, state: ParserState, link: str, last: PolishWord) -> Iterator[tuple[Role, Mask, float]]:
    noun, earlier = group.noun, state.noun
    if link == "-" and state.local:
        yield Role.GOVERNED, same_case(state.local), weights.HYPHENATED
    if not earlier or not earlier.is_noun or not noun.declines or noun.is_fixed or last.is_acronym:
        return
    cases = same_case(state.case)
    alike = cases & same_number(state.case)
    if noun.lemma in ORGANISATIONS and last.is_capitalised and not state.has_preposition:
        yield Role.APPOSED, alike, weights.APPOSED_ORGANISATION
    elif not state.is_open or (state.after_modifier and state.verb and state.verb.is_modifier):
        return
    elif link == "-":
        yield Role.APPOSED, cases, weights.HYPHENATED
    elif last.is_capitalised and not link:
        yield Role.APPOSED, alike, _proper_noun_score(noun, earlier)
    elif not link:
        are_persons = noun.tag.gender == "m1" == earlier.tag.gender and not noun.is_guessed
        yield Role.APPOSED, alike, weights.TWO_PERSONS if are_persons else weights.APPOSED


def _proper_noun_score(noun: Sense, earlier: Sense) -> float:
    if earlier.lemma in TOWN_NOUNS and noun.lemma.istitle():
        return weights.APPOSED_PLACE
    is_adjectival = noun.is_personal_name and ADJECTIVE_ENDING.search(noun.lemma)
    is_alike = noun.tag.gender == earlier.tag.gender
    return weights.APPOSED_ADJECTIVAL_NAME if is_adjectival and is_alike else weights.APPOSED


def _label_score(group: NounGroup, state: ParserState, link: str, last: PolishWord) -> float:
    """How likely a noun is to stay in the nominative whatever the head's case."""
    earlier = state.latest
    lemma = earlier.lemma if earlier else ""
    if link == "-":
        return weights.LABEL_AFTER_HYPHEN
    if earlier and earlier.tag.gender == "m1" == group.noun.tag.gender:
        return 0
    if lemma in PLACE_NOUNS and last.is_capitalised:
        return weights.PLACE_AS_LABEL
    if lemma in TOWN_NOUNS and last.is_capitalised:
        return weights.TOWN_AS_LABEL
    return weights.LABEL_WITH_CAPITAL if last.is_capitalised or last.is_foreign else 0
