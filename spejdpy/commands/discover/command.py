"""From inputs to a glossary of candidate terms."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import BinaryIO

from spejdpy.batch.attempts import Attempts
from spejdpy.batch.inputs import Input
from spejdpy.commands.discover.unknown_words import PlausibleGuesses
from spejdpy.core.model import Sentence
from spejdpy.files.sheet import Sheet
from spejdpy.formats.base import Source
from spejdpy.lexicon.formats.frequencies import FREQUENCY_COLUMN, LOG_LIKELIHOOD_COLUMN
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.pipeline import Pipeline
from spejdpy.polish.discovery.counting import Counts
from spejdpy.polish.discovery.ranking import TermCandidate, ranked_candidates
from spejdpy.polish.phrases.words import PolishWords

NOUN_PHRASES = "rules/noun-phrases.sr"
HEADER = ("base form", "score", FREQUENCY_COLUMN, "forms seen", "example", LOG_LIKELIHOOD_COLUMN)


def for_candidates(options: Options) -> Options:
    """The user's options, for running the grammar of candidates."""
    return replace(options, settings=replace(options.settings, before=(PlausibleGuesses(),)))


def count_phrases(
    inputs: Sequence[Input], pipeline: Pipeline, attempts: Attempts, on_progress: Callable[[int], None]
) -> Counts:
    """Count the stretches of the groups that the pipeline builds."""

    def read(source: Source) -> Iterator[Sentence]:
        return (sentence for document in pipeline.annotate(source) for sentence in document.sentences())

    counts = Counts()
    for sentence in attempts.each(inputs, read, on_progress):
        counts.add(sentence)
    return counts


def candidates(
    counts: Counts, min_count: int, reference: Counts, known: Pipeline | None, words: PolishWords
) -> Iterator[TermCandidate]:
    """The candidates, best first. Known terms are left out only here, so that they still discount their fragments."""
    listed = set()
    for candidate in ranked_candidates(counts, min_count, reference, words):
        if candidate.base not in listed and not (known and _is_known(candidate, known)):
            listed.add(candidate.base)
            yield candidate


def _is_known(candidate: TermCandidate, known: Pipeline) -> bool:
    return any(term.text == text for text in (candidate.base, *candidate.forms) for term in known.find(text))


def write_glossary(found: Iterable[TermCandidate], stream: BinaryIO) -> None:
    sheet = Sheet(stream, "\t", "\n")
    sheet.row(HEADER)
    for candidate in found:
        forms = "; ".join(candidate.forms)
        score, association = f"{candidate.score:.1f}", f"{candidate.log_likelihood:.1f}"
        sheet.row((candidate.base, score, candidate.frequency, forms, candidate.example, association))
