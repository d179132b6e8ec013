"""Reading phrases to lemmatise, and phrases with their lemmas."""

import unicodedata
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.decoding import read_text
from spejdpy.files.lines import split_lines
from spejdpy.files.streams import display_name
from spejdpy.polish.phrases.lemmatiser.words import PhraseWord, tagged_words, tokenise

_PHRASE_COLUMNS = 3
"""A phrase, the lemmas of its words, and their tags."""


class Phrase(NamedTuple):
    """A phrase from a file. It has `tagged` words if the file gives tags, and a `lemma` if it is an example."""

    text: str
    tagged: tuple[PhraseWord, ...] = ()
    lemma: str = ""

    def words(self, tagged: bool = True) -> tuple[tuple[PhraseWord, ...], bool]:
        """The words, and whether they have tags. With `tagged` false they never do."""
        if tagged and self.tagged:
            return self.tagged, True
        return tuple(tokenise(self.text)), False


def read_phrases(path: str, encoding: str | None = None) -> Iterator[Phrase]:
    """A phrase for each line, even a blank one. Its words' lemmas and tags may follow it, after tabs."""
    for columns, place in _rows(path, encoding):
        if len(columns) > _PHRASE_COLUMNS:
            raise SpejdError(replace(place, message=f"{len(columns)} columns; expected a phrase, its lemmas and tags"))
        yield _phrase(columns, place)


def read_examples(path: str, encoding: str | None = None) -> tuple[list[Phrase], list[Problem]]:
    """Phrases that each follow their lemma and a tab, and the faults of the rows whose tags could not be used.

    Such rows count as bare text.
    """
    examples: list[Phrase] = []
    problems: list[Problem] = []
    for columns, place in _rows(path, encoding):
        if columns == [""]:
            continue
        lemma, *phrase_columns = columns
        text = phrase_columns[0] if phrase_columns else ""
        if not lemma.strip() or not text.strip():
            raise SpejdError(replace(place, message="expected a phrase's lemma, a tab and its form"))
        try:
            phrase = _phrase(phrase_columns, place)
        except SpejdError as error:
            phrase = Phrase(text)
            problems += error.problems
        examples.append(phrase._replace(lemma=lemma))
    if not examples:
        raise SpejdError(Problem("there are no phrases in this file", display_name(path)))
    return examples, problems


def _rows(path: str, encoding: str | None) -> Iterator[tuple[list[str], Problem]]:
    """Each line's columns, and its place as a problem without a message."""
    lines = split_lines(unicodedata.normalize("NFC", read_text(path, encoding)))
    if not lines[-1]:
        lines.pop()
    for number, line in enumerate(lines, 1):
        yield _unquoted(line.rstrip().split("\t")), Problem("", display_name(path), number, excerpt=line)


def _unquoted(cells: list[str]) -> list[str]:
    """The cells without a spreadsheet's quoting. It quotes all, or those with quotation marks, which it doubles."""
    all_quoted = len(cells) > 1 and all(map(_is_quoted, cells))
    plain = []
    for cell in cells:
        by_spreadsheet = all_quoted or (_is_quoted(cell) and '""' in cell)
        plain.append(cell[1:-1].replace('""', '"') if by_spreadsheet else cell)
    return plain


def _is_quoted(cell: str) -> bool:
    return len(cell) > 1 and cell[0] == cell[-1] == '"'


def _phrase(columns: list[str], place: Problem) -> Phrase:
    """The phrase in the first columns; any further ones are ignored."""
    if len(columns) == 1:
        return Phrase(columns[0])
    text, lemmas, tags, *_ = *columns, ""
    try:
        return Phrase(text, tuple(tagged_words(text.split(), lemmas.split(), tags.split())))
    except SpejdError as error:
        problem = error.problems[0]
        raise SpejdError(replace(place, message=problem.message, hint=problem.hint)) from None
