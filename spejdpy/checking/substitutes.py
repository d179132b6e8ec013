"""What a translation has in the place of a term that it lacks."""

import re

from spejdpy.checking.polish_text import SearchedSentence
from spejdpy.checking.source_words import SourceWord
from spejdpy.checking.termbase import PolishName
from spejdpy.language.usage import NOUN, VERB
from spejdpy.tags.features import NOUNS, Pos

_NOUNS = frozenset(NOUNS)
_NO_NOUNS = frozenset({Pos.PREPOSITION, Pos.CONJUNCTION, Pos.ADJECTIVE})
_MOST_WORDS = 4
_SHORT_SENTENCE = 35
_USUAL_LENGTH = 0.95
"""A Polish sentence that has all of its source seldom has fewer characters than this share of it."""
_LONG_WORD = re.compile(r"[^\W\d_]{4,}")
_LONGEST_ENDING = 3


def may_be_implied(word: SourceWord, sentence: SearchedSentence) -> bool:
    """Whether a term that another sentence has may be a pronoun in this one, or left out of it."""
    source, target = len(word.sentence.text), len(sentence.raw.text)
    is_shortened = source > _SHORT_SENTENCE and target < source * _USUAL_LENGTH
    return is_shortened or any(classes == {Pos.PERSONAL_PRONOUN} for _, classes in sentence.words)


def word_used_instead(word: SourceWord, names: list[PolishName], sentences: list[SearchedSentence]) -> str:
    """A forbidden name of the concept, the source's own word, or its counterpart in a short string; else empty."""
    concepts = {name.concept for name in names}
    for hit in (hit for sentence in sentences[:_MOST_WORDS] for hit in sentence.hits):
        if any(name.concept in concepts for name in hit.names):
            return hit.term.text
    stem = re.escape(word.hit.term.lemma)
    if borrowed := re.search(rf"\b{stem}['’]?\w{{0,{_LONGEST_ENDING}}}\b", word.translation, re.IGNORECASE):
        return borrowed[0]
    if len(sentences) != 1 or not 0 < len(words := sentences[0].words) <= _MOST_WORDS:
        return ""
    if names[0].part_of_speech == VERB:
        text, classes = words[0]
        return text if not word.span[0] and Pos.IMPERATIVE in classes else ""
    nouns = [text for text, classes in words if classes & _NOUNS and not classes & _NO_NOUNS]
    # With fewer words than its source, the translation may only have left the term out.
    is_as_long = len(words) >= len(_LONG_WORD.findall(word.sentence.text))
    return nouns[0] if len(nouns) == 1 and is_as_long and names[0].part_of_speech == NOUN else ""
