"""Telling running text from terms."""

import re
from collections.abc import Sequence

import regex

from spejdpy.core.errors import Problem
from spejdpy.language.words import Words
from spejdpy.lexicon.formats.glossary.markup import unmarked, words_of
from spejdpy.tags.features import FINITE_VERBS, Pos

# A text of so many words is prose if it has both a verb and a full stop, one of the two, or neither.
_SHORT_SENTENCE = 3
_LONG_SENTENCE = 7
_PARAGRAPH = 20
_SAMPLE_TEXTS = 200
_PREDICATES = FINITE_VERBS | {Pos.PREDICATIVE}
_IN_TERMS = Pos.NOUN, Pos.ADJECTIVE, Pos.PREPOSITION, Pos.CONJUNCTION
_SENTENCE_END = regex.compile(r"""\w{3}[)"”]?(?:[.!?]["”]?(?:$| \p{Lu})|:$)""")
_SYNONYM_MARK = re.compile(r"[,;/\n]")
_WORDS_OF_SYNONYM = 3
_PROSE_SHARE_OF_TABLE = 0.8
_PROSE_SHARE_OF_LIST = 0.5
"""With more than this share of sentences for terms, a file is a document."""
_VERB_SHARE_IF_WRAPPED = 0.15
"""In wrapped text few lines are whole sentences. Past this share of lines with a verb, pieces count too."""
_OBLIQUE_ONLY = re.compile(r"(?:subst|adj|ger|ppas|pact):(?!.*nom)|prep|conj|comp|brev")


def is_prose(text: str, words: Words) -> bool:
    """Whether the text is a sentence, or a line of one, rather than a term or a run of synonyms."""
    if text.count(" ") < _SHORT_SENTENCE - 1:
        return False
    text_words = words_of(text)
    bare = unmarked(text)
    has_verb = _has_verb(text, words)
    has_full_stop = bool(_SENTENCE_END.search(bare))
    if has_verb and has_full_stop:
        return len(text_words) >= _SHORT_SENTENCE
    if has_verb:
        return len(text_words) >= _LONG_SENTENCE
    if len(text_words) <= _WORDS_OF_SYNONYM * len(_SYNONYM_MARK.split(bare)):
        return False
    return len(text_words) >= (_LONG_SENTENCE if has_full_stop else _PARAGRAPH)


def _has_verb(text: str, words: Words) -> bool:
    if text.count(" ") < _SHORT_SENTENCE - 1:
        return False
    return any(_is_finite_verb(word, words) for word in words_of(text)[:_PARAGRAPH])


def _is_finite_verb(word: str, words: Words) -> bool:
    """Whether the word can be a finite verb and cannot be a noun, an adjective or a function word."""
    classes = {tag.partition(":")[0] for _, tag in words.morphology.readings(word)}
    return not classes.isdisjoint(_PREDICATES) and classes.isdisjoint(_IN_TERMS)


def is_sentence_piece(text: str, words: Words) -> bool:
    """Whether the text could be a line from the middle of a paragraph: it is long, or no term starts or ends so."""
    text_words = words_of(text)
    if not text_words or len(text_words) > _LONG_SENTENCE or text.endswith((",", ";", ":", ".")):
        return True
    if _SENTENCE_END.search(text) or _has_verb(text, words):
        return True
    readings = words.morphology.readings(text_words[0])
    return bool(readings) and all(_OBLIQUE_ONLY.match(tag) for _, tag in readings)


def is_document(terms: Sequence[str], words: Words, *, is_list: bool) -> bool:
    """Whether the would-be terms of a table, or of a list of one column, are running text."""
    step = len(terms) // _SAMPLE_TEXTS + 1
    sample = terms[:: step | 1]  # An odd step sees both halves of a list in which terms and definitions alternate.
    others = [text for text in sample if not is_prose(text, words)]
    prose_count = len(sample) - len(others)
    if not is_list:
        return prose_count > len(sample) * _PROSE_SHARE_OF_TABLE
    if prose_count + sum(_has_verb(text, words) for text in others) >= len(sample) * _VERB_SHARE_IF_WRAPPED:
        prose_count += sum(is_sentence_piece(text, words) for text in others)
    return prose_count > len(sample) * _PROSE_SHARE_OF_LIST


def not_a_glossary(file: str, line: int) -> Problem:
    """The refusal of a file of running text."""
    hint = (
        'a glossary is a table, or has a term or "term – definition" on each line; '
        "if this is the text to search, give it as the input and not as the lexicon"
    )
    return Problem("this is a document of running text, not a glossary", file, line, hint=hint)
