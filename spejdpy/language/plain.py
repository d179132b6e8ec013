"""A language of which only the lemmas are known, from the library simplemma. Nothing in it agrees or inflects."""

import re
from dataclasses import dataclass
from pathlib import Path

import simplemma
from msgspec import Struct

from spejdpy.language.entries import Entry, Part, frozen_parts
from spejdpy.language.interface import Language
from spejdpy.language.lists import WordLists, one_of
from spejdpy.language.morphology import Morphology, Segment
from spejdpy.language.term_word import TermWord
from spejdpy.language.words import Store, Words
from spejdpy.tags.features import Features, Pos

_DATA = Path(__file__).with_name("data")
_TAG = Features(Pos.OTHER)
# In scripts that are written without spaces, each character counts as a word.
_UNSPACED = re.compile("[\u3040-\u30ff\u3400-\u9fff\u0e00-\u0e7f]")
_UNSPACED_PIECE = re.compile(f"{_UNSPACED.pattern}|(?:(?!{_UNSPACED.pattern}).)+")
_INNER_HYPHEN = re.compile(r"(?<=[^\W\d_])[-‐](?=[^\W\d_])")


class _LemmaRules(Struct, forbid_unknown_fields=True):
    """What the library must be told of one language.

    Attributes:
        capitals_matter: A capital alone tells a noun from a verb.
        regular_plurals: Expressions for a plural that the library lacks, and whose last letter is its ending.
        derived_endings: Those of a word that in a term does not stand for its lemma.
    """

    capitals_matter: bool = False
    regular_plurals: tuple[str, ...] = ()
    derived_endings: tuple[str, ...] = ()


class Lemmas(Morphology):
    """Gives each word its lemma in lower case. Unless it `has_lemmas`, that is the word itself."""

    def __init__(self, code: str, lists: WordLists) -> None:
        super().__init__()
        self.has_lemmas = _has_lemmas(code)
        self._code = code
        self._rules = lists.section("lemmas", _LemmaRules)
        self._regular_plural = re.compile(one_of(self._rules.regular_plurals))

    def lemma(self, word: str) -> str:
        lower = word.lower()
        if not self.has_lemmas or not word.isalpha():
            return lower
        keeps_capital = self._rules.capitals_matter and word.istitle()
        lemma = simplemma.lemmatize(word if keeps_capital else lower, self._code).lower()
        return lower[:-1] if lemma == lower and self._regular_plural.fullmatch(lower) else lemma

    def key(self, word: str) -> str:
        """The key that a text's word must have to match this word of a term. `IT` is not `it`, nor `locked` `lock`."""
        if _is_short_acronym(word):
            return word.removesuffix("s")
        lower = word.lower()
        is_noun = self._rules.capitals_matter and self.lemma(word.title()) == lower
        return lower if is_noun or lower.endswith(self._rules.derived_endings) else self.lemma(word)

    def keys(self, word: str) -> frozenset[str]:
        """The keys that a text's word has."""
        return frozenset((word.removesuffix("s") if _is_short_acronym(word) else word, word.lower(), self.lemma(word)))

    def _analyse(self, text: str) -> tuple[Segment, ...]:
        if _UNSPACED.search(text):
            pieces = _UNSPACED_PIECE.findall(text)
            return tuple(
                Segment(at, at + 1, piece, ((piece.lower(), Pos.OTHER),), ()) for at, piece in enumerate(pieces)
            )
        bases = dict.fromkeys((self.lemma(text), *sorted(self.keys(text)))) if text.isalnum() else ()
        return (Segment(0, 1, text, tuple((base, Pos.OTHER) for base in bases), ()),)


@dataclass(frozen=True, eq=False)
class PlainLanguage(Language):
    morphology: Lemmas

    @classmethod
    def of(cls, code: str) -> "PlainLanguage":
        # The code may come from a user's file, so it names a folder only if it is letters.
        lists = WordLists(_DATA / (code if code.isalpha() else "unknown"))
        return cls(code, lists, Lemmas(code, lists))

    def words(self, store: Store | None = None) -> Words:
        return _PlainWords(self.morphology, self.lists, store)


class _PlainWords(Words):
    morphology: Lemmas

    def split(self, term: str) -> list[TermWord]:
        return [TermWord(part, list(self.analyses(part.text)), (), not part.is_mark) for part in frozen_parts(term)]

    def _analyse(self, term: str) -> list[Entry]:
        """A hyphen is as a space: `read-only`, `read only`."""
        other = term.replace(" ", "-") if term.count(" ") == 1 and "-" not in term else _INNER_HYPHEN.sub(" ", term)
        return [Entry(term, _TAG, self._parts(text), alternative=text != term) for text in dict.fromkeys((term, other))]

    def _parts(self, text: str) -> tuple[Part, ...]:
        return tuple(
            self._with_lemma(Part(piece, glued=part.glued or bool(position)))
            for part in frozen_parts(text)
            for position, piece in enumerate(_UNSPACED_PIECE.findall(part.text))
        )

    def _with_lemma(self, part: Part) -> Part:
        return Part(part.text, self.morphology.key(part.text), _TAG, glued=part.glued) if part.text.isalpha() else part


def _is_short_acronym(word: str) -> bool:
    return word.removesuffix("s").isupper() and len(word.removesuffix("s")) in (2, 3)


def _has_lemmas(code: str) -> bool:
    try:
        simplemma.lemmatize("a", code)
    except ValueError:
        return False
    return True
