"""`spell`: corrections for a file of words."""

from collections.abc import Iterator
from unicodedata import normalize

from spejdpy.core.memo import Memo
from spejdpy.files.decoding import read_text
from spejdpy.files.lines import split_lines
from spejdpy.polish.words.analyser import PolishMorphology
from spejdpy.polish.words.spelling.speller import Speller


def spell(path: str, encoding: str | None, morphology: PolishMorphology) -> Iterator[tuple[str, list[str]]]:
    """Each line's word with its suggestions, the best first. An empty line has neither."""
    suggestions = Memo(Speller(morphology).suggestions)
    lines = split_lines(read_text(path, encoding))
    if not lines[-1]:
        lines.pop()
    for line in lines:
        word = line.partition("\t")[0].strip()
        if not word:
            yield "", []
            continue
        # With nothing better to offer, the word stands, so that the best suggestion is always usable.
        yield word, suggestions[normalize("NFC", word)] or [word]
