"""`inflect`: the forms of whole lexicons."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from spejdpy.batch.dictionary_file import reading_line
from spejdpy.core.errors import Problem, SpejdError
from spejdpy.language.entries import Entry
from spejdpy.language.inflection import Inflector, TermForm
from spejdpy.pipeline.building import Compilation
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
        compilation = Compilation(files, options)
        self._words = compilation.words
        self._min_words = options.min_words
        self.lexicon = compilation.read()

    def forms(self) -> Iterator[InflectedForm]:
        """Each distinct form, in the order of the lexicon."""
        return (form for _, form in self._forms_of_entries())

    def table_rows(self) -> Iterator[str]:
        return map("\t".join, self.forms())

    def dictionary_lines(self) -> Iterator[str]:
        """The forms as a Spejd dictionary. An entry with a form that it cannot hold is reported."""
        reported = set()
        for entry, form in self._forms_of_entries():
            if line := reading_line(*form):
                yield line
            elif _source_of(entry) not in reported:
                reported.add(_source_of(entry))
                reason = 'no form there has a comma or starts with "#", and no lemma has a colon'
                self.lexicon.skipped.append(entry.problem(f'a Spejd dictionary cannot hold "{form.text}": {reason}'))

    def _forms_of_entries(self) -> Iterator[tuple[Entry, InflectedForm]]:
        inflector = self._words.inflector(self.lexicon.entries)
        seen: set[InflectedForm] = set()
        reported: set[Problem] = set()
        alternatives: dict[tuple[str, int, str, str], list[Entry]] = defaultdict(list)
        # A cell that was divided at a word, such as "lub", may well be one phrase. Its best analysis is given too.
        of_cells: dict[tuple[str, int, str, str], Entry] = {}
        for entry in self.lexicon.entries:
            if entry.alternative and not entry.is_whole_cell:
                alternatives[_source_of(entry)].append(entry)
            elif entry.is_whole_cell and not entry.variant and all(part.text.isalpha() for part in entry.parts):
                of_cells.setdefault(_source_of(entry), entry)
        phrases = set(of_cells.values())
        for entry in self.lexicon.entries:
            if (entry.alternative and entry not in phrases) or entry.word_count < self._min_words:
                continue
            forms = inflector.forms(entry)
            problems = self.lexicon.warnings if forms else self.lexicon.skipped
            for problem in (
                *inflector.problems(entry),
                *_rival_readings(entry, alternatives[_source_of(entry)], inflector),
            ):
                if problem not in reported:
                    reported.add(problem)
                    problems.append(problem)
            for generated in forms:
                form = InflectedForm(generated.text, entry.lemma, generated.written_tag)
                if form not in seen:
                    seen.add(form)
                    yield entry, form


def _source_of(entry: Entry) -> tuple[str, int, str, str]:
    return entry.file, entry.line, entry.lemma, entry.variant


def _rival_readings(entry: Entry, alternatives: list[Entry], inflector: Inflector) -> Iterator[Problem]:
    """A problem if another plausible analysis of the term inflects other words of it."""
    ours = inflector.forms(entry)
    texts = {form.text for form in ours}
    rivals = (other for other in alternatives if _inflecting(other) != _inflecting(entry))
    for other in (form for rival in rivals for form in inflector.forms(rival)):
        same_slot = (form.text for form in ours if _slot(form) == _slot(other))
        if other.text not in texts and (printed := next(same_slot, "")):
            message = (
                f'"{entry.text}" is inflected as "{printed}", but it can also be read so as to give "{other.text}"'
            )
            yield entry.problem(message)
            return


def _inflecting(entry: Entry) -> list[bool]:
    return [part.inflects for part in entry.parts]


def _slot(form: TermForm) -> tuple[str, ...]:
    return form.verb_tag, *form.tag.number_and_case


def forms_of_term(term: str, options: Options) -> tuple[list[InflectedForm], list[Problem]]:
    """The forms of one term, and the warnings about them. Raises `SpejdError` if it has none."""
    inflected = InflectedLexicon([terms_in_memory([term])], options)
    forms = list(inflected.forms())
    problems = inflected.lexicon.skipped + inflected.lexicon.warnings
    if not forms:
        raise SpejdError(*problems)
    return forms, problems
