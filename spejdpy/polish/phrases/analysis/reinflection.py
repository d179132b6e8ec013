"""An analysed phrase in another case, number or gender. Its base form is the nominative."""

from collections.abc import Sequence
from os.path import commonprefix

from msgspec.structs import replace

from spejdpy.polish.phrases.analysis.agreement import having
from spejdpy.polish.phrases.analysis.guesses import number_senses
from spejdpy.polish.phrases.analysis.result import Analysis, PlacedWord, Role
from spejdpy.polish.phrases.analysis.senses import Sense
from spejdpy.polish.words.generation import Generator
from spejdpy.polish.words.numerals import NumeralForm, numeral_forms
from spejdpy.tags.features import MODIFIERS, Features

BASE_FORM = Features("", case="nom")
SINGULAR_BASE_FORM = Features("", number="sg", case="nom")


def reinflected(texts: Sequence[str], analysis: Analysis, wanted: Features, generator: Generator) -> list[str] | None:
    """Each word as it is when the phrase has the `wanted` features, in the dictionary's capitals if it changes.

    A leading preposition becomes empty. None if the head has no such form.
    """
    if wanted.gender and analysis.head.tag.pos not in MODIFIERS:
        return None
    forms = ["" if word.role is Role.PREPOSITION else text for text, word in zip(texts, analysis.words, strict=True)]
    for phrase in _agreeing_phrases(analysis):
        found = _phrase_forms([(texts[index], analysis.words[index]) for index in phrase], wanted, generator)
        if found is None and analysis.head_position not in phrase:
            # "praw i finansów": a second noun may have no singular.
            members = [(texts[index], analysis.words[index]) for index in phrase]
            found = _phrase_forms(members, wanted._replace(number=""), generator)
        if found is None:
            return None
        for index, form in zip(phrase, found, strict=True):
            forms[index] = form
    return forms


def _agreeing_phrases(analysis: Analysis) -> list[list[int]]:
    """The positions of the words that inflect, or are a numeral, gathered by the number and gender that they share."""
    phrases: dict[tuple[str, str], list[int]] = {}
    for position, word in enumerate(analysis.words):
        if word.inflects or (word.role is Role.AGREES and word.tag.pos == "num"):
            phrases.setdefault((word.tag.number, word.tag.gender), []).append(position)
    return list(phrases.values())


def _phrase_forms(members: list[tuple[str, PlacedWord]], wanted: Features, generator: Generator) -> list[str] | None:
    first = members[0][1].tag
    case, forms = wanted.case or first.case, []
    for text, word in members:
        assert word.sense, "only words with a sense inflect"
        tag = word.tag._replace(number=wanted.number or first.number, case=case, gender=wanted.gender or first.gender)
        if tag.pos == "num":
            numeral = _numeral(text, word.sense, tag, generator)
            form, case = (numeral.text, "gen" if numeral.counts else case) if numeral else ("", case)
        else:
            form = text if tag == word.tag else word_form(text, word.sense, tag, generator)
        if not form:
            return None
        forms.append(form)
    return forms


def _numeral(text: str, sense: Sense, tag: Features, generator: Generator) -> NumeralForm | None:
    if tag.number != "pl":
        return None
    if sense.is_fixed:
        return NumeralForm(text, any(other.counts and other.mask & having(tag.case) for other in number_senses(text)))
    forms = numeral_forms(sense.lemma, text, tag.case, tag.gender, generator.morphology)
    return next((form for form in forms if form.text == text.lower()), forms[0] if forms else None)


def word_form(text: str, sense: Sense, tag: Features, generator: Generator) -> str:
    """The form of a sense with this tag; of several, the nearest to `text`. Empty if it has none."""
    prefix, hyphen, lemma = sense.lemma.rpartition("-")
    if hyphen and sense.is_modifier:
        # Only the last part of "komandytowo-akcyjny" inflects.
        form = word_form(text.rpartition("-")[2], replace(sense, lemma=lemma, is_guessed=False), tag, generator)
        return form and prefix + hyphen + form
    candidates = [] if sense.is_guessed else generator.table_in_case(sense.lemma, tag.case).get(tag, [])
    if not candidates and (sense.is_guessed or not generator.morphology.paradigm(sense.lemma)):
        if sense.is_noun and tag.number_and_case == ("sg", "nom"):
            return sense.lemma
        guessed = generator.inflection(sense.lemma, _lexeme(tag)).generated
        candidates = [form for form, its_tag in guessed if its_tag.agreement == tag.agreement]
    if len(candidates) == 1:
        return candidates[0]
    return max(candidates, key=lambda form: _nearness(form, text, generator), default="")


def _nearness(form: str, text: str, generator: Generator) -> tuple[bool, bool, int, int, str]:
    """A key that prefers a form in ordinary use with the word's stem, then the shorter: "autorzy" to "autorowie"."""
    return (
        form.lower() == text.lower(),
        not generator.morphology.is_rare(form),
        len(commonprefix([form[:-1].lower(), text.lower()])),
        -len(form),
        form,
    )


def _lexeme(tag: Features) -> Features:
    return Features(tag.pos, gender=tag.gender if tag.pos == "subst" else "", degree=tag.degree, negation=tag.negation)
