"""Counting the terms and words of annotated corpora, for LMF entries."""

from collections.abc import Sequence

from spejdpy.batch.inputs import expand
from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.model import Sentence, SyntacticWord, Token, leaves, walk
from spejdpy.files.decoding import decode_blocks
from spejdpy.formats.base import CorpusFormat, DocumentFormat, ReadOptions, Source
from spejdpy.formats.documents.jsonl import json_records
from spejdpy.formats.reading import CorpusLoader
from spejdpy.language.entries import pieces
from spejdpy.lexicon.formats.frequencies import Frequencies
from spejdpy.tags.features import UNKNOWN_TAG, pos_of

_HINT = "spejdpy annotate --to xces makes one"


def count_terms(paths: Sequence[str]) -> Frequencies:
    """From corpora with syntactic words, or from the JSON Lines that `annotate` writes."""
    counts = Frequencies()
    corpora = CorpusLoader(ReadOptions(with_layers=True))
    for given in expand(paths):
        source = given.open()
        if isinstance(source.format, CorpusFormat):
            for sentence in corpora.document(source, source.format).sentences():
                _count(sentence, counts)
        elif isinstance(source.format, DocumentFormat) and source.format.holds_records:
            _count_records(source, counts)
        else:
            raise SpejdError(Problem("this is not an annotated corpus", source.name, hint=_HINT))
    if not counts.terms:
        raise SpejdError(Problem("the corpus has no annotated terms to count", ", ".join(paths), hint=_HINT))
    return counts


def _count_records(source: Source, counts: Frequencies) -> None:
    for line, record in json_records(decode_blocks(source.blocks, source.name), source.name):
        if not isinstance(record.get("lemma"), str):
            raise SpejdError(Problem("this is not an annotated corpus", source.name, line, hint=_HINT))
        counts.terms[pieces(record["lemma"])] += 1


def _count(sentence: Sentence, counts: Frequencies) -> None:
    for entity in walk(sentence.items):
        if isinstance(entity, Token):
            counts.words.update({pieces(base) for base, _ in entity.form.live_readings()})
        elif isinstance(entity, SyntacticWord) and not entity.label.helper:
            lemma, _ = _reading(entity)
            tags = [tag for _, tag in (_reading(leaf) for leaf in leaves(entity.children) if isinstance(leaf, Token))]
            counts.terms[pieces(lemma)] += 1
            counts.patterns[pieces(lemma)]["+".join(map(pos_of, tags))] += 1


def _reading(entity: Token | SyntacticWord) -> tuple[str, str]:
    return (entity.form.live_readings() or [(entity.form.orth, UNKNOWN_TAG)])[0]
