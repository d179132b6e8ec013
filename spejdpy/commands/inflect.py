"""`inflect`: the forms of whole lexicons."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.lexicon.inflection import Inflector
from spejdpy.lexicon.words import Words
from spejdpy.pipeline.building import read_lexicons
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.sources import RuleFile, terms_in_memory


class InflectedForm(NamedTuple):
    """One form of a term.

    Attributes:
        text: How it is written.
        lemma: The term's base form.
        tag: Its part of speech, number, case and gender, such as `subst:sg:gen:f`.
    """

    text: str
    lemma: str
    tag: str


class InflectedLexicon:
    """The forms of the lexicons in some files. `lexicon.skipped` and `lexicon.warnings` grow as they are read."""

    def __init__(self, files: Sequence[RuleFile], options: Options) -> None:
        self._words = Words(options.morphology())
        self._min_words = options.min_words
        self.lexicon = read_lexicons(files, options, self._words)

    def forms(self) -> Iterator[InflectedForm]:
        """Each distinct form, in the order of the lexicon."""
        inflector = Inflector(self.lexicon.entries, self._words)
        seen: set[InflectedForm] = set()
        reported: set[Problem] = set()
        for entry in self.lexicon.entries:
            if entry.alternative or entry.word_count < self._min_words:
                continue
            forms = inflector.forms(entry)
            problems = self.lexicon.warnings if forms else self.lexicon.skipped
            for problem in inflector.problems(entry):
                if problem not in reported:
                    reported.add(problem)
                    problems.append(problem)
            for text, tag in forms:
                form = InflectedForm(text, entry.lemma, str(tag))
                if form not in seen:
                    seen.add(form)
                    yield form


def forms_of_term(term: str, options: Options) -> tuple[list[InflectedForm], list[Problem]]:
    """The forms of one term, and the warnings about them. Raises `SpejdError` if it has none."""
    inflected = InflectedLexicon([terms_in_memory([term])], options)
    forms = list(inflected.forms())
    problems = inflected.lexicon.skipped + inflected.lexicon.warnings
    if not forms:
        raise SpejdError(*problems)
    return forms, problems
