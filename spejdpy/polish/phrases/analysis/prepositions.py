"""Prepositions of one word or several, and the cases that they govern."""

from collections.abc import Iterator, Sequence

from spejdpy.polish.data import table
from spejdpy.polish.phrases.analysis.agreement import GENITIVE, Mask, having
from spejdpy.polish.phrases.analysis.word import PolishWord

_PREPOSITIONS = table("prepositions")
_SECONDARY = {
    tuple(preposition.split()): having(case)
    for case, prepositions in _PREPOSITIONS["secondary"].items()
    for preposition in prepositions
}
_LENGTHS = sorted(set(map(len, _SECONDARY)))
_BEFORE_A_PATRON = [tuple(phrase.split()) for phrase in _PREPOSITIONS["before_a_patron"]]
_FIRST_WORDS = frozenset(phrase[0] for phrase in (*_SECONDARY, *_BEFORE_A_PATRON))


def prepositions_at(words: Sequence[PolishWord], start: int) -> Iterator[tuple[int, Mask]]:
    """Each preposition that starts here: how many words it has, and the combinations that may follow it."""
    first = words[start]
    if cases := [sense.tag.case for sense in first.senses if sense.tag.pos == "prep"]:
        yield 1, having(*cases)
    if first.text.lower() not in _FIRST_WORDS:
        return
    texts = tuple(word.text.lower() for word in words[start : start + _LENGTHS[-1]])
    for length in _LENGTHS:
        if len(texts) >= length and texts[:length] in _SECONDARY:
            yield length, _SECONDARY[texts[:length]]
    if start:
        yield from ((len(phrase), GENITIVE) for phrase in _BEFORE_A_PATRON if texts[: len(phrase)] == phrase)
