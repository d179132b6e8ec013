"""Lists in which each term has a line to itself, with its definition on the lines below."""

from collections.abc import Sequence

from spejdpy.language.words import Words
from spejdpy.lexicon.formats.glossary.markup import words_of
from spejdpy.lexicon.formats.glossary.pairs import Pair
from spejdpy.lexicon.formats.glossary.prose import is_prose, is_sentence_piece
from spejdpy.lexicon.formats.glossary.rows import TableRecord

_SAMPLE_LINES = 60
_LEAST_TERMS = 3
_DEFINED_SHARE = 0.8
"""The share of the terms that must have a definition below them."""
_MOST_LINES_OF_ENTRY = 6
_DEFINITION_WORDS = 4


def stacked_pairs(records: Sequence[TableRecord], words: Words) -> list[Pair]:
    """The terms with their definitions; none if the list is not laid out so."""
    sample = records[:_SAMPLE_LINES]
    if sum(record.cells[-1].endswith(".") for record in sample) < _LEAST_TERMS:
        return []
    pairs = _pairs(sample, words)
    defined_count = sum(len(words_of(pair.right or "")) >= _DEFINITION_WORDS for pair in pairs)
    least = max(_LEAST_TERMS, len(pairs) * _DEFINED_SHARE, len(sample) / _MOST_LINES_OF_ENTRY)
    return _pairs(records, words) if defined_count >= least else []


def _pairs(records: Sequence[TableRecord], words: Words) -> list[Pair]:
    """Each line that could be a term, with the sentences that follow it with no empty line between."""
    entries: list[list[TableRecord]] = []
    for record in records:
        text = record.cells[-1]
        is_adjacent = bool(entries) and record.line == entries[-1][-1].line + 1
        is_sentence = len(words_of(text)) >= _DEFINITION_WORDS or text.endswith(".")
        if is_adjacent and is_sentence and (is_sentence_piece(text, words) or is_prose(text, words)):
            entries[-1].append(record)
        else:
            entries.append([record])
    return [
        Pair(term.line, term.cells[-1], " ".join(record.cells[-1] for record in definition) or None)
        for term, *definition in entries
    ]
