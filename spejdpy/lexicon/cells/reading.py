"""From a cell to its terms."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from spejdpy.language.words import Words
from spejdpy.lexicon.cells.acronyms import shared_labels
from spejdpy.lexicon.cells.brackets import BracketReader
from spejdpy.lexicon.cells.decoration import ListMarkers, numbered_senses, trimmed, without_markup
from spejdpy.lexicon.cells.labels import labels_of
from spejdpy.lexicon.cells.synonyms import join_wrapped_lines, split_synonyms

_ORDINAL_NAME = re.compile(r"\d{1,3}\. \w+(?: \w+)+")


@dataclass
class CellTerm:
    """A term, the other ways to write it that its cell gives, and the notes that concern it alone."""

    text: str
    variants: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


@dataclass
class CellContent:
    """What a cell says.

    Attributes:
        notes: Those that concern all its terms.
        whole: The cell as one term, if it was taken apart. A text may have just these words, so they are found too.
    """

    terms: list[CellTerm]
    notes: list[str] = field(default_factory=list)
    whole: str = ""


def verbatim_content(cell: str) -> CellContent:
    """The cell as one term, just as it stands."""
    return CellContent([CellTerm(" ".join(cell.split()))] if _has_words(cell) else [])


class CellReader:
    """Reads the cells of one glossary. It is given them all, since they show its numbering and its labels."""

    def __init__(self, cells: Sequence[str], words: Words) -> None:
        self._words = words
        self._labels = labels_of(words.lists)
        self._markers = ListMarkers(cells)
        self._brackets = BracketReader(shared_labels(cells), words)

    def read(self, cell: str, neighbours: Sequence[str] = ()) -> CellContent:
        """What the cell says. `neighbours` are the row's other cells, which may show what an acronym stands for."""
        if self._labels.only_words.fullmatch(cell):
            return CellContent([CellTerm(cell)])
        lines = self._lines(cell)
        content = CellContent([])
        for line in lines:
            synonyms = split_synonyms(trimmed(line, self._words.morphology), self._words)
            content.notes += synonyms.notes
            for text in synonyms.terms:
                self._add(text, content, neighbours)
        if not content.terms:
            return verbatim_content(cell)
        # A bracket at the very end may be about any of the terms.
        content.notes += [note for note in content.terms[-1].notes if note not in content.notes]
        content.terms[-1].notes = []
        if len(lines) == 1:
            content.whole = self._whole(cell, lines[0])
        else:
            content.whole = " ".join(lines)
        if any(content.whole in (term.text, *term.variants) for term in content.terms):
            content.whole = ""
        return content

    def _lines(self, cell: str) -> list[str]:
        """The lines without markup and markers. Unless they have markers, one may only be wrapped."""
        marked = [line.strip() for line in without_markup(cell).split("\n") if _has_words(line)]
        lines = [self._markers.strip(sense) for line in marked for sense in numbered_senses(line)]
        return lines if lines[1:] != marked[1:] else join_wrapped_lines(lines, self._words)

    def _add(self, text: str, content: CellContent, neighbours: Sequence[str]) -> None:
        bare = trimmed(self._markers.strip(text) if content.terms else text, self._words.morphology)
        bare, gender = self._labels.split_off_gender(bare, self._words)
        term = self._brackets.read(bare, neighbours)
        notes = list(dict.fromkeys(filter(None, [*term.notes, gender])))
        variants = [variant for variant in dict.fromkeys(term.variants) if _has_words(variant) and variant != term.text]
        for found in (CellTerm(term.text, variants, notes), *map(CellTerm, term.synonyms)):
            if repeated := next((earlier for earlier in content.terms if earlier.text == found.text), None):
                repeated.variants += found.variants
                repeated.notes += found.notes
            elif _has_words(found.text):
                content.terms.append(found)

    def _whole(self, cell: str, line: str) -> str:
        """The cell's only line, with whatever may be part of a name: `Yahoo!`, `1. Dywizja Pancerna`."""
        if _ORDINAL_NAME.fullmatch(cell) and cell.istitle():
            return cell
        return line if line.endswith(("!", "?")) else trimmed(line, self._words.morphology)


def _has_words(text: str) -> bool:
    return any(map(str.isalnum, text))
