"""What the dictionary knows about one part of a term."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from spejdpy.core.memo import Memo
from spejdpy.lexicon.model import Entry, Part, fold
from spejdpy.morphology.analyser import Morphology
from spejdpy.morphology.generation import Generator, Inflection
from spejdpy.tags.features import NOUNS, Features, features


class _Lexeme(NamedTuple):
    """The forms of a word, and the features that each folded spelling can have."""

    inflection: Inflection
    by_spelling: dict[str, list[Features]]


class Words:
    """Looks up the parts of terms in a `Morphology`, and remembers the answers.

    A reader tells `foresee` of the terms that it is about to analyse. That may put their analyses into `foreseen`.
    """

    def __init__(self, morphology: Morphology) -> None:
        self.morphology = morphology
        self.foresee: Callable[[list[str]], None] = lambda _: None
        self.foreseen: dict[str, list[Entry]] = {}
        self.generator = Generator(morphology)
        self._lexemes: Memo[tuple[str, str, str, str, str], _Lexeme] = Memo(lambda key: self._look_up(*key))

    def _lexeme(self, part: Part) -> _Lexeme:
        tag = part.features
        # Only a noun has a gender of its own.
        gender = tag.gender if tag.pos == "subst" else ""
        return self._lexemes[part.lemma, tag.pos, gender, tag.degree, tag.negation]

    def _look_up(self, lemma: str, pos: str, gender: str, degree: str, negation: str) -> _Lexeme:
        inflection = self.generator.inflection(lemma, Features(pos, gender=gender, degree=degree, negation=negation))
        by_spelling: dict[str, list[Features]] = {}
        for text, tag in inflection.related:
            by_spelling.setdefault(fold(text), []).append(tag)
        return _Lexeme(inflection, by_spelling)

    def inflection(self, part: Part) -> Inflection:
        """The forms of the part's word in any number and case."""
        return self._lexeme(part).inflection

    def spellings(self, part: Part) -> list[str]:
        """Each distinct way, folded, in which the part's word is written."""
        return list(self._lexeme(part).by_spelling)

    def analyses(self, text: str) -> Iterator[tuple[str, Features]]:
        """Each lemma and tag that the dictionary gives this word."""
        return ((base, features(tag)) for base, tag in self.morphology.readings(text))

    def readings_as(self, part: Part, text: str) -> list[Features]:
        """The ways in which `text` is a form of this part's word, whatever number and case the part asks for."""
        return self._lexeme(part).by_spelling.get(fold(text), [])

    def is_recognised(self, part: Part) -> bool:
        """Whether plain Morfeusz will give the word its readings in a text.

        It can generate a few words that it does not analyse, and a grammar may run without the user's dictionary.
        """
        lemma = part.lemma
        is_users = any(map(self.morphology.is_user_lemma, (lemma, lemma.lower(), lemma.capitalize())))
        if is_users or self.inflection(part).guessed:
            return False
        if part.text.islower():
            return True
        readings = self.morphology.readings(part.text)
        return any(fold(base) == fold(lemma) and tag.startswith(part.features.pos) for base, tag in readings)

    def twins(self, part: Part) -> list[tuple[str, Features]]:
        """The same word as other taggers read it: a noun as a gerund, an adjective as a participle, and back."""
        pos = part.features.pos
        if pos == "subst":
            return self._verbal_readings(part.lemma.lower(), endings=("nie", "cie"), classes=("ger",))
        if pos == "adj":
            return self._verbal_readings(part.lemma.lower(), endings=("ny", "ty", "cy"), classes=("ppas", "pact"))
        if pos not in ("ger", "ppas", "pact"):
            return []
        citation = ("sg", "nom", "n" if pos == "ger" else "m1")
        twin = Features("subst" if pos in NOUNS else "adj")
        return [(text, twin) for text, tag in self.inflection(part).forms if tag.agreement == citation]

    def _verbal_readings(
        self, lemma: str, endings: tuple[str, ...], classes: tuple[str, ...]
    ) -> list[tuple[str, Features]]:
        if not lemma.endswith(endings):
            return []
        readings = self.analyses(lemma)
        return [(base, tag) for base, tag in readings if tag.pos in classes and tag.number_and_case == ("sg", "nom")]
