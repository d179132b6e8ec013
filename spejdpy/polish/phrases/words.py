"""What one compilation asks of Polish about terms and their words."""

from collections.abc import Iterable

from msgspec.structs import replace

from spejdpy.language.entries import Entry, Part, fold
from spejdpy.language.inflection import Inflection, Inflector
from spejdpy.language.lists import WordLists
from spejdpy.language.syntax import Syntax
from spejdpy.language.words import Store, WordOutline, Words
from spejdpy.polish.phrases.analysis.entries import analyse_term
from spejdpy.polish.phrases.analysis.splitting import WordSplitter
from spejdpy.polish.phrases.analysis.word import PolishWord
from spejdpy.polish.phrases.free_number import other_number
from spejdpy.polish.phrases.inflection import PolishInflector
from spejdpy.polish.phrases.names import analyse_name, analyse_street
from spejdpy.polish.phrases.syntax import PolishSyntax
from spejdpy.polish.words.analyser import PolishMorphology
from spejdpy.polish.words.generation import Generator
from spejdpy.polish.words.priors import DEVERBAL_ENDINGS
from spejdpy.tags.features import NOUNS, PARTICIPLES, Features


class PolishWords(Words):
    """Analyses terms with the parser of phrases, and inflects their words by the dictionary or by analogy."""

    morphology: PolishMorphology

    def __init__(self, morphology: PolishMorphology, lists: WordLists, store: Store | None = None) -> None:
        super().__init__(morphology, lists, store)
        self.generator = Generator(morphology)
        self.splitter = WordSplitter(morphology)

    def split(self, term: str) -> list[PolishWord]:
        return self.splitter.split(term)

    def _analyse(self, term: str) -> list[Entry]:
        tokens = self.split(term)
        entries = analyse_term(term, tokens)
        unknown = {token.text for token in tokens if not token.known}
        if not (unknown and entries[1:]):
            return entries
        # A guess for which no paradigm can be found would leave the term without forms.
        guesses = ([part for part in entry.parts if part.lemma and part.text in unknown] for entry in entries)
        usable = [
            entry
            for entry, parts in zip(entries, guesses, strict=True)
            if all(self.inflection(part).generated for part in parts)
        ]
        return [replace(usable[0], alternative=False), *usable[1:]] if usable else entries

    def _inflect(self, lemma: str, lexeme: Features) -> Inflection:
        return self.generator.inflection(lemma, lexeme)

    def inflector(self, entries: Iterable[Entry]) -> Inflector:
        return PolishInflector(entries, self, self.splitter)

    def analyse_name(self, term: str, kind: str) -> list[Entry]:
        return analyse_name(term, kind, self, self.splitter)

    def analyse_street(self, term: str) -> list[Entry]:
        return analyse_street(term, self)

    def in_other_number(self, entry: Entry) -> Iterable[Entry]:
        return other_number(entry, self.generator)

    def syntax(self) -> Syntax:
        return PolishSyntax(self, self.splitter)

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

    def _outline(self, lemma: str, lexeme: Features) -> WordOutline:
        spellings, is_guessed = self.generator.known_spellings(lemma, lexeme), False
        if not spellings:
            inflection = self.inflection(Part(lemma, lemma, lexeme))
            spellings, is_guessed = [text for text, _ in inflection.related], inflection.guessed
        forms = self.generator.known_forms(lemma, lexeme.pos) if lexeme.degree == "pos" else ()
        has_degrees = any(not form.tag.endswith("pos") for form in forms)
        folded = dict.fromkeys(map(fold, dict.fromkeys(spellings)))
        return WordOutline(tuple(folded), is_guessed, tuple(self._twins(lemma, lexeme)), has_degrees)

    def _twins(self, lemma: str, lexeme: Features) -> list[tuple[str, Features]]:
        if lexeme.pos == "subst":
            return self._verbal_readings(lemma.lower(), ("ger",)) or self._singulars(lemma)
        if lexeme.pos == "adj":
            return self._verbal_readings(lemma.lower(), PARTICIPLES)
        if lexeme.pos not in DEVERBAL_ENDINGS:
            return []
        citation = ("sg", "nom", "n" if lexeme.pos == "ger" else "m1")
        twin = Features("subst" if lexeme.pos in NOUNS else "adj")
        forms = self.inflection(Part(lemma, lemma, lexeme)).forms
        return [(text, twin) for text, tag in forms if tag.agreement == citation]

    def _singulars(self, lemma: str) -> list[tuple[str, Features]]:
        """The nouns whose plural has just the forms of this one, which the dictionary lists apart: `warunki`."""
        forms = self.generator.known_forms(lemma, "subst") if lemma.islower() else []
        if not forms or not all(form.tag.endswith(":pt") for form in forms):
            return []
        spellings = {form.text for form in forms}

        def has_same_plural(base: str) -> bool:
            return {form.text for form in self.morphology.paradigm(base) if ":pl:" in form.tag} <= spellings

        plurals = {base: tag for base, tag in self.analyses(lemma) if (tag.pos, tag.number) == ("subst", "pl")}
        return [(base, tag) for base, tag in plurals.items() if base != lemma and has_same_plural(base)]

    def _verbal_readings(self, lemma: str, classes: tuple[str, ...]) -> list[tuple[str, Features]]:
        if not any(lemma.endswith(DEVERBAL_ENDINGS[name]) for name in classes):
            return []
        readings = self.analyses(lemma)
        return [(base, tag) for base, tag in readings if tag.pos in classes and tag.number_and_case == ("sg", "nom")]
