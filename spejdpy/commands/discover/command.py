"""From inputs to a glossary of candidate terms."""

from collections.abc import Callable, Iterable, Iterator
from typing import BinaryIO

from spejdpy.batch.inputs import Input
from spejdpy.commands.discover.counting import Counts
from spejdpy.commands.discover.ranking import TermCandidate, ranked_candidates
from spejdpy.files.sheet import Sheet
from spejdpy.morphology.analyser import Morphology
from spejdpy.pipeline.pipeline import Pipeline

NOUN_PHRASES = "rules/noun-phrases.sr"
HEADER = ("base form", "score", "frequency", "forms seen", "example")


def count_phrases(inputs: Iterable[Input], annotator: Pipeline, on_progress: Callable[[int], None]) -> Counts:
    counts = Counts()
    for given in inputs:
        for document in annotator.documents(given.open(on_progress)):
            for sentence in document.sentences():
                counts.add(sentence)
    return counts


def candidates(
    counts: Counts, min_count: int, reference: Counts, known: Pipeline | None, morphology: Morphology
) -> Iterator[TermCandidate]:
    """Best first. Known terms are left out only here, so that they still discount their fragments."""
    given = set()
    for candidate in ranked_candidates(counts, min_count, reference, morphology):
        texts = (candidate.base, *candidate.forms)
        if candidate.base not in given and not (known and any(_is_term(text, known) for text in texts)):
            given.add(candidate.base)
            yield candidate


def _is_term(text: str, known: Pipeline) -> bool:
    return any(term.text == text for term in known.find(text))


def write_glossary(found: Iterable[TermCandidate], stream: BinaryIO) -> None:
    sheet = Sheet(stream, "\t", "\n")
    sheet.row(HEADER)
    for own in found:
        sheet.row((own.base, f"{own.score:.1f}", own.frequency, "; ".join(own.forms), own.example))
