"""A glossary's terms in another language than Polish, compiled into rules of that language."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from spejdpy.checking.termbase import TermConcept, part_of_speech_named
from spejdpy.core.errors import SpejdError
from spejdpy.core.limits import LINE_CHARACTERS
from spejdpy.core.terms import Term, lemmas_of
from spejdpy.formats.headers import HEADERS
from spejdpy.language.plain import PlainLanguage
from spejdpy.language.usage import VERB, UsageRules
from spejdpy.lexicon.cells.reading import CellReader
from spejdpy.lexicon.concepts import FORBIDDEN, PREFERRED
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.pipeline import Pipeline, build_pipeline
from spejdpy.pipeline.sources import terms_in_memory
from spejdpy.text.reader import RawSentence

_SUBTAG_SEPARATOR = re.compile("[-_@.]")


class ForeignTerm(NamedTuple):
    """A term of one concept. Its `part_of_speech` is empty unless its own cell tells it."""

    text: str
    concept: TermConcept
    part_of_speech: str = ""
    status: str = ""


class ForeignHit(NamedTuple):
    """A stretch of a sentence, with all the terms that it can be. A fixed expression is none."""

    term: Term
    meanings: list[ForeignTerm]


def primary_language(code: str) -> str:
    """The two letters of a language, from any of its codes.

    >>> [primary_language(code) for code in ("en_GB", "ENG", "English", "ger", "")]
    ['en', 'en', 'en', 'de', '']
    """
    first = _SUBTAG_SEPARATOR.split(code.lower())[0]
    return HEADERS.language_of(first) or first


class ForeignTerms:
    """The terms of one language. Those whose language the glossary does not name are taken to be in it too."""

    def __init__(self, concepts: Iterable[TermConcept], code: str) -> None:
        language = PlainLanguage.of(code)
        self.has_lemmas = language.morphology.has_lemmas
        self.usage = UsageRules(language.lists)
        self._by_text: dict[str, list[ForeignTerm]] = {}
        self._by_concept: dict[TermConcept, list[ForeignTerm]] = {}
        for term in self._read(list(concepts), language):
            for text in self._spellings(term.text, language):
                self._by_text.setdefault(text, []).append(term)
            self._by_concept.setdefault(term.concept, []).append(term)
        self._pipeline = (
            _compiled([*sorted(self._by_text), *self.usage.data.expressions], code) if self._by_text else None
        )

    def __bool__(self) -> bool:
        return self._pipeline is not None

    def _read(self, concepts: list[TermConcept], language: PlainLanguage) -> Iterator[ForeignTerm]:
        cells = [
            (concept, cell)
            for concept in concepts
            for cell in concept.translations
            if primary_language(cell.language) in ("", language.code) and len(cell.text) <= LINE_CHARACTERS
        ]
        reader, marker = CellReader([cell.text for _, cell in cells], language.words()), self.usage.data.verb_marker
        for concept, cell in cells:
            content = reader.read(cell.text)
            for term in content.terms:
                stated = next(filter(None, map(part_of_speech_named, term.notes + content.notes)), "")
                for text in (term.text, *term.variants):
                    bare = text.removeprefix(marker)
                    yield ForeignTerm(bare, concept, VERB if bare != text else stated, cell.status)

    def _spellings(self, text: str, language: PlainLanguage) -> set[str]:
        """A verb with its object has any form and any article: `muting a topic` is in `Mute topic`."""
        first, *others = text.split()
        articles = self.usage.data.articles
        if not any(word in articles for word in others[:-1]):
            return {text}
        starts = {first, language.morphology.lemma(first)}
        return {
            " ".join(filter(None, [start, *(article if word in articles else word for word in others)]))
            for start in starts
            for article in ("", *articles)
        }

    def allowed(self, concept: TermConcept) -> list[str]:
        """The concept's terms that may be used, the preferred one first."""
        terms = [term for term in self._by_concept.get(concept, ()) if term.status != FORBIDDEN]
        return [term.text for term in sorted(terms, key=lambda term: term.status != PREFERRED)]

    def sentences(self, text: str) -> list[RawSentence]:
        assert self._pipeline, "a language without terms is not searched"
        return list(self._pipeline.sentences_of([text], on_long_run=lambda _: None))

    def hits(self, raw: RawSentence) -> list[ForeignHit]:
        """Every term of the sentence, those inside longer ones too."""
        assert self._pipeline, "a language without terms is not searched"
        return [
            ForeignHit(term, [found for lemma in lemmas_of(term) for found in self._by_text.get(lemma, ())])
            for term in self._pipeline.passage(raw, "", 0).terms
        ]


def _compiled(terms: list[str], code: str) -> Pipeline | None:
    options = Options(language_code=code, verbatim=True, case="ignore")
    try:
        return build_pipeline([terms_in_memory(dict.fromkeys(terms))], options)
    except SpejdError:  # No cell holds a term.
        return None
