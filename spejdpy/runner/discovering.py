"""From inputs to a glossary of candidate terms."""

from collections.abc import Callable, Iterable, Iterator
from typing import BinaryIO, NamedTuple

from spejdpy.core.sheet import Sheet
from spejdpy.phrases.discovery.counting import Counts
from spejdpy.phrases.discovery.ranking import ranked
from spejdpy.runner.annotator import Annotator
from spejdpy.runner.inputs import Input

NOUN_PHRASES = "rules/noun-phrases.sr"
HEADER = ("base form", "score", "frequency", "forms seen", "example")


class Candidate(NamedTuple):
    base: str
    score: float
    frequency: int
    forms: list[str]
    example: str


def count_phrases(inputs: Iterable[Input], annotator: Annotator, on_progress: Callable[[int], None]) -> Counts:
    counts = Counts()
    for given in inputs:
        for document in annotator.documents(given.open(on_progress)):
            for sentence in document.sentences():
                counts.add(sentence)
    return counts


def candidates(counts: Counts, min_count: int, reference: Counts, known: Annotator | None) -> Iterator[Candidate]:
    """Best first. Known terms are left out only here, so that they still discount their fragments."""
    given = set()
    for score, phrase in ranked(counts, min_count, reference):
        base, forms = phrase.base_form(), phrase.forms()
        if base not in given and not (known and any(_is_term(text, known) for text in (base, *forms))):
            given.add(base)
            yield Candidate(base, score, phrase.count, forms, phrase.members[0][1].example)


def _is_term(text: str, known: Annotator) -> bool:
    return any(term.text == text for term in known.find(text))


def write_glossary(found: Iterable[Candidate], stream: BinaryIO) -> None:
    sheet = Sheet(stream, "\t", "\n")
    sheet.row(HEADER)
    for own in found:
        sheet.row((own.base, f"{own.score:.1f}", own.frequency, "; ".join(own.forms), own.example))
