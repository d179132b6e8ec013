"""What the dictionary knows about one part of a term."""

from collections.abc import Iterator
from typing import NamedTuple

from spejdpy.core.memo import Memo
from spejdpy.lexicon.model import Part, fold
from spejdpy.morphology.analogy import guess_paradigm
from spejdpy.morphology.analyser import Morphology
from spejdpy.morphology.features import NOUNS, Features, allows, constants, features


class Inflection(NamedTuple):
    """The forms of a part in any number, case and gender. `guessed` ones come by analogy."""

    forms: tuple[tuple[str, Features], ...]
    guessed: bool
    by_text: dict[str, list[Features]]


class Words:
    def __init__(self, morphology: Morphology) -> None:
        self.morphology = morphology
        self._inflections: Memo[tuple[str, Features], Inflection] = Memo(lambda key: self._inflect(*key))

    def inflection(self, part: Part) -> Inflection:
        gender = part.features.gender if part.features.pos == "subst" else ""
        return self._inflections[part.lemma, part.features._replace(number="", case="", gender=gender, aspect="")]

    def known_forms(self, lemma: str, pos: str) -> Iterator[tuple[str, Features]]:
        """Names capitalise their words, which is not how the dictionary lists them."""
        classes = ("subst", "depr") if pos == "subst" else (pos,)
        for spelling in dict.fromkeys((lemma, lemma.lower(), lemma.capitalize())):
            for text, tag in self.morphology.paradigm(spelling):
                if tag.partition(":")[0] in classes:
                    yield text, features(tag)

    def _inflect(self, lemma: str, wanted: Features) -> Inflection:
        forms = [
            (text, found)
            for text, found in self.known_forms(lemma, wanted.pos)
            if allows(wanted.degree, found.degree) and allows(wanted.negation, found.negation)
        ]
        same_gender = [form for form in forms if allows(wanted.gender, form[1].gender) and form[1].pos == wanted.pos]
        guessed = not same_gender and wanted.pos in ("subst", "adj")
        if guessed:
            gender = (constants(wanted.gender) or [usual_gender(lemma)])[0]
            forms = [(text, features(tag)) for text, tag in guess_paradigm(lemma, wanted.pos, gender, self.morphology)]
        by_text: dict[str, list[Features]] = {}
        for text, found in forms:
            by_text.setdefault(fold(text), []).append(found)
        return Inflection(tuple(dict.fromkeys(forms if guessed else same_gender)), guessed, by_text)

    def readings_as(self, part: Part, text: str) -> list[Features]:
        """The ways in which `text` is a form of this part's word, whatever number and case the part asks for."""
        return self.inflection(part).by_text.get(fold(text), [])

    def twins(self, part: Part) -> list[tuple[str, Features]]:
        """The same word as other taggers read it: a noun as a gerund, an adjective as a participle, and back."""
        pos = part.features.pos
        if pos in ("subst", "adj"):
            others = ("ger",) if pos == "subst" else ("ppas", "pact")
            if not part.lemma.lower().endswith(("nie", "cie") if pos == "subst" else ("ny", "ty", "cy")):
                return []
            found = ((base, features(tag)) for base, tag in self.morphology.readings(part.lemma.lower()))
            return [(base, tag) for base, tag in found if tag.pos in others and tag[1:3] == ("sg", "nom")]
        if pos not in ("ger", "ppas", "pact"):
            return []
        citation = ("sg", "nom", "n" if pos == "ger" else "m1")
        cited = (text for text, tag in self.inflection(part).forms if tag[1:4] == citation)
        return [(text, Features("subst" if pos in NOUNS else "adj")) for text in cited]


def usual_gender(noun: str) -> str:
    """The gender that a Polish noun's ending suggests."""
    if noun.isupper():
        return "m3"
    return "f" if noun.endswith(("a", "ść")) else "n" if noun.endswith(("o", "e", "um")) else "m3"
