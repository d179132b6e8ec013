"""The words of a phrase, from bare text or from a tagger's output."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from spejdpy.core.errors import Problem, SpejdError, counted
from spejdpy.polish.data import LISTS, table
from spejdpy.polish.words.analyser import plain_base
from spejdpy.tags.features import MODIFIERS, NOUNS, UNKNOWN_TAG, Features, features
from spejdpy.tags.tagset import TagError

# An ending after an apostrophe, or after an acronym's hyphen, belongs to its word: Moore'a, PZPR-u.
_NAMES = table("endings")["names"]
_ENDING = (
    rf"\s?['’]\s?(?:{_NAMES['after_apostrophe']})\b"
    rf"|(?<=[{LISTS.writing.upper_case}])\s?-\s?(?:{_NAMES['after_hyphen']})\b"
)
_TOKEN = re.compile(rf"(?:[OD]['’](?=[A-Z]))?\w+(?:{_ENDING})?|\S")
_WORD_OR_MARK = re.compile(r"\w+|\S")
UNKNOWN = Features(UNKNOWN_TAG)


class PhraseWord(NamedTuple):
    """A word of a phrase with one reading."""

    orth: str
    lemma: str
    tag: Features
    gap: str = " "
    """The space before it."""

    @property
    def is_noun(self) -> bool:
        return self.tag.pos in NOUNS

    @property
    def is_modifier(self) -> bool:
        return self.tag.pos in MODIFIERS


def agree(one: PhraseWord, other: PhraseWord) -> bool:
    """Whether two words that inflect for case have the same number, case and gender."""
    return bool(one.tag.case) and one.tag.agreement == other.tag.agreement


def tokenise(text: str) -> list[PhraseWord]:
    """The words and punctuation marks of bare text, with no readings chosen yet."""
    text = " ".join(unicodedata.normalize("NFC", text).split())
    words = []
    for token in _TOKEN.finditer(text):
        gap = " " if text.endswith(" ", 0, token.start()) else ""
        words.append(PhraseWord(token[0], token[0], UNKNOWN, gap))
    return words


def tagged_words(orths: Sequence[str], lemmas: Sequence[str], tags: Sequence[str]) -> list[PhraseWord]:
    """The words of a phrase with a tagger's readings. Raises `SpejdError` for a bad tag or lists that do not match."""
    text = " ".join(orths)
    lemmas = _without_expansion(lemmas, tags)
    words: list[PhraseWord] = []
    end = 0
    for token, lemma, tag in zip(_tokens_to_match(orths, lemmas, tags), lemmas, tags, strict=True):
        start = text.find(token, end)
        gap = " " if start > end else ""
        words.append(PhraseWord(unicodedata.normalize("NFC", token), plain_base(lemma), _parse(tag), gap))
        end = start + len(token)
        # A tagger makes three tokens of "Moore'a", and here they are one word.
        if len(words) >= 3:
            stem, mark, _ = words[-3:]
            joined = text[text.rfind(stem.orth, 0, start) : end]
            if not mark.orth.isalnum() and _TOKEN.fullmatch(joined):
                words[-3:] = [stem._replace(orth=joined)]
    return words


def _without_expansion(lemmas: Sequence[str], tags: Sequence[str]) -> Sequence[str]:
    """The lemmas, with only the first word of an abbreviation's: that of "ds" is "do spraw"."""
    surplus = len(lemmas) - len(tags)
    abbreviation = next((index for index, tag in enumerate(tags) if tag.startswith("brev")), None)
    if abbreviation is None or surplus <= 0:
        return lemmas
    return [*lemmas[: abbreviation + 1], *lemmas[abbreviation + 1 + surplus :]]


def _tokens_to_match(orths: Sequence[str], lemmas: Sequence[str], tags: Sequence[str]) -> Sequence[str]:
    """The phrase cut into one token for each tag. A tagger splits off punctuation that the phrase may have kept."""
    text = " ".join(orths)
    for tokens in (orths, _WORD_OR_MARK.findall(text), [word.orth for word in tokenise(text)]):
        if len(tokens) == len(lemmas) == len(tags):
            return tokens
    counts = f"{counted(len(orths), 'word')}, {counted(len(lemmas), 'lemma')} and {counted(len(tags), 'tag')}"
    raise SpejdError(Problem(f"the phrase has {counts}", hint="give one lemma and one tag for each word"))


def _parse(tag: str) -> Features:
    """The features of a tag. Of a packed one, such as `subst:sg:nom.acc:m3`, the first values are taken."""
    try:
        return Features(*(value.partition(".")[0] for value in features(tag)))
    except TagError as error:
        raise SpejdError(Problem(f'bad tag "{tag}": {error}')) from None
