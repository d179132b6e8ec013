"""What the dictionary knows about one part of a term."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from spejdpy.core.memo import Memo
from spejdpy.lexicon.model import Part, fold
from spejdpy.morphology.analogy import guess_paradigm, uninflected
from spejdpy.morphology.analyser import Morphology, WordForm, standard
from spejdpy.morphology.features import NOUNS, Features, all_features, allows, constants, features

_FOREIGN_NAME = re.compile(r"[A-Z]\w*(?:x|sia|[^aeiouł]y|[^i]e|th)")


class Inflection(NamedTuple):
    """The forms of a part in any number, case and gender. If `guessed`, some come by analogy.

    `forms` are all that should be recognised, and `generated` those fit to be written.
    """

    forms: tuple[tuple[str, Features], ...]
    guessed: bool
    by_text: dict[str, list[Features]]
    generated: list[tuple[str, Features]]
    is_known: bool


class Words:
    def __init__(self, morphology: Morphology) -> None:
        self.morphology = morphology
        self._inflections: Memo[tuple[str, tuple[str, ...]], Inflection] = Memo(lambda key: self._inflect(*key))

    def inflection(self, part: Part) -> Inflection:
        gender = part.features.gender if part.features.pos == "subst" else ""
        tag = part.features
        return self._inflections[part.lemma, (tag.pos, gender, tag.degree, tag.negation)]

    def known_forms(self, lemma: str, pos: str) -> list[WordForm]:
        """Names capitalise their words, which is not how the dictionary lists them."""
        classes = ("subst:", "depr:") if pos == "subst" else (pos + ":",)
        forms: list[WordForm] = []
        for spelling in dict.fromkeys((lemma, lemma.lower(), lemma.capitalize())):
            if not (forms and lemma.islower()):
                forms += [form for form in self.morphology.paradigm(spelling) if form.tag.startswith(classes)]
        return forms

    def _inflect(self, lemma: str, kind: tuple[str, ...]) -> Inflection:
        wanted = Features(kind[0], gender=kind[1], degree=kind[2], negation=kind[3])
        forms = [
            (text, found)
            for text, tag in self.known_forms(lemma, wanted.pos)
            if allows(wanted.degree, features(tag).degree) and allows(wanted.negation, features(tag).negation)
            for found in all_features(tag)
        ]
        same_gender = [form for form in forms if allows(wanted.gender, form[1].gender) and form[1].pos == wanted.pos]
        generated, guessed = same_gender, not same_gender and wanted.pos in ("subst", "adj")
        if guessed:
            gender = (constants(wanted.gender) or [usual_gender(lemma)])[0]
            generated = _with_features(guess_paradigm(lemma, wanted.pos, gender, self.morphology))
            forms = generated + _with_features(uninflected(lemma, gender) if wanted.pos == "subst" else [])
        elif wanted.pos == "subst" and wanted.gender in ("m1", "f") and _FOREIGN_NAME.fullmatch(lemma):
            # Such a name has several spellings in use (Reksem, Rexem), or is not the Polish name that it looks like.
            forms += _with_features(guess_paradigm(lemma, "subst", wanted.gender, self.morphology))
            guessed = len(set(forms)) > len(set(same_gender))
        by_text: dict[str, list[Features]] = {}
        for text, found in forms:
            by_text.setdefault(fold(text), []).append(found)
        return Inflection(
            tuple(dict.fromkeys(forms if guessed else same_gender)), guessed, by_text, generated, bool(same_gender)
        )

    def analyses(self, text: str) -> Iterator[tuple[str, Features]]:
        """Each lemma and tag that the dictionary gives this word."""
        return ((base, features(tag)) for base, tag in self.morphology.readings(text))

    def readings_as(self, part: Part, text: str) -> list[Features]:
        """The ways in which `text` is a form of this part's word, whatever number and case the part asks for."""
        return self.inflection(part).by_text.get(fold(text), [])

    def is_recognised(self, part: Part) -> bool:
        """Morfeusz can generate a few words that it does not analyse, and a grammar may run without the user's."""
        if self.inflection(part).guessed or self._is_users(part.lemma):
            return False
        found = self.morphology.readings(part.text)
        return part.text.islower() or any(
            fold(base) == fold(part.lemma) and tag.startswith(part.features.pos) for base, tag in found
        )

    def _is_users(self, lemma: str) -> bool:
        spellings = () if self.morphology is standard() else (lemma, lemma.lower(), lemma.capitalize())
        return any(self.morphology.paradigm(own) != standard().paradigm(own) for own in spellings)

    def twins(self, part: Part) -> list[tuple[str, Features]]:
        """The same word as other taggers read it: a noun as a gerund, an adjective as a participle, and back."""
        pos = part.features.pos
        if pos in ("subst", "adj"):
            others = ("ger",) if pos == "subst" else ("ppas", "pact")
            if not part.lemma.lower().endswith(("nie", "cie") if pos == "subst" else ("ny", "ty", "cy")):
                return []
            found = self.analyses(part.lemma.lower())
            return [(base, tag) for base, tag in found if tag.pos in others and tag[1:3] == ("sg", "nom")]
        if pos not in ("ger", "ppas", "pact"):
            return []
        citation = ("sg", "nom", "n" if pos == "ger" else "m1")
        cited = (text for text, tag in self.inflection(part).forms if tag[1:4] == citation)
        return [(text, Features("subst" if pos in NOUNS else "adj")) for text in cited]


def _with_features(forms: list[WordForm]) -> list[tuple[str, Features]]:
    return [(text, features(tag)) for text, tag in forms]


def usual_gender(noun: str) -> str:
    """The gender that a Polish noun's ending suggests."""
    if noun.isupper():
        return "m3"
    return "f" if noun.endswith(("a", "ść")) else "n" if noun.endswith(("o", "e", "um")) else "m3"
