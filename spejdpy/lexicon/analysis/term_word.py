"""A word of a phrase, and what it could be in that phrase."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

from msgspec.structs import replace

from spejdpy.lexicon.analysis.senses import GIVEN_NAME, PERSONAL_NAMES, Sense
from spejdpy.lexicon.model import Part
from spejdpy.lexicon.structure import LONGEST_ACRONYM
from spejdpy.morphology.priors import is_english
from spejdpy.tags.features import CASES, Features

_FOREIGN_SPELLING = re.compile(r"[qvx]|ee|oo|ea|ou|th|sh|ck$|ing|[bcdfghklmnprstw]e?$|[^\W\da-ząćęłńóśźż]")
LONGEST_PREPOSITION = 5
_MINOR_CLASSES = frozenset({"adv", "adja", "adjp", "part", "dig", "romandig", "frag", "numcomp"})


@dataclass
class TermWord:
    """A word or mark of a phrase.

    Attributes:
        frozen: The part that it is if it does not inflect.
        readings: Its lemmas and tags in the dictionary, or guessed ones if it is not `known`.
        names: The kinds of name, such as `imię`, that the dictionary gives each lemma.
        find_senses: Gives its `senses`, which only the parser needs.
        is_particle: It is a part of a foreign name that never changes, such as `von`.
    """

    frozen: Part
    readings: list[tuple[str, Features]]
    names: tuple[tuple[str, str], ...]
    known: bool
    find_senses: Callable[[], list[Sense]] = list
    is_particle: bool = False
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
    def senses(self) -> list[Sense]:
        """What the parser may take it for: its readings by lexeme, and guesses."""
        return self.find_senses()

    @cached_property
    def modifier_senses(self) -> list[Sense]:
        """Those of its senses that decline as an adjective does."""
        declining = (sense for sense in self.senses if sense.declines and not sense.is_fixed)
        return [sense for sense in declining if sense.is_modifier and sense.tag.pos != "num"]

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
        return any(kind in PERSONAL_NAMES for kind in self.kinds(base))

    def is_given_name(self, base: str) -> bool:
        return GIVEN_NAME in self.kinds(base)

    @cached_property
    def is_always_transparent(self) -> bool:
        """Whether agreement reaches over it wherever it stands."""
        is_fixed = self.is_acronym or not self.text.isalpha() or self.classes <= {"adja", "brev"}
        return is_fixed or self.is_particle

    @cached_property
    def minor_score(self) -> float | None:
        """Its score as an adverb or another word that does not decline; None if it can be none."""
        minor = [
            sense.score()
            for sense in self.senses
            if sense.tag.pos in _MINOR_CLASSES or not (sense.declines or sense.is_personal_name)
        ]
        return max(minor) if minor and not self.is_preposition else None

    @cached_property
    def is_foreign(self) -> bool:
        """Whether it looks like a word of another language, which Polish may leave as it is."""
        if self.known:
            return is_english(self.text)
        return self.text.isalpha() and bool(self.is_capitalised or _FOREIGN_SPELLING.search(self.text.lower()))

    @property
    def is_preposition(self) -> bool:
        return "prep" in self.classes and self.text.islower() and len(self.text) <= LONGEST_PREPOSITION

    @property
    def has_noun_reading(self) -> bool:
        return any(tag.pos in ("subst", "ger") and not self.is_personal(base) for base, tag in self.readings)

    @cached_property
    def is_genitive_noun(self) -> bool:
        return self.known and any(
            tag.pos in ("subst", "ger") and tag.case == "gen" and not (self.is_personal(base) and self.nouns)
            for base, tag in self.readings
        )
