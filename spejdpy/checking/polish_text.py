"""A Polish string as sentences, whose terms are sought when they are first asked for."""

from collections.abc import Callable, Iterator
from functools import cached_property

from spejdpy.checking.hits import PolishHit
from spejdpy.checking.languages import is_other_language
from spejdpy.checking.polish_terms import FoundNames, PolishTerms
from spejdpy.checking.termbase import PolishName
from spejdpy.core.model import Token
from spejdpy.pipeline.pipeline import Pipeline
from spejdpy.tags.features import FINITE_VERBS, Pos, pos_of
from spejdpy.text.reader import RawSentence

_COMMANDS = (Pos.IMPERATIVE, Pos.INFINITIVE)
_BEFORE_A_COMMAND = (Pos.ADVERB, Pos.PARTICLE, Pos.PRESENT)
"""As in "Zawsze pytaj", "Nie pytaj" and "Proszę zapytać"."""
_WORDS_BEFORE_A_COMMAND = 3


class SearchedSentence:
    def __init__(self, raw: RawSentence, terms: PolishTerms, pipeline: Pipeline) -> None:
        self.raw = raw
        self._terms = terms
        self._pipeline = pipeline

    @cached_property
    def _found(self) -> FoundNames:
        return self._terms.search(self.raw)

    @property
    def hits(self) -> list[PolishHit]:
        return self._found.hits

    @cached_property
    def _related_names(self) -> set[PolishName]:
        return self._terms.related_names(self.raw)

    @cached_property
    def is_foreign(self) -> bool:
        """Whether it is in another language, as a quotation or an untranslated passage is."""
        return is_other_language(self.raw.text, self._pipeline.language.morphology)

    def has_any(self, names: list[PolishName]) -> bool:
        """Whether it has one of the names, even inside a longer term, or a relative that counts as one."""
        # Most translations have a form just as the glossary's entry generates it, and the rules would only agree.
        spaced = f" {self.raw.text.lower().rstrip('.:!?…')} "
        if any(form in spaced for name in names for form in name.spaced_forms):
            return True
        return not (self._found.possible.isdisjoint(names) and self._related_names.isdisjoint(names))

    @cached_property
    def words(self) -> list[tuple[str, set[str]]]:
        """Each word with its parts of speech."""
        forms = [item.form for item in self._pipeline.analysed(self.raw).items if type(item) is Token]
        return [
            (form.orth, {pos_of(tag) for _, tag in readings})
            for form in forms
            if form.orth[:1].isalpha() and (readings := list(form.live_readings()))
        ]

    def is_command(self) -> bool | None:
        """Whether it starts with an imperative or an infinitive; None if it only has a verb elsewhere."""
        for _, classes in self.words[:_WORDS_BEFORE_A_COMMAND]:
            if not classes.isdisjoint(_COMMANDS):
                return True
            if classes.isdisjoint(_BEFORE_A_COMMAND):
                break
        # A lone gerund is likelier to be a noun.
        verbal = {*FINITE_VERBS, *_COMMANDS, *([Pos.GERUND] if self.words[1:] else [])}
        return None if any(not verbal.isdisjoint(classes) for _, classes in self.words) else False


def searched_sentences(
    text: str, terms: PolishTerms, pipeline: Pipeline, on_long_run: Callable[[RawSentence], None]
) -> Iterator[SearchedSentence]:
    return (SearchedSentence(raw, terms, pipeline) for raw in pipeline.sentences_of([text], on_long_run))
