"""Whether a translation has the glossary's equivalent of each term in its source."""

from collections import Counter
from collections.abc import Callable, Iterator
from typing import NamedTuple

from spejdpy.checking.foreign import ForeignHit, ForeignTerms, longest, primary_language
from spejdpy.checking.hits import PolishHit
from spejdpy.checking.polish_side import PolishNames, outermost
from spejdpy.checking.termbase import TermConcept
from spejdpy.core.memo import Memo
from spejdpy.lexicon.concepts import FORBIDDEN, PREFERRED

USUAL_LANGUAGE = "en"


class Demand(NamedTuple):
    """A term in a source, and whether the translation `is_met` with one of its `equivalents`.

    `term` is the Polish one, whichever side it is on. `span` is its place in the source, and is known if it is not met.
    """

    source_term: str
    term: str
    equivalents: list[str]
    is_met: bool
    span: tuple[int, int] = (0, 0)


class TranslationCheck:
    """`warn` is told, once for each language, if its terms cannot be sought, or only as they are written."""

    def __init__(self, concepts: list[TermConcept], polish: PolishNames, warn: Callable[[str], None]) -> None:
        self._concepts = concepts
        self._polish = polish
        self._warn = warn
        named = Counter(primary_language(term.language) for concept in concepts for term in concept.translations)
        self._usual_language = max(
            filter(None, named), key=lambda code: (code == USUAL_LANGUAGE, named[code]), default=USUAL_LANGUAGE
        )
        self._by_language: Memo[str, ForeignTerms] = Memo(self._terms_in_language)
        self.foreign: Memo[str, ForeignTerms] = Memo(
            lambda code: self._by_language[primary_language(code) or self._usual_language]
        )

    def _terms_in_language(self, language: str) -> ForeignTerms:
        terms = ForeignTerms(self._concepts, language)
        if not terms:
            self._warn(
                f'the glossary has no terms in "{language}", so translations cannot be checked against it; '
                "head their column with the language's code, or name it with --source-column"
            )
        elif not terms.has_lemmas:
            self._warn(f'there is no lemmatiser for "{language}", so its terms are found only as they are written')
        return terms

    def into_polish(self, source: str, target: str, language: str) -> Iterator[Demand]:
        foreign, seen = self.foreign[language], set()
        for hit in longest(foreign.find(source)):
            names = [name for concept in hit.term.concepts for name in concept.allowed]
            if names and hit.term.text not in seen:
                seen.add(hit.term.text)
                if self._polish.has_any(target, names):
                    yield Demand(hit.term.text, names[0].lemma, [], is_met=True)
                else:
                    equivalents = list({name.text.lower(): name.text for name in reversed(names)}.values())[::-1]
                    yield Demand(hit.term.text, names[0].lemma, equivalents, False, foreign.span(source, hit))

    def from_polish(self, hits: list[PolishHit], target: str, language: str) -> Iterator[Demand]:
        foreign, seen = self.foreign[language], set()
        translated = [hit for hit in hits if self._equivalents(hit, foreign)]
        found: list[ForeignHit] = foreign.find(target) if translated else []
        present = {hit.term.keys for hit in found}
        for hit in outermost(translated):
            if hit.term.lemma not in seen:
                seen.add(hit.term.lemma)
                equivalents = self._equivalents(hit, foreign)
                is_met = any((term := foreign.term(text)) and term.keys in present for text in equivalents)
                yield Demand(hit.term.lemma, hit.term.lemma, equivalents, is_met, (hit.term.start, hit.term.end))

    def _equivalents(self, hit: PolishHit, foreign: ForeignTerms) -> list[str]:
        terms = [term for name in hit.names for term in self._concepts[name.concept].translations]
        allowed = [
            term
            for term in terms
            if term.status != FORBIDDEN and primary_language(term.language) in ("", foreign.language)
        ]
        return list(dict.fromkeys(term.text for term in sorted(allowed, key=lambda term: term.status != PREFERRED)))
