"""Reading phrases to lemmatise, and phrases with their lemmas."""

import unicodedata
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.decoding import read_text
from spejdpy.files.lines import split_lines
from spejdpy.files.streams import display_name
from spejdpy.phrases.lemmatiser.words import PhraseWord, tagged_words, tokenise


class Phrase(NamedTuple):
    text: str
    tagged: tuple[PhraseWord, ...] = ()
    lemma: str = ""

    def words(self, tagged: bool = True) -> tuple[tuple[PhraseWord, ...], bool]:
        """The words, and whether they have tags."""
        return (self.tagged, True) if tagged and self.tagged else (tuple(tokenise(self.text)), False)


def _rows(path: str, encoding: str | None) -> Iterator[tuple[list[str], Problem]]:
    """Each line's columns, and its place."""
    lines = split_lines(unicodedata.normalize("NFC", read_text(path, encoding)))
    for number, line in enumerate(lines if lines[-1] else lines[:-1], 1):
        columns = line.rstrip().split("\t")
        # A spreadsheet quotes every cell, or those with quotation marks, which it doubles.
        every = len(columns) > 1 and all(map(_is_quoted, columns))
        columns = [
            own[1:-1].replace('""', '"') if _is_quoted(own) and (every or '""' in own) else own for own in columns
        ]
        yield columns, Problem("", display_name(path), number, excerpt=line)


def _is_quoted(column: str) -> bool:
    return len(column) > 1 and column[0] == column[-1] == '"'


def _phrase(columns: list[str], place: Problem) -> Phrase:
    text, lemmas, tags = (*columns, "", "")[:3]
    try:
        return Phrase(text, tuple(tagged_words(text.split(), lemmas.split(), tags.split())) if columns[1:] else ())
    except SpejdError as error:
        raise SpejdError(replace(place, message=error.problems[0].message, hint=error.problems[0].hint)) from None


def read_phrases(path: str, encoding: str | None = None) -> Iterator[Phrase]:
    for columns, place in _rows(path, encoding):
        if len(columns) > 3:
            raise SpejdError(replace(place, message=f"{len(columns)} columns; expected a phrase, its lemmas and tags"))
        yield _phrase(columns, place)


def read_examples(path: str, encoding: str | None = None) -> tuple[list[Phrase], list[Problem]]:
    """Also gives the faults of rows whose tags could not be used; these rows count as bare text."""
    examples, problems = [], list[Problem]()
    for columns, place in _rows(path, encoding):
        if columns == [""]:
            continue
        if len(columns) < 2 or not columns[0].strip() or not columns[1].strip():
            raise SpejdError(replace(place, message="expected a phrase's lemma, a tab and its form"))
        try:
            phrase = _phrase(columns[1:4], place)
        except SpejdError as error:
            phrase = Phrase(columns[1])
            problems += error.problems
        examples.append(phrase._replace(lemma=columns[0]))
    if not examples:
        raise SpejdError(Problem("there are no phrases in this file", display_name(path)))
    return examples, problems
