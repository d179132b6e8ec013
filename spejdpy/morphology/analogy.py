"""Inflecting a word that the dictionary lacks like a known word with the same ending."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from os.path import commonprefix
from typing import NamedTuple

from spejdpy.morphology.analyser import Morphology, WordForm
from spejdpy.tags.features import CASES, VERB_FORMS, Features, all_features, features, pos_of

# Model words for adjectives, and for nouns by gender, written stem+ending.
_MODELS = {
    "adj": "no+wy ład+ny pol+ski niemie+cki wiel+ki dłu+gi ta+ni ob+cy du+ży sta+ry bia+ły boga+ty mło+dy ci+chy "
    "pie+szy łako+my gru+by śle+py bo+sy robo+czy cu+dzy ko+zi now+y",
    "m1": "sno+b Szwe+d sze+f biolo+g Pola+k genera+ł kowa+l astrono+m kapita+n bisku+p auto+r preze+s pilo+t "
    "Wacła+w Francu+z szlachci+c listono+sz bada+cz leka+rz złodzie+j Cze+ch Mar+ek kup+iec "
    "Niem+iec arty+sta poe+ta kole+ga kierow+ca wojewo+da monar+cha gadu+ła Kościusz+ko go+ść stró+ż "
    "Zaremb+a kale+ka",
    "m3": "klu+b ukła+d paragra+f katalo+g ban+k słowni+k kana+ł mode+l progra+m pla+n "
    "zaku+p kolo+r kompute+r proce+s forma+t te+st zesta+w poka+z ko+c fundu+sz klu+cz "
    "formula+rz rodza+j da+ch rachun+ek reali+zm monta+ż",
    "f": "ma+pa szy+ba wo+da ra+fa wa+ga mar+ka ska+ła ra+ma ce+na mia+ra ka+sa ra+ta li+sta spra+wa ba+za uli+ca "
    "ska+la sta+cja wi+zja se+sja histo+ria ar+mia kop+ia ale+ja du+sza pla+ża bla+cha wart+ość ide+a",
    "n": "zda+nie ży+cie bogac+two pań+stwo nazwi+sko cia+ło piw+o po+le muze+um",
}
_MODELS_REMEMBERED = 1_000
_MODEL_VERB_STEM, _VERB_ENDING = "mal", "ować"

# Surnames that inflect as adjectives do, by gender: Kowalski, Kowalska.
_ADJECTIVAL_SURNAME = {"m1": re.compile(r"(?:[sc]ki|dzki|owy|ny)$"), "f": re.compile(r"(?:[sc]ka|dzka|owa)$")}
# Foreign names that take an adjective's endings after their last vowel: Kennedy'ego, Verdiego.
_FINAL_I_SOUND = re.compile(r"(?:[^aeou][yi]|ie)$")
# Foreign names whose last letter is no vowel in speech: Moore'a, Disneya.
_FINAL_CONSONANT_SOUND = re.compile(r"(?:[^i]e|[aeo]y)$")
# Endings by case, all singular.
_ADJECTIVE_ENDINGS = (("gen", "ego"), ("dat", "emu"), ("acc", "ego"), ("inst", "m"), ("loc", "m"))
_PERSON_ENDINGS = (("gen", "a"), ("dat", "owi"), ("acc", "a"), ("inst", "em"))
_ENDINGS_AFTER_CONSONANT_SOUND = {
    "m1": (*_PERSON_ENDINGS, ("loc", "u")),
    "m3": (("gen", "u"), ("dat", "owi"), ("inst", "em"), ("loc", "u"), ("gen", "a")),
}
# The last letters of a foreign name, and how Polish would write their sound.
_SOUNDS_LIKE = (("x", "ks"), ("th", "t"), ("ph", "f"), ("sh", "sz"), ("v", "w"), ("h", "ch"), ("q", "k"), ("ć", "c"))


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


def guess_paradigm(lemma: str, pos: str, gender: str, morphology: Morphology) -> list[WordForm]:
    """The likely forms of an adjective, or of a noun of this gender. Empty if the word does not look inflectable."""
    if not _looks_inflectable(lemma):
        return []
    if pos == "adj":
        return list(dict.fromkeys(_by_models(lemma, "adj", morphology)))
    if gender == "m2":
        gender = "m3"
    if gender not in _MODELS:
        return []
    forms = [*_special_forms(lemma, gender, morphology), *_noun_forms(lemma, gender, morphology)]
    if not forms:
        return []
    return list(dict.fromkeys([WordForm(lemma, f"subst:sg:nom:{gender}"), *forms]))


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
    """New verbs nearly all end in -ować."""
    return word.endswith(_VERB_ENDING) and len(word) > len(_VERB_ENDING) + 1


def guess_conjugation(verb: str, morphology: Morphology) -> list[WordForm]:
    """The likely forms of a verb of either aspect, as whole words. Empty if it does not look like a verb."""
    if not looks_like_a_verb(verb):
        return []
    stem = verb.removesuffix(_VERB_ENDING)
    forms = morphology.conjugation(_MODEL_VERB_STEM + _VERB_ENDING)
    return [WordForm(text.replace(_MODEL_VERB_STEM, stem, 1), tag) for text, tag in forms if pos_of(tag) in VERB_FORMS]


def uninflected(lemma: str, gender: str) -> list[WordForm]:
    """The lemma itself in every case of the singular, as writers often leave an unfamiliar noun as it is."""
    if not _looks_inflectable(lemma):
        return []
    return [WordForm(lemma, f"subst:sg:{case}:{gender}") for case in CASES]


def model_endings(morphology: Morphology) -> Iterator[tuple[str, str, str]]:
    """Every ending of a model's forms, with the ending of its lemma and its tag."""
    for group in _MODELS:
        for model in _models(group):
            for form_ending, tag in _endings(model, morphology):
                yield form_ending, model.ending, tag


def _looks_inflectable(lemma: str) -> bool:
    return len(lemma) > 1 and lemma[-1].isalpha()


def _special_forms(lemma: str, gender: str, morphology: Morphology) -> Iterator[WordForm]:
    """The forms that a noun has as an acronym or as an adjectival surname, beside any others."""
    if lemma.isupper():
        if gender == "m3":
            yield from _acronym_forms(lemma, morphology)
    elif gender in _ADJECTIVAL_SURNAME and _ADJECTIVAL_SURNAME[gender].search(lemma.lower()):
        yield from _surname_forms(lemma, gender, morphology)


def _noun_forms(lemma: str, gender: str, morphology: Morphology) -> Iterator[WordForm]:
    """The forms by the first pattern that fits: three of foreign names, and then the Polish models."""
    lower = lemma.lower()
    if gender == "m1" and _FINAL_I_SOUND.search(lower) and not lower.endswith(("ski", "cki")):
        for case, ending in _ADJECTIVE_ENDINGS:
            apostrophe = "'" if lower.endswith(("y", "e")) and ending != "m" else ""
            yield WordForm(lemma + apostrophe + ending, f"subst:sg:{case}:m1")
    elif gender in ("m1", "m3") and _FINAL_CONSONANT_SOUND.search(lower):
        apostrophe = "" if lower.endswith("y") else "'"
        for case, ending in _ENDINGS_AFTER_CONSONANT_SOUND[gender]:
            yield WordForm(lemma + apostrophe + ending, f"subst:sg:{case}:{gender}")
    elif gender == "m1" and lower.endswith("o") and not lower.endswith("ko"):
        for case, ending in _PERSON_ENDINGS:
            yield WordForm(lemma[:-1] + ending, f"subst:sg:{case}:m1")
    elif not lemma.isupper():
        yield from _by_models(lemma, gender, morphology)
        if gender in ("m1", "m3") and not lower.endswith(("ch", "ść")):
            yield from _forms_by_sound(lemma, gender, morphology)


def _acronym_forms(lemma: str, morphology: Morphology) -> Iterator[WordForm]:
    """An acronym's forms, with a hyphen before the ending: FAM-u, FAM-ie, and with a softened T, VA-cie."""
    lower = lemma.lower()
    for text, tag in _by_models(lower, "m3", morphology):
        shared = len(commonprefix([text, lower]))
        if len(lemma) - 1 <= shared < len(text):
            yield WordForm(f"{lemma[:shared]}-{text[shared:]}", tag)


def _surname_forms(lemma: str, gender: str, morphology: Morphology) -> Iterator[WordForm]:
    """The forms in one gender of the adjective that a surname looks like, tagged as a noun's."""
    masculine = lemma
    if gender == "f":
        masculine = lemma[:-1] + ("i" if lemma.lower().endswith("ka") else "y")
    for form in _by_models(masculine, "adj", morphology):
        tag = features(form.tag)
        if tag.gender == gender:
            yield WordForm(form.text, f"subst:{tag.number}:{tag.case}:{gender}")


def _forms_by_sound(lemma: str, gender: str, morphology: Morphology) -> Iterator[WordForm]:
    """The forms of a foreign name inflected as it is spoken, each in both spellings: Reksem, Rexem."""
    for written, spoken in _SOUNDS_LIKE:
        if lemma.lower().endswith(written):
            respelt = lemma[: -len(written)] + spoken
            for form in _by_models(respelt, gender, morphology):
                yield form
                if form.text.startswith(respelt):
                    yield WordForm(lemma + form.text.removeprefix(respelt), form.tag)
            return


def _by_models(lemma: str, group: str, morphology: Morphology) -> Iterator[WordForm]:
    """The forms after every model that has the longest of the endings that fit the lemma."""
    lower = lemma.lower()
    fitting = [model for model in _models(group) if lower.endswith(model.ending)]
    longest = max((len(model.ending) for model in fitting), default=0)
    if longest >= len(lemma):
        return
    for model in fitting:
        if len(model.ending) == longest:
            for form_ending, tag in _endings(model, morphology):
                yield WordForm(lemma[:-longest] + form_ending, tag)


@cache
def _models(group: str) -> list[_ModelWord]:
    pairs = (model.split("+") for model in _MODELS[group].split())
    return [_ModelWord(stem, ending, group) for stem, ending in pairs]


@lru_cache(maxsize=_MODELS_REMEMBERED)
def _endings(model: _ModelWord, morphology: Morphology) -> list[tuple[str, str]]:
    """What follows the model's stem in each of its forms, with the form's tag."""
    endings = []
    for text, packed in morphology.paradigm(model.stem + model.ending):
        if text.startswith(model.stem):
            ending = text.removeprefix(model.stem)
            endings += [(ending, str(tag)) for tag in all_features(packed) if model.has_form(tag)]
    return endings
