"""Scoring a cascade against a gold file of any kind."""

from collections.abc import Iterator
from dataclasses import replace

from spejdpy.core.decoding import decode_blocks
from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.terms import joined_place, terms_of
from spejdpy.evaluation.gold import GoldDocument, Span, json_gold, sentence_gold
from spejdpy.evaluation.iob import iob_gold
from spejdpy.evaluation.scores import Scores, score
from spejdpy.runner.annotator import Annotator
from spejdpy.runner.inputs import Source


def evaluate(source: Source, annotator: Annotator) -> Scores:
    if source.kind == "xces":
        scores = _on_tokens(source, annotator)
    elif source.kind in ("jsonl", "text"):
        blocks = decode_blocks(source.blocks, source.name, annotator.settings.encoding)
        gold = json_gold(blocks, source.name) if source.kind == "jsonl" else iob_gold("".join(blocks), source.name)
        scores = score(gold, lambda document: _in_text(document, annotator))
    else:
        raise SpejdError(Problem("gold must be JSON Lines, annotated XCES or IOB columns", source.name))
    if not scores.documents:
        raise SpejdError(Problem("the gold file has no text", source.name))
    return scores


def _in_text(document: GoldDocument, annotator: Annotator) -> list[Span]:
    try:
        return [(term.start, term.end) for term in annotator.find(document.text)]
    except SpejdError as error:
        if error.file:
            raise
        raise SpejdError(replace(error.problems[0], file=document.file, line=document.line)) from None


def _on_tokens(source: Source, annotator: Annotator) -> Scores:
    corpus, cascade = next(annotator.unannotated(source))

    def find(document: GoldDocument) -> Iterator[Span]:
        assert document.sentence, "a corpus's gold has its tokens"
        sentence = cascade.run(document.sentence)
        return ((term.start, term.end) for term in terms_of(sentence, joined_place(sentence, 0), 0))

    return score((sentence_gold(own, source.name, own.origin.line) for own in corpus.sentences()), find)
