"""Putting a stretch into the nominative, by the head and the agreement that the grammar found."""

from functools import lru_cache
from os.path import commonprefix

from spejdpy.commands.discover.counting import Sightings, Stretch, Wording
from spejdpy.core.model import Form
from spejdpy.morphology.analyser import Morphology
from spejdpy.morphology.generation import Generator
from spejdpy.phrases.readings import NOUN, ParsedReading, parsed_readings
from spejdpy.tags.features import Features

_WORDS_REMEMBERED = 100_000
_LEMMAS_REMEMBERED = 50_000


class BaseForms:
    """Discovery's only way to a `Morphology`. It remembers the answers, as stretches share their words."""

    def __init__(self, morphology: Morphology) -> None:
        self._morphology = morphology
        self._generator = Generator(morphology)
        self._modifier = lru_cache(_WORDS_REMEMBERED)(self._inflect_modifier)
        self._nominative = lru_cache(_WORDS_REMEMBERED)(self._inflect)
        self._nominatives_of = lru_cache(_LEMMAS_REMEMBERED)(self._generate_nominatives)
        self.is_rare_personal = lru_cache(_LEMMAS_REMEMBERED)(self._is_rare_personal)

    def of(self, stretch: Stretch, sightings: Sightings, number: str) -> dict[Wording, list[ParsedReading]]:
        """Each base form that the head's readings allow, with those readings.

        A noun that lacks the wanted `number` stays in the one that it has.
        """
        base_forms: dict[Wording, list[ParsedReading]] = {}
        readings = {reading: None for head in sightings.heads for reading in parsed_readings(head)}
        for reading in readings:
            if reading.tag.pos in NOUN:
                wording = self._in_number(stretch, sightings, reading, number)
                wording = wording or self._in_number(stretch, sightings, reading, reading.tag.number)
                if wording:
                    base_forms.setdefault(wording, []).append(reading)
        return base_forms

    def _in_number(self, stretch: Stretch, sightings: Sightings, head: ParsedReading, number: str) -> Wording | None:
        """The stretch in the nominative of one number; None if the head has no such form."""
        head_word = self._nominative(stretch.words[stretch.head], head.base, head.tag, number)
        if not head_word:
            return None
        words = list(stretch.words)
        for index in range(stretch.agreeing):
            if index == stretch.head:
                words[index] = head_word
            elif index not in stretch.links:
                words[index] = self._modifier(sightings.forms[index], head.tag, number)
        return tuple(words)

    def _inflect_modifier(self, form: Form, head: Features, number: str) -> str:
        """The nominative of a word that agrees with the head; the word itself if it has none."""
        word = form.orth.lower()
        agreeing_first = sorted(parsed_readings(form), key=lambda reading: reading.tag.agreement != head.agreement)
        for base, tag in agreeing_first:
            if nominative := self._nominative(word, base, tag._replace(gender=head.gender), number):
                return nominative
        return word

    def _inflect(self, word: str, base: str, tag: Features, number: str) -> str:
        """The nominative of a word in one reading, in lower case; empty if it has none in this number."""
        if tag.number_and_case == (number, "nom"):
            return word
        # Only the last part of "komandytowo-akcyjny" inflects.
        lemma = base.split("-")[-1] if tag.pos == "adj" else base
        nominatives = self._nominatives_of(lemma)
        if forms := nominatives.get(tag._replace(number=number, case="nom", aspect="")):
            return base.removesuffix(lemma).lower() + _likeliest(forms, word)
        is_guessed_noun = tag.pos == "subst" and not nominatives
        return base.lower() if is_guessed_noun and number == "sg" else ""

    def _generate_nominatives(self, lemma: str) -> dict[Features, list[str]]:
        """A lemma's nominatives in lower case, by their features without aspect, on which taggers differ."""
        nominatives: dict[Features, list[str]] = {}
        for tag, texts in self._generator.table_in_case(lemma, "nom").items():
            nominatives.setdefault(tag._replace(aspect=""), []).extend(map(str.lower, texts))
        return nominatives

    def _is_rare_personal(self, reading: ParsedReading) -> bool:
        """Whether a reading is of the personal homonym in -owie that many things have: "powodowie", "metrowie"."""
        if reading.tag.gender != "m1":
            return False
        return any(form.text.endswith("owie") for form in self._morphology.paradigm(reading.base))


def _likeliest(nominatives: list[str], word: str) -> str:
    """The nominative with the word's stem; then "autorzy" before "autorowie", and "koszty" before "koszta"."""
    return max(nominatives, key=lambda form: (len(commonprefix([form[:-1], word])), -len(form), form))
