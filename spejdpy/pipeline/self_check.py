"""Trying each entry on its own base form, so that one that can never be found is not lost in silence."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.engine.program import Program
from spejdpy.language.entries import Entry, pieces
from spejdpy.language.inflection import Inflector
from spejdpy.pipeline.loading import Rules
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.pipeline import Pipeline

NOT_FOUND = "not-found"


def unfindable(entries: Sequence[Entry], program: Program, options: Options) -> Iterator[Problem]:
    """A problem for each entry that the `program` of its lexicon does not find as one whole term."""
    pipeline = Pipeline(Rules(programs=[program], files=[[]]), replace(options.for_lexicons(), keep_homographs=True))
    inflector = pipeline.words.inflector(entries)
    tried: set[tuple[str, str]] = set()
    for entry in entries:
        is_term = not entry.helper and not entry.is_whole_cell and entry.word_count >= options.min_words
        text = _base_form(entry, inflector) if is_term else ""
        if text and (entry.lemma, text) not in tried:
            tried.add((entry.lemma, text))
            if fault := _fault(text, entry.lemma, pipeline):
                subject = f'"{text}", a variant of "{entry.lemma}",' if entry.variant else f'"{text}"'
                yield entry.problem(f"{subject} {fault}", code=NOT_FOUND)


def _base_form(entry: Entry, inflector: Inflector) -> str:
    """The entry as a text would have it. In a variant's pattern, a nested term is not yet inflected."""
    if entry.variant and any(part.nested for part in entry.parts):
        return next((form.text for form in inflector.forms(entry)), entry.text)
    return entry.lemma if entry.cell and not entry.variant else entry.text


def _fault(text: str, lemma: str, pipeline: Pipeline) -> str:
    try:
        passages = list(pipeline.annotate_text(text).passages())
    except SpejdError as error:
        return f"cannot be found: {error.problems[0].message}"
    hits = (term for passage in passages for term in passage.terms if term.text == text)
    whole = [candidate.lemma for term in hits for candidate in term.candidates]
    if pieces(lemma) in map(pieces, whole):
        return ""
    if whole:
        return f'is always found as "{whole[0]}"'
    return "is not found even in its base form"
