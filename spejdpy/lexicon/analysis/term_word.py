"""A word of a plain term, and what it could be in that term."""

import re
from dataclasses import dataclass
from functools import cached_property

from msgspec.structs import replace

from spejdpy.lexicon.model import Part
from spejdpy.tags.features import CASES, Features

_FOREIGN_SPELLING = re.compile(r"[qvx]|ee|oo|ea|th|sh|[^\W\da-ząćęłńóśźż]")
_NAME_KINDS = ("nazwisko", "imię", "przydomek", "pseudonim", "człon_nazwiska", "patronimicum")
LONGEST_PREPOSITION = 5

# What speaks against a noun as the head of a term. One agreeing modifier speaks for it by 1.
ONLY_A_PERSONAL_NAME = 0.5
AN_UNDECLINED_PERSONAL_NAME = 2
A_NAME_IN_LOWER_CASE = 0.5
AN_ACRONYM = 1
A_MAN_WITH_A_WOMANS_NAME = 0.5
UNDECLINED = 0.25
ALSO_AN_ADJECTIVE = 0.1
ALSO_A_PREPOSITION = 1.5


@dataclass
class TermWord:
    """A word or mark of a term.

    Attributes:
        frozen: The part that it is if it does not inflect.
        readings: Its lemmas and tags in the dictionary, or guessed ones if it is not `known`.
        names: The kinds of name, such as `imię`, that the dictionary gives each lemma.
    """

    frozen: Part
    readings: list[tuple[str, Features]]
    names: tuple[tuple[str, str], ...]
    known: bool

    @property
    def text(self) -> str:
        return self.frozen.text

    @cached_property
    def classes(self) -> set[str]:
        """The parts of speech that it can be."""
        return {tag.pos for _, tag in self.readings}

    @cached_property
    def nouns(self) -> list[Part]:
        """Its readings as a nominative noun. A singular one may also stand in the plural."""
        readings = [(base, tag) for base, tag in self.readings if tag.pos in ("subst", "ger") and tag.case == "nom"]
        if any(tag.pos == "subst" and tag.gender == "n" for _, tag in readings):
            readings = [(base, tag) for base, tag in readings if tag.pos == "subst"]
        singular = {base for base, tag in readings if tag.number == "sg"}
        nouns = []
        for base, tag in readings:
            if tag.number == "sg":
                nouns.append(self._part(base, tag._replace(number="$n", case="$c")))
            elif base not in singular:
                nouns.append(self._part(base, tag._replace(number="pl", case="$c")))
        return nouns

    def _part(self, lemma: str, tag: Features) -> Part:
        return Part(self.text, lemma, tag, glued=self.frozen.glued)

    @cached_property
    def modifiers(self) -> list[Part]:
        """Its readings as an adjective, participle or numeral, unless it never declines."""
        readings = [(base, tag) for base, tag in self.readings if tag.pos in ("adj", "ppas", "pact", "num")]
        if len({tag.case for _, tag in readings}) == len(CASES):
            return []  # netto, brutto
        return sorted((self._part(base, tag) for base, tag in readings), key=lambda part: part.features.pos)

    def modifier_of(self, noun: Part) -> Part | None:
        """This word as a nominative modifier of that noun."""
        number = "pl" if noun.features.number == "pl" else "sg"
        for part in self.modifiers:
            if part.features.agreement == (number, "nom", noun.features.gender):
                return replace(part, features=part.features._replace(number=noun.features.number, case="$c"))
        return None

    def can_modify(self, other: "TermWord") -> bool:
        """Whether it agrees with some reading of the other word as a noun, outside the nominative."""
        theirs = {
            tag.agreement for _, tag in other.readings if tag.pos in ("subst", "ger") and tag.case not in ("nom", "voc")
        }
        return any(part.features.agreement in theirs for part in self.modifiers)

    def is_form_of(self, other: "TermWord") -> bool:
        """Whether the two may be forms of one word."""
        return not {base for base, _ in self.readings}.isdisjoint(base for base, _ in other.readings)

    def kinds(self, base: str) -> set[str]:
        return {kind for name, kind in self.names if name == base}

    def is_personal(self, base: str) -> bool:
        return any(kind in _NAME_KINDS for kind in self.kinds(base))

    def declines(self, noun: Part) -> bool:
        """Whether this reading changes with case. One that does not has every case in this one spelling."""
        tags = (tag for base, tag in self.readings if base == noun.lemma and tag.gender == noun.features.gender)
        return len({tag.case for tag in tags}) < len(CASES)

    def is_given_name(self, base: str) -> bool:
        return "imię" in self.kinds(base)

    def penalty(self, noun: Part) -> float:
        """How unlikely this reading is as the head of a term."""
        only_personal = self.is_personal(noun.lemma) and self.kinds(noun.lemma) <= set(_NAME_KINDS)
        is_undeclined = not self.declines(noun)
        name_genders = {tag.gender for base, tag in self.readings if self.is_given_name(base) and tag.case == "nom"}
        is_womans_name = "f" in name_genders and self.text.endswith("a")
        signs = (
            (ONLY_A_PERSONAL_NAME, only_personal),
            (AN_UNDECLINED_PERSONAL_NAME, only_personal and is_undeclined),
            (A_NAME_IN_LOWER_CASE, noun.lemma[:1].isupper() and not self.is_capitalised),
            (AN_ACRONYM, self.is_acronym),
            (A_MAN_WITH_A_WOMANS_NAME, only_personal and noun.features.gender == "m1" and is_womans_name),
            (UNDECLINED, is_undeclined),
            (ALSO_AN_ADJECTIVE, "adj" in self.classes),
            (ALSO_A_PREPOSITION, self.is_preposition),
        )
        return sum(weight for weight, is_present in signs if is_present)

    @property
    def is_word(self) -> bool:
        return not self.frozen.is_mark

    @property
    def is_capitalised(self) -> bool:
        return self.text[:1].isupper()

    @property
    def is_acronym(self) -> bool:
        return self.text.isupper()

    @property
    def is_foreign(self) -> bool:
        return not self.known and (self.is_capitalised or bool(_FOREIGN_SPELLING.search(self.text.lower())))

    @property
    def is_preposition(self) -> bool:
        return "prep" in self.classes and self.text.islower() and len(self.text) <= LONGEST_PREPOSITION

    @property
    def is_prefix(self) -> bool:
        """Whether it stays as it is before a hyphen: `techniczno-`, `e-`, `niby-`."""
        return "adja" in self.classes or len(self.text) == 1 or not self.nouns or self.is_indeclinable or not self.known

    @property
    def has_noun_reading(self) -> bool:
        return any(tag.pos in ("subst", "ger") and not self.is_personal(base) for base, tag in self.readings)

    @property
    def is_genitive_noun(self) -> bool:
        return self.known and any(
            tag.pos in ("subst", "ger") and tag.case == "gen" and not (self.is_personal(base) and self.nouns)
            for base, tag in self.readings
        )

    @property
    def is_indeclinable(self) -> bool:
        cases = {tag.case for base, tag in self.readings if tag.pos in ("subst", "adj") and not self.is_personal(base)}
        return len(cases) == len(CASES)

    @property
    def is_transparent(self) -> bool:
        """Whether the head's phrase goes on after it when it is frozen: `brutto`, `wysoko`, `i`."""
        if self.is_indeclinable:
            return True
        is_minor = bool(self.classes & {"adv", "adja", "conj", "part"})
        return is_minor and not self.is_preposition and not self.is_genitive_noun

    @property
    def may_precede_head(self) -> bool:
        """Whether it can stand, frozen, before the head of a term."""
        if not self.is_word or not self.readings or self.is_acronym or self.is_foreign or self.is_indeclinable:
            return True
        is_minor = bool(self.classes & {"adv", "adja", "dig", "romandig", "brev", "part", "frag"})
        return is_minor and not self.is_preposition
