"""What one compilation asks of a language about terms and their words, with the caches of the answers."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple, TypeAlias

from msgspec import Struct

from spejdpy.core.memo import Key, Memo, Value
from spejdpy.language.casing import with_capitals_of
from spejdpy.language.entries import Entry, Part, base_case, fold
from spejdpy.language.inflection import Inflection, Inflector
from spejdpy.language.lists import WordLists
from spejdpy.language.morphology import Morphology
from spejdpy.language.syntax import Syntax
from spejdpy.language.term_word import TermWord
from spejdpy.tags.features import Features, Pos, allows, features

LexemeKey: TypeAlias = tuple[str, str, str, str, str]
"""A lemma with its part of speech, gender, degree and negation."""


def lexeme_of(part: Part) -> LexemeKey:
    tag = part.features
    # Only a noun has a gender of its own.
    return part.lemma, tag.pos, tag.gender if tag.pos == Pos.NOUN else "", tag.degree, tag.negation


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


class Store:
    """Keeps a compilation's answers for the next one. This one keeps nothing."""

    def memo(self, kind: type[dict[Key, Value]], compute: Callable[[Key], Value]) -> Memo[Key, Value]:
        """A table of this kind, which calls `compute` for what is not stored."""
        return Memo(compute)

    def prepare(self, terms: list[str], words: "Words") -> None:
        """Get the analyses of these terms ready, if that is quicker for many at once."""

    def analyses(self, term: str) -> list[Entry] | None:
        """The analyses of a term that was prepared."""
        return None


class Words(ABC):
    """Analyses terms and inflects their words, and remembers the answers. It lives as long as one compilation."""

    def __init__(self, morphology: Morphology, lists: WordLists, store: Store | None = None) -> None:
        self.morphology = morphology
        self.lists = lists
        self._store = store = store or Store()
        self._lexemes: Memo[LexemeKey, _Lexeme] = Memo(self._look_up)
        self._outlines = store.memo(dict[LexemeKey, WordOutline], lambda key: self._outline(*_lemma_and_tag(key)))
        self._forms = store.memo(
            dict[LexemeKey, tuple[tuple[str, Features], ...]], lambda key: self._lexemes[key].inflection.forms
        )
        self._readings = store.memo(
            dict[tuple[LexemeKey, str], list[Features]], lambda key: self._lexemes[key[0]].by_spelling.get(key[1], [])
        )

    # What a language must give.

    @abstractmethod
    def split(self, term: str) -> Sequence[TermWord]:
        """The term's words and marks, each with its readings."""

    @abstractmethod
    def _analyse(self, term: str) -> list[Entry]: ...

    # What a language that knows more than lemmas also gives.

    def _inflect(self, lemma: str, lexeme: Features) -> Inflection:
        forms = [(lemma, lexeme)]
        return Inflection(tuple(forms), forms, forms, is_known=True, guessed=False)

    def _outline(self, lemma: str, lexeme: Features) -> WordOutline:
        return WordOutline((fold(lemma),), is_guessed=False, twins=(), has_degrees=False)

    def is_recognised(self, part: Part) -> bool:
        """Whether the language's own dictionary will give the word its readings in a text."""
        return True

    def inflector(self, entries: Iterable[Entry]) -> Inflector:
        """A generator of forms, for which nested terms take theirs from `entries`."""
        return Inflector()

    def analyse_name(self, term: str, kind: str) -> list[Entry]:
        """The analyses of a term that is known to be a name, or if `kind` is `PLACE` that of a place."""
        return self.analyse(term)

    def analyse_street(self, term: str) -> list[Entry]:
        """The analyses of a street's name, and of its abbreviated variant; none for any other term."""
        return []

    def in_other_number(self, entry: Entry) -> Iterable[Entry]:
        """The entry's variants in which the noun that its head governs has the other number."""
        return ()

    def syntax(self) -> Syntax:
        return Syntax()

    # What is built on those.

    def prepare(self, terms: list[str]) -> None:
        """Announce the terms that are about to be analysed."""
        self._store.prepare(terms, self)

    def analyse(self, term: str) -> list[Entry]:
        """The term's plausible analyses, best first. There is always one."""
        return list(self._store.analyses(term) or self._analyse(term))

    def _look_up(self, key: LexemeKey) -> _Lexeme:
        inflection = self._inflect(*_lemma_and_tag(key))
        by_spelling: dict[str, list[Features]] = {}
        for text, tag in inflection.related:
            by_spelling.setdefault(fold(text), []).append(tag)
        return _Lexeme(inflection, by_spelling)

    def inflection(self, part: Part) -> Inflection:
        """The forms of the part's word in any number and case."""
        return self._lexemes[lexeme_of(part)].inflection

    def forms(self, part: Part) -> tuple[tuple[str, Features], ...]:
        """The `forms` of the part's inflection, which may be stored when the rest of it is not."""
        return self._forms[lexeme_of(part)]

    def outline(self, part: Part) -> WordOutline:
        return self._outlines[lexeme_of(part)]

    def analyses(self, text: str) -> Iterator[tuple[str, Features]]:
        """Each lemma and tag that the dictionary gives this word."""
        return ((base, features(tag)) for base, tag in self.morphology.readings(text))

    def readings_as(self, part: Part, text: str) -> list[Features]:
        """The ways in which `text` is a form of this part's word, whatever number and case the part asks for."""
        return self._readings[lexeme_of(part), fold(text)]

    def written_as(self, part: Part, wanted: Features) -> list[str]:
        """The ways to write the part's word with these features."""
        fitting = (
            text
            for text, tag in self.inflection(part).generated
            if allows(wanted.number, tag.number)
            and allows(wanted.case, tag.case)
            and allows(wanted.degree, tag.degree)
            and (part.is_noun or allows(wanted.gender, tag.gender))
        )
        return list(dict.fromkeys(fitting))

    def base_text(self, part: Part) -> str:
        """How an inflecting word reads in the nominative, or in the case that it is fixed in."""
        forms = self.written_as(part, part.features._replace(case=base_case(part.features)))
        is_right = not forms or fold(part.text) in map(fold, forms)
        return part.text if is_right else with_capitals_of(part.text, forms[0])
