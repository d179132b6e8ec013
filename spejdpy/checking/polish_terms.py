"""Finding a glossary's Polish names in a sentence: by their own rules, and by those for their relatives."""

from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from spejdpy.checking.hits import PolishHit
from spejdpy.checking.termbase import PolishName, Termbase
from spejdpy.core.passages import passage_of
from spejdpy.core.terms import lemmas_of
from spejdpy.engine.cascade import Cascade
from spejdpy.engine.program import Program
from spejdpy.pipeline import cache
from spejdpy.pipeline.pipeline import Pipeline
from spejdpy.pipeline.triggers import ANY_WORD, Triggers, trigger_pairs
from spejdpy.text.reader import RawSentence


class FoundNames(NamedTuple):
    """A sentence's hits, and all the names that they can be: a glossary may list one term in both numbers."""

    hits: list[PolishHit]
    possible: set[PolishName]


class PolishTerms:
    def __init__(self, termbase: Termbase, pipeline: Pipeline, *, strict_words: bool) -> None:
        self._termbase = termbase
        self._pipeline = pipeline
        self._strict_words = strict_words
        self._names = termbase.names
        self._by_label: dict[tuple[str, str], list[PolishName]] = {}
        for name in self._names:
            self._by_label.setdefault((name.lemma, name.variant), []).append(name)

    def search(self, raw: RawSentence) -> FoundNames:
        sentence = self._pipeline.analysed(raw)
        terms = passage_of(self._pipeline.text_chain.run(sentence), "", 0).terms
        if not terms:
            return FoundNames([], set())
        named = ((term, self._named(term.lemma, term.variant)) for term in terms)
        hits = [PolishHit(term, names, raw) for term, names in named if names]
        labels = [(lemma, term.variant) for term in terms for lemma in lemmas_of(term)]
        labels += [(mark.lemma, mark.label.variant) for mark in sentence.marked]
        return FoundNames(hits, {name for label in labels for name in self._named(*label)})

    def _named(self, lemma: str, variant: str) -> list[PolishName]:
        return self._by_label.get((lemma, variant)) or self._by_label.get((lemma, ""), [])

    def triggers_of(self, names: list[PolishName]) -> Triggers:
        if self._pipeline.options.steps_before():  # They may give a word any reading.
            return Triggers({ANY_WORD: {ANY_WORD}}, self._pipeline.words_of)
        lemmas = {name.lemma for name in names}
        key = cache.key_of([b"triggers", self._termbase.key.encode(), ascii(sorted(lemmas)).encode()])
        pairs = cache.load(key, dict[str, set[str]])
        if pairs is None:
            cache.store(key, pairs := trigger_pairs(self._pipeline.rules.programs, lemmas))
        return Triggers(pairs, self._pipeline.words_of)

    def related_names(self, raw: RawSentence) -> set[PolishName]:
        """The names of which the sentence has another aspect, another order of words, or a word of the family."""
        # Each half of a compound counts: "auto-zapis".
        sentence = self._pipeline.analysed(raw._replace(text=raw.text.replace("-", " ")))
        return {self._names[int(mark.lemma)] for mark in self._relatives.run(sentence).marked}

    @cached_property
    def _relatives(self) -> Cascade:
        key = cache.key_of([b"relatives", self._termbase.key.encode(), bytes([self._strict_words])])
        program = cache.load(key, Program)
        if program is None:
            from spejdpy.checking.relatives import relatives_program

            morphology = self._pipeline.language.morphology
            program = relatives_program(self._names, morphology, strict_words=self._strict_words)
            cache.store(key, program)
        return Cascade([program], self._pipeline.text_tagset)


def outermost(hits: list[PolishHit]) -> list[PolishHit]:
    """Without those inside a longer one. The hits are in order of their starts."""
    kept: list[PolishHit] = []
    around: list[PolishHit] = []
    for start, alike in groupby(hits, lambda hit: hit.term.start):
        starting = list(alike)
        around = [hit for hit in around if hit.term.end > start] + starting
        kept += [hit for hit in starting if not any(map(hit.is_inside, around))]
    return kept
