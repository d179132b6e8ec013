"""A word of a phrase, and what it could be in that phrase."""

from dataclasses import dataclass, field
from functools import cached_property

from msgspec.structs import replace

from spejdpy.language.entries import LONGEST_ACRONYM, Part
from spejdpy.language.morphology import GIVEN_NAME, SURNAME
from spejdpy.tags.features import CASES, NEUTER, PARTICIPLES, Case, Features, Number, Pos

LONGEST_PREPOSITION = 5


@dataclass
class TermWord:
    """A word or mark of a phrase.

    Attributes:
        frozen: The part that it is if it does not inflect.
        readings: Its lemmas and tags in the dictionary, or guessed ones if it is not `known`.
        names: The types of name, such as `GIVEN_NAME`, that the dictionary gives each lemma.
    """

    frozen: Part
    readings: list[tuple[str, Features]]
    names: tuple[tuple[str, str], ...]
    known: bool
    # The parser asks for these at every step.
    text: str = field(init=False)
    is_word: bool = field(init=False)
    is_capitalised: bool = field(init=False)
    is_acronym: bool = field(init=False)

    def __post_init__(self) -> None:
        self.text = self.frozen.text
        self.is_word = not self.frozen.is_mark
        self.is_capitalised = self.text[:1].isupper()
        self.is_acronym = self.text.isupper() and not (self.known and len(self.text) > LONGEST_ACRONYM)

    @cached_property
    def classes(self) -> set[str]:
        """The parts of speech that it can be."""
        return {tag.pos for _, tag in self.readings}

    @cached_property
    def nouns(self) -> list[Part]:
        """Its readings as a nominative noun. A singular one may also stand in the plural."""
        readings = [
            (base, tag)
            for base, tag in self.readings
            if tag.pos in (Pos.NOUN, Pos.GERUND) and tag.case == Case.NOMINATIVE
        ]
        # A neuter noun says all that the gerund of the same spelling would.
        if any(tag.pos == Pos.NOUN and tag.gender == NEUTER for _, tag in readings):
            readings = [(base, tag) for base, tag in readings if tag.pos == Pos.NOUN]
        singular = {base for base, tag in readings if tag.number == Number.SINGULAR}
        nouns = []
        for base, tag in readings:
            if tag.number == Number.SINGULAR:
                nouns.append(self._part(base, tag._replace(number="$n", case="$c")))
            elif base not in singular:
                nouns.append(self._part(base, tag._replace(number=Number.PLURAL, case="$c")))
        return nouns

    def _part(self, lemma: str, tag: Features) -> Part:
        return Part(self.text, lemma, tag, glued=self.frozen.glued)

    @cached_property
    def modifiers(self) -> list[Part]:
        """Its readings as an adjective, participle or numeral, unless it never declines."""
        readings = [(base, tag) for base, tag in self.readings if tag.pos in (Pos.ADJECTIVE, *PARTICIPLES, Pos.NUMERAL)]
        if len({tag.case for _, tag in readings}) == len(CASES):
            return []
        return sorted((self._part(base, tag) for base, tag in readings), key=lambda part: part.features.pos)

    def modifier_of(self, noun: Part) -> Part | None:
        """This word as a nominative modifier of that noun."""
        number = Number.PLURAL if noun.features.number == Number.PLURAL else Number.SINGULAR
        for part in self.modifiers:
            if part.features.agreement == (number, Case.NOMINATIVE, noun.features.gender):
                return replace(part, features=part.features._replace(number=noun.features.number, case="$c"))
        return None

    def can_modify(self, other: "TermWord") -> bool:
        """Whether it agrees with some reading of the other word as a noun, outside the nominative."""
        theirs = {
            tag.agreement
            for _, tag in other.readings
            if tag.pos in (Pos.NOUN, Pos.GERUND) and tag.case not in (Case.NOMINATIVE, Case.VOCATIVE)
        }
        return any(part.features.agreement in theirs for part in self.modifiers)

    def is_form_of(self, other: "TermWord") -> bool:
        """Whether the two may be forms of one word."""
        return not {base for base, _ in self.readings}.isdisjoint(base for base, _ in other.readings)

    def kinds(self, base: str) -> set[str]:
        return {kind for name, kind in self.names if name == base}

    def is_personal(self, base: str) -> bool:
        return not self.kinds(base).isdisjoint((GIVEN_NAME, SURNAME))

    def is_given_name(self, base: str) -> bool:
        return GIVEN_NAME in self.kinds(base)

    @property
    def is_preposition(self) -> bool:
        return Pos.PREPOSITION in self.classes and self.text.islower() and len(self.text) <= LONGEST_PREPOSITION

    @property
    def has_noun_reading(self) -> bool:
        return any(tag.pos in (Pos.NOUN, Pos.GERUND) and not self.is_personal(base) for base, tag in self.readings)

    @cached_property
    def is_genitive_noun(self) -> bool:
        return self.known and any(
            tag.pos in (Pos.NOUN, Pos.GERUND)
            and tag.case == Case.GENITIVE
            and not (self.is_personal(base) and self.nouns)
            for base, tag in self.readings
        )
