"""Scoring a cascade against a gold file of any kind."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial

from spejdpy.batch.inputs import Source
from spejdpy.commands.evaluate.form_list import FormList
from spejdpy.commands.evaluate.gold import GoldDocument, Span, channel_gold, json_gold, sentence_gold
from spejdpy.commands.evaluate.iob import iob_gold
from spejdpy.commands.evaluate.scores import Find, Scores, score
from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.terms import joined_place, terms_of
from spejdpy.engine.cascade import Cascade
from spejdpy.files.decoding import decode_blocks
from spejdpy.formats.registry import CORPUS_FORMATS
from spejdpy.pipeline.loading import Rules
from spejdpy.pipeline.pipeline import Pipeline

METHODS = ("lexicon", "lexicon-nocase", "grammar")


def evaluate(
    source: Source, annotator: Pipeline, methods: Sequence[str], channel: re.Pattern[str] | None = None
) -> dict[str, Scores]:
    cascade = None
    if channel and source.kind != "ccl":
        raise SpejdError(Problem("--channel is for CCL, and this is not CCL", source.name))
    if source.kind in CORPUS_FORMATS:
        corpus, cascade = next(annotator.unannotated(source))
        gold: Iterable[GoldDocument] = (sentence_gold(own, source.name, own.origin.line) for own in corpus.sentences())
        if source.kind == "ccl":
            gold = channel_gold(corpus.sentences(), source.name, channel)
    elif source.kind in ("jsonl", "text"):
        blocks = decode_blocks(source.blocks, source.name, annotator.settings.encoding)
        gold = json_gold(blocks, source.name) if source.kind == "jsonl" else iob_gold("".join(blocks), source.name)
    else:
        raise SpejdError(Problem("gold must be JSON Lines, an annotated corpus or IOB columns", source.name))
    gold = list(gold) if len(methods) > 1 else gold
    forms = _forms(annotator.rules) if set(methods) != {"grammar"} else []

    def finder(method: str) -> Find:
        if method == "grammar":
            return partial(_on_tokens, cascade) if cascade else partial(_in_text, annotator)
        listed = FormList(forms, ignore_case=method == "lexicon-nocase")
        return lambda document: listed.find(document.text)

    results = {method: score(gold, finder(method)) for method in methods}
    if not results[methods[0]].documents:
        raise SpejdError(Problem("the gold file has no text", source.name))
    return results


def _forms(rules: Rules) -> list[str]:
    from spejdpy.commands.inflect import InflectedLexicon

    return [
        text
        for text, _, _ in InflectedLexicon([file for files in rules.files for file in files], rules.options).forms()
    ]


def _in_text(annotator: Pipeline, document: GoldDocument) -> list[Span]:
    try:
        return [(term.start, term.end) for term in annotator.find(document.text)]
    except SpejdError as error:
        if error.file:
            raise
        raise SpejdError(replace(error.problems[0], file=document.file, line=document.line)) from None


def _on_tokens(cascade: Cascade, document: GoldDocument) -> list[Span]:
    assert document.sentence, "a corpus's gold has its tokens"
    sentence = cascade.run(document.sentence)
    return [(term.start, term.end) for term in terms_of(sentence, joined_place(sentence, 0), 0)]
