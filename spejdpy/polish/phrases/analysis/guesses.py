"""Senses that the dictionary does not give: of unknown words, foreign names, abbreviations and numbers."""

import re
from collections import defaultdict
from collections.abc import Iterator

from spejdpy.language.morphology import GIVEN_NAME, SURNAME, Morphology, Segment
from spejdpy.polish.data import table
from spejdpy.polish.phrases.analysis.agreement import GENITIVE, NOMINATIVE, PLURAL, SINGULAR, bits, having
from spejdpy.polish.phrases.analysis.senses import Sense, fixed_sense, lexeme_of, sense_in
from spejdpy.polish.phrases.analysis.word_lists import weights
from spejdpy.polish.words.analogy import Analogy
from spejdpy.polish.words.guessers import ADJECTIVE_ENDING, Use, guess_readings
from spejdpy.polish.words.priors import UNLISTED, frequency_of, is_english
from spejdpy.tags.features import Features, features

_NOUNS, _NAMES = table("endings")["nouns"], table("endings")["names"]
_OBLIQUE_ENDING_OF_A_NAME = re.compile(_NAMES["oblique"])
_POSSIBLE_ENDINGS_OF_A_NAME = [(re.compile(ending), degree) for ending, degree in _NAMES["possibly_oblique"]]
_IMPOSSIBLE_LEMMA = re.compile(_NOUNS["impossible"])
_LIKELY_NEUTER = re.compile(_NOUNS["likely_neuter"])
_AGENT_NOUN = re.compile(_NOUNS["agent"])
_AGREEING_NUMBER = re.compile(r"(?<!1)[234]$")
_SURNAME = (SURNAME,)
_LAST_CARDINAL = 999
"""A larger number is more likely a year or a name."""


def _guessed(word: str, analogy: Analogy, use: Use) -> list[tuple[str, Features]]:
    return [(lemma, features(tag)) for lemma, tag in guess_readings(word, analogy, use)]


def guessed_nominatives(word: str, analogy: Analogy) -> list[tuple[str, Features]]:
    """The readings that an unknown word has as a nominative."""
    return [(lemma, tag) for lemma, tag in _guessed(word, analogy, Use.BASE_FORM) if tag.case]


def unknown_senses(word: str, analogy: Analogy) -> list[Sense]:
    """An unknown word as a nominative, and as each inflected form that it looks like."""
    nominatives = _guessed(word, analogy, Use.BASE_FORM)
    if verbs := [Sense(lemma, tag, 0, {0: 1.0}, is_guessed=True) for lemma, tag in nominatives if tag.pos == "inf"]:
        return verbs
    if _may_be_a_name(word):
        nominatives += [(word, Features("subst", "sg", "nom", "m1"))]
    by_lexeme: dict[tuple[str, Features], list[Features]] = defaultdict(list)
    for lemma, tag in nominatives:
        by_lexeme[lemma, lexeme_of(tag)].append(tag)
        if tag.pos == "subst" and tag.gender in ("m3", "n"):
            by_lexeme[lemma, lexeme_of(tag)].append(tag._replace(case="acc"))
    senses = []
    for (lemma, lexeme), tags in by_lexeme.items():
        bonus = weights.GUESSED_NOMINATIVE + weights.FOREIGN_WORD_WITH_AN_ENDING * inflectedness(word)
        senses.append(sense_in(lemma, tags, bonus, _kinds(word, lexeme)))
    return senses + list(_inflected_senses(word, analogy))


def name_senses(word: str, known: list[Sense], analogy: Analogy) -> list[Sense]:
    """A known word with a capital, as a person's name that the dictionary lacks: `Tony`, `Hooda`, `Emmanuela`."""
    if not _may_be_a_name(word):
        return []
    names = [sense for sense in known if sense.is_personal_name and sense.mask & SINGULAR]
    listed = {(sense.lemma, sense.tag.gender) for sense in names}
    is_given_name = any(GIVEN_NAME in sense.kinds for sense in names)
    explained = sum({bit for sense in names if GIVEN_NAME in sense.kinds for bit in bits(sense.mask)})
    guesses = [
        (sense.lemma, sense.likeliest(bit))
        for sense in _inflected_senses(word, analogy)
        for bit in bits(sense.mask & SINGULAR & having("m1") & ~explained)
    ]
    is_oblique = all(sense.mask and not sense.mask & NOMINATIVE for sense in known)
    # What is commoner in English, or a form only of some rare Polish word, is easily a name.
    is_rare = not names and all(frequency_of(sense.lemma, sense.tag.gender).occurrences <= UNLISTED for sense in known)
    is_likely = is_english(word) or (is_rare and is_oblique and all(sense.is_noun for sense in known))
    is_womans = word.endswith("a") and explained & NOMINATIVE
    if not _OBLIQUE_ENDING_OF_A_NAME.search(word) and not is_womans and (is_likely or not is_oblique or not names):
        guesses.append((word, Features("subst", "sg", "nom", "f" if word.endswith("a") and is_likely else "m1")))
    by_lexeme: dict[tuple[str, str], list[Features]] = defaultdict(list)
    for lemma, tag in guesses:
        if (lemma, tag.gender) not in listed:
            by_lexeme[lemma, tag.gender].append(tag)
    kinds = (GIVEN_NAME,) if is_given_name else _SURNAME
    bonus = weights.RARE_WORD_AS_A_NAME if is_likely else weights.KNOWN_WORD_AS_A_NAME
    return [sense_in(lemma, tags, bonus, kinds) for (lemma, _), tags in by_lexeme.items()]


def inflectedness(word: str) -> float:
    """From 0 to 1, how much an unknown word looks as if it had a Polish ending."""
    if _OBLIQUE_ENDING_OF_A_NAME.search(word):
        return 1
    return next((degree for ending, degree in _POSSIBLE_ENDINGS_OF_A_NAME if ending.search(word)), 0)


def _may_be_a_name(word: str) -> bool:
    return word[0].isupper() and not word.isupper() and word[-1].isalpha()


def _kinds(word: str, lexeme: Features) -> tuple[str, ...]:
    return _SURNAME if _may_be_a_name(word) and lexeme.gender in ("m1", "f") else ()


def _inflected_senses(word: str, analogy: Analogy) -> Iterator[Sense]:
    by_lexeme: dict[tuple[str, Features], list[Features]] = defaultdict(list)
    for lemma, tag in _guessed(word, analogy, Use.INFLECTED_WORD):
        if lemma != word and tag.case != "voc" and _is_plausible(word, lemma, tag):
            by_lexeme[lemma, lexeme_of(tag)].append(tag)
    for (lemma, lexeme), tags in by_lexeme.items():
        yield sense_in(lemma, tags, weights.GUESSED_FORM, _kinds(word, lexeme))


def _is_plausible(word: str, lemma: str, tag: Features) -> bool:
    """Whether a guessed lemma looks like a Polish word. Analogy offers every one that could give the form."""
    if tag.pos == "adj":
        return bool(ADJECTIVE_ENDING.search(lemma)) and not (tag.case == "nom" and tag.number == "sg")
    if tag.gender == "n":
        return bool(_LIKELY_NEUTER.search(lemma))
    is_bare_stem = lemma.startswith(word)
    return not is_bare_stem and not _IMPOSSIBLE_LEMMA.search(lemma)


def thing_senses(segment: Segment) -> list[Sense]:
    """A word that the dictionary has only for an obsolete kind of person, as a tool or a measure: `estymator`."""
    is_only_rare = len(segment.rare) == len(segment.readings)
    persons = [(base, features(tag)) for base, tag in segment.rare if _AGENT_NOUN.search(base) and base.islower()]
    tags = [tag._replace(pos="subst", gender="m3") for _, tag in persons if tag.gender == "m1" or tag.pos == "depr"]
    if not is_only_rare or not tags:
        return []
    return [sense_in(persons[0][0], tags, weights.THING_FOR_AN_OBSOLETE_PERSON)]


def unlisted_agent(word: str, known: list[Sense]) -> Sense | None:
    """A word for a person that the dictionary has only as the genitive plural of a field: `elektroenergetyk`."""
    is_bare_stem = known and all(sense.mask and not sense.mask & ~(GENITIVE & PLURAL) for sense in known)
    if is_bare_stem and _AGENT_NOUN.search(word):
        return sense_in(word, [Features("subst", "sg", "nom", "m1")], 0)
    return None


def abbreviation_senses(expansions: list[str], morphology: Morphology) -> list[Sense]:
    """An abbreviation as any singular form of the nouns that it stands for."""
    senses: dict[Features, Sense] = {}
    for expansion in expansions:
        for base, written in morphology.readings(expansion):
            tag = features(written)
            if base == expansion and tag.number_and_case == ("sg", "nom") and tag.pos == "subst":
                senses.setdefault(lexeme_of(tag), fixed_sense(base, lexeme_of(tag), SINGULAR & having(tag.gender)))
    return list(senses.values())


def number_senses(digits: str) -> list[Sense]:
    """A cardinal number in digits as the numeral that it is read as."""
    if not 1 < int(digits) <= _LAST_CARDINAL:
        return []
    numeral, bonus = Features("num"), weights.DIGITS_AS_A_NUMERAL
    if _AGREEING_NUMBER.search(digits):
        return [fixed_sense(digits, numeral, PLURAL, bonus)]
    direct = having("nom", "acc", "voc")
    return [
        fixed_sense(digits, numeral, PLURAL & ~direct, bonus),
        fixed_sense(digits, numeral, PLURAL & direct, bonus, counts=True),
    ]
