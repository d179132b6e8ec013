"""Scoring a pipeline against a gold file of any kind."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial

from spejdpy.commands.evaluate.form_list import FormList
from spejdpy.commands.evaluate.gold import GoldDocument, Span, channel_gold, json_gold, sentence_gold
from spejdpy.commands.evaluate.iob import iob_gold
from spejdpy.commands.evaluate.scores import Find, Scores, score
from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.passages import passage_of
from spejdpy.files.decoding import decode_blocks
from spejdpy.formats.base import CorpusFormat, DocumentFormat, Source
from spejdpy.pipeline.pipeline import Pipeline, StepChain

BY_FORMS, BY_FORMS_IN_ANY_CASE, BY_RULES = METHODS = ("lexicon", "lexicon-nocase", "grammar")


def evaluate(
    source: Source, pipeline: Pipeline, methods: Sequence[str], channel: re.Pattern[str] | None = None
) -> dict[str, Scores]:
    """The scores of each of these `METHODS`. `channel` chooses the gold among a CCL file's channels."""
    gold, find_by_rules = _gold_and_finder(source, pipeline, channel)
    if len(methods) > 1:
        gold = list(gold)
    forms = _all_forms(pipeline) if set(methods) != {BY_RULES} else []
    results = {}
    for method in methods:
        if method == BY_RULES:
            results[method] = score(gold, find_by_rules)
        else:
            form_list = FormList(forms, ignore_case=method == BY_FORMS_IN_ANY_CASE)
            results[method] = score(gold, partial(_listed_forms, form_list))
    if not results[methods[0]].documents:
        raise SpejdError(Problem("the gold file has no text", source.name))
    return results


def _gold_and_finder(
    source: Source, pipeline: Pipeline, channel: re.Pattern[str] | None
) -> tuple[Iterable[GoldDocument], Find]:
    """The gold, and the way to run the rules on it: on a corpus's own tokens, or else on the text."""
    gold_format = source.format
    if channel and not (isinstance(gold_format, CorpusFormat) and gold_format.has_channels):
        raise SpejdError(Problem("--channel is for CCL, and this is not CCL", source.name))
    if isinstance(gold_format, CorpusFormat):
        corpus = pipeline.corpora.document(source, gold_format)
        find = partial(_terms_in_tokens, pipeline.chains[corpus.tagset])
        if gold_format.has_channels:
            return channel_gold(corpus.sentences(), source.name, channel), find
        return (sentence_gold(sentence, source.name) for sentence in corpus.sentences()), find
    blocks = decode_blocks(source.blocks, source.name, pipeline.options.reading.encoding)
    if isinstance(gold_format, DocumentFormat) and gold_format.holds_records:
        return json_gold(blocks, source.name), partial(_terms_in_text, pipeline)
    if isinstance(gold_format, DocumentFormat) and gold_format.is_plain:
        return iob_gold("".join(blocks), source.name), partial(_terms_in_text, pipeline)
    raise SpejdError(Problem("gold must be JSON Lines, an annotated corpus or IOB columns", source.name))


def _all_forms(pipeline: Pipeline) -> list[str]:
    from spejdpy.commands.inflect import InflectedLexicon

    files = [file for unit in pipeline.rules.files for file in unit]
    return [form.text for form in InflectedLexicon(files, pipeline.options).forms()]


def _listed_forms(form_list: FormList, document: GoldDocument) -> list[Span]:
    return form_list.find(document.text)


def _terms_in_text(pipeline: Pipeline, document: GoldDocument) -> list[Span]:
    try:
        return [(term.start, term.end) for term in pipeline.find(document.text)]
    except SpejdError as error:
        if error.file:
            raise
        raise SpejdError(replace(error.problems[0], file=document.file, line=document.line)) from None


def _terms_in_tokens(chain: StepChain, document: GoldDocument) -> list[Span]:
    assert document.sentence, "a corpus's gold has its tokens"
    sentence = chain.run(document.sentence)
    return [(term.start, term.end) for term in passage_of(sentence, "", 0).terms]
