"""The forms of whole lexicons."""

from collections.abc import Iterator, Sequence

from spejdpy.core.errors import Problem
from spejdpy.lexicon.inflection import Inflector
from spejdpy.lexicon.words import Words
from spejdpy.pipeline.building import read_lexicons
from spejdpy.pipeline.sources import LoadOptions, RuleFile


class InflectedLexicon:
    """`lexicon.skipped` and `lexicon.warnings` grow as the forms are read."""

    def __init__(self, files: Sequence[RuleFile], options: LoadOptions) -> None:
        self._words = Words(options.morphology())
        self._min_words = options.min_words
        self.lexicon = read_lexicons(files, options, self._words)

    def forms(self) -> Iterator[tuple[str, str, str]]:
        """Each distinct form, lemma and tag, in the order of the lexicon."""
        inflector = Inflector(self.lexicon.entries, self._words)
        seen: set[tuple[str, str, str]] = set()
        reported: set[Problem] = set()
        for entry in self.lexicon.entries:
            if entry.alternative or entry.word_count < self._min_words:
                continue
            for problem in inflector.problems(entry):
                if problem not in reported:
                    reported.add(problem)
                    (self.lexicon.warnings if inflector.forms(entry) else self.lexicon.skipped).append(problem)
            for text, tag in inflector.forms(entry):
                if (form := (text, entry.lemma, str(tag))) not in seen:
                    seen.add(form)
                    yield form
