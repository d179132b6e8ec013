"""Putting a stretch into the nominative, by the analysis of its words in the readings that the text has left them."""

from collections.abc import Hashable, Sequence
from functools import lru_cache

from spejdpy.core.memo import Memo
from spejdpy.core.model import Form
from spejdpy.language.entries import Part
from spejdpy.language.unknown import was_unknown
from spejdpy.polish.data import LISTS, table
from spejdpy.polish.discovery.counting import Sightings, Stretch, Wording
from spejdpy.polish.phrases.analysis.agreement import same_number
from spejdpy.polish.phrases.analysis.hints import senses_with, word_with_only
from spejdpy.polish.phrases.analysis.parser import agreeing_with, analyse_around, analyse_phrase
from spejdpy.polish.phrases.analysis.reinflection import reinflected
from spejdpy.polish.phrases.analysis.result import Analysis, Role
from spejdpy.polish.phrases.analysis.senses import Sense
from spejdpy.polish.phrases.analysis.word import PolishWord
from spejdpy.polish.phrases.words import PolishWords
from spejdpy.polish.words.readings import FORMS_REMEMBERED, ParsedReading, parsed_readings
from spejdpy.tags.features import Features

_LEMMAS_REMEMBERED = 50_000
_PLAUSIBLE = 2.0
"""Analyses that score so much less than the best still compete, as the counts of the whole text decide."""

_Readings = frozenset[ParsedReading]
_BaseForms = dict[Wording, list[ParsedReading]]


class BaseForms:
    """Gives stretches their base forms. It remembers the answers, as stretches share their words."""

    def __init__(self, words: PolishWords) -> None:
        self._words = words
        self._tokens: Memo[tuple[str, _Readings], PolishWord] = Memo(
            lambda key: word_with_only(key[0], sorted(key[1]), words.splitter)
        )
        self._senses: Memo[_Readings, list[Sense]] = Memo(lambda readings: senses_with(sorted(readings)))
        self._analysed: Memo[tuple[Wording, tuple[tuple[str, _Readings], ...], int, str], _BaseForms] = Memo(
            lambda key: self._base_forms(*key)
        )
        self.is_rare_personal = lru_cache(_LEMMAS_REMEMBERED)(self._is_rare_personal)

    def of(self, stretch: Stretch, sightings: Sightings, number: str) -> _BaseForms:
        """Each base form that the head's readings allow, with those readings.

        A noun that lacks the wanted `number` stays in the one that it has.
        """
        if _is_foreign_name(sightings.forms):
            return self._of_foreign_name(stretch.words, sightings.forms, number)
        forms = sightings.forms[: stretch.agreeing]
        tokens = [(form.orth, _in_any_case(form)) for form in forms]
        heads = {reading for head in sightings.heads for reading in parsed_readings(head)}
        tokens[stretch.head] = forms[stretch.head].orth, frozenset(heads)
        opening, rest = stretch.words[: stretch.agreeing], stretch.words[stretch.agreeing :]
        found = self._analysed[opening, tuple(tokens), stretch.head, number]
        return {wording + rest: readings for wording, readings in found.items()}

    def _of_foreign_name(self, words: Wording, forms: Sequence[Form], number: str) -> _BaseForms:
        """The grammar takes `Nord Streamu` for a noun and its genitive, so the analysis starts afresh."""
        tokens = self._words.splitter.words_of([Part(form.orth) for form in forms])
        return self._nominatives(words, analyse_phrase(tokens), number)

    def _base_forms(
        self, words: Wording, tokens: tuple[tuple[str, _Readings], ...], head: int, number: str
    ) -> _BaseForms:
        return self._nominatives(words, self._analyses(tokens, head), number)

    def _nominatives(self, words: Wording, analyses: list[Analysis], number: str) -> _BaseForms:
        base_forms: _BaseForms = {}
        # Analyses that differ only in their case have one base form.
        wordings: dict[Hashable, Wording] = {}
        for analysis in analyses:
            if (
                not _holds_together(words, analysis)
                or analysis.score < analyses[0].score - _PLAUSIBLE
                or not analysis.head.sense
            ):
                continue
            key = tuple((word.role, word.sense, same_number(word.mask)) for word in analysis.words)
            if key not in wordings:
                wordings[key] = self._nominative(words, analysis, number) or self._nominative(words, analysis, "")
            if wordings[key]:
                reading = ParsedReading(analysis.head.sense.lemma, analysis.head.tag)
                base_forms.setdefault(wordings[key], []).append(reading)
        return base_forms

    def _analyses(self, tokens: tuple[tuple[str, _Readings], ...], head: int) -> list[Analysis]:
        """The grammar has checked that modifiers agree. What a second noun does is for the analysis to say."""
        senses = [self._senses[readings] for _, readings in tokens]
        others = (options for position, options in enumerate(senses) if position != head)
        if all(sense.is_modifier for options in others for sense in options):
            return list(agreeing_with(senses, head))
        return analyse_around([self._tokens[token] for token in tokens], head)

    def _nominative(self, words: Wording, analysis: Analysis, number: str) -> Wording:
        # A conjunct keeps its own number unless the head changes: "zasady i tryb".
        wanted = Features("", "" if number == analysis.head.tag.number else number, "nom")
        texts = reinflected(words, analysis, wanted, self._words.generator)
        return tuple(map(str.lower, texts or ()))

    def _is_rare_personal(self, reading: ParsedReading) -> bool:
        """Whether a reading is of the personal homonym in -owie that many things have: "powodowie", "metrowie"."""
        if reading.tag.gender != "m1":
            return False
        return any(
            form.text.endswith(table("endings")["nouns"]["personal_plural"])
            for form in self._words.morphology.paradigm(reading.base)
        )


@lru_cache(maxsize=FORMS_REMEMBERED)
def _in_any_case(form: Form) -> _Readings:
    """All readings of the lexemes that the form still has. Agreement with the head will narrow them again."""
    lexemes = {(base, tag.pos) for base, tag in parsed_readings(form)}
    return frozenset(
        reading for reading in parsed_readings(form.with_all_live()) if (reading.base, reading.tag.pos) in lexemes
    )


def _holds_together(words: Wording, analysis: Analysis) -> bool:
    """Whether no word is left over, and a conjunct has the head's case, unlike that of "zyski i strat"."""
    if not LISTS.classes.conjunctions.isdisjoint(words[:-1]) and not analysis.words[-1].inflects:
        return False
    return all(word.role is not Role.STRAY for word in analysis.words)


def _is_foreign_name(forms: Sequence[Form]) -> bool:
    return len(forms) > 1 and all(form.orth.istitle() for form in forms) and was_unknown(forms[0])
