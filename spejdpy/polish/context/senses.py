"""A word's senses: its readings, with a name's told apart by what it names."""

from functools import lru_cache
from math import log
from typing import NamedTuple, TypeAlias

from spejdpy.language.morphology import GIVEN_NAME, PLACE, SURNAME
from spejdpy.polish.data import table
from spejdpy.polish.words.analyser import PolishMorphology
from spejdpy.polish.words.priors import weight_of
from spejdpy.tags.features import CASES, FINITE_VERBS, GENDERS, NUMBERS, Case, Pos, pos_of

COMMON, OTHER_NAME = "", "name"
"""The kinds of sense beside `GIVEN_NAME`, `SURNAME` and `PLACE`."""
PERSONAL = (GIVEN_NAME, SURNAME)
NOUN, ADJECTIVE, PRONOUN, NUMERAL, VERB = "noun", "adjective", "pronoun", "numeral", "verb"
ADVERB, PREPOSITION, CONJUNCTION, OTHER = "adverb", "preposition", "conjunction", "word"
SUBORDINATOR, ABBREVIATION = "subordinator", "abbreviation"
Lexeme: TypeAlias = tuple[str, str, str]

_CLASSES = {
    NOUN: ("subst", "ger", "depr"),
    ADJECTIVE: ("adj", "ppas", "pact"),
    PRONOUN: ("ppron12", "ppron3", "siebie"),
    NUMERAL: ("num", "numcol"),
    VERB: (*FINITE_VERBS, "pred"),
    "infinitive": ("inf", "pcon", "pant"),
    ADVERB: ("adv", "part", "qub"),
    PREPOSITION: ("prep",),
    CONJUNCTION: ("conj",),
    SUBORDINATOR: ("comp",),
    ABBREVIATION: ("brev",),
}
_CLASS_OF = {pos: name for name, members in _CLASSES.items() for pos in members}
_FUNCTION_WORDS = (ADVERB, PREPOSITION, CONJUNCTION, SUBORDINATOR)
_KINDS = {GIVEN_NAME: GIVEN_NAME, SURNAME: SURNAME, PLACE: PLACE} | dict.fromkeys(
    table("morfeusz")["other_personal_names"], SURNAME
)
_THIRD_PERSON = "ter"
_PERSONS = ("pri", "sec", _THIRD_PERSON)


class SenseShape:
    """All that the context can see of a sense. There is one for each tag, kind and function word.

    Attributes:
        traits: The names under which it has weights, from the general to the particular.
        keys: For each way in which words can fit together, what it needs of the other word.
        offers: For each such way, the keys that it satisfies.
    """

    __slots__ = ("case", "keys", "kind", "offers", "pos", "traits", "word_class")

    def __init__(self, tag: str, kind: str, function_word: str) -> None:
        self.pos, *values = tag.split(":")
        number, self.case, gender, person = (
            next((value for value in values if value in known), "") for known in (NUMBERS, CASES, GENDERS, _PERSONS)
        )
        self.kind = kind
        self.word_class = _CLASS_OF.get(self.pos, OTHER)
        traits = [self.word_class, self.pos]
        self.keys: dict[str, str] = {}
        self.offers: dict[str, tuple[str, ...]] = {}
        if self.pos == Pos.PREPOSITION:
            self.keys["object"] = self.case
            self.offers["government"] = (self.case,)
        elif self.case:
            traits += [self.case, f"{self.word_class}:{self.case}"]
            agreement = f"{number}:{self.case}:{gender}"
            self.keys |= {"modifier": agreement, "head": agreement, "government": self.case, "case": self.case}
            is_modifier = self.word_class in (ADJECTIVE, NUMERAL)
            self.offers |= {"modifier" if is_modifier else "head": (agreement,)}
            self.offers |= {"object": (self.case,), "case": (self.case,)}
            if self.case == Case.NOMINATIVE and not is_modifier:
                person = person or _THIRD_PERSON
                self.keys["predicate"] = f"{number}:{gender}:{person}"
                self.offers["subject"] = (f"{number}:{gender}:{person}", f"{number}::{person}")
        elif self.word_class == VERB and number:
            person = person or _THIRD_PERSON
            self.keys["subject"] = f"{number}:{gender}:{person}"
            self.offers["predicate"] = tuple(f"{number}:{one}:{person}" for one in ((gender,) if gender else GENDERS))
        if function_word:
            traits.append(f'"{function_word}"')
        if kind:
            traits += ["proper", kind, *(["person"] if kind in PERSONAL else [])]
        self.traits = tuple(trait.replace(" ", "-") for trait in dict.fromkeys(traits))


shape_of = lru_cache(maxsize=None)(SenseShape)


class WordSense(NamedTuple):
    """One way to take a word. Its tag is Morfeusz's, and its `kind` is `COMMON` or a type of name.

    A function word that `is_like_a_noun` in spelling has weights of its own, since each has its own syntax.
    """

    lemma: str
    tag: str
    kind: str = COMMON
    is_rare: bool = False
    is_like_a_noun: bool = False

    @property
    def shape(self) -> SenseShape:
        return shape_of(self.tag, self.kind, self.lemma if self.is_like_a_noun else "")

    @property
    def lexeme(self) -> Lexeme:
        """What the senses that are forms of one word have in common."""
        return self.lemma, self.shape.word_class, self.kind

    def log_frequency(self, word: str) -> float:
        return log(weight_of(self.lemma, self.tag, capitalised=word[:1].isupper()))


def senses_of(word: str, morphology: PolishMorphology) -> list[WordSense]:
    """The senses that the dictionary has for a word; for one of several segments, those of the first."""
    segment = morphology.whole(word)
    readings = morphology.token_readings(word)
    if not readings:
        segment = morphology.split(word)[0]
        readings = segment.readings
    types = morphology.name_types(word) if any(base[:1].isupper() for base, _ in readings) else {}
    has_noun = any(base.islower() and pos_of(tag) == Pos.NOUN for base, tag in readings)
    senses = []
    for base, tag in readings:
        kinds = [COMMON]
        if base[:1].isupper():
            kinds = sorted({_KINDS.get(kind, OTHER_NAME) for kind in types.get((base, tag), [OTHER_NAME])})
        is_like_a_noun = has_noun and _CLASS_OF.get(pos_of(tag)) in _FUNCTION_WORDS
        senses += [WordSense(base, tag, kind, (base, tag) in segment.rare, is_like_a_noun) for kind in kinds]
    return senses
