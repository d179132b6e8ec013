"""`morphology acquire`: the likely lemmas of the unknown words in raw text."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.formats.base import DocumentFormat, Source
from spejdpy.polish.words.acquisition.evidence import WordEvidence, gather
from spejdpy.polish.words.acquisition.ranking import LemmaCandidate, rank
from spejdpy.polish.words.analyser import PolishMorphology
from spejdpy.polish.words.user_dictionary import DictionaryTable, ExtendedMorphology, UserWord


class Acquired(NamedTuple):
    """The candidates, best first, and what the text says of each word."""

    candidates: list[LemmaCandidate]
    words: dict[str, WordEvidence]


def acquire(texts: Iterable[str], decided: Sequence[UserWord], morphology: PolishMorphology | None) -> Acquired:
    """Rank the lemmas of the words that the `morphology` and the user lack; without one, of all words."""
    words = gather(texts)
    if morphology is None:
        return Acquired(rank(words, decided), words)
    known = ExtendedMorphology(morphology, decided)
    unknown = {text: evidence for text, evidence in words.items() if not known.knows(text)}
    readings = (reading for text in words for reading in known.readings(text))
    return Acquired(rank(unknown, decided, readings), words)


def raw_texts(source: Source, encoding: str | None) -> Iterator[str]:
    if not isinstance(source.format, DocumentFormat):
        hint = "morphology extract lists the words of an annotated corpus"
        raise SpejdError(Problem("acquire reads raw text, and this is a corpus", source.name, hint=hint))
    return ("".join(document.blocks) for document in source.format.texts(source, encoding))


def without_accepted(candidates: Iterable[LemmaCandidate], decided: Sequence[UserWord]) -> list[LemmaCandidate]:
    accepted = {word.lemma.lower() for word in decided if word.accepted}
    return [candidate for candidate in candidates if candidate.lemma.lower() not in accepted]


def add_for_review(acquired: Acquired, table: DictionaryTable) -> int:
    """Give each candidate that the table lacks a row with no decision yet. Returns how many were added."""
    listed = table.listed()
    new = [candidate for candidate in acquired.candidates if (candidate.lemma, candidate.class_names[0]) not in listed]
    for candidate in new:
        table.add(
            {
                "lemma": candidate.lemma,
                "class": candidate.class_names[0],
                "accept": "",
                "score": f"{candidate.score:.2f}",
                "attested": " ".join(candidate.words),
                "example": acquired.words[candidate.words[0]].example,
            }
        )
    return len(new)
