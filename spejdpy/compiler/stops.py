"""The full stops inside a term that would otherwise end a sentence: `prawo jazdy kat. B`."""

from collections.abc import Iterator
from os.path import commonprefix

from spejdpy.language.entries import Entry, Part, join_parts, pieces
from spejdpy.language.words import Words
from spejdpy.text.sentences import STOPS, Splitter

_LONGEST_ENDING = 3


def inner_stops(entry: Entry, words: Words) -> Iterator[tuple[str, str]]:
    """For each stop inside the entry, each form of the word before it and the start of the next, in lower case."""
    parts = entry.parts
    for position, part in enumerate(parts):
        if not part.text.endswith(tuple(STOPS)):
            continue
        before = next((other for other in reversed(parts[: position + 1]) if not other.is_mark), None)
        after = next((other for other in parts[position + 1 :] if not other.is_mark), None)
        if before and after and _ends_a_sentence(join_parts(parts[: position + 1]), after.text, words):
            start = commonprefix(_spellings(after, 0, words)) or after.text[0].lower()
            yield from ((word, start) for word in _spellings(before, -1, words))


def _ends_a_sentence(text: str, next_word: str, words: Words) -> bool:
    """Whether the stop at the end of the text would end a sentence, before a capital."""
    probe = f"a, {text} {next_word.upper()}"
    return any(end == len(probe) - len(next_word.upper()) - 1 for _, end in Splitter(words.lists.writing).spans(probe))


def _spellings(part: Part, edge: int, words: Words) -> list[str]:
    """The forms of the part's first or last word."""
    if part.lemma and not part.nested:
        return sorted({pieces(form)[edge] for form in (part.text, *words.outline(part).spellings)})
    word = [piece for piece in pieces(part.text) if piece.isalnum()][edge:][:1]
    return [text[: max(1, len(text) - _LONGEST_ENDING)] for text in word] if part.inflects and not edge else word
