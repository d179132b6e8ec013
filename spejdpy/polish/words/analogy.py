"""Inflecting a word that the dictionary lacks like a known word with the same ending."""

import re
from collections.abc import Callable, Iterator
from functools import cached_property
from os.path import commonprefix
from typing import NamedTuple

from spejdpy.core.memo import Memo
from spejdpy.language.morphology import Morphology, WordForm
from spejdpy.polish.data import table
from spejdpy.tags.features import CASES, VERB_FORMS, Features, all_features, features, pos_of

_DATA = table("models")
_FOREIGN = _DATA["foreign"]
_MODEL_VERB_STEM, _VERB_ENDING = _DATA["verb"].split("+")
_ADJECTIVAL_SURNAME = {gender: re.compile(ending) for gender, ending in _DATA["adjectival_surnames"].items()}
_FINAL_I_SOUND = re.compile(_FOREIGN["final_i_sound"])
_FINAL_CONSONANT_SOUND = re.compile(_FOREIGN["final_consonant_sound"])
_ADJECTIVE_ENDINGS = _FOREIGN["adjective_endings"]
_ENDINGS_AFTER_CONSONANT_SOUND = {"m1": _FOREIGN["person_endings"], "m3": _FOREIGN["thing_endings"]}


class _ModelWord(NamedTuple):
    """A known word that lends its endings. `group` is "adj", or the gender of a noun."""

    stem: str
    ending: str
    group: str

    def has_form(self, tag: Features) -> bool:
        """Whether a form with this tag is the model's, and not a homonym's or a comparative."""
        if self.group == "adj":
            return tag.pos == "adj" and tag.degree == "pos"
        return tag.pos == "subst" and tag.gender == self.group


_MODELS = {
    group: [_ModelWord(stem, ending, group) for stem, ending in (model.split("+") for model in models)]
    for group, models in _DATA["models"].items()
}


class Analogy:
    """Inflects unknown words like the model words, whose forms it takes from the dictionary."""

    def __init__(self, morphology: Morphology) -> None:
        self.morphology = morphology
        self._endings: Memo[_ModelWord, list[tuple[str, str]]] = Memo(self._endings_of)

    def _endings_of(self, model: _ModelWord) -> list[tuple[str, str]]:
        """What follows the model's stem in each of its forms, with the form's tag."""
        endings = []
        for text, packed in self.morphology.paradigm(model.stem + model.ending):
            if text.startswith(model.stem):
                ending = text.removeprefix(model.stem)
                endings += [(ending, str(tag)) for tag in all_features(packed) if model.has_form(tag)]
        return endings

    @cached_property
    def tags_by_ending(self) -> dict[str, dict[str, list[str]]]:
        """The tags of the models' forms, by a form's ending and then by its lemma's ending."""
        tags: dict[str, dict[str, list[str]]] = {}
        for model in (model for models in _MODELS.values() for model in models):
            for form_ending, tag in self._endings[model]:
                tags.setdefault(form_ending, {}).setdefault(model.ending, []).append(tag)
        return tags

    def paradigm(self, lemma: str, pos: str, gender: str) -> list[WordForm]:
        """The likely forms of an adjective, or of a noun of this gender; none if it does not look inflectable."""
        if not _looks_inflectable(lemma):
            return []
        if pos == "adj":
            return list(dict.fromkeys(self._by_models(lemma, "adj")))
        if gender == "m2":
            gender = "m3"
        if gender not in _MODELS:
            return []
        forms = [*self._special_forms(lemma, gender), *self._noun_forms(lemma, gender)]
        if not forms:
            return []
        return list(dict.fromkeys([WordForm(lemma, f"subst:sg:nom:{gender}"), *forms]))

    def _special_forms(self, lemma: str, gender: str) -> Iterator[WordForm]:
        """The forms that a noun has as an acronym or as an adjectival surname, beside any others."""
        if lemma.isupper():
            if gender == "m3":
                yield from self._acronym_forms(lemma)
        elif gender in _ADJECTIVAL_SURNAME and _ADJECTIVAL_SURNAME[gender].search(lemma.lower()):
            yield from self._surname_forms(lemma, gender)

    def _noun_forms(self, lemma: str, gender: str) -> Iterator[WordForm]:
        """The forms by the first pattern that fits: three of foreign names, and then the Polish models."""
        lower = lemma.lower()
        if gender == "m1" and _FINAL_I_SOUND.search(lower):
            for case, ending in _ADJECTIVE_ENDINGS:
                apostrophe = "'" if lower.endswith(("y", "e")) and ending != "m" else ""
                yield WordForm(lemma + apostrophe + ending, f"subst:sg:{case}:m1")
        elif gender in ("m1", "m3") and _FINAL_CONSONANT_SOUND.search(lower):
            apostrophe = "" if lower.endswith("y") else "'"
            for case, ending in _ENDINGS_AFTER_CONSONANT_SOUND[gender]:
                yield WordForm(lemma + apostrophe + ending, f"subst:sg:{case}:{gender}")
        elif gender == "m1" and lower.endswith("o") and not lower.endswith("ko"):
            for case, ending in _FOREIGN["person_endings"]:
                if case != "loc":  # It would soften the stem.
                    yield WordForm(lemma[:-1] + ending, f"subst:sg:{case}:m1")
        elif gender == "m1" and lower.endswith("ia"):
            # No model man ends so, and in the singular he declines as a woman does.
            singular = (form for form in self._by_models(lemma, "f") if ":sg:" in form.tag)
            yield from (WordForm(text, tag.removesuffix("f") + gender) for text, tag in singular)
        elif not lemma.isupper():
            yield from self._by_models(lemma, gender)
            if gender in ("m1", "m3") and not lower.endswith(tuple(_FOREIGN["native_endings"])):
                yield from self._forms_by_sound(lemma, gender)

    def _acronym_forms(self, lemma: str) -> Iterator[WordForm]:
        """An acronym's forms, with a hyphen before the ending: FAM-u, FAM-ie, and with a softened T, VA-cie."""
        lower = lemma.lower()
        for text, tag in self._by_models(lower, "m3"):
            shared = len(commonprefix([text, lower]))
            if len(lemma) - 1 <= shared < len(text):
                yield WordForm(f"{lemma[:shared]}-{text[shared:]}", tag)

    def _surname_forms(self, lemma: str, gender: str) -> Iterator[WordForm]:
        """The forms in one gender of the adjective that a surname looks like, tagged as a noun's."""
        masculine = lemma
        if gender == "f":
            masculine = lemma[:-1] + ("i" if lemma.lower().endswith("ka") else "y")
        for form in self._by_models(masculine, "adj"):
            tag = features(form.tag)
            if tag.gender == gender:
                yield WordForm(form.text, f"subst:{tag.number}:{tag.case}:{gender}")

    def _forms_by_sound(self, lemma: str, gender: str) -> Iterator[WordForm]:
        """The forms of a foreign name inflected as it is spoken, each in both spellings: Reksem, Rexem."""
        for written, spoken in _FOREIGN["sounds_like"]:
            if lemma.lower().endswith(written):
                respelt = lemma[: -len(written)] + spoken
                for form in self._by_models(respelt, gender):
                    yield form
                    if form.text.startswith(respelt):
                        yield WordForm(lemma + form.text.removeprefix(respelt), form.tag)
                return

    def _by_models(self, lemma: str, group: str) -> Iterator[WordForm]:
        """The forms after every model that has the longest of the endings that fit the lemma."""
        lower = lemma.lower()
        fitting = [model for model in _MODELS[group] if lower.endswith(model.ending)]
        longest = max((len(model.ending) for model in fitting), default=0)
        if longest >= len(lemma):
            return
        for model in fitting:
            if len(model.ending) == longest:
                for form_ending, tag in self._endings[model]:
                    yield WordForm(lemma[:-longest] + form_ending, tag)


def usual_gender(noun: str) -> str:
    """The gender that a noun's ending suggests."""
    return next((gender for gender, endings in _DATA["genders"].items() if noun.endswith(tuple(endings))), "m3")


def informal_forms(name: str, gender: str) -> list[WordForm]:
    """How else people write the forms of a foreign masculine noun: `Jeep'a`, `Kelly'm`, `Rollego`, `requesta`."""
    if gender not in _ENDINGS_AFTER_CONSONANT_SOUND or name.endswith(("a", "i")) or not _looks_inflectable(name):
        return []
    of_nouns, of_adjectives = _ENDINGS_AFTER_CONSONANT_SOUND[gender], _ADJECTIVE_ENDINGS if gender == "m1" else ()
    if name[-1] in "oeyu" and not name.istitle():
        return []
    if name.endswith("o"):
        forms = [(case, name[:-1] + ending) for case, ending in of_nouns]
    elif name.endswith("e"):
        forms = [(case, name[:-1] + ("e" * (ending == "m") + ending)) for case, ending in of_adjectives]
        forms += [("inst", name[:-1] + "iem")] if name.endswith(("ke", "ge")) else []
    elif name.endswith(("y", "u")):
        forms = [(case, name + ending) for case, ending in of_nouns]
        forms += [(case, f"{name}'{ending}") for case, ending in of_adjectives]
    else:
        forms = [("gen", name + "a"), ("acc", name + "a")]
        forms += [(case, f"{name}'{ending}") for case, ending in of_nouns if name.istitle()]
    return [WordForm(text, f"subst:sg:{case}:{gender}") for case, text in forms]


def looks_like_a_verb(word: str) -> bool:
    """Whether an unknown word has the ending that new verbs nearly all have."""
    return word.endswith(_VERB_ENDING) and len(word) > len(_VERB_ENDING) + 1


def uninflected(lemma: str, gender: str) -> list[WordForm]:
    """The lemma itself in every case of the singular, as writers often leave an unfamiliar noun as it is."""
    if not _looks_inflectable(lemma):
        return []
    return [WordForm(lemma, f"subst:sg:{case}:{gender}") for case in CASES]


def _looks_inflectable(lemma: str) -> bool:
    return len(lemma) > 1 and lemma[-1].isalpha()


def guess_conjugation(verb: str, conjugate: Callable[[str], list[WordForm]]) -> list[WordForm]:
    """The likely forms of a verb of either aspect, as whole words. Empty if it does not look like a verb."""
    if not looks_like_a_verb(verb):
        return []
    stem = verb.removesuffix(_VERB_ENDING)
    forms = conjugate(_MODEL_VERB_STEM + _VERB_ENDING)
    return [WordForm(text.replace(_MODEL_VERB_STEM, stem, 1), tag) for text, tag in forms if pos_of(tag) in VERB_FORMS]
