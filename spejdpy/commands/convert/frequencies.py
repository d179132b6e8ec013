"""Counting the terms and words of annotated corpora, for LMF entries."""

from collections.abc import Sequence

from spejdpy.batch.inputs import expand
from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.model import Sentence, SyntacticWord, Token, walk
from spejdpy.core.terms import leaves
from spejdpy.files.decoding import decode_blocks
from spejdpy.formats.documents.texts import json_records
from spejdpy.formats.registry import CORPUS_FORMATS
from spejdpy.lexicon.formats.lmf import Frequencies
from spejdpy.lexicon.model import pieces
from spejdpy.pipeline.loading import Rules
from spejdpy.pipeline.pipeline import Pipeline, Settings
from spejdpy.pipeline.sources import LoadOptions

_HINT = "spejdpy annotate --to xces makes one"


def count_terms(paths: Sequence[str]) -> Frequencies:
    """From corpora with syntactic words, or from the JSON Lines that `annotate` writes."""
    counts = Frequencies()
    annotator = Pipeline(Rules(LoadOptions()), Settings(layers=True))
    for source in (given.open() for given in expand(paths)):
        if source.kind in CORPUS_FORMATS:
            for document, _ in annotator.unannotated(source):
                for sentence in document.sentences():
                    _count(sentence, counts)
        elif source.kind == "jsonl":
            for line, record in json_records(decode_blocks(source.blocks, source.name, None), source.name):
                if not isinstance(record.get("lemma"), str):
                    raise SpejdError(Problem("this is not an annotated corpus", source.name, line, hint=_HINT))
                counts.terms[pieces(record["lemma"])] += 1
        else:
            raise SpejdError(Problem("this is not an annotated corpus", source.name, hint=_HINT))
    if not counts.terms:
        raise SpejdError(Problem("the corpus has no annotated terms to count", ", ".join(paths), hint=_HINT))
    return counts


def _count(sentence: Sentence, counts: Frequencies) -> None:
    for entity in walk(sentence.items):
        if isinstance(entity, Token):
            counts.words.update({pieces(base) for base, _ in entity.form.live_readings()})
        elif isinstance(entity, SyntacticWord) and not entity.label.helper:
            key = pieces(_reading(entity)[0])
            tokens = (leaf for leaf in leaves(entity.children) if isinstance(leaf, Token))
            counts.terms[key] += 1
            counts.patterns[key]["+".join(_reading(token)[1].partition(":")[0] for token in tokens)] += 1


def _reading(entity: Token | SyntacticWord) -> tuple[str, str]:
    return (entity.form.live_readings() or [(entity.form.orth, "ign")])[0]
