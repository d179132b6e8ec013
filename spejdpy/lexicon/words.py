"""What the dictionary knows about one part of a term."""

from collections.abc import Callable, Iterator
from typing import NamedTuple, TypeAlias

from msgspec import Struct

from spejdpy.core.memo import Memo
from spejdpy.lexicon.model import Entry, Part, fold
from spejdpy.morphology.analyser import Morphology
from spejdpy.morphology.generation import Generator, Inflection
from spejdpy.tags.features import NOUNS, Features, features

LexemeKey: TypeAlias = tuple[str, str, str, str, str]
"""A lemma with its part of speech, gender, degree and negation."""


def lexeme_of(part: Part) -> LexemeKey:
    tag = part.features
    # Only a noun has a gender of its own.
    return part.lemma, tag.pos, tag.gender if tag.pos == "subst" else "", tag.degree, tag.negation


def _lemma_and_tag(key: LexemeKey) -> tuple[str, Features]:
    lemma, pos, gender, degree, negation = key
    return lemma, Features(pos, gender=gender, degree=degree, negation=negation)


class WordOutline(Struct, array_like=True, gc=False):
    """What the compiler asks about every word. It is far smaller than the word's inflection.

    Attributes:
        spellings: Each distinct way, folded, in which the word is written.
        is_guessed: Whether some of those come by analogy.
        twins: The same word as other taggers read it: a noun as a gerund, an adjective as a participle, and back.
        has_degrees: Whether it is in the positive degree, and has others.
    """

    spellings: tuple[str, ...]
    is_guessed: bool
    twins: tuple[tuple[str, Features], ...]
    has_degrees: bool


class _Lexeme(NamedTuple):
    """The forms of a word, and the features that each folded spelling can have."""

    inflection: Inflection
    by_spelling: dict[str, list[Features]]


class Words:
    """Looks up the parts of terms in a `Morphology`, and remembers the answers.

    A reader tells `foresee` of the terms that it is about to analyse. That may put their analyses into `foreseen`.
    `outlines`, `forms` and `readings` have all the answers that the compiler needs, so that they can be stored.
    """

    def __init__(self, morphology: Morphology) -> None:
        self.morphology = morphology
        self.foresee: Callable[[list[str]], None] = lambda _: None
        self.foreseen: dict[str, list[Entry]] = {}
        self.generator = Generator(morphology)
        self.outlines: Memo[LexemeKey, WordOutline] = Memo(self._outline)
        self.forms: Memo[LexemeKey, tuple[tuple[str, Features], ...]] = Memo(
            lambda key: self._lexemes[key].inflection.forms
        )
        self.readings: Memo[tuple[LexemeKey, str], list[Features]] = Memo(
            lambda key: self._lexemes[key[0]].by_spelling.get(key[1], [])
        )
        self._lexemes: Memo[LexemeKey, _Lexeme] = Memo(self._look_up)

    def _look_up(self, key: LexemeKey) -> _Lexeme:
        inflection = self.generator.inflection(*_lemma_and_tag(key))
        by_spelling: dict[str, list[Features]] = {}
        for text, tag in inflection.related:
            by_spelling.setdefault(fold(text), []).append(tag)
        return _Lexeme(inflection, by_spelling)

    def inflection(self, part: Part) -> Inflection:
        """The forms of the part's word in any number and case."""
        return self._lexemes[lexeme_of(part)].inflection

    def outline(self, part: Part) -> WordOutline:
        return self.outlines[lexeme_of(part)]

    def _outline(self, key: LexemeKey) -> WordOutline:
        lemma, tag = _lemma_and_tag(key)
        spellings, is_guessed = self.generator.known_spellings(lemma, tag), False
        if not spellings:
            inflection = self._lexemes[key].inflection
            spellings, is_guessed = [text for text, _ in inflection.related], inflection.guessed
        forms = self.generator.known_forms(lemma, tag.pos) if tag.degree == "pos" else ()
        has_degrees = any(not form.tag.endswith("pos") for form in forms)
        folded = dict.fromkeys(map(fold, dict.fromkeys(spellings)))
        return WordOutline(tuple(folded), is_guessed, tuple(self._twins(key)), has_degrees)

    def analyses(self, text: str) -> Iterator[tuple[str, Features]]:
        """Each lemma and tag that the dictionary gives this word."""
        return ((base, features(tag)) for base, tag in self.morphology.readings(text))

    def readings_as(self, part: Part, text: str) -> list[Features]:
        """The ways in which `text` is a form of this part's word, whatever number and case the part asks for."""
        return self.readings[lexeme_of(part), fold(text)]

    def is_recognised(self, part: Part) -> bool:
        """Whether plain Morfeusz will give the word its readings in a text.

        It can generate a few words that it does not analyse, and a grammar may run without the user's dictionary.
        """
        lemma = part.lemma
        is_users = any(map(self.morphology.is_user_lemma, (lemma, lemma.lower(), lemma.capitalize())))
        if is_users or self.outline(part).is_guessed:
            return False
        if part.text.islower():
            return True
        readings = self.morphology.readings(part.text)
        return any(fold(base) == fold(lemma) and tag.startswith(part.features.pos) for base, tag in readings)

    def _twins(self, key: LexemeKey) -> list[tuple[str, Features]]:
        lemma, pos, *_ = key
        if pos == "subst":
            return self._verbal_readings(lemma.lower(), endings=("nie", "cie"), classes=("ger",))
        if pos == "adj":
            return self._verbal_readings(lemma.lower(), endings=("ny", "ty", "cy"), classes=("ppas", "pact"))
        if pos not in ("ger", "ppas", "pact"):
            return []
        citation = ("sg", "nom", "n" if pos == "ger" else "m1")
        twin = Features("subst" if pos in NOUNS else "adj")
        return [(text, twin) for text, tag in self._lexemes[key].inflection.forms if tag.agreement == citation]

    def _verbal_readings(
        self, lemma: str, endings: tuple[str, ...], classes: tuple[str, ...]
    ) -> list[tuple[str, Features]]:
        if not lemma.endswith(endings):
            return []
        readings = self.analyses(lemma)
        return [(base, tag) for base, tag in readings if tag.pos in classes and tag.number_and_case == ("sg", "nom")]
